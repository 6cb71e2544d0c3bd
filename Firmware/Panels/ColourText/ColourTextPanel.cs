using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>A colour panel that plays a character display: letters that suit its size, and touch buttons.</summary>
    /// <remarks>
    /// Frames, blinking, presses and upkeep only mark parts of the picture as stale. Each slice then draws one such part.
    /// </remarks>
    public sealed class ColourTextPanel : PaintedPanel
    {
        /// <summary>The simulator reads this to know where to look for text.</summary>
        public readonly TextLayout Layout;

        private const int NoPiece = -1;

        // Upkeep goes over the cells in about this many steps, whatever their number.
        private const int UpkeepRuns = 20;

        // The queue's own buffer holds only background, which is sent over and over.
        private const int QueuePixels = 192;
        private const int CellsRedefinedPerSlice = 120;

        private readonly GlyphShapes _glyphs = new GlyphShapes();
        private readonly StaleCells _stale = new StaleCells();
        private readonly BlockRows _blockRows;
        private readonly DotCursor _cursor;
        private readonly Backdrop _backdrop;

        // These are made again for each size of screen.
        private CellPainter _painter;
        private CellSender _sender;

        private ClockDigits _clockDigits;
        private bool _isPreparing;
        private int _redefinedSlots;
        private int _nextRedefinedCell;
        private int _nextPiece;

        public ColourTextPanel(Services services, PixelPanel display, TextLook look)
            : base(services, display, look, QueuePixels)
        {
            Layout = new TextLayout(display.Width, display.Height - (Buttons == null ? 0 : TouchButtons.Height), !look.IsDotMatrix);
            _blockRows = new BlockRows(_glyphs);
            _cursor = new DotCursor(_stale);
            _backdrop = new Backdrop(Queue, Layout);
        }

        public override void Show(TextFrame frame)
        {
            _stale.Begin(frame);
            _sender?.Interrupt();
            _blockRows.Restart();
            _isPreparing = true;
            if (Palette.Tint(frame.LightColour))
            {
                _painter?.Restart();
                ForgetPicture();
            }

            _cursor.Update(frame, Begin(frame));
        }

        public override bool Poll(long now)
        {
            if (now < IdleUntil && (Buttons == null || Buttons.Stale == 0))
            {
                return false;
            }

            IdleUntil = 0;
            if (!Display.IsReady)
            {
                return Display.Poll(now);
            }

            if (Queue.Pending != 0)
            {
                Queue.SendSlice();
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
            TextFrame frame = Frame;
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
            _sender = new CellSender(Layout, _painter, Queue, _stale, _cursor, _blockRows);
            ForgetPicture();
        }

        /// <returns>False when there is nothing more to redraw.</returns>
        private bool RedrawClock()
        {
            if (!Frame.IsVisible || !ClockDigits.AreIn(_glyphs, Layout.Rows))
            {
                return false;
            }

            _clockDigits ??= new ClockDigits();
            if (_stale.Wanted == Frame.Cells)
            {
                _stale.Wanted = _clockDigits.Begin(Frame);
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
            bool hasJudged = _blockRows.JudgeNext(Frame);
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
            if (Display.IsPictureLost)
            {
                Display.IsPictureLost = HasFrameOnGlass = false;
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
            else if (Buttons != null && Buttons.Stale != 0)
            {
                Buttons.PaintNext();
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
            Finish();
            if (now >= _cursor.BlinkAt)
            {
                _cursor.Blink(now);
            }
            else if (now >= Upkeep.DueAt)
            {
                KeepUp(now);
            }
            else
            {
                IdleUntil = _cursor.BlinkAt < Upkeep.DueAt ? _cursor.BlinkAt : Upkeep.DueAt;
            }
        }

        private void KeepUp(long now)
        {
            int pieces = _backdrop.Pieces;
            int cells = Layout.Columns * Layout.Rows;
            int run = (cells + UpkeepRuns - 1) / UpkeepRuns;
            int runs = (cells + run - 1) / run;
            int part = StepUpkeep(now, runs + pieces + (Buttons == null ? 0 : TouchButtons.Count));
            if (part == NoPart)
            {
                return;
            }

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
            Queue.Invalidate();
        }
    }
}
