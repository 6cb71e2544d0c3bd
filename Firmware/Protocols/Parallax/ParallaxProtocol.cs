namespace NanoBackpack.Protocols.Parallax
{
    /// <summary>Parallax's serial LCDs.</summary>
    public static class ParallaxProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("parallax", baud: 9600, i2cAddress: 0x20, ParallaxDialect.Create)
        {
            Utf8Clash = "takes bytes from 128 as commands",
        };
    }
}
