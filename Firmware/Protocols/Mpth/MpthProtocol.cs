namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>The MPTH, a serial and I2C backpack with a four-bit port.</summary>
    public static class MpthProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("mpth", baud: 9600, i2cAddress: 0x20, MpthDialect.Create)
        {
            Keys = MpthWiring.Keys,
            ReadKeys = MpthWiring.Read,
            Spot = MpthSpotter.Spot,
            Utf8Clash = "takes byte 128 as its prefix",
        };
    }
}
