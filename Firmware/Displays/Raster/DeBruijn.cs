using System;

namespace NanoBackpack.Raster
{
    /// <summary>
    /// A de Bruijn sequence is a strip of dots in which every pattern of a given length occurs exactly once. Once the strip
    /// has been painted, any pattern is one native copy from it. The 256 patterns of eight dots take 263 dots, not 2,048.
    /// </summary>
    public static class DeBruijn
    {
        /// <summary>Gives the dot of the strip at which each pattern starts. The blank pattern starts at 0.</summary>
        /// <param name="dots">The length of a pattern, up to 8. A pattern has its first dot in bit 0.</param>
        public static byte[] Starts(int dots)
        {
            byte[] starts = new byte[1 << dots];
            int lastDot = 1 << (dots - 1);

            // Adding a lit dot whenever that makes a new pattern, and otherwise an unlit one, reaches every pattern.
            for (int start = 1, pattern = 0; start < starts.Length; start++)
            {
                pattern >>= 1;
                if (starts[pattern | lastDot] == 0)
                {
                    pattern |= lastDot;
                }

                starts[pattern] = (byte)start;
            }

            return starts;
        }

        /// <summary>Gives the dots of the long strip, eight to a byte and low bit first. Its last seven are blank.</summary>
        /// <param name="starts">The <see cref="Starts"/> of eight dots.</param>
        public static byte[] Sequence(byte[] starts)
        {
            byte[] sequence = new byte[(starts.Length / 8) + 1];
            for (int pattern = 0; pattern < starts.Length; pattern++)
            {
                if (starts[pattern] % 8 == 0)
                {
                    sequence[starts[pattern] / 8] = (byte)pattern;
                }
            }

            return sequence;
        }

        /// <summary>Paints the long strip, four dots at a time, from the short one.</summary>
        /// <param name="sequence">The long strip's <see cref="Sequence"/>.</param>
        /// <param name="strip">The long strip.</param>
        /// <param name="starts">The <see cref="Starts"/> of four dots.</param>
        /// <param name="buffer">Ends with the short strip.</param>
        /// <param name="dot">The bytes in a dot.</param>
        public static void PaintLongStrip(byte[] sequence, byte[] strip, byte[] starts, byte[] buffer, int dot)
        {
            int from = buffer.Length - (BitExpander.ShortStripDots * dot);
            int half = 4 * dot;
            int at = 0;
            foreach (byte dots in sequence)
            {
                Array.Copy(buffer, from + (starts[dots & 0x0F] * dot), strip, at, half);
                Array.Copy(buffer, from + (starts[dots >> 4] * dot), strip, at + half, half);
                at += half + half;
            }
        }
    }
}
