using NanoBackpack.Drivers;

namespace NanoBackpack.Tests.Pictures
{
    /// <summary>An SSD1306's driver that keeps the dots it would have sent.</summary>
    internal sealed class MemoryOled : OledController
    {
        private const int Pages = 8;
        private const byte OneCommandFollows = 0x80;

        public MemoryOled()
            : base(null, isSh1106: false, Pages * PageRows)
        {
        }

        /// <summary>Eight bytes for each column, from the top.</summary>
        public byte[] Columns { get; } = new byte[Width * Pages];

        // Dots come after three single commands: the page, and the low and high halves of the column.
        protected override bool Transfer(byte[] bytes, int length)
        {
            if (bytes[0] == OneCommandFollows)
            {
                int page = bytes[1] % Pages;
                int column = (bytes[3] & 0x0F) | ((bytes[5] & 0x0F) << 4);
                for (int at = FirstColumn; at < length; at++, column++)
                {
                    Columns[(column * Pages) + page] = bytes[at];
                }
            }

            return true;
        }
    }
}
