using NanoBackpack.Fonts;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Has stale cells painted and sends them, as many at a time as one slice has room for.</summary>
    internal sealed class CellSender
    {
        // Time is counted in native copies, which take the interpreter about 1,500 instructions each.
        private const int SliceBudget = 78;
        private const int WindowCost = 14;
        private const int WriteCost = 6;
        private const int PaintCost = 38;
        private const int StepCost = 3;
        private const int RunCost = 6;
        private const int BlankCost = 7;
        private const int CellsSearchedPerCopy = 2;

        private const int NothingHeld = -1;

        private readonly TextLayout _layout;
        private readonly CellPainter _painter;
        private readonly PixelQueue _queue;
        private readonly StaleCells _stale;
        private readonly DotCursor _cursor;
        private readonly BlockRows _blockRows;

        // These are the costs of sending a band and a whole cell. On a slow bus, the transfer time sets them.
        private readonly int _bandCost;
        private readonly int _cellCost;

        // This says what the painter last drew in this slice. Blanks and bars come in runs, so it is often the next cell too.
        private int _held;

        // A run of letters that the last slice had no time to finish goes on, in the same window, up to this cell. Otherwise it is 0.
        private int _runEnd;

        public CellSender(TextLayout layout, CellPainter painter, PixelQueue queue, StaleCells stale, DotCursor cursor, BlockRows blockRows)
        {
            _layout = layout;
            _painter = painter;
            _queue = queue;
            _stale = stale;
            _cursor = cursor;
            _blockRows = blockRows;
            _bandCost = CostOfSending(painter.Band);
            _cellCost = CostOfSending(painter.Cell);
        }

        /// <summary>Notes that the stale cells or the panel's window have changed since the last slice.</summary>
        public void Interrupt() => _runEnd = 0;

        public void SendSlice()
        {
            int budget = _runEnd == 0 ? SliceBudget : SendRun(_runEnd, SliceBudget);

            // With less than this left, the search would only find a cell that there is no time to send.
            if (budget >= WindowCost + RunCost + WriteCost)
            {
                SendMore(budget);
            }
        }

        private void SendMore(int budget)
        {
            StaleCells stale = _stale;
            LetterPainter letters = _painter.Letters;
            _held = NothingHeld;
            do
            {
                int searchedFrom = stale.Next;
                if (!stale.FindNext(budget * CellsSearchedPerCopy))
                {
                    return;
                }

                int cell = stale.Next;
                int code = stale.Wanted[cell];
                budget -= (cell - searchedFrom) / CellsSearchedPerCopy;
                if (letters != null ? letters.Starts[code] != 0 : code is >= GlyphShapes.Codes and not TextFrame.FullBlock)
                {
                    int cost = letters != null ? 2 * (letters.Starts[code] >> Face.PairsShift) : DotPainter.LetterCost;
                    bool isPlain = (stale.Shown[cell] & StaleCells.InBand) == StaleCells.InBand && cell != _cursor.Cell;
                    budget = isPlain && _bandCost <= SliceBudget ? SendLetters(cell, cost, budget) : SendCell(cell, code, budget);
                }
                else if (letters != null && _painter.CopiesOf(code) is string copies)
                {
                    budget = Load(code, copies, budget);
                }
                else
                {
                    budget = SendCell(cell, code, budget);
                }
            }
            while ((budget -= StepCost) > 0);
        }

        // A buffer that the bus cannot take in one slice costs more than a slice has, and is sent in parts.
        private int CostOfSending(ushort[] buffer)
        {
            int perSlice = _queue.SlicePixels / buffer.Length;
            int cost = perSlice == 0 ? SliceBudget + 1 : (SliceBudget + perSlice - 1) / perSlice;
            return cost > WriteCost ? cost : WriteCost;
        }

        /// <returns>The budget that is left.</returns>
        private int Load(int code, string copies, int budget)
        {
            // Reading a character of the string takes about as long as a copy.
            int cost = (2 * WriteCost) + copies.Length;
            if (cost > budget && budget != SliceBudget)
            {
                return 0;
            }

            _painter.Letters.Load(code, copies);
            return budget - cost;
        }

        /// <returns>The budget that is left.</returns>
        private int SendLetters(int cell, int firstCost, int budget)
        {
            if (budget < _bandCost + WindowCost + RunCost + firstCost && budget != SliceBudget)
            {
                return 0;
            }

            TextLayout layout = _layout;
            int column = cell % layout.Columns;
            int end = cell - column + layout.Columns;
            end = end < _stale.End ? end : _stale.End;
            end = _cursor.Cell > cell && _cursor.Cell < end ? _cursor.Cell : end;
            int y = layout.Top + (cell / layout.Columns * layout.RowPitch) + layout.BandTop;
            budget -= _queue.MoveTo(layout.Left + (column * layout.CellWidth), y, layout.BandHeight) ? WindowCost : 0;
            budget -= _painter.RestoreBlankBand() ? BlankCost : 0;
            _held = NothingHeld;
            return SendRun(end, budget - RunCost);
        }

        /// <returns>The budget that is left.</returns>
        private int SendRun(int end, int budget)
        {
            StaleCells stale = _stale;
            int first = stale.Next;
            budget = _painter.Letters is { } letters
                ? letters.SendRun(stale, end, _queue.Panel, budget, _bandCost)
                : _painter.SendDotLetters(stale, end, _queue.Panel, budget, _bandCost);
            _queue.Advance((stale.Next - first) * _layout.CellWidth);
            _runEnd = budget < 0 && stale.Next < end ? end : 0;
            return budget - StepCost;
        }

        /// <summary>Sends a cell of any kind, if the budget allows it or the slice has only begun.</summary>
        /// <returns>The budget that is left.</returns>
        private int SendCell(int cell, int code, int budget)
        {
            TextLayout layout = _layout;
            CellPainter painter = _painter;
            short[] shown = _stale.Shown;
            int row = cell / layout.Columns;
            int cursorDots = cell == _cursor.Cell ? _cursor.Dots : 0;
            GlyphKind kind = painter.KindOf(code, ((_blockRows.Joined >> row) & 1) != 0);
            bool isInBand = kind <= GlyphKind.LevelBar;
            bool isWhole = !isInBand || (shown[cell] & StaleCells.InBand) != StaleCells.InBand;
            int content = code | (cursorDots << 8) | ((int)kind << 16) | (isWhole ? 1 << 24 : 0);
            int cost = StepCost + (isWhole ? _cellCost : _bandCost);
            if (content != _held)
            {
                cost += isWhole && isInBand ? PaintCost + BlankCost + layout.CellWidth : PaintCost;
            }

            if (cost > budget && budget != SliceBudget)
            {
                return 0;
            }

            if (content != _held)
            {
                _held = content;
                painter.Paint(code, kind, cursorDots, isWhole);
            }

            shown[cell] = (short)(code | (isInBand ? StaleCells.InBand : StaleCells.Known));
            _stale.Next = cell + 1;
            int x = layout.Left + (cell % layout.Columns * layout.CellWidth);
            int y = layout.Top + (row * layout.RowPitch);
            bool hasOpened = isWhole ? _queue.MoveTo(x, y, layout.CellHeight) : _queue.MoveTo(x, y + layout.BandTop, layout.BandHeight);
            _queue.Continue(isWhole ? painter.Cell : painter.Band, layout.CellWidth);
            return budget - cost - (hasOpened ? WindowCost : 0);
        }
    }
}
