using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Mi0283qt;

/// <summary>The MI0283QT-Adapter.</summary>
[ProfileOf("mi0283qt")]
internal sealed class Mi0283qtProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new Mi0283qtScript()];

    // The protocol has no plain text, so this is DRAWTEXT: white on black, centred, size 4, five letters.
    public override byte[] Hello => [0x4C, 0xFF, 0xFF, 0x00, 0x00, 0x80, 0x00, 0x80, 0x00, 4, 5, .. "Hello"u8];
}
