using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Protocols.Adafruit;

/// <summary>Adafruit's backpack, which hosts drive as a Matrix Orbital.</summary>
[ProfileOf("adafruit")]
internal sealed class AdafruitProfile : ProtocolProfile
{
    // In the middle of the values that the backpack takes for its board file's contrast.
    private const int UsualContrast = 170;

    public override ProbeScript[] ProbeScripts => [new AdafruitScript()];

    internal override HostDriver[] HostDrivers =>
        new MatrixOrbitalDrivers { Contrast = UsualContrast, HasKeys = false, ClearsOnFormFeed = false }.All;
}
