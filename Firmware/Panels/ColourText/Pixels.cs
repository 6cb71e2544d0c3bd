using NanoBackpack.Core;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Pixels as the panel takes them: RGB565, high byte first.</summary>
    internal static class Pixels
    {
        public const int Size = 2;

        /// <summary>Sets <paramref name="count"/> pixels, from byte <paramref name="start"/>, to a 0xRRGGBB colour.</summary>
        public static void Fill(byte[] bytes, int start, int count, int colour)
        {
            bytes[start] = (byte)(((colour >> 16) & 0xF8) | ((colour >> 13) & 0x07));
            bytes[start + 1] = (byte)(((colour >> 5) & 0xE0) | ((colour >> 3) & 0x1F));
            ByteArrays.Repeat(bytes, start, Size, count * Size);
        }
    }
}
