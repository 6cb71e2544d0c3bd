using System;

namespace NanoBackpack.Text
{
    /// <summary>The host's glyphs as columns of dots, and what each is for, as far as the shapes tell.</summary>
    /// <remarks>
    /// An LCD has gaps between all its cells, which the eye bridges. A pixel panel looks best if it closes them in bars and
    /// large digits, and keeps them round icons. A glyph's rows are handled as one number, with the top row in the low byte.
    /// </remarks>
    public sealed class GlyphShapes
    {
        /// <summary>Codes below this are the host's glyphs, twice over.</summary>
        public const int Codes = 2 * TextFrame.GlyphSlots;

        /// <summary>Stands for a glyph that is no icon of LCDd's.</summary>
        public const char NoSymbol = ' ';

        /// <summary>Each slot's columns, with the leftmost in the low byte. A column has its top dot in bit 0.</summary>
        public readonly long[] Columns = new long[TextFrame.GlyphSlots];

        /// <summary>Each slot's <see cref="GlyphKind"/>.</summary>
        public readonly byte[] Kinds = new byte[TextFrame.GlyphSlots];

        /// <summary>The columns of a glyph. Of six, an icon and <see cref="GlyphKind.Halves"/> use only the last five.</summary>
        public int Width = TextFrame.GlyphColumns;

        /// <summary>The glyphs are a set of level bars, so full blocks on neighbouring rows belong to different bars.</summary>
        public bool HasLevelBars;

        /// <summary>Some glyph joins the cells above and below it.</summary>
        public bool HasUprightPieces;

        /// <summary>Every glyph is <see cref="GlyphKind.Halves"/>, as those of LCDd's four-row digits are.</summary>
        public bool AreAllHalves;

        private const long EachRow = 0x0101010101010101;

        // Multiplying by this gathers the lowest bit of each byte in the highest byte.
        private const long Gather = 0x0102040810204080;

        // Hosts often leave the last row to the cursor. A body is a glyph without its first and last rows.
        private const long AboveLastRow = 0x00FFFFFFFFFFFFFF;
        private const long Body = 0x00FFFFFFFFFFFF00;
        private const int LastRowShift = 56;
        private const int SixthDot = 1 << TextFrame.GlyphColumns;

        // Each of these has a bit for each value of a row that it allows.
        private const long PairRows = (1L << 0b00011) | (1L << 0b11000) | (1L << 0b11011);
        private const long ThinRows = (1L << 0b00001) | (1L << 0b10000) | (1L << 0b11111) | (1L << 0b11110);

        private readonly long[] _rows = new long[TextFrame.GlyphSlots];
        private readonly byte[] _forms = new byte[TextFrame.GlyphSlots];
        private int _revision = -1;

        // A form is what a glyph looks like by itself. Its kind also depends on the others.
        [Flags]
        private enum Form
        {
            None = 0,

            // Each row is one run of dots from the left or the right edge.
            Tile = 1,

            // The glyph is a tile with all its rows alike.
            Level = 2,

            Stem = 4,

            // The glyph's rows are pairs of dots at the edges. Twins have a pair at both edges, for half the height.
            Pairs = 8,
            Twins = 16,

            // The glyph uses the sixth column, and is not a tile.
            Picture = 32,
        }

        /// <summary>The character that looks like one of the icons that LCDd sends, or else <see cref="NoSymbol"/>.</summary>
        public char SymbolOf(int slot) => (_rows[slot] & AboveLastRow) switch
        {
            0x1B_15_0E_0E_0A_15_1F => '♥',
            0x1B_11_00_00_00_15_1F => '♡',
            0x04_04_04_04_15_0E_04 => '↑',
            0x04_0E_15_04_04_04_04 => '↓',
            0x1F_11_11_11_1F_00_00 => '☐',
            0x1F_11_15_16_1D_04_04 => '☑',
            0x1F_15_1B_15_1F_00_00 => '☒',
            _ => NoSymbol,
        };

        /// <summary>Takes over one redefined glyph.</summary>
        /// <returns>A bit for each slot whose shape or kind has changed, or 0 when all is up to date.</returns>
        public int Update(TextFrame frame)
        {
            if (frame.GlyphRevision == _revision)
            {
                return 0;
            }

            Width = frame.GlyphWidth;
            long shownDots = ((1 << Width) - 1) * EachRow;
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                long rows = BitConverter.ToInt64(frame.Glyphs, slot * TextFrame.GlyphRows) & shownDots;
                if (rows != _rows[slot])
                {
                    _rows[slot] = rows;
                    Columns[slot] = Transposed(rows);
                    Form form = rows == 0 || SymbolOf(slot) != NoSymbol ? Form.None : FormOf(rows);

                    // LCDd's heart beats twice a second, and one icon in place of another changes no kind.
                    bool isSameForm = form == Form.None && _forms[slot] == (byte)form;
                    _forms[slot] = (byte)form;
                    return isSameForm ? 1 << slot : (1 << slot) | ChooseKinds();
                }
            }

