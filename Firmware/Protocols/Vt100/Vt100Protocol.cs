namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>A text terminal: the part of the VT220 and the Linux console that Unix programs use.</summary>
    public static class Vt100Protocol
    {
        public static ProtocolRow Row => new ProtocolRow("terminal", baud: 115_200, i2cAddress: 0x28, Vt100Dialect.Create)
        {
            HasKeys = true,
            IsUtf8 = true,
            UsesGrid = true,
            Spot = Vt100Spotter.Spot,
        };
    }
}
