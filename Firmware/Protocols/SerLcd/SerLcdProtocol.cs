namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>SparkFun's SerLCD and OpenLCD.</summary>
    public static class SerLcdProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("serlcd", baud: 9600, i2cAddress: 0x72, SerLcdDialect.Create);
    }
}
