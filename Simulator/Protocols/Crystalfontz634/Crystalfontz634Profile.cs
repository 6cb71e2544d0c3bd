using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols.Crystalfontz;

namespace NanoBackpack.Simulator.Protocols.Crystalfontz634;

/// <summary>The Crystalfontz 632 and 634.</summary>
[ProfileOf("crystalfontz-634")]
internal sealed class Crystalfontz634Profile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new Crystalfontz634Script()];

    internal override HostDriver[] HostDrivers =>
    [
        new LcddDriver("CFontz", board => new LcddSettings(board.Screen, ["NewFirmware=yes", .. Lcdd.Brightness(board)]))
        {
            UsualBaud = 9600,
            Bauds = [1200, 2400, 9600, 19200, 115200],
        },
        CrystalfontzDrivers.Lcd4linux(board => board.Screen is { Columns: <= 16, Rows: <= 2 } ? ("632", new(16, 2)) : ("634", new(20, 4))),
        CrystalfontzDrivers.LcdSmartie(board => board.Screen),
    ];
}
