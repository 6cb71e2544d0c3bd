namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>A drawing command has three codes in a row: with its own colours, with the foreground, and with the background.</summary>
    internal static class Forms
    {
        public const int Plain = 0;
        public const int Foreground = 1;
        public const int Background = 2;

        /// <summary>The code of the first drawing command, which clears the screen.</summary>
        public const int FirstCode = 0x28;

        private const int Count = 3;

        /// <summary>The form of the command whose arguments start at <paramref name="at"/>.</summary>
        public static int Of(byte[] data, int at) => (data[at - 1] - FirstCode) % Count;
    }
}
