using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;
using NanoBackpack.Refresh;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>A colour panel that plays a character display: letters scaled to the screen, and touch buttons.</summary>
    /// <remarks>
    /// Frames, blinking, presses and upkeep only mark parts of the picture as stale. Each slice then draws one such part.
    /// </remarks>
    public sealed class ColourTextPanel : ITextPanel
    {
        // Upkeep repaints a little of the picture at each step. LCDd never pauses, so it can hold that up only for so long.
        private const long UpkeepInterval = 250 * Time.Millisecond;
        private const long LongestUpkeepDelay = 13 * Time.Second;

        // Every so many steps of upkeep look at the controller's state, and the others repaint.
        private const int StepsPerCheck = 8;
        private const int NoPiece = -1;

        // On a screen of this width, the queue holds the largest cell, a button, or four cells of a 20x4. Cells are taller
        // without buttons. All three grow with the screen's width, and so does the queue.
        private const int UsualWidth = 320;
        private const int QueuePixels = 2700;
        private const int QueuePixelsWithButtons = 2340;

        private readonly IClock _clock;
        private readonly PixelPanel _display;
        private readonly Palette _palette;
        private readonly PixelQueue _queue;
        private readonly TextLayout _layout;
        private readonly DotStrip _strip;
        private readonly GlyphTable _glyphs;
        private readonly StaleCells _stale = new StaleCells();
        private readonly RefreshTimer _upkeep = new RefreshTimer();
        private readonly DotCursor _cursor;
        private readonly CellPainter _painter;
        private readonly Backdrop _backdrop;
        private readonly TouchButtons _buttons;
        private TextFrame _frame;
        private bool _isCaughtUp;
        private bool _isPreparing;
        private long _idleUntil;
        private int _redefinedCodes;
        private int _nextPiece;
        private int _longestRun;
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
            _palette = new Palette(look);
            _queue = new PixelQueue(display, _palette, (hasButtons ? QueuePixelsWithButtons : QueuePixels) * display.Width / UsualWidth);
            if (hasButtons)
            {
                _buttons = new TouchButtons(new TouchScreen(services, display.Width, display.Height), _queue, _palette);
            }

            _layout = new TextLayout(display.Width, display.Height - (hasButtons ? TouchButtons.Height : 0), !look.IsDotMatrix);
            _glyphs = new GlyphTable(_layout.IsSolid);
            _strip = new DotStrip(_layout, _palette);
            _cursor = new DotCursor(_stale);
            _painter = new CellPainter(_queue, _layout, _strip, _glyphs, _cursor);
            _backdrop = new Backdrop(_queue, _layout);
        }

        public IKeySource Keys => _buttons;

        public bool IsCaughtUp => _isCaughtUp;

        public void Show(TextFrame frame)
        {
            long now = _clock.Now();
            _frame = frame;
            _stale.Begin(frame);
            _cursor.Update(frame, now);
            if (now >= _upkeep.QuietAt)
            {
                _upkeep.Deadline = now + LongestUpkeepDelay;
            }

            _upkeep.Postpone(now);
            _isCaughtUp = false;
            _isPreparing = true;
            _idleUntil = 0;
            if (_palette.Tint(frame.LightColour))
            {
                _strip.Restart();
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
            else if (!(_isPreparing && Prepare()) && !PaintNext())
            {
                Rest(now);
            }

            return true;
        }

        /// <summary>Does a slice of what must come before a frame's first cell. False when there is none left.</summary>
        private bool Prepare()
        {
            if (_frame.Columns != _layout.Columns || _frame.Rows != _layout.Rows)
            {
                _layout.Fit(_frame.Columns, _frame.Rows);
                _longestRun = _painter.MostCells();
                _strip.Restart();
                ForgetPicture();
            }

            if (_strip.Build())
            {
                return true;
            }

            int codes = _glyphs.Update(_frame);
            _redefinedCodes |= codes;
            _isPreparing = codes != 0;
            if (_isPreparing || _redefinedCodes == 0)
            {
                return _isPreparing;
            }

            _stale.Redefine(_redefinedCodes);
            _redefinedCodes = 0;
            _queue.Invalidate();
            return true;
        }

        /// <summary>Queues the next stale part of the picture. False when there is none.</summary>
        private bool PaintNext()
        {
            if (_display.IsPictureLost)
            {
                _display.IsPictureLost = _isCaughtUp = false;
                ForgetPicture();
            }

            // The backdrop keeps step with the rows, so that a new colour sweeps down the screen once.
            if (_nextPiece != NoPiece && (_stale.IsDone || Backdrop.RowOf(_nextPiece) <= _stale.Row))
            {
                _backdrop.Paint(_nextPiece);
                _nextPiece = _nextPiece + 1 < _backdrop.Pieces ? _nextPiece + 1 : NoPiece;
            }
            else if (!_stale.IsDone)
            {
                int count = _stale.TakeRun(_longestRun);
                if (count > 0 && _painter.Paint(_stale.Wanted, _stale.RunStart, count))
                {
                    _queue.SendSlice();
                }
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
            int runs = ((_layout.Columns * _layout.Rows) + _longestRun - 1) / _longestRun;
            int parts = runs + pieces + (_buttons == null ? 0 : TouchButtons.Count);
            int part = _upkeepPart < parts ? _upkeepPart : 0;
            _upkeepPart = part + 1;
            if (part < runs)
            {
                _stale.Forget(part * _longestRun, _longestRun);
            }
            else if (part < runs + pieces)
            {
                _backdrop.Paint(part - runs);
            }
            else
            {
                ForgetButtons(1 << (part - runs - pieces));
            }
        }

        private void ForgetPicture()
        {
            _nextPiece = 0;
            _stale.Forget(0, TextFrame.MaxCells);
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
            // Rounded up, so that a dim light stays on.
            int level = ((_frame.Backlight * _palette.Strength) + Palette.Full - 1) / Palette.Full;
            if (_hasPicture && _backlight != level)
            {
                _backlight = level;
                _display.SetBacklight(_backlight);
            }
        }
    }
}
