namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz634;

[HostOf("crystalfontz-634")]
internal sealed class Crystalfontz634Host : TestHost
{
    public override byte[] Reset => [26, 26];

    public override int FirstGlyph => 128;
}
