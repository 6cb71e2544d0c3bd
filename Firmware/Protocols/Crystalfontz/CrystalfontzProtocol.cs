namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>Crystalfontz's modules that take packets.</summary>
    public static class CrystalfontzProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("crystalfontz", baud: 115200, i2cAddress: 0x20, CrystalfontzDialect.Create)
        {
            HasKeys = true,
            Spot = CrystalfontzSpotter.Spot,
            BaudByModel = CrystalfontzDialect.BaudFor,
            FindModel = FindModel,
            ModelAdvice = "use CFA533, CFA631, CFA633 or CFA635",
            Utf8Clash = "takes text only in packets",
            XonXoffClash = "has a CRC in every reply",
        };

        private static ModuleModel FindModel(string name) => name switch
        {
            "cfa533" => new ModuleModel(533, "16x2"),
            "cfa631" => new ModuleModel(631, "20x2"),
            "cfa633" => new ModuleModel(633, "16x2"),
            "cfa635" => new ModuleModel(635, "20x4"),
            _ => null,
        };
    }
}
