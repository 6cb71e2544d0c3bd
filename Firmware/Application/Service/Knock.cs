namespace NanoBackpack.Service
{
    /// <summary>What must be sent, after silence, to reach the service channel. The desktop tool uses it too.</summary>
    public static class Knock
    {
        /// <summary>The knock is a zero byte and then these words, at the board's rate.</summary>
        public const string Words = "nanoBackpack service, please open";

        /// <summary>
        /// The call asks for the board's rate. It is zero bytes at the slowest rate that a board can have. Each is one long low on
        /// the wire, which a UART reads as one zero byte whatever its own rate, so no board hears garbage.
        /// </summary>
        public const int CallBaud = 300;

        /// <summary>A host may fill rows with glyph 0, so the length is a prime, and longer than any row.</summary>
        public const int CallLength = 53;
    }
}
