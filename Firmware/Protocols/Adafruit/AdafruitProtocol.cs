using NanoBackpack.Protocols.MatrixOrbital;

namespace NanoBackpack.Protocols.Adafruit
{
    /// <summary>Adafruit's USB + Serial backpack.</summary>
    public static class AdafruitProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("adafruit", baud: 9600, i2cAddress: 0x28, AdafruitDialect.Create)
        {
            Spot = MatrixOrbitalSpotter.Spot,
        };
    }
}
