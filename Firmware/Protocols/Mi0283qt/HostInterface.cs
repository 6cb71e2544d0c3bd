namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The links that a host can ask for, by their codes.</summary>
    public enum HostInterface
    {
        /// <summary>None has been asked for, so all that are wired are listened to.</summary>
        Any = 0,
        Uart = 1,
        I2c = 2,
        Spi = 4,
    }
}
