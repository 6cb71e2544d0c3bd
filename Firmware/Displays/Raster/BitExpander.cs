using System;
using NanoBackpack.Core;

namespace NanoBackpack.Raster
{
    /// <summary>
    /// Turns bytes into eight dots each, by one native copy from a long <see cref="DeBruijn"/> strip. Enlarged dots come
    /// four at a time, from a short strip.
    /// The loops are unrolled because one pass of a loop costs a third as much as a copy.
    /// </summary>
    public sealed class BitExpander
    {
        public const int BytesOut = 8 * Rgb565.Size;

        /// <summary>The length of the short strip, whose dots are 0000 1111 0110 0101 000.</summary>
        public const int ShortStripDots = 19;

        private const int Patterns = 256;

        private readonly byte[] _sequence;
        private readonly byte[] _shortStarts = DeBruijn.Starts(4);
        private readonly byte[] _lowFirstStarts = DeBruijn.Starts(8);

        // These offsets are in bytes, not dots, which saves one shift for each byte of an image.
        private readonly ushort[] _highFirstStarts = new ushort[Patterns];

        private readonly byte[] _strip;
        private readonly Canvas _canvas;
        private int _ink = Rgb565.None;
        private int _paper = Rgb565.None;

        internal BitExpander(Canvas canvas)
        {
            _canvas = canvas;
            _sequence = DeBruijn.Sequence(_lowFirstStarts);
            _strip = new byte[_sequence.Length * BytesOut];
            for (int pattern = 0; pattern < Patterns; pattern++)
            {
                _highFirstStarts[Reversed(pattern)] = (ushort)(_lowFirstStarts[pattern] * Rgb565.Size);
            }

            Use(Rgb565.Black, Rgb565.White);
        }

        /// <summary>Draws the short strip at the end of a buffer, for <see cref="PrintEnlarged"/>.</summary>
        public static void LayShortStrip(byte[] buffer, int scale, int ink, int paper)
        {
            int dot = scale * Rgb565.Size;
            int strip = buffer.Length - (ShortStripDots * dot);
            int inked = strip + (4 * dot);
            Rgb565.Fill(buffer, strip, ShortStripDots * scale, paper);
            Rgb565.Fill(buffer, inked, 4 * scale, ink);
            Array.Copy(buffer, inked, buffer, strip + (9 * dot), 2 * dot);
            Array.Copy(buffer, strip + (7 * dot), buffer, strip + (13 * dot), 3 * dot);
        }

        /// <summary>Sets the colours of a 1 and of a 0, for dots of one pixel. It may use the canvas's buffer.</summary>
        public void Use(int ink, int paper)
        {
            if (ink == _ink && paper == _paper)
            {
                return;
            }

            _ink = ink;
            _paper = paper;
            _canvas.SpentMicroseconds += Costs.RecolourStripMicroseconds;
            byte[] buffer = _canvas.GetScratchBuffer();
            LayShortStrip(buffer, 1, ink, paper);
            DeBruijn.PaintLongStrip(_sequence, _strip, _shortStarts, buffer, Rgb565.Size);
        }

        /// <summary>Expands bytes of an image, high bit first.</summary>
        public void Expand(byte[] bits, int start, int count, byte[] pixels, int at)
        {
            byte[] strip = _strip;
            ushort[] starts = _highFirstStarts;
            int end = start + count;
            for (int last = end - 8; start <= last; start += 8, at += 8 * BytesOut)
            {
                Array.Copy(strip, starts[bits[start]], pixels, at, BytesOut);
                Array.Copy(strip, starts[bits[start + 1]], pixels, at + BytesOut, BytesOut);
                Array.Copy(strip, starts[bits[start + 2]], pixels, at + (2 * BytesOut), BytesOut);
                Array.Copy(strip, starts[bits[start + 3]], pixels, at + (3 * BytesOut), BytesOut);
                Array.Copy(strip, starts[bits[start + 4]], pixels, at + (4 * BytesOut), BytesOut);
                Array.Copy(strip, starts[bits[start + 5]], pixels, at + (5 * BytesOut), BytesOut);
                Array.Copy(strip, starts[bits[start + 6]], pixels, at + (6 * BytesOut), BytesOut);
                Array.Copy(strip, starts[bits[start + 7]], pixels, at + (7 * BytesOut), BytesOut);
            }

            for (; start < end; start++, at += BytesOut)
            {
                Array.Copy(strip, starts[bits[start]], pixels, at, BytesOut);
            }
        }

        /// <summary>
        /// Expands whole glyphs' columns, low bit first, to the start of a buffer. Nearly half are blank, so it lays paper
        /// first and skips those.
        /// </summary>
        public void Print(byte[] columns, int start, int count, byte[] pixels)
        {
            byte[] strip = _strip;
            byte[] starts = _lowFirstStarts;
            Array.Copy(strip, 0, pixels, 0, BytesOut);
            ByteArrays.Repeat(pixels, 0, BytesOut, count * BytesOut);
            for (int end = start + count, at = 0; start < end; start += 4, at += 4 * BytesOut)
            {
                int dots;
                if ((dots = columns[start]) != 0)
                {
                    Array.Copy(strip, starts[dots] << 1, pixels, at, BytesOut);
                }

                if ((dots = columns[start + 1]) != 0)
                {
                    Array.Copy(strip, starts[dots] << 1, pixels, at + BytesOut, BytesOut);
                }

                if ((dots = columns[start + 2]) != 0)
                {
                    Array.Copy(strip, starts[dots] << 1, pixels, at + (2 * BytesOut), BytesOut);
                }

                if ((dots = columns[start + 3]) != 0)
                {
                    Array.Copy(strip, starts[dots] << 1, pixels, at + (3 * BytesOut), BytesOut);
                }
            }
        }

        /// <summary>Like <see cref="Print"/>, for any columns, with dots of several pixels from the buffer's short strip.</summary>
        /// <param name="columns">The glyphs' columns, one byte each.</param>
        /// <param name="start">The first column to expand.</param>
        /// <param name="count">How many columns to expand.</param>
        /// <param name="pixels">A buffer that <see cref="LayShortStrip"/> has prepared.</param>
        /// <param name="scale">The height of a dot.</param>
        /// <param name="width">The width of a dot.</param>
        public void PrintEnlarged(byte[] columns, int start, int count, byte[] pixels, int scale, int width)
        {
            byte[] starts = _shortStarts;
            int dot = scale * Rgb565.Size;
            int strip = pixels.Length - (ShortStripDots * dot);
            int half = 4 * dot;
            int line = 8 * dot;
            int size = line * width;
            Array.Copy(pixels, strip, pixels, 0, half);
            ByteArrays.Repeat(pixels, 0, half, count * size);
            for (int end = start + count, at = 0, before = 0; start < end; start++, at += size)
            {
                int dots = columns[start];
                if (dots == 0)
                {
                    before = 0;
                    continue;
                }

                if (dots == before)
                {
                    Array.Copy(pixels, at - size, pixels, at, size);
                    continue;
                }

                before = dots;
                Array.Copy(pixels, strip + (starts[dots & 0x0F] * dot), pixels, at, half);
                Array.Copy(pixels, strip + (starts[dots >> 4] * dot), pixels, at + half, half);
                if (width == 2)
                {
                    Array.Copy(pixels, at, pixels, at + line, line);
                }
                else
                {
                    ByteArrays.Repeat(pixels, at, line, size);
                }
            }
        }

        private static int Reversed(int bits)
        {
            bits = ((bits & 0x0F) << 4) | (bits >> 4);
            bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
            return ((bits & 0x55) << 1) | ((bits >> 1) & 0x55);
        }
    }
}
