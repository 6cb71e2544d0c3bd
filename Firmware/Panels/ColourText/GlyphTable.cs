using System;
using NanoBackpack.Fonts;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The shape of every code: the font, with the host's own glyphs written over its first sixteen.</summary>
    internal sealed class GlyphTable
    {
        /// <summary>Codes below this are the host's glyphs, twice over.</summary>
        public const int CustomCodes = 2 * TextFrame.GlyphSlots;

        /// <summary>Laid out as <see cref="A00Font"/> is.</summary>
        public readonly byte[] Columns = A00Font.Create();

        private const int LeftDot = 1 << (TextFrame.GlyphColumns - 1);
        private const int AllDots = (1 << TextFrame.GlyphColumns) - 1;

        // Clears the bits that mean nothing from all eight rows of a glyph at once.
        private const long ShownBits = AllDots * 0x0101010101010101L;

        private readonly long[] _rows = new long[TextFrame.GlyphSlots];
        private int _revision = -1;

        /// <summary>Takes over one redefined glyph.</summary>
        /// <returns>A bit for each code whose shape has changed, or 0 when the table is up to date.</returns>
        public int Update(TextFrame frame)
        {
            if (frame.GlyphRevision == _revision)
            {
                return 0;
            }

            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                long rows = BitConverter.ToInt64(frame.Glyphs, slot * TextFrame.GlyphRows) & ShownBits;
                if (rows != _rows[slot])
                {
                    _rows[slot] = rows;
                    Transpose(frame.Glyphs, slot);
                    return (1 << slot) | (1 << (slot + TextFrame.GlyphSlots));
                }
            }

            _revision = frame.GlyphRevision;
            return 0;
        }

        private void Transpose(byte[] glyphs, int slot)
        {
            int top = slot * TextFrame.GlyphRows;
            int at = slot * A00Font.GlyphBytes;
            for (int dot = LeftDot; dot != 0; dot >>= 1, at++)
            {
                int column = 0;
                for (int row = 0; row < TextFrame.GlyphRows; row++)
                {
                    if ((glyphs[top + row] & dot) != 0)
                    {
                        column |= 1 << row;
                    }
                }

                Columns[at] = (byte)column;
                Columns[at + (TextFrame.GlyphSlots * A00Font.GlyphBytes)] = (byte)column;
            }
        }
    }
}
