using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The pixels of every possible column of eight dots, so that drawing one is a single copy.</summary>
    /// <remarks>
    /// A table of all 256 would take up to 28 KB. Here they overlap: the strip is a de Bruijn sequence, one line of
    /// 263 dots in which each column occurs once.
    /// </remarks>
    internal sealed class DotStrip
    {
        public readonly byte[] Bytes = new byte[Dots * TextLayout.MaxDotPitchY * Rgb565.Size];

        /// <summary>The dot of the strip at which each column starts. A column has its top dot in bit 0.</summary>
        public readonly byte[] Starts = new byte[Patterns];

        /// <summary>The length of one dot in <see cref="Bytes"/>.</summary>
        public int DotBytes;

        private const int Patterns = 1 << TextFrame.GlyphRows;
        private const int LastRow = TextFrame.GlyphRows - 1;
        private const int BottomDot = 1 << LastRow;
        private const int Dots = Patterns + LastRow;
        private const int DotsPerSlice = 32;

        private readonly byte[] _litDot = new byte[TextLayout.MaxDotPitchY * Rgb565.Size];
        private readonly DisplayWiring _colours;
        private int _nextPattern = Patterns;

        public DotStrip(DisplayWiring colours)
        {
            _colours = colours;

            // From the blank column, adding a lit dot whenever that makes a new column reaches every one.
            int pattern = 0;
            for (int start = 1; start < Patterns; start++)
            {
                pattern >>= 1;
                if (Starts[pattern | BottomDot] == 0)
                {
                    pattern |= BottomDot;
                }

                Starts[pattern] = (byte)start;
            }
        }

        /// <summary>Starts again with dots of another size. <see cref="Build"/> does the rest.</summary>
        public void Resize(TextLayout layout)
        {
            DotBytes = layout.DotPitchY * Rgb565.Size;
            PaintDot(_litDot, layout, _colours.Foreground);
            PaintDot(Bytes, layout, _colours.Unlit);
            ByteArrays.Repeat(Bytes, 0, DotBytes, Dots * DotBytes);
            _nextPattern = BottomDot;
        }

        /// <summary>Lights some more dots. Each lit one is the bottom dot of exactly one column.</summary>
        /// <returns>False if the strip was already complete.</returns>
        public bool Build()
        {
            if (_nextPattern == Patterns)
            {
                return false;
            }

            for (int end = _nextPattern + DotsPerSlice; _nextPattern < end; _nextPattern++)
            {
                Array.Copy(_litDot, 0, Bytes, (Starts[_nextPattern] + LastRow) * DotBytes, DotBytes);
            }

            return true;
        }

        private void PaintDot(byte[] bytes, TextLayout layout, int colour)
        {
            Rgb565.Fill(bytes, 0, layout.DotPitchY, Rgb565.FromRgb(_colours.Background));
            Rgb565.Fill(bytes, 0, layout.DotPitchY - layout.DotGap, Rgb565.FromRgb(colour));
        }
    }
}
