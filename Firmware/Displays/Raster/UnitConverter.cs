using System;

namespace NanoBackpack.Raster
{
    /// <summary>Turns units of image data into the panel's pixels.</summary>
    internal sealed class UnitConverter
    {
        /// <summary>The units that <see cref="ConvertBlock"/> takes. It divides the UART's lumps and the screen's height.</summary>
        public const int BlockSize = 60;

        /// <summary>Bytes in a unit.</summary>
        public int SizeIn;

        /// <summary>Bytes that a unit becomes.</summary>
        public int SizeOut;

        /// <summary>The cost of converting one unit.</summary>
        public int UnitMicroseconds;

        /// <summary>The word for each value of a unit. Null unless a unit is one byte and one pixel.</summary>
        public ushort[] Palette;

        private const int Shades = 256;

        private readonly BitExpander _bits;
        private readonly ushort[] _palette = new ushort[Shades];
        private readonly byte[] _blockUnits = new byte[BlockSize];
        private readonly ushort[] _blockWords = new ushort[BlockSize];
        private PixelFormat _format;
        private PixelFormat _paletteFormat = PixelFormat.OneBit;

        public UnitConverter(BitExpander bits)
        {
            _bits = bits;
        }

        /// <returns>The microseconds that it took.</returns>
        public int Use(PixelFormat format)
        {
            _format = format;
            SizeIn = format == PixelFormat.Rgb888 ? 3 : format >= PixelFormat.Rgb565HighFirst ? 2 : 1;
            SizeOut = format == PixelFormat.OneBit ? BitExpander.BytesOut : Rgb565.Size;
            UnitMicroseconds = format switch
            {
                PixelFormat.Rgb565HighFirst => Costs.CopyUnitMicroseconds,
                PixelFormat.Rgb565LowFirst => Costs.SwapUnitMicroseconds,
                PixelFormat.Rgb888 => Costs.Rgb888UnitMicroseconds,
                _ => Costs.LookUpUnitMicroseconds,
            };
            Palette = format is >= PixelFormat.Rgb323 and <= PixelFormat.Grey ? _palette : null;
            if (Palette == null || format == _paletteFormat)
            {
                return 0;
            }

            // Each bit of a unit sets its own bits of the colour, so the palette is built by doubling it for each bit.
            _paletteFormat = format;
            ushort[] palette = _palette;
            for (int bit = 1; bit < Shades; bit += bit)
            {
                ushort word = Rgb565.ToWord(ColourOf(format, bit));
                for (int value = 0; value < bit; value++)
                {
                    palette[bit | value] = (ushort)(palette[value] | word);
                }
            }

            return Costs.BuildPaletteMicroseconds;
        }

        /// <summary>Looks up <see cref="BlockSize"/> units in the palette.</summary>
        /// <returns>Their words, until the next call.</returns>
        public ushort[] ConvertBlock(byte[] data, int start)
        {
            byte[] u = _blockUnits;
            ushort[] p = _palette;
            ushort[] w = _blockWords;
            Array.Copy(data, start, u, 0, BlockSize);

            // The loop is unrolled, because its counting would nearly double the time on the interpreter.
            w[0] = p[u[0]]; w[1] = p[u[1]]; w[2] = p[u[2]]; w[3] = p[u[3]]; w[4] = p[u[4]]; w[5] = p[u[5]];
            w[6] = p[u[6]]; w[7] = p[u[7]]; w[8] = p[u[8]]; w[9] = p[u[9]]; w[10] = p[u[10]]; w[11] = p[u[11]];
            w[12] = p[u[12]]; w[13] = p[u[13]]; w[14] = p[u[14]]; w[15] = p[u[15]]; w[16] = p[u[16]]; w[17] = p[u[17]];
            w[18] = p[u[18]]; w[19] = p[u[19]]; w[20] = p[u[20]]; w[21] = p[u[21]]; w[22] = p[u[22]]; w[23] = p[u[23]];
            w[24] = p[u[24]]; w[25] = p[u[25]]; w[26] = p[u[26]]; w[27] = p[u[27]]; w[28] = p[u[28]]; w[29] = p[u[29]];
            w[30] = p[u[30]]; w[31] = p[u[31]]; w[32] = p[u[32]]; w[33] = p[u[33]]; w[34] = p[u[34]]; w[35] = p[u[35]];
            w[36] = p[u[36]]; w[37] = p[u[37]]; w[38] = p[u[38]]; w[39] = p[u[39]]; w[40] = p[u[40]]; w[41] = p[u[41]];
            w[42] = p[u[42]]; w[43] = p[u[43]]; w[44] = p[u[44]]; w[45] = p[u[45]]; w[46] = p[u[46]]; w[47] = p[u[47]];
            w[48] = p[u[48]]; w[49] = p[u[49]]; w[50] = p[u[50]]; w[51] = p[u[51]]; w[52] = p[u[52]]; w[53] = p[u[53]];
            w[54] = p[u[54]]; w[55] = p[u[55]]; w[56] = p[u[56]]; w[57] = p[u[57]]; w[58] = p[u[58]]; w[59] = p[u[59]];
            return w;
        }

        public void Convert(byte[] data, int start, int units, byte[] pixels, int at)
        {
            int end = start + (units * SizeIn);
            switch (_format)
            {
                case PixelFormat.OneBit:
                    _bits.Expand(data, start, units, pixels, at);
                    break;
                case PixelFormat.Rgb565HighFirst:
                    Array.Copy(data, start, pixels, at, end - start);
                    break;
                case PixelFormat.Rgb565LowFirst:
                    // One native copy puts all the high bytes in place.
                    Array.Copy(data, start + 1, pixels, at, end - start - 1);
                    for (int shift = at + 1 - start; start < end; start += 2)
                    {
                        pixels[start + shift] = data[start];
                    }

                    break;
                case PixelFormat.Rgb888:
                    for (; start < end; start += 3, at += 2)
                    {
                        int green = data[start + 1];
                        pixels[at] = (byte)((data[start] & 0xF8) | (green >> 5));
                        pixels[at + 1] = (byte)(((green << 3) & 0xE0) | (data[start + 2] >> 3));
                    }

                    break;
                default:
                    ushort[] palette = _palette;
                    for (; start < end; start++, at += 2)
                    {
                        int word = palette[data[start]];
                        pixels[at] = (byte)word;
                        pixels[at + 1] = (byte)(word >> 8);
                    }

                    break;
            }
        }

        // The factors are the MI0283QT-Adapter's, with which the brightest value is not quite white.
        private static int ColourOf(PixelFormat format, int value) => format switch
        {
            PixelFormat.Rgb323 => Join(4 * (value >> 5), 21 * ((value >> 3) & 3), 4 * (value & 7)),
            PixelFormat.Rgb332 => Join(4 * (value >> 5), 9 * ((value >> 2) & 7), 10 * (value & 3)),
            PixelFormat.Rgb233 => Join(10 * (value >> 6), 9 * ((value >> 3) & 7), 4 * (value & 7)),
            _ => Join(value >> 3, value >> 2, value >> 3),
        };

        private static int Join(int red, int green, int blue) => (red << 11) | (green << 5) | blue;
    }
}
