using NanoBackpack.Protocols.MatrixOrbital;

namespace NanoBackpack.Protocols.Auto
{
    /// <summary>The MPTH or a legacy Matrix Orbital module, whichever the host turns out to expect.</summary>
    public static class AutoProtocol
    {
        public static ProtocolRow Row => new ProtocolRow("auto", baud: 9600, i2cAddress: 0x20, AutoDialect.Create)
        {
            HasKeys = true,
            FindModel = Models.Find,
            ModelAdvice = Models.Advice,
            Utf8Clash = "takes byte 128 as the MPTH's prefix",
        };
    }
}
