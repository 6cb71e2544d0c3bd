using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Where the cells and their dots lie on the screen, in pixels.</summary>
    /// <remarks>
    /// A dot is much taller than wide. Solid letters keep strokes of one weight by drawing only part of its height, and
    /// filling the joint under it where the next dot is lit too. Each column also spreads a pixel into the next, so that
    /// diagonals hold together.
    /// </remarks>
    internal sealed class TextLayout
    {
        /// <summary>Each pixel of this takes over 500 bytes of heap, in <see cref="DotStrip"/>.</summary>
        public const int MaxDotPitchY = 6;

        // The text is centred in this area, which starts at the screen's top left.
        public readonly int AreaWidth;
        public readonly int AreaHeight;

        public readonly bool IsSolid;

        public int Columns;
        public int Rows;

        // These give the corner of the first cell, and the steps to the next. A cell's pixels include the space on both sides.
        public int Left;
        public int Top;
        public int CellWidth;
        public int CellHeight;
        public int RowPitch;

        /// <summary>From a cell's left edge to its first dot.</summary>
        public int Inset;

        // Five dots are this wide in a letter, and in a host's glyph among solid letters.
        public int LetterWidth;
        public int IconWidth;

        public int DotPitchX;
        public int DotPitchY;

        /// <summary>The width of a dot: a pixel more than the pitch if it spreads, a pixel less if it has a gap.</summary>
        public int DotWidth;

        /// <summary>The pixels between a dot and the one below.</summary>
        public int Joint;

        // At least this much space lies between the text and the bezel.
        private const int Margin = 6;

        // A dot is at most this many times as tall as wide. Taller letters are hard to read.
        private const int TallestDot = 3;

        // At a finer pitch, gaps would take half of each dot.
        private const int FinestGappedPitch = 3;

        // A character takes this many dots with the space after it, and a row with the least space under it.
        private const int CellDots = TextFrame.GlyphColumns + 1;
        private const int TightRowDots = TextFrame.GlyphRows + 1;

        // With a wider gap, upright bars and large digits fall apart.
        private const int WidestRowGap = 10;

        // Cells may stand this many pixels further apart than on real glass, to use more of the width.
        private const int ExtraSpacing = 4;

        // Dots spread only where that leaves this much between letters.
        private const int BoldSpacing = 3;
        private const int IconSpacing = 2;

        public TextLayout(int areaWidth, int areaHeight, bool isSolid)
        {
            AreaWidth = areaWidth;
            AreaHeight = areaHeight;
            IsSolid = isSolid;
        }

        /// <summary>The columns that fit in an area of this width, with dots of one pixel.</summary>
        public static int MostColumns(int areaWidth) => (areaWidth - (2 * Margin)) / CellDots;

        /// <summary>The rows that fit in an area of this height, with dots of one pixel.</summary>
        public static int MostRows(int areaHeight) => (areaHeight - Margin) / TightRowDots;

        /// <summary>Chooses the largest whole-pixel dots that fit, and centres the text.</summary>
        public void Fit(int columns, int rows)
        {
            Columns = columns;
            Rows = rows;
            int widthEach = (AreaWidth - (2 * Margin)) / columns;
            int heightEach = (AreaHeight - Margin) / rows;
            widthEach = widthEach < CellDots ? CellDots : widthEach;
            DotPitchX = widthEach / CellDots;
            CellWidth = Least(widthEach, (CellDots * DotPitchX) + ExtraSpacing);

            DotPitchY = Least(Least(TallestDot * DotPitchX, MaxDotPitchY), heightEach / TightRowDots);
            if (IsSolid)
            {
                bool spreads = DotPitchX > 1 && CellWidth - (TextFrame.GlyphColumns * DotPitchX) > BoldSpacing;
                DotWidth = spreads ? DotPitchX + 1 : DotPitchX;
                Joint = spreads ? DotPitchY - Least(DotWidth, DotPitchY) : 0;
            }
            else
            {
                DotWidth = DotPitchX >= FinestGappedPitch ? DotPitchX - 1 : DotPitchX;
                Joint = DotPitchY >= FinestGappedPitch ? 1 : 0;
            }

            CellHeight = (TextFrame.GlyphRows * DotPitchY) - Joint;
            RowPitch = Least(heightEach, CellHeight + WidestRowGap);
            LetterWidth = ((TextFrame.GlyphColumns - 1) * DotPitchX) + DotWidth;
            IconWidth = CellWidth - (DotPitchX > IconSpacing ? DotPitchX : IconSpacing);
            Inset = (CellWidth - LetterWidth) / 2;
            Left = (AreaWidth - (columns * CellWidth)) / 2;
            Top = (AreaHeight - ((rows - 1) * RowPitch) - CellHeight) / 2;
        }

        private static int Least(int first, int second) => first < second ? first : second;
    }
}
