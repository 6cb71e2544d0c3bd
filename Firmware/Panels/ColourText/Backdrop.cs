namespace NanoBackpack.Panels.ColourText
{
    /// <summary>
    /// The background, cut into pieces that do not overlap the rows or the buttons, so that repainting it causes no flicker.
    /// </summary>
    internal sealed class Backdrop
    {
        // Each row has the gap above it and its two margins. The last piece is the gap below the last row.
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

        /// <param name="piece">From 0 to one less than <see cref="Pieces"/>.</param>
        /// <param name="reachesBands">
        /// Goes round only the bands of the rows. That is the quick way to start a picture, but wipes parts of a graph.
        /// </param>
        public void Paint(int piece, bool reachesBands)
        {
            TextLayout layout = _layout;
            int row = piece / PiecesPerRow;
            int firstTop = layout.Top + (reachesBands ? layout.BandTop : 0);
            int height = reachesBands ? layout.BandHeight : layout.CellHeight;
            int top = row < layout.Rows ? firstTop + (row * layout.RowPitch) : layout.AreaHeight;
            switch (piece % PiecesPerRow)
            {
                case Above:
                    int gapTop = row == 0 ? 0 : firstTop + ((row - 1) * layout.RowPitch) + height;
                    _queue.PutBackground(0, gapTop, layout.AreaWidth, top - gapTop);
                    break;
                case LeftMargin:
                    _queue.PutBackground(0, top, layout.Left, height);
                    break;
                default:
                    int right = layout.Left + (layout.Columns * layout.CellWidth);
                    _queue.PutBackground(right, top, layout.AreaWidth - right, height);
                    break;
            }
        }
    }
}
