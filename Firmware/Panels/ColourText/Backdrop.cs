namespace NanoBackpack.Panels.ColourText
{
    /// <summary>
    /// The background, cut into pieces that go round the rows and the buttons, so that painting it again cannot be seen.
    /// </summary>
    internal sealed class Backdrop
    {
        // Each row has the band above it and its two margins. The last piece is the band below the last row.
        private const int Above = 0;
        private const int LeftMargin = 1;
        private const int PiecesPerRow = 3;

        private readonly PixelQueue _queue;
        private readonly TextLayout _layout;

        public Backdrop(PixelQueue queue, TextLayout layout)
        {
            _queue = queue;
            _layout = layout;
        }

        public int Pieces => (_layout.Rows * PiecesPerRow) + 1;

        /// <summary>The row that a piece lies above or beside.</summary>
        public static int RowOf(int piece) => piece / PiecesPerRow;

        public void Paint(int piece)
        {
            TextLayout layout = _layout;
            int row = RowOf(piece);
            int top = row < layout.Rows ? layout.Top + (row * layout.RowPitch) : layout.AreaHeight;
            switch (piece % PiecesPerRow)
            {
                case Above:
                    int bandTop = row == 0 ? 0 : layout.Top + ((row - 1) * layout.RowPitch) + layout.CellHeight;
                    _queue.PutBackground(0, bandTop, layout.AreaWidth, top - bandTop);
                    break;
                case LeftMargin:
                    _queue.PutBackground(0, top, layout.Left, layout.CellHeight);
                    break;
                default:
                    int right = layout.Left + (layout.Columns * layout.CellWidth);
                    _queue.PutBackground(right, top, layout.AreaWidth - right, layout.CellHeight);
                    break;
            }
        }
    }
}
