using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;
using NanoBackpack.Refresh;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>A colour panel that plays a character display: letters that suit its size, and touch buttons.</summary>
    /// <remarks>
    /// Frames, blinking, presses and upkeep only mark parts of the picture as stale. Each slice then draws one such part.
    /// </remarks>
    public sealed class ColourTextPanel : ITextPanel
    {
        // The simulator reads these to know where to look for text, and in which colours.
        public readonly TextLayout Layout;
        public readonly Palette Palette;

        // Upkeep repaints a little of the picture at each step. LCDd never pauses, so it can hold that up only for so long.
        private const long UpkeepInterval = 250 * Time.Millisecond;
        private const long LongestUpkeepDelay = 13 * Time.Second;

        // Every so many steps of upkeep look at the controller's state, and the others repaint.
        private const int StepsPerCheck = 8;
        private const int NoPiece = -1;

        // Upkeep goes over the cells in about this many steps, whatever their number.
        private const int UpkeepRuns = 20;

        // The queue's own buffer holds only background, which is sent over and over.
        private const int QueuePixels = 192;
        private const int CellsRedefinedPerSlice = 120;

        private readonly IClock _clock;
        private readonly PixelPanel _display;
        private readonly PixelQueue _queue;
        private readonly GlyphShapes _glyphs = new GlyphShapes();
        private readonly StaleCells _stale = new StaleCells();
        private readonly RefreshTimer _upkeep = new RefreshTimer();
        private readonly BlockRows _blockRows;
        private readonly DotCursor _cursor;
        private readonly Backdrop _backdrop;
        private readonly TouchButtons _buttons;

        // These are made again for each size of screen.
        private CellPainter _painter;
        private CellSender _sender;

        private ClockDigits _clockDigits;
        private TextFrame _frame;
        private bool _isCaughtUp;
        private bool _isPreparing;
        private long _idleUntil;
        private int _redefinedSlots;
        private int _nextRedefinedCell;
        private int _nextPiece;
        private int _stepsSinceCheck;
        private int _upkeepPart;

        // The light stays off until the noise in a new controller's memory has been painted over.
        private bool _hasPicture;
        private int _backlight;

        public ColourTextPanel(Services services, PixelPanel display, TextLook look)
        {
            bool hasButtons = services.Board.Keys.HasTouchButtons;
            _clock = services.Clock;
            _display = display;
            Palette = new Palette(look);
            _queue = new PixelQueue(display, Palette, QueuePixels);
            if (hasButtons)
            {
                _buttons = new TouchButtons(new TouchScreen(services, display.Width, display.Height), _queue, Palette);
            }

            Layout = new TextLayout(display.Width, display.Height - (hasButtons ? TouchButtons.Height : 0), !look.IsDotMatrix);
            _blockRows = new BlockRows(_glyphs);
            _cursor = new DotCursor(_stale);
            _backdrop = new Backdrop(_queue, Layout);
        }

        public IKeySource Keys => _buttons;

        public bool IsCaughtUp => _isCaughtUp;

        public void Show(TextFrame frame)
        {
            long now = _clock.Now();
            _frame = frame;
            _stale.Begin(frame);
            _sender?.Interrupt();
            _blockRows.Restart();
            _cursor.Update(frame, now);
            if (now >= _upkeep.QuietAt)
            {
                _upkeep.Deadline = now + LongestUpkeepDelay;
            }

            _upkeep.Postpone(now);
            _isCaughtUp = false;
            _isPreparing = true;
            _idleUntil = 0;
            if (Palette.Tint(frame.LightColour))
            {
                _painter?.Restart();
                ForgetPicture();
            }

            UpdateBacklight();
        }

        public bool Poll(long now)
        {
            if (now < _idleUntil && (_buttons == null || _buttons.Stale == 0))
            {
                return false;
            }

            _idleUntil = 0;
            if (!_display.IsReady)
            {
                return _display.Poll(now);
            }

            if (_queue.Pending != 0)
            {
                _queue.SendSlice();
            }
            else if (_isPreparing)
            {
                _isPreparing = Prepare();
            }
            else if (!PaintNext())
            {
                Rest(now);
            }

            return true;
        }

        /// <summary>Does a slice of what must come before a frame's first cell. False when there is none left.</summary>
        private bool Prepare()
        {
            TextFrame frame = _frame;
            if (frame.Columns != Layout.Columns || frame.Rows != Layout.Rows)
            {
                Fit(frame.Columns, frame.Rows);
                return true;
            }

            if (_painter.Prepare())
            {
                return true;
            }

            if (_painter.UsePage(frame.LastLatinCode))
            {
                _stale.Forget(0, TextFrame.MaxCells);
            }

            int slots = _glyphs.Update(frame);
            _redefinedSlots |= slots;
            if (slots != 0)
            {
                return true;
            }

            if (_redefinedSlots != 0)
            {
                RedefineSome();
                return true;
            }

            return (Layout.IsSolid && JudgeBlocks()) || RedrawClock();
        }

        private void Fit(int columns, int rows)
        {
            // The old buffers are let go first, so that the heap never has to hold both.
            _painter = null;
            _sender = null;
            Layout.Fit(columns, rows);
            _painter = new CellPainter(Layout, Palette, _glyphs);
            _sender = new CellSender(Layout, _painter, _queue, _stale, _cursor, _blockRows);
            ForgetPicture();
        }

        /// <returns>False when there is nothing more to redraw.</returns>
        private bool RedrawClock()
        {
            if (!_frame.IsVisible || !ClockDigits.AreIn(_glyphs, Layout.Rows))
            {
                return false;
            }

            _clockDigits ??= new ClockDigits();
            if (_stale.Wanted == _frame.Cells)
            {
                _stale.Wanted = _clockDigits.Begin(_frame);
            }

            return _clockDigits.RedrawSome();
        }

        private void RedefineSome()
        {
            int cells = _stale.Shown.Length;
            int end = _nextRedefinedCell + CellsRedefinedPerSlice < cells ? _nextRedefinedCell + CellsRedefinedPerSlice : cells;
            _stale.Redefine(_redefinedSlots, _nextRedefinedCell, end);
            _nextRedefinedCell = end % cells;
            if (end == cells)
            {
                _painter.Redefine(_redefinedSlots);
                _redefinedSlots = 0;
            }
        }

        /// <summary>Decides for a row whether its full blocks join other rows, and makes them stale if that has changed.</summary>
        /// <returns>False when no row is left.</returns>
        private bool JudgeBlocks()
        {
            int before = _blockRows.Joined;
            bool hasJudged = _blockRows.JudgeNext(_frame);
            for (int changed = hasJudged ? before ^ _blockRows.Joined : 0, row = 0; changed != 0 && row < Layout.Rows; changed >>= 1, row++)
            {
                if ((changed & 1) != 0)
                {
                    _stale.RedefineBlocks(row);
                }
            }

            return hasJudged;
        }

        /// <summary>Queues the next stale part of the picture. False when there is none.</summary>
        private bool PaintNext()
        {
            if (_display.IsPictureLost)
            {
                _display.IsPictureLost = _isCaughtUp = false;
                ForgetPicture();
            }

            if (_nextPiece != NoPiece)
            {
                _backdrop.Paint(_nextPiece, reachesBands: true);
                _nextPiece = _nextPiece + 1 < _backdrop.Pieces ? _nextPiece + 1 : NoPiece;
            }
            else if (!_stale.IsDone)
            {
                _sender.SendSlice();
            }
            else if (_buttons != null && _buttons.Stale != 0)
            {
                _buttons.PaintNext();
            }
            else
            {
                return false;
            }

            return true;
        }

        /// <summary>With the picture complete, starts whatever timer is due, or goes idle until one is.</summary>
        private void Rest(long now)
        {
            _queue.CloseWindow();
            _isCaughtUp = _hasPicture = true;
            UpdateBacklight();
            if (now >= _cursor.BlinkAt)
            {
                _cursor.Blink(now);
            }
            else if (now >= _upkeep.DueAt)
            {
                _upkeep.DueAt = now + UpkeepInterval;
                KeepUp();
            }
            else
            {
                _idleUntil = _cursor.BlinkAt < _upkeep.DueAt ? _cursor.BlinkAt : _upkeep.DueAt;
            }
        }

        // The panel's memory cannot be trusted to read back, so every part is painted again in turn.
        private void KeepUp()
        {
            bool isCheck = _stepsSinceCheck == 0;
            _stepsSinceCheck = (_stepsSinceCheck + 1) % StepsPerCheck;
            if (isCheck)
            {
                _display.Check();
                return;
            }

            int pieces = _backdrop.Pieces;
            int cells = Layout.Columns * Layout.Rows;
            int run = (cells + UpkeepRuns - 1) / UpkeepRuns;
            int runs = (cells + run - 1) / run;
            int parts = runs + pieces + (_buttons == null ? 0 : TouchButtons.Count);
            int part = _upkeepPart < parts ? _upkeepPart : 0;
            _upkeepPart = part + 1;
            if (part < runs)
            {
                _stale.Forget(part * run, run);
            }
            else if (part < runs + pieces)
            {
                _backdrop.Paint(part - runs, reachesBands: false);
            }
            else
            {
                ForgetButtons(1 << (part - runs - pieces));
            }
        }

        private void ForgetPicture()
        {
            _nextPiece = 0;
            _sender?.Interrupt();
            _stale.ForgetBands();
            ForgetButtons(TouchButtons.All);
            _queue.Invalidate();
        }

        private void ForgetButtons(int buttons)
        {
            if (_buttons != null)
            {
                _buttons.Stale |= buttons;
            }
        }

        private void UpdateBacklight()
        {
            // The level is rounded up, so that a dim light stays on.
            int level = ((_frame.Backlight * Palette.Strength) + Palette.Full - 1) / Palette.Full;
            if (_hasPicture && _backlight != level)
            {
                _backlight = level;
                _display.SetBacklight(_backlight);
            }
        }
    }
}
