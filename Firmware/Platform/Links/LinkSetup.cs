using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <returns>Null if the board file does not wire this kind of link.</returns>
    public delegate HostLink LinkOpener(Services services, LinkSetup setup);

    /// <summary>What links are opened with. Each takes the values that apply to it.</summary>
    public sealed class LinkSetup
    {
        public IClock Clock;
        public int Baud;

        /// <summary>In 7-bit form.</summary>
        public int I2cAddress;

        /// <summary>How many bytes <see cref="HostLink.Input"/> can take.</summary>
        public int InputSize;

        /// <summary>How long the line may be silent in the middle of a command.</summary>
        public long SilenceLimit;
    }
}
