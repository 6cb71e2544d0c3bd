namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>Crystalfontz's modules that take packets.</summary>
    public static class CrystalfontzProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("crystalfontz", baud: 115200, i2cAddress: 0x20, CrystalfontzDialect.Create)
        {
            HasKeys = true,
            BaudByModel = CrystalfontzDialect.BaudFor,
            Utf8Clash = "takes text only in packets",
        };
    }
}
