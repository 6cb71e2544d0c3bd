namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Watterott's MI0283QT-Adapter, version 2.</summary>
    public static class Mi0283qtProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("mi0283qt", baud: 9600, i2cAddress: 0x20, GraphicDevice.Create)
        {
            DrawsPixels = true,
            StartsDark = true,
            Keys = ControlWiring.Keys,
            ReadKeys = ControlWiring.Read,
            Utf8Clash = "counts its text in bytes",
        };
    }
}
