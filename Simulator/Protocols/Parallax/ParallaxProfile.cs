using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Parallax;

/// <summary>Parallax's serial LCD.</summary>
[ProfileOf("parallax")]
internal sealed class ParallaxProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new ParallaxScript()];
}
