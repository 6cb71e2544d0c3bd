namespace NanoBackpack
{
    /// <summary>
    /// Room for a board file inside the firmware's image. The desktop tool overwrites the string of this assembly with a
    /// stamp, a digest of its settings, and then one character for each of its bytes. A string takes flash, but no heap.
    /// </summary>
    public static class ImageText
    {
        public const int StampLength = 8;
        public const int DigestLength = 16;

        /// <summary>Fills the stamp of an ordinary image. Any other stamp makes the text count as new.</summary>
        public const char NoStamp = '-';

        /// <summary>Fills the string until the tool has overwritten it.</summary>
        public const char Vacant = '~';

        /// <summary>The string's bytes. It holds the longest board file, even if every character takes two bytes of UTF-8.</summary>
        public const int Capacity = (32 * 1024) + 64;

        private const string Room64 = "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~";
        private const string Room512 = Room64 + Room64 + Room64 + Room64 + Room64 + Room64 + Room64 + Room64;
        private const string Room4K = Room512 + Room512 + Room512 + Room512 + Room512 + Room512 + Room512 + Room512;

        /// <summary>
        /// Reads the string. This is a method, because the compiler would copy a constant into the caller's assembly.
        /// </summary>
        public static string Read() => Room4K + Room4K + Room4K + Room4K + Room4K + Room4K + Room4K + Room4K + Room64;
    }
}
