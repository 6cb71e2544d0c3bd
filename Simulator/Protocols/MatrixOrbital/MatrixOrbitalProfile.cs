using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.MatrixOrbital;

/// <summary>Both generations of Matrix Orbital module.</summary>
[ProfileOf("matrix-orbital")]
[ProfileOf("matrix-orbital-v7")]
internal sealed class MatrixOrbitalProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new MatrixOrbitalScript()];

    internal override HostDriver[] HostDrivers => new MatrixOrbitalDrivers().All;
}
