using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Mi0283qt;

/// <summary>The MI0283QT-Adapter.</summary>
[ProfileOf("mi0283qt")]
internal sealed class Mi0283qtProfile : ProtocolProfile
{
    public override ProbeScript[] ProbeScripts => [new Mi0283qtScript()];

    public override bool TakesPlainText => false;

    // The light starts at 0, so it goes to 100 first. Then the screen is cleared to blue, and five letters are centred on it at size 4.
    public override byte[] Hello => [0x10, 100, 0x28, 0x00, 0x1F, 0x4C, 0xFF, 0xFF, 0x00, 0x1F, 0x80, 0x00, 0x80, 0x00, 4, 5, .. "Hello"u8];
}
