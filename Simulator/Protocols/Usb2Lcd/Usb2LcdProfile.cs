using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Protocols.Usb2Lcd;

/// <summary>The USB2LCD+, which hosts drive as a Matrix Orbital.</summary>
[ProfileOf("usb2lcd")]
internal sealed class Usb2LcdProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new MatrixOrbitalScript()];

    internal override HostDriver[] HostDrivers => new MatrixOrbitalDrivers { HasBrightnessCommand = false, ClearsOnFormFeed = false }.All;
}
