using System;
using NanoBackpack.Text;

namespace NanoBackpack.Panels
{
    /// <summary>Finds LCDd's four-row digits in a frame, and puts digits of even strokes in their place.</summary>
    /// <remarks>
    /// LCDd builds them of blocks that are square on an LCD. In a tall cell their level strokes would be three times as
    /// thick as their uprights, and would touch those only at the corners. The strokes here take the codes 8 to 15, which
    /// are otherwise second names for the host's glyphs.
    /// </remarks>
    internal sealed class ClockDigits
    {
        public const int FirstCode = TextFrame.GlyphSlots;

        private const int Width = 3;
        private const int Height = 4;
        private const int NoDigit = -1;
        private const int ColumnsPerSlice = 7;

        // A column of cells is encoded as one hex digit for each cell, from the top down: a glyph's slot, Blank or Other.
        private const int Blank = 0xF;
        private const int Other = 0xE;
        private const int ColumnBits = 4 * Height;
        private const int SeenColon = 0xF00F;
        private const int SeenNothing = 0xFFFF;

        // Each stroke's code is its place here: along the top, along the bottom and upright, for the left cell, then for the
        // right one, and the first two for the middle one. A row of Shapes has three cells for each digit, then the colon.
        private const string Strokes = "abcdef^_";
        private const string Shapes =
            "c^f c a^fa^fc fc^dc^da^fc^fc^fb" +
            "c f c b_fb_fc_fc_ec_e  fc_fc_f " +
            "c f c c    f  f  fc f  fc f  fb" +
            "c_f c c_eb_f  fb_fc_f  fc_fb_f ";

        private const int Colon = 10;
        private const int ShapesPerRow = (Colon * Width) + 1;

        // The strokes are three dots wide and two high.
        private const long TopRows = 0x0303030303;
        private const long BottomRows = 0xC0C0C0C0C0;
        private const long LeftCell = 0xFFFFFF0000;
        private const long RightCell = 0x0000FFFFFF;

        // This is a copy of the frame's cells, which is redrawn as far as a column.
        private byte[] _cells = new byte[0];
        private int _columns;
        private int _nextColumn;

        /// <summary>Whether the host's glyphs are the blocks of those digits, on a screen that has room for them.</summary>
        public static bool AreIn(GlyphShapes glyphs, int rows) => glyphs.AreAllHalves && rows >= Height;

        /// <summary>A stroke's five columns of dots, with the leftmost in the low byte.</summary>
        public static long ColumnsOf(int code) => Strokes[code - FirstCode] switch
        {
            'a' => LeftCell & TopRows,
            'b' => LeftCell & BottomRows,
            'c' => LeftCell,
            'd' => RightCell & TopRows,
            'e' => RightCell & BottomRows,
            'f' => RightCell,
            '^' => TopRows,
            _ => BottomRows,
        };

        /// <summary>Starts on a frame.</summary>
        /// <returns>The cells that <see cref="RedrawSome"/> works on.</returns>
        public byte[] Begin(TextFrame frame)
        {
            int count = frame.Columns * frame.Rows;
            _cells = _cells.Length == count ? _cells : new byte[count];
            Array.Copy(frame.Cells, 0, _cells, 0, count);
            _columns = frame.Columns;
            _nextColumn = 0;
            return _cells;
        }

        /// <summary>Does a slice of the work.</summary>
        /// <returns>False if there was none left.</returns>
        public bool RedrawSome()
        {
            int start = _nextColumn;
            while (_nextColumn < _columns && _nextColumn < start + ColumnsPerSlice)
            {
                _nextColumn += RedrawAt(_nextColumn);
            }

            return start < _columns;
        }

        // These are the three columns that LCDd sends for each digit.
        private static int DigitOf(long seen) => seen switch
        {
            0x1667_2FF2_366F => 0,
            0x7FF7_6662_FFFF => 1,
            0x1F12_25F2_30F0 => 2,
            0x1F37_25F2_306F => 3,
            0xF12F_3F2F_6660 => 4,
            0x1237_22F2_036F => 5,
            0x1667_25F2_FF6F => 6,
            0x2FFF_2160_6FFF => 7,
            0x1467_25F2_306F => 8,
            0x14F7_231F_36FF => 9,
            _ => NoDigit,
        };

        /// <returns>The number of columns that it has dealt with.</returns>
        private int RedrawAt(int column)
        {
            long seen = SeenIn(column);
            int shape = seen == SeenColon ? Colon
                : seen == SeenNothing || column + Width > _columns ? NoDigit
                : DigitOf((((seen << ColumnBits) | SeenIn(column + 1)) << ColumnBits) | SeenIn(column + 2));
            int width = shape is Colon or NoDigit ? 1 : Width;
            for (int row = 0; row < Height && shape != NoDigit; row++)
            {
                for (int x = 0; x < width; x++)
                {
                    char stroke = Shapes[(row * ShapesPerRow) + (shape * Width) + x];
                    _cells[(row * _columns) + column + x] = stroke == ' ' ? TextFrame.Blank : (byte)(FirstCode + Strokes.IndexOf(stroke));
                }
            }

            return width;
        }

        // A host's code from 8 to 15 becomes the one from 0 to 7 that shows the same glyph, so as not to be taken for a stroke.
        private long SeenIn(int column)
        {
            byte[] cells = _cells;
            int seen = 0;
            for (int cell = column, end = Height * _columns; cell < end; cell += _columns)
            {
                int code = cells[cell];
                seen = (seen << 4) | (code < GlyphShapes.Codes ? cells[cell] = (byte)(code % FirstCode) : code == TextFrame.Blank ? Blank : Other);
            }

            return seen;
        }
    }
}
