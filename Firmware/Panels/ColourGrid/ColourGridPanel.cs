using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Inputs;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;
using NanoBackpack.Refresh;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourGrid
{
    /// <summary>A colour panel that shows a terminal's <see cref="CellGrid"/>, or a notice in its place.</summary>
    /// <remarks>
    /// A frame is one sweep down the rows, which draws what has changed as it is at that moment. So the glass skips states,
    /// and is right at most one screen's drawing after the host stops.
    /// </remarks>
    public sealed class ColourGridPanel : ITextPanel
    {
        // Upkeep repaints a row at each step, and now and then looks at the controller's state. A busy host only delays it.
        private const long UpkeepInterval = 250 * Time.Millisecond;
        private const long LongestUpkeepDelay = 13 * Time.Second;
        private const int StepsPerCheck = 8;

        // While the host outruns the parser, the glass gets a slice only this often.
        private const long BusySliceInterval = 60 * Time.Millisecond;

        private const int LongestRun = 27;
        private const int MostTypedCells = 4;
        private const int Margins = 4;
        private const int None = -1;

        private readonly IClock _clock;
        private readonly PixelPanel _display;
        private readonly PixelQueue _queue;
        private readonly GridLayout _layout = new GridLayout();
        private readonly GridPainter _painter;
        private readonly TouchButtons _buttons;
        private readonly RefreshTimer _upkeep = new RefreshTimer();
        private TextFrame _frame;

        // This is null while a notice shows.
        private CellGrid _grid;

        private bool _isCaughtUp;
        private long _idleUntil;
        private long _busySliceAt;
        private int _upkeepStep;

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

        // The light stays off until the noise in a new controller's memory has been painted over.
        private int _backlight = None;

        public ColourGridPanel(Services services, PixelPanel display, TextLook look)
        {
            Palette palette = new Palette(look);
            _clock = services.Clock;
            _display = display;

            // The queue holds the longest run of small cells, or two of the largest. The largest grids need the heap.
            bool hasSmallCells = services.Board.Display.Columns * 2 * GridFont.Width > display.Width;
            _queue = new PixelQueue(display, palette, hasSmallCells ? LongestRun * GridFont.Width * GridFont.Height : 2 * GridLayout.LargestCell);
            if (services.Board.Keys.HasTouchButtons)
            {
                _buttons = new TouchButtons(new TouchScreen(services, display.Width, display.Height), _queue, palette);
            }

            Fit(services.Board.Display.Columns, services.Board.Display.Rows);
            _painter = new GridPainter(_queue, _layout, palette);
        }

        public IKeySource Keys => _buttons;

        public bool IsCaughtUp => _isCaughtUp;

        // Where the rows need the whole screen, the buttons are not drawn. They still work.
        private bool HasStaleButton => _buttons != null && _buttons.Stale != 0 && _layout.AreaHeight < _display.Height;

        public void Show(TextFrame frame)
        {
            CellGrid grid = frame.Grid;
            if (_frame == null || grid != _grid || (grid == null && (frame.Columns != _layout.Columns || frame.Rows != _layout.Rows)))
            {
                Fit(grid == null ? frame.Columns : grid.Columns, grid == null ? frame.Rows : grid.Rows);
                _painter.Restart();
            }

            _frame = frame;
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

            long now = _clock.Now();
            if (now >= _upkeep.QuietAt)
            {
                _upkeep.Deadline = now + LongestUpkeepDelay;
            }

            _upkeep.Postpone(now);
            _isCaughtUp = false;
            _isCursorRowFirst = true;
            _idleUntil = _sweepRow = 0;
        }

        public bool Poll(long now)
        {
            if (now < _idleUntil && !HasStaleButton)
            {
                return false;
            }

            if (_grid != null && now < _grid.BusyUntil)
            {
                if (now < _busySliceAt)
                {
                    return false;
                }

                _busySliceAt = now + BusySliceInterval;
            }

            _idleUntil = 0;
            if (!_display.IsReady)
            {
                return _display.Poll(now);
            }

            if (_display.IsPictureLost)
            {
                _display.IsPictureLost = _isCaughtUp = false;
                ForgetPicture();
            }

            if (_queue.Pending != 0)
            {
                _queue.SendSlice();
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
                _buttons.PaintNext();
            }
            else
            {
                Rest(now);
            }

            return true;
        }

        private static bool IsTyping(CellGrid grid) => grid.ChangedTo[grid.Row] - grid.ChangedFrom[grid.Row] is > 0 and <= MostTypedCells;

        private void Fit(int columns, int rows)
        {
            int height = _display.Height;
            bool drawsButtons = _buttons != null && rows * GridFont.Height <= height - TouchButtons.Height;
            _layout.Fit(columns, rows, _display.Width, drawsButtons ? height - TouchButtons.Height : height);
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
                grid.MarkChanged(_cursorRow, _cursorColumn, 1);
            }

            _cursorColumn = grid.Column;
            if ((_cursorRow = row) != None)
            {
                grid.MarkChanged(row, _cursorColumn, 1);
            }
        }

        /// <summary>Puts the rest of the present row back, if something is being typed on another.</summary>
        private bool GiveWayToTyping()
        {
            CellGrid grid = _grid;
            if (grid == null || _isCaughtUp || grid.Row == _row || !IsTyping(grid))
            {
                return false;
            }

            grid.MarkChanged(_row, _column, _endColumn - _column);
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
            int count = _endColumn - column;
            if (grid == null)
            {
                count = _painter.Paint(_frame.Cells, (_row * layout.Columns) + column, count, CellStyle.Plain);
            }
            else
            {
                // The cursor's cell is drawn reversed, so it needs a run of its own.
                ushort[] styles = grid.Styles;
                int first = grid.RowStart[_row] + column;
                int style = styles[first];
                int beforeCursor = _row == _cursorRow && _cursorColumn >= column ? _cursorColumn - column : count;
                count = count < beforeCursor ? count : beforeCursor;
                int end = first + (count < LongestRun ? count : LongestRun);
                int next = first;
                while (++next < end && styles[next] == style)
                {
                }

                count = _painter.Paint(grid.Codes, first, next - first, beforeCursor == 0 ? style ^ CellStyle.Reverse : style);
            }

            _column = column + count;
            int width = layout.CellWidth;
            _queue.Put(layout.Left + (column * width), layout.Top + (_row * layout.CellHeight), count * width, layout.CellHeight);
            _queue.SendSlice();
        }

        // The margins do not overlap the cells, so repainting them causes no flicker.
        private void PaintMargin(int margin)
        {
            GridLayout layout = _layout;
            int width = _display.Width;
            int right = layout.Left + (layout.Columns * layout.CellWidth);
            int height = layout.Rows * layout.CellHeight;
            if (margin < 2)
            {
                _queue.PutBackground(margin * right, layout.Top, margin == 0 ? layout.Left : width - right, height);
            }
            else
            {
                int top = margin == 2 ? 0 : layout.Top + height;
                _queue.PutBackground(0, top, width, (margin == 2 ? layout.Top : layout.AreaHeight) - top);
            }
        }

        /// <summary>With the picture complete, takes a step of upkeep if one is due, or goes idle until then.</summary>
        private void Rest(long now)
        {
            _queue.CloseWindow();
            _isCaughtUp = true;
            if (_backlight != _frame.Backlight)
            {
                _display.SetBacklight(_backlight = _frame.Backlight);
            }

            if (now < _upkeep.DueAt)
            {
                _idleUntil = _upkeep.DueAt;
                return;
            }

            // The panel's memory cannot be trusted to read back, so every part is painted again in turn.
            _upkeep.DueAt = now + UpkeepInterval;
            int part = _upkeepStep % (_layout.Rows + 1);
            if (_upkeepStep++ % StepsPerCheck == 0)
            {
                _display.Check();
            }

            _upkeepStep %= StepsPerCheck * (_layout.Rows + 1);
            if (part < _layout.Rows)
            {
                _forgottenRows |= 1L << part;
                TryTake(part);
            }
            else
            {
                ForgetSurround();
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
            if (_buttons != null)
            {
                _buttons.Stale = TouchButtons.All;
            }
        }
    }
}
