using NanoBackpack.Grid;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourGrid
{
    /// <summary>A colour panel that shows a <see cref="CellGrid"/>, or a notice in its place.</summary>
    /// <remarks>
    /// A frame is one sweep down the rows, which draws what has changed as it is at that moment. So the glass skips states,
    /// and is right at most one screen's drawing after the host stops.
    /// </remarks>
    public sealed class ColourGridPanel : PaintedPanel
    {
        private const int LongestRun = 27;
        private const int MostTypedCells = 4;
        private const int Margins = 4;
        private const int None = -1;

        private readonly GridLayout _layout = new GridLayout();
        private readonly GridPainter _painter;

        // This is null while a notice shows.
        private CellGrid _grid;

        // This has a bit for each row that is to be drawn whole, changed or not.
        private long _forgottenRows;
        private int _staleMargins;
        private int _sweepRow;

        // These cells of this row are being drawn.
        private int _row;
        private int _column;
        private int _endColumn;

        private int _cursorRow = None;
        private int _cursorColumn;
        private bool _isCursorRowFirst;

        public ColourGridPanel(Services services, PixelPanel display, TextLook look)
            : base(services, display, look, QueuePixels(services.Board.Display.Columns, display))
        {
            Fit(services.Board.Display.Columns, services.Board.Display.Rows);
            _painter = new GridPainter(Queue, _layout, Palette);
        }

        // Where the rows need the whole screen, the buttons are not drawn. They still work.
        private bool HasStaleButton => Buttons != null && Buttons.Stale != 0 && _layout.AreaHeight < Display.Height;

        public override void Show(TextFrame frame)
        {
            CellGrid grid = frame.Grid;
            if (Frame == null || grid != _grid || (grid == null && (frame.Columns != _layout.Columns || frame.Rows != _layout.Rows)))
            {
                Fit(grid == null ? frame.Columns : grid.Columns, grid == null ? frame.Rows : grid.Rows);
                _painter.Restart();
            }

            _grid = grid;
            if (grid == null)
            {
                _forgottenRows = -1;
                _cursorRow = None;
            }
            else
            {
                MoveCursor(grid);
            }

            Begin(frame);
            _isCursorRowFirst = true;
            _sweepRow = 0;
        }

        public override bool Poll(long now)
        {
            if (now < IdleUntil && !HasStaleButton)
            {
                return false;
            }

            IdleUntil = 0;
            if (!Display.IsReady)
            {
                return Display.Poll(now);
            }

            if (Display.IsPictureLost)
            {
                Display.IsPictureLost = HasFrameOnGlass = false;
                ForgetPicture();
            }

            if (Queue.Pending != 0)
            {
                Queue.SendSlice();
            }
            else if ((_column < _endColumn && !GiveWayToTyping()) || TakeRow())
            {
                PaintRun();
            }
            else if (_staleMargins > 0)
            {
                PaintMargin(--_staleMargins);
            }
            else if (HasStaleButton)
            {
                Buttons.PaintNext();
            }
            else
            {
                Rest(now);
            }

            return true;
        }

        // The queue holds the longest run of small cells, or two of the largest. The largest grids need the heap.
        private static int QueuePixels(int columns, PixelPanel display) =>
            columns * 2 * GridFont.Width > display.Width ? LongestRun * GridFont.Width * GridFont.Height : 2 * GridLayout.LargestCell;

        private static bool IsTyping(CellGrid grid) => grid.ChangedTo[grid.Row] - grid.ChangedFrom[grid.Row] is > 0 and <= MostTypedCells;

        private void Fit(int columns, int rows)
        {
            int height = Display.Height;
            bool drawsButtons = Buttons != null && rows * GridFont.Height <= height - TouchButtons.Height;
            _layout.Fit(columns, rows, Display.Width, drawsButtons ? height - TouchButtons.Height : height);
            ForgetPicture();
        }

        private void MoveCursor(CellGrid grid)
        {
            int row = grid.HasCursor ? grid.Row : None;
            if (row == _cursorRow && grid.Column == _cursorColumn)
            {
                return;
            }

            if (_cursorRow != None)
            {
                grid.MarkChanged(_cursorRow, _cursorColumn, _cursorColumn + 1);
            }

            _cursorColumn = grid.Column;
            if ((_cursorRow = row) != None)
            {
                grid.MarkChanged(row, _cursorColumn, _cursorColumn + 1);
            }
        }

        /// <summary>Puts the rest of the present row back, if something is being typed on another.</summary>
        private bool GiveWayToTyping()
        {
            CellGrid grid = _grid;
            if (grid == null || HasFrameOnGlass || grid.Row == _row || !IsTyping(grid))
            {
                return false;
            }

            grid.MarkChanged(_row, _column, _endColumn);
            _endColumn = 0;
            _sweepRow = _sweepRow < _row ? _sweepRow : _row;
            return true;
        }

        /// <summary>Starts on the next row that needs drawing. False when the sweep is over.</summary>
        private bool TakeRow()
        {
            // The cursor's row is drawn ahead of the sweep, so that typing shows at once. It gets every other turn at most.
            CellGrid grid = _grid;
            bool isFirst = _isCursorRowFirst;
            _isCursorRowFirst = false;
            if (grid != null && _sweepRow < grid.Rows
                && (isFirst || (grid.Row != _row && IsTyping(grid))) && TryTake(grid.Row))
            {
                return true;
            }

            while (_sweepRow < _layout.Rows)
            {
                if (TryTake(_sweepRow++))
                {
                    return true;
                }
            }

            return false;
        }

        private bool TryTake(int row)
        {
            CellGrid grid = _grid;
            long bit = 1L << row;
            bool isWhole = ((grid == null ? _forgottenRows : _forgottenRows | grid.WholeRows) & bit) != 0;
            if (!isWhole && (grid == null || grid.ChangedTo[row] == 0))
            {
                return false;
            }

            _row = row;
            _column = isWhole ? 0 : grid.ChangedFrom[row];
            _endColumn = isWhole ? _layout.Columns : grid.ChangedTo[row];
            _forgottenRows &= ~bit;
            if (grid != null)
            {
                grid.WholeRows &= ~bit;
                grid.ChangedFrom[row] = CellGrid.MaxColumns;
                grid.ChangedTo[row] = 0;
            }

            return true;
        }

        private void PaintRun()
        {
            GridLayout layout = _layout;
            CellGrid grid = _grid;
            int column = _column;
            int row = grid == null ? _row * layout.Columns : grid.RowStart[_row];
            int count = _painter.Paint(
                grid == null ? Frame.Cells : grid.Codes,
                grid == null || _row >= grid.StyledRows ? null : grid.Styles,
                row + column,
                row + _endColumn,
                _row == _cursorRow ? row + _cursorColumn : None);
            _column = column + count;
            int width = layout.CellWidth;
            Queue.Put(layout.Left + (column * width), layout.Top + (_row * layout.CellHeight), count * width, layout.CellHeight);
            Queue.SendSlice();
        }

        // The margins do not overlap the cells, so repainting them causes no flicker.
        private void PaintMargin(int margin)
        {
            GridLayout layout = _layout;
            int width = Display.Width;
            int right = layout.Left + (layout.Columns * layout.CellWidth);
            int height = layout.Rows * layout.CellHeight;
            if (margin < 2)
            {
                Queue.PutBackground(margin * right, layout.Top, margin == 0 ? layout.Left : width - right, height);
            }
            else
            {
                int top = margin == 2 ? 0 : layout.Top + height;
                Queue.PutBackground(0, top, width, (margin == 2 ? layout.Top : layout.AreaHeight) - top);
            }
        }

        /// <summary>With the picture complete, takes a step of upkeep if one is due, or goes idle until then.</summary>
        private void Rest(long now)
        {
            Finish();
            if (now < Upkeep.DueAt)
            {
                IdleUntil = Upkeep.DueAt;
                return;
            }

            // The parts are the rows, and then all that surrounds them.
            int part = StepUpkeep(now, _layout.Rows + 1);
            if (part == _layout.Rows)
            {
                ForgetSurround();
            }
            else if (part != NoPart)
            {
                _forgottenRows |= 1L << part;
                TryTake(part);
            }
        }

        private void ForgetPicture()
        {
            _forgottenRows = -1;
            _sweepRow = _endColumn = 0;
            ForgetSurround();
        }

        private void ForgetSurround()
        {
            _staleMargins = Margins;
            ForgetButtons(TouchButtons.All);
        }
    }
}