            _revision = frame.GlyphRevision;
            return 0;
        }

        private static bool HasOneBitAtMost(long bits) => (bits & (bits - 1)) == 0;

        private long Transposed(long rows)
        {
            long columns = 0;
            for (int dot = 0; dot < Width; dot++)
            {
                columns = (columns << 8) | (((((rows >> dot) & EachRow) * Gather) >> LastRowShift) & byte.MaxValue);
            }

            return columns;
        }

        private Form FormOf(long rows)
        {
            int fullRow = (1 << Width) - 1;
            bool isEdgeRuns = true;
            long values = 0;
            for (long rest = rows; rest != 0; rest >>= 8)
            {
                int row = (int)rest & fullRow;
                int unlit = fullRow - row;
                isEdgeRuns &= (row & (row + 1)) == 0 || (unlit & (unlit + 1)) == 0;
                values |= row == 0 ? 0 : 1L << row;
            }

            int top = (int)rows & fullRow;
            int bottom = (int)(rows >> LastRowShift);
            int middle = (int)(rows >> 8) & fullRow;
            bool hasUpright = (rows & Body) == ((middle * EachRow) & Body) && (top & middle & bottom) != 0;
            bool isUniform = HasOneBitAtMost(values);
            if (hasUpright && !isUniform && (!isEdgeRuns || (values & ~ThinRows) == 0))
            {
                return Form.Stem;
            }

            Form form = (values & ~PairRows) != 0 ? Form.None : PairsOf(rows);

            // An arrowhead is made of edge runs too, but has more widths than a tile, and stops short of the last row.
            if (isEdgeRuns && (HasOneBitAtMost(values & (values - 1)) || (top != 0 && bottom != 0)))
            {
                bool isLevel = isUniform && (rows & AboveLastRow) == ((top * EachRow) & AboveLastRow);
                return form | Form.Tile | (isLevel ? Form.Level : Form.None);
            }

            return (rows & (SixthDot * EachRow)) != 0 ? Form.Picture
                : form == Form.None && isUniform && bottom != 0 ? Form.Stem
                : form;
        }

        // LCDd builds its large digits of blocks two dots wide and four high, with a gap between those of a cell to match
        // the gap between cells. The one must close with the other. Taller twins are a pause sign.
        private static Form PairsOf(long rows)
        {
            long twins = (rows >> (TextFrame.GlyphColumns - 1)) & rows & EachRow;
            return twins == 0 ? Form.Pairs : twins is (EachRow >> 32) or (EachRow << 32) ? Form.Pairs | Form.Twins : Form.None;
        }

        /// <returns>A bit for each slot whose kind has changed.</returns>
        private int ChooseKinds()
        {
            int fullRow = (1 << Width) - 1;
            Form all = Form.None;
            bool hasOtherPieces = false;
            int partBars = 0;
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                Form form = (Form)_forms[slot];
                all |= form;
                bool isLevel = (form & Form.Level) != 0;
                hasOtherPieces |= !isLevel && form != Form.None;
                partBars += isLevel && (byte)_rows[slot] != fullRow ? 1 : 0;
            }

            // LCDd leaves pieces of its last graph in the slots that its bars do not need. Large digits have two uprights.
            HasLevelBars = partBars > (hasOtherPieces ? 2 : 0);
            HasUprightPieces = !HasLevelBars && all != Form.None;
            int changed = 0;
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                byte kind = (byte)KindOf(slot, all);
                changed |= kind == Kinds[slot] ? 0 : 1 << slot;
                Kinds[slot] = kind;
            }

            bool wereAllHalves = AreAllHalves;
            AreAllHalves = BitConverter.ToInt64(Kinds, 0) == (long)GlyphKind.Halves * EachRow;
            return AreAllHalves == wereAllHalves ? changed : (1 << TextFrame.GlyphSlots) - 1;
        }

        private GlyphKind KindOf(int slot, Form all)
        {
            Form form = (Form)_forms[slot];
            if ((form & Form.Pairs) != 0 && (all & Form.Twins) != 0 && !HasLevelBars)
            {
                return GlyphKind.Halves;
            }

            if ((form & Form.Level) != 0)
            {
                // A lone upright among thin corners is the stem of a digit, and otherwise the tip of a bar.
                bool isStem = (all & Form.Stem) != 0 && HasOneBitAtMost((byte)_rows[slot]);
                return HasLevelBars ? GlyphKind.LevelBar : isStem ? GlyphKind.Stem : GlyphKind.Tile;
            }

            return (form & Form.Tile) != 0 || ((all & Form.Picture) != 0 && SymbolOf(slot) == NoSymbol) ? GlyphKind.Tile
                : form == Form.Stem ? GlyphKind.Stem
                : GlyphKind.Icon;
        }
    }
}
