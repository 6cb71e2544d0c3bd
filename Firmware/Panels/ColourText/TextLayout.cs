using NanoBackpack.Fonts;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Where the cells and their contents lie on the screen, in pixels.</summary>
    /// <remarks>
    /// Solid cells touch on every side, so that graphs and large digits can join. Letters, icons and level bars take only
    /// a band across the middle of a cell, and mostly that band is all that has to be sent.
    /// </remarks>
    public sealed class TextLayout
    {
        // The text is centred in this area, which starts at the screen's top left.
        public readonly int AreaWidth;
        public readonly int AreaHeight;

        public readonly bool IsSolid;

        public int Columns;
        public int Rows;

        /// <summary>The letters, or null where they are made of 5x8 dots.</summary>
        public Face Face;

        // These give the corner of the first cell, and the steps to the next.
        public int Left;
        public int Top;
        public int CellWidth;
        public int CellHeight;
        public int RowPitch;

        // The band's top is measured from the cell's.
        public int BandTop;
        public int BandHeight;

        // A letter is this far from its cell's left edge, and this wide.
        public int Inset;
        public int LetterWidth;

        // Five by eight dots, as an icon or a letter, take this box in the band.
        public int DotsLeft;
        public int DotsTop;
        public int DotsWidth;
        public int DotsHeight;

        /// <summary>The top of a level bar in the band. It is as high as the dots.</summary>
        public int BarTop;

        // In a dot matrix these pixels, 0 or 1, lie to the right of each dot and below it.
        public int GapX;
        public int GapY;

        // This much space lies on each side of a dot matrix, and above and below it together.
        private const int Margin = 6;

        // Solid text has this much on both sides together.
        private const int SolidMargin = 8;

        // Letters in a narrower cell are small enough to need the side margins, if those give them a larger face or wider dots.
        private const int NarrowCell = 12;

        // A character takes this many dots with the space after it, and a row with the least space under it.
        private const int CellDots = TextFrame.GlyphColumns + 1;
        private const int TightRowDots = TextFrame.GlyphRows + 1;
        private const int CapitalDots = TextFrame.GlyphRows - 1;

        // A cell's pixels are kept on the heap, which limits its size.
        private const int LargestDot = 6;
        private const int TallestCell = 56;

        // In a larger cell even the largest face would look lost.
        private const int WidestFaceCell = 29;

        // A dot of a matrix is at most this many times as tall as wide. Taller letters are hard to read.
        private const int TallestDot = 3;

        // At a finer pitch, gaps would take half of each dot.
        private const int FinestGappedPitch = 3;
        private const int WidestRowGap = 9;

        // Cells of dots may stand this many pixels further apart than on real glass, to use more of the width.
        private const int ExtraSpacing = 4;

        public TextLayout(int areaWidth, int areaHeight, bool isSolid)
        {
            AreaWidth = areaWidth;
            AreaHeight = areaHeight;
            IsSolid = isSolid;
        }

        /// <summary>The most columns that <see cref="Fit"/> can place in an area of this width.</summary>
        public static int MostColumns(int areaWidth) => (areaWidth - (2 * Margin)) / CellDots;

        /// <summary>The most rows that <see cref="Fit"/> can place in an area of this height.</summary>
        public static int MostRows(int areaHeight) => (areaHeight - Margin) / TightRowDots;

        /// <summary>Chooses the largest letters that fit, and centres the text.</summary>
        public void Fit(int columns, int rows)
        {
            Columns = columns;
            Rows = rows;
            int heightEach = (AreaHeight - Margin) / rows;
            if (IsSolid)
            {
                FitSolid((AreaWidth - SolidMargin) / columns, heightEach);
            }
            else
            {
                FitDotMatrix(AreaWidth / columns == NarrowCell ? NarrowCell : (AreaWidth - (2 * Margin)) / columns, heightEach);
            }

            Left = (AreaWidth - (columns * CellWidth)) / 2;
            Top = (AreaHeight - ((rows - 1) * RowPitch) - CellHeight + GapY) / 2;
        }

        private static int Least(int first, int second) => first < second ? first : second;

        private static int Between(int least, int value, int most) => value < least ? least : Least(value, most);

        private void FitSolid(int widthEach, int heightEach)
        {
            bool isLarge = widthEach > WidestFaceCell && heightEach >= TightRowDots * widthEach / CellDots;
            Face = isLarge ? null : Face.LargestFor(widthEach < NarrowCell ? AreaWidth / Columns : widthEach, heightEach);
            if (Face == null)
            {
                int dotWidth = Least(widthEach / CellDots, LargestDot);
                int dotHeight = Least(Least(heightEach / TightRowDots, 2 * dotWidth), LargestDot);
                UseDots(widthEach, dotWidth, dotHeight);
            }
            else
            {
                UseFace(widthEach);
            }

            // A cell is at most three and a half times as tall as wide. One with height to spare leaves some as a margin.
            int height = heightEach > 4 * BandHeight / 3 ? heightEach * 15 / 16 : heightEach;
            height = Least(Least(height, 7 * CellWidth / 2), TallestCell);
            CellHeight = RowPitch = height > BandHeight ? height / 2 * 2 : BandHeight;

            int capital = Face == null ? DotsHeight : Face.Capital;
            BandTop = Between(0, ((CellHeight - capital) / 2) - (Face == null ? 0 : Face.Headroom), CellHeight - BandHeight);
        }

        private void UseFace(int widthEach)
        {
            Face face = Face;
            CellWidth = Between(face.Pitch, widthEach, face.Pitch * 4 / 3);
            BandHeight = face.Height;
            LetterWidth = face.Width;
            Inset = face.Inset;

            // Icons stand on the baseline, and are as nearly as high as capitals as whole dots allow.
            int dotHeight = (face.Capital + (CapitalDots / 2)) / CapitalDots;
            DotsHeight = TextFrame.GlyphRows * dotHeight;
            DotsWidth = LetterWidth < 2 * TextFrame.GlyphColumns ? TextFrame.GlyphColumns : LetterWidth;
            DotsLeft = Inset;
            DotsTop = Between(0, face.Headroom + face.Capital - (CapitalDots * dotHeight), BandHeight - DotsHeight);
            BarTop = Between(0, face.Headroom + ((face.Capital - DotsHeight) / 2), BandHeight - DotsHeight);
        }

        private void FitDotMatrix(int widthEach, int heightEach)
        {
            int dotWidth = widthEach / CellDots;
            int dotHeight = Least(Least(TallestDot * dotWidth, LargestDot), heightEach / TightRowDots);
            UseDots(widthEach, dotWidth, dotHeight);
            CellHeight = BandHeight;
            RowPitch = Least(heightEach, CellHeight + WidestRowGap);
        }

        private void UseDots(int widthEach, int dotWidth, int dotHeight)
        {
            // Many rows make the dots low, and those must not be much wider than high.
            dotWidth = Least(dotWidth, 2 * dotHeight);
            GapX = !IsSolid && dotWidth >= FinestGappedPitch ? 1 : 0;
            GapY = !IsSolid && dotHeight >= FinestGappedPitch ? 1 : 0;
            CellWidth = Least(widthEach, (CellDots * dotWidth) + (IsSolid ? 2 : ExtraSpacing));
            LetterWidth = DotsWidth = TextFrame.GlyphColumns * dotWidth;
            BandHeight = DotsHeight = TextFrame.GlyphRows * dotHeight;
            Inset = DotsLeft = (CellWidth - LetterWidth + GapX) / 2;
            DotsTop = BarTop = 0;
        }
    }
}
