using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Vt100;

/// <summary>The terminal.</summary>
[ProfileOf("terminal")]
internal sealed class Vt100Profile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new Vt100Script()];

    internal override HostDriver[] HostDrivers =>
    [
        new GettyDriver(),
        new LcddDriver(
            "curses",
            board => new LcddSettings(
                board.Screen, ["DrawBorder=no", "TopLeftX=0", "TopLeftY=0", "", new LcddKeys(board.Wiring.Keys, canRename: false).Menu]))
        {
            CanSwitchLight = false,
            UsesStandardStreams = true,
        },
    ];
}
