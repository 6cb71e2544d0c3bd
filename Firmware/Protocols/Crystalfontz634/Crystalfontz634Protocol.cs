namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>Crystalfontz's 632 and 634, which take control codes.</summary>
    public static class Crystalfontz634Protocol
    {
        public static ProtocolRow Row =>
            new ProtocolRow("crystalfontz-634", baud: 9600, i2cAddress: 0x20, Crystalfontz634Dialect.Create)
            {
                Utf8Clash = "takes bytes 128 to 135 as glyphs",
            };
    }
}
