using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;

namespace NanoBackpack.Text
{
    /// <summary>A still picture of the text screen, for a panel to catch up with.</summary>
    public sealed class TextFrame
    {
        public const int MaxColumns = 40;
        public const int MaxRows = 16;
        public const int MaxCells = MaxColumns * MaxRows;

        /// <summary>The most rows of a character LCD, and of every original backpack. Only a pixel panel has more.</summary>
        public const int LcdRows = 4;

        public const int LcdCells = MaxColumns * LcdRows;
        public const int GlyphSlots = 8;
        public const int GlyphRows = 8;
        public const int GlyphColumns = 5;
        public const int NoCursor = -1;
        public const byte Blank = 0x20;
        public const byte FullBlock = 0xFF;
        public const int White = 0xFFFFFF;

        /// <summary>An LCD's screen of blanks, to copy from and to compare with. Never write to it.</summary>
        public static readonly byte[] Blanks = ByteArrays.Filled(LcdCells, Blank);

        /// <summary>Codes of the HD44780 A00 set, row after row with no gaps. 0 to 7, and 8 to 15, are the glyphs.</summary>
        public readonly byte[] Cells;

        /// <summary>Each slot's rows from the top. Bit 4 is the leftmost dot; bits beyond <see cref="GlyphWidth"/> mean nothing.</summary>
        public readonly byte[] Glyphs = new byte[GlyphSlots * GlyphRows];

        /// <summary>Changes whenever <see cref="Glyphs"/> may have, to spare a panel the comparison.</summary>
        public int GlyphRevision;

        /// <summary>The dots in a row of a glyph. With six, bit 5 is the leftmost, and there is no gap between cells.</summary>
        public int GlyphWidth = GlyphColumns;

        /// <summary>Which codes show Latin characters in place of A00's. See <see cref="Fonts.CodePage"/>.</summary>
        public int LastLatinCode;

        /// <summary>The grid that the frame shows, or null. Unlike the rest of the frame, it goes on changing.</summary>
        public CellGrid Grid;

        // The size is a character panel's own. On a colour panel it is the screen's, which the host can change.
        public int Columns;
        public int Rows;

        /// <summary>The cursor's cell. <see cref="NoCursor"/> if it is off the panel, or neither kind is on.</summary>
        public int Cursor = NoCursor;

        public bool HasUnderline;
        public bool HasBlink;

        /// <summary>False while the host has switched the text off.</summary>
        public bool IsVisible;

        // These levels run from 0 to 255.
        public int Contrast;
        public int Backlight;

        /// <summary>The light's colour at full <see cref="Backlight"/>, as 0xRRGGBB.</summary>
        public int LightColour = White;

        /// <param name="mostRows">The most rows that it will be given.</param>
        public TextFrame(int mostRows = LcdRows) => Cells = new byte[mostRows * MaxColumns];

        /// <summary>Blanks an array of at least <see cref="LcdCells"/> cells.</summary>
        public static void Clear(byte[] cells)
        {
            Array.Copy(Blanks, 0, cells, 0, LcdCells);
            if (cells.Length > LcdCells)
            {
                ByteArrays.Repeat(cells, 0, LcdCells, cells.Length);
            }
        }
    }
}
