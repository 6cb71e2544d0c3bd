using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols.MatrixOrbital;
using NanoBackpack.Simulator.Protocols.Mpth;

namespace NanoBackpack.Simulator.Protocols.Auto;

/// <summary>A board that takes MPTH or Matrix Orbital, whichever its host turns out to speak.</summary>
[ProfileOf("auto")]
internal sealed class AutoProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new MatrixOrbitalScript(), new MpthScript()];

    internal override HostDriver[] HostDrivers => new MatrixOrbitalDrivers().All;
}
