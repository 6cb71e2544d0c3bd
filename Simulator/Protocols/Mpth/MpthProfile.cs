using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Mpth;

/// <summary>MPTH, which none of the host programs speaks.</summary>
[ProfileOf("mpth")]
internal sealed class MpthProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new MpthScript()];
}
