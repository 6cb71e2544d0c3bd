using System;
using NanoBackpack.Core;

namespace NanoBackpack.Raster
{
    /// <summary>
    /// Turns bytes into eight dots each, by native copies. Every pattern of eight dots lies somewhere along a strip of 263,
    /// a de Bruijn sequence, so a byte is one copy. Enlarged dots come four at a time, from such a strip of 19.
    /// The loops are unrolled because one pass of a loop costs a third as much as a copy.
    /// </summary>
    internal sealed class BitExpander
    {
        public const int BytesOut = 8 * Rgb565.Size;

        /// <summary>The short strip, which is 0000 1111 0110 0101 000.</summary>
        public const int ShortStripDots = 19;

        private const int Patterns = 256;

        // The long strip, low bit first.
        private readonly byte[] _sequence =
        {
            0x00, 0x81, 0x41, 0xC1, 0x21, 0xA1, 0x61, 0xE1, 0x11, 0x19, 0x15, 0x1D, 0x13, 0x1B, 0x17, 0x9F, 0x94,
            0x9C, 0x9A, 0x96, 0x9E, 0x59, 0xD9, 0xB9, 0x79, 0xF9, 0x55, 0xD7, 0xD6, 0xB7, 0x77, 0xFF, 0x00,
        };

        // The dot at which each pattern starts.
        private readonly byte[] _shortPlaces = { 0, 15, 14, 9, 11, 13, 8, 5, 1, 10, 12, 6, 2, 7, 3, 4 };
        private readonly byte[] _lowFirstPlaces = new byte[Patterns];

        // In bytes and not in dots, which saves images a shift for each byte.
        private readonly ushort[] _highFirstPlaces = new ushort[Patterns];

        private readonly byte[] _strip;
        private readonly Canvas _canvas;
        private int _ink = Rgb565.None;
        private int _paper = Rgb565.None;

        public BitExpander(Canvas canvas)
        {
            _canvas = canvas;
            _strip = new byte[_sequence.Length * BytesOut];
            int lowFirst = 0;
            int highFirst = 0;

            // The sequence starts with eight zeros.
            for (int place = 1, next = 8; place < Patterns; place++, next++)
            {
                int dot = (_sequence[next >> 3] >> (next & 7)) & 1;
                lowFirst = (lowFirst >> 1) | (dot << 7);
                highFirst = (byte)((highFirst << 1) | dot);
                _lowFirstPlaces[lowFirst] = (byte)place;
                _highFirstPlaces[highFirst] = (ushort)(place * Rgb565.Size);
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
            byte[] places = _shortPlaces;
            byte[] strip = _strip;
            int at = 0;
            foreach (byte dots in _sequence)
            {
                const int From = Canvas.BufferSize - (ShortStripDots * Rgb565.Size);
                const int Half = BytesOut / 2;
                Array.Copy(buffer, From + (places[dots & 0x0F] << 1), strip, at, Half);
                Array.Copy(buffer, From + (places[dots >> 4] << 1), strip, at + Half, Half);
                at += BytesOut;
            }
        }

        /// <summary>Expands bytes of an image, high bit first.</summary>
        public void Expand(byte[] bits, int start, int count, byte[] pixels, int at)
        {
            byte[] strip = _strip;
            ushort[] places = _highFirstPlaces;
            int end = start + count;
            for (int last = end - 8; start <= last; start += 8, at += 8 * BytesOut)
            {
                Array.Copy(strip, places[bits[start]], pixels, at, BytesOut);
                Array.Copy(strip, places[bits[start + 1]], pixels, at + BytesOut, BytesOut);
                Array.Copy(strip, places[bits[start + 2]], pixels, at + (2 * BytesOut), BytesOut);
                Array.Copy(strip, places[bits[start + 3]], pixels, at + (3 * BytesOut), BytesOut);
                Array.Copy(strip, places[bits[start + 4]], pixels, at + (4 * BytesOut), BytesOut);
                Array.Copy(strip, places[bits[start + 5]], pixels, at + (5 * BytesOut), BytesOut);
                Array.Copy(strip, places[bits[start + 6]], pixels, at + (6 * BytesOut), BytesOut);
                Array.Copy(strip, places[bits[start + 7]], pixels, at + (7 * BytesOut), BytesOut);
            }

            for (; start < end; start++, at += BytesOut)
            {
                Array.Copy(strip, places[bits[start]], pixels, at, BytesOut);
            }
        }

        /// <summary>
        /// Expands whole glyphs' columns, low bit first, to the start of a buffer. Nearly half are blank, so it lays paper
        /// first and skips those.
        /// </summary>
        public void Print(byte[] columns, int start, int count, byte[] pixels)
        {
            byte[] strip = _strip;
            byte[] places = _lowFirstPlaces;
            Array.Copy(strip, 0, pixels, 0, BytesOut);
            ByteArrays.Repeat(pixels, 0, BytesOut, count * BytesOut);
            for (int end = start + count, at = 0; start < end; start += 4, at += 4 * BytesOut)
            {
                int dots;
                if ((dots = columns[start]) != 0)
                {
                    Array.Copy(strip, places[dots] << 1, pixels, at, BytesOut);
                }

                if ((dots = columns[start + 1]) != 0)
                {
                    Array.Copy(strip, places[dots] << 1, pixels, at + BytesOut, BytesOut);
                }

                if ((dots = columns[start + 2]) != 0)
                {
                    Array.Copy(strip, places[dots] << 1, pixels, at + (2 * BytesOut), BytesOut);
                }

                if ((dots = columns[start + 3]) != 0)
                {
                    Array.Copy(strip, places[dots] << 1, pixels, at + (3 * BytesOut), BytesOut);
                }
            }
        }

        /// <summary>Like <see cref="Print"/>, for any columns, with dots of several pixels from the buffer's short strip.</summary>
        /// <param name="columns">Of glyphs.</param>
        /// <param name="start">The first to expand.</param>
        /// <param name="count">How many.</param>
        /// <param name="pixels">Has had <see cref="LayShortStrip"/>.</param>
        /// <param name="scale">The height of a dot.</param>
        /// <param name="width">The width of a dot.</param>
        public void PrintEnlarged(byte[] columns, int start, int count, byte[] pixels, int scale, int width)
        {
            byte[] places = _shortPlaces;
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
                Array.Copy(pixels, strip + (places[dots & 0x0F] * dot), pixels, at, half);
                Array.Copy(pixels, strip + (places[dots >> 4] * dot), pixels, at + half, half);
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
    }
}
