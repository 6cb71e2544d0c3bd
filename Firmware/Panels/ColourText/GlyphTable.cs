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

        /// <summary>A bit for each of the host's codes whose glyph is a tile: a piece of a bar or of a large digit.</summary>
        public int Tiles;

        /// <summary>A bit for each of the host's codes whose glyph stands for a left and a right half of its cell.</summary>
        public int Halves;

        private const int LeftDot = 1 << (TextFrame.GlyphColumns - 1);
        private const int AllDots = (1 << TextFrame.GlyphColumns) - 1;

        // Clears the bits that mean nothing from all eight rows of a glyph at once.
        private const long ShownBits = AllDots * 0x0101010101010101L;

        // This has a bit for each row that is one run of dots from the left or the right edge, or empty.
        private const long EdgeRuns = (1L << 0b00000) | (1L << 0b00001) | (1L << 0b00011) | (1L << 0b00111) | (1L << 0b01111)
            | (1L << 0b11111) | (1L << 0b11110) | (1L << 0b11100) | (1L << 0b11000) | (1L << 0b10000);

        private const long LoneDots = (1L << 0b00001) | (1L << 0b10000);
        private const long Pairs = (1L << 0b00011) | (1L << 0b11000) | (1L << 0b11011);
        private const long EmptyRow = 1L << 0;
        private const long FullRow = 1L << AllDots;

        private readonly long[] _rows = new long[TextFrame.GlyphSlots];
        private readonly bool _isSolid;
        private int _revision = -1;

        // These have a bit for each code whose glyph is made of runs from the edges, is just a thin upright, or is a thin corner.
        private int _blocks;
        private int _uprights;
        private int _corners;

        // These have a bit for each code whose glyph is made of pairs of dots at the edges, or has such a pair at both.
        private int _pairs;
        private int _twins;

        public GlyphTable(bool isSolid)
        {
            _isSolid = isSolid;
            if (isSolid)
            {
                // The set has second forms of these, with true descenders.
                UseForm('g', 0xE7);
                UseForm('j', 0xEA);
                UseForm('p', 0xF0);
                UseForm('q', 0xF1);
                UseForm('y', 0xF9);
            }
        }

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
                    int codes = (1 << slot) | (1 << (slot + TextFrame.GlyphSlots));
                    return _isSolid ? codes | Classify(slot, codes) : codes;
                }
            }

            _revision = frame.GlyphRevision;
            return 0;
        }

        private void UseForm(int code, int form) =>
            Array.Copy(Columns, form * A00Font.GlyphBytes, Columns, code * A00Font.GlyphBytes, A00Font.GlyphBytes);

        /// <summary>
        /// Icons and the host's own letters must keep their distance, and so must digits drawn in thin lines. A thin
        /// upright is part of such a digit if thin corners are defined with it, and otherwise the tip of a bar.
        /// </summary>
        /// <returns>The codes that have become tiles or halves, or ceased to be.</returns>
        private int Classify(int slot, int codes)
        {
            long kinds = 0;
            for (long rows = _rows[slot]; rows != 0; rows >>= 8)
            {
                kinds |= 1L << (int)(rows & AllDots);
            }

            kinds &= ~EmptyRow;
            bool isBlock = kinds != 0 && (kinds & ~EdgeRuns) == 0;
            bool isThin = (kinds & LoneDots) != 0 && (kinds & ~(LoneDots | FullRow)) == 0;
            bool isCorner = isThin && (kinds & FullRow) != 0;
            _blocks = isBlock && !isCorner ? _blocks | codes : _blocks & ~codes;
            _uprights = isThin && !isCorner ? _uprights | codes : _uprights & ~codes;
            _corners = isCorner ? _corners | codes : _corners & ~codes;

            int before = Tiles;
            Tiles = _corners == 0 ? _blocks : _blocks & ~_uprights;
            return (Tiles ^ before) | FindHalves(slot, codes, kinds);
        }

        // LCDd builds its large digits of blocks two dots wide and four high, with a gap between those of a cell to match
        // the gap between cells. The one must close with the other. Taller twins are a pause sign.
        private int FindHalves(int slot, int codes, long kinds)
        {
            int left = slot * A00Font.GlyphBytes;
            int twins = Columns[left] & Columns[left + A00Font.GlyphBytes - 1];
            bool isPairs = (kinds & ~Pairs) == 0 && twins is 0 or 0x0F or 0xF0;
            _pairs = isPairs ? _pairs | codes : _pairs & ~codes;
            _twins = isPairs && twins != 0 ? _twins | codes : _twins & ~codes;

            int before = Halves;
            Halves = _twins == 0 ? 0 : _pairs;
            return Halves ^ before;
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
