using NanoBackpack.Grid;

namespace NanoBackpack.Panels.ColourGrid
{
    /// <summary>Where a grid's cells lie on the screen, in pixels. They touch, so that lines and backgrounds join.</summary>
    internal sealed class GridLayout
    {
        /// <summary>A dot is at most this many pixels each way.</summary>
        public const int LargestDot = 4;

        /// <summary>A cell is at most one dot wider than the font, and two higher.</summary>
        public const int LargestCell = (GridFont.Width + 1) * (GridFont.Height + 2) * LargestDot * LargestDot;

        public int Columns;
        public int Rows;

        /// <summary>The cells are centred in this much of the screen's height, from the top.</summary>
        public int AreaHeight;

        public int Left;
        public int Top;
        public int CellWidth;
        public int CellHeight;
        public int DotWidth;
        public int DotHeight;

        /// <summary>Chooses the largest dots that fit and are nearly square.</summary>
        public void Fit(int columns, int rows, int width, int height)
        {
            Columns = columns;
            Rows = rows;
            AreaHeight = height;
            int widest = Least(width / columns / GridFont.Width, LargestDot);
            int tallest = Least(height / rows / GridFont.Height, LargestDot);
            DotWidth = Least(widest, tallest);
            DotHeight = Least(tallest, DotWidth + 1);
            CellWidth = Least(width / columns, (GridFont.Width + 1) * DotWidth);
            CellHeight = Least(height / rows, (GridFont.Height + 2) * DotHeight);
            Left = (width - (columns * CellWidth)) / 2;
            Top = (height - (rows * CellHeight)) / 2;
        }

        private static int Least(int first, int second) => first < second ? first : second;
    }
}
