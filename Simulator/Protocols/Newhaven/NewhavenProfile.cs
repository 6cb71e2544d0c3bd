using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Newhaven;

/// <summary>Newhaven's serial displays.</summary>
[ProfileOf("newhaven")]
internal sealed class NewhavenProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new NewhavenScript()];
}
