using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The links that a host can ask for, by their codes. Those that we have equal their <see cref="LinkKind"/>.</summary>
    internal enum HostInterface
    {
        /// <summary>None has been asked for, so all that are wired are listened to.</summary>
        Any = 0,
        Uart = LinkKind.Serial,
        I2c = LinkKind.I2c,
        Spi = 4,
    }
}
