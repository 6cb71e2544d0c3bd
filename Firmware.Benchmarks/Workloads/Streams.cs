using System;

namespace NanoBackpack.Benchmarks.Workloads
{
    /// <summary>What the benchmarks' hosts send.</summary>
    public static class Streams
    {
        public const int OneBit = 1;
        public const int EightBit = 9;
        public const int Rgb565 = 16;

        private const int ImageSide = 100;
        private const int ImagePixels = ImageSide * ImageSide;
        private const int RunLengthBit = 0x80;
        private const int RunLength = 20;
        private const byte RunMarker = 0xAA;

        // The printable characters. No screen's size is a multiple of their number, so every cell keeps changing.
        private const int FirstCharacter = '!';
        private const int Characters = 89;

        public static byte[] ModuleTypeQuery => new byte[] { 254, 55 };

        public static byte[] Clear => new byte[] { 0x28, 0x12, 0x34 };

        public static byte[] DiagonalLine => new byte[] { 0x2F, 0, 0, 0, 0, 1, 63, 0, 239 };

        public static byte[] Circle => new byte[] { 0x41, 0, 160, 0, 120, 0, 100 };

        public static byte[] LineOfText()
        {
            const string Words = "The quick brown fox jumps over lazy dogs";
            byte[] stream = After(new byte[] { 0x4D, 0, 0, 0, 8, 1, (byte)Words.Length }, Words.Length);
            for (int i = 0; i < Words.Length; i++)
            {
                stream[stream.Length - Words.Length + i] = (byte)Words[i];
            }

            return stream;
        }

        public static byte[] ChangingText(int length)
        {
            byte[] text = new byte[length];
            for (int i = 0; i < length; i++)
            {
                text[i] = (byte)(FirstCharacter + (i % Characters));
            }

            return text;
        }

        /// <summary>100 x 100 random pixels.</summary>
        public static byte[] Image(int mode)
        {
            byte[] data = new byte[mode == OneBit ? ImagePixels / 8 : mode == EightBit ? ImagePixels : 2 * ImagePixels];
            new Random(1).NextBytes(data);
            return Image(mode, data);
        }

        /// <summary>100 x 100 pixels of RGB565, in runs of 20.</summary>
        public static byte[] RunLengthImage()
        {
            const int RunSize = 5;
            byte[] data = new byte[ImagePixels / RunLength * RunSize];
            for (int at = 0; at < data.Length; at += RunSize)
            {
                data[at] = data[at + 1] = RunMarker;
                data[at + 2] = RunLength;
                data[at + 3] = (byte)at;
            }

            return Image(Rgb565 | RunLengthBit, data);
        }

        private static byte[] Image(int mode, byte[] data)
        {
            byte[] stream = After(new byte[] { 0x27, 0, 0, 0, 0, 0, ImageSide, 0, ImageSide, (byte)mode }, data.Length);
            data.CopyTo(stream, stream.Length - data.Length);
            return stream;
        }

        private static byte[] After(byte[] header, int room)
        {
            byte[] stream = new byte[header.Length + room];
            header.CopyTo(stream, 0);
            return stream;
        }
    }
}
