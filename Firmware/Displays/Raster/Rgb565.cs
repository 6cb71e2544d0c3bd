using NanoBackpack.Core;

namespace NanoBackpack.Raster
{
    /// <summary>The panel's colours: five bits of red, six of green and five of blue.</summary>
    public static class Rgb565
    {
        /// <summary>Bytes in a pixel.</summary>
        public const int Size = 2;

        public const int Black = 0x0000;
        public const int White = 0xFFFF;
        public const int Grey = 0x8410;
        public const int Red = 0xF800;
        public const int Green = 0x07E0;
        public const int Blue = 0x001F;

        /// <summary>A value that no colour has.</summary>
        public const int None = -1;

        /// <summary>The nearest to a 0xRRGGBB colour.</summary>
        public static int FromRgb(int rgb) => ((rgb >> 8) & Red) | ((rgb >> 5) & Green) | ((rgb >> 3) & Blue);

        /// <summary>A colour with its bytes exchanged, as a <c>ushort[]</c> must hold it to go out high byte first.</summary>
        public static ushort ToWord(int colour) => (ushort)((colour << 8) | (colour >> 8));

        /// <summary>Sets <paramref name="count"/> pixels, from byte <paramref name="start"/>.</summary>
        public static void Fill(byte[] pixels, int start, int count, int colour)
        {
            pixels[start] = (byte)(colour >> 8);
            pixels[start + 1] = (byte)colour;
            if (count > 1)
            {
                ByteArrays.Repeat(pixels, start, Size, count * Size);
            }
        }
    }
}
