namespace NanoBackpack.Protocols.Newhaven
{
    /// <summary>Newhaven's serial displays.</summary>
    public static class NewhavenProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("newhaven", baud: 9600, i2cAddress: 0x28, NewhavenDialect.Create)
        {
            Spot = NewhavenSpotter.Spot,
        };
    }
}
