namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>Crystalfontz's 632 and 634, which take control codes.</summary>
    public static class Crystalfontz634Protocol
    {
        public static ProtocolRow Row =>
            new ProtocolRow("crystalfontz-634", baud: 9600, i2cAddress: 0x20, Crystalfontz634Dialect.Create)
            {
                Spot = Crystalfontz634Spotter.Spot,
                FindModel = FindModel,
                ModelAdvice = "use CFA632 or CFA634",
                Utf8Clash = "takes bytes 128 to 135 as glyphs",
            };

        private static ModuleModel FindModel(string name) => name switch
        {
            "cfa632" => new ModuleModel(632, "16x2"),
            "cfa634" => new ModuleModel(634, "20x4"),
            _ => null,
        };
    }
}
