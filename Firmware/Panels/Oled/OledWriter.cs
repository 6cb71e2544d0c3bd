using System;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Fonts;
using NanoBackpack.Grid;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Oled
{
    /// <summary>Remembers which cells an OLED shows, and sends the dots of those that differ from a frame.</summary>
    internal sealed class OledWriter
    {
        /// <summary>Set this before anything is asked of the writer.</summary>
        public TextFrame Frame;

        /// <summary>Set this to the frame's cells. While LCDd's large digits show, the writer puts a redrawn copy in their place.</summary>
        public byte[] Wanted;

        /// <summary>Dots to the right of the centre. A change needs every page written.</summary>
        public int Shift;

        /// <summary>Where the search for a changed cell goes on.</summary>
        public int NextCell;

        /// <summary>
        /// The number of cells of which only the upper page has been sent. <see cref="WriteLowerPage"/> must come next.
        /// </summary>
        public int HalfDrawnCells;

        public readonly int PageCount;

        private const int Pitch = OledShapes.Pitch;

        // A slice sends this many cells of one page, which takes the bus 3 ms.
        private const int CellsPerSlice = 20;

        private const int AllDots = 0xFF;

        private readonly OledController _oled;
        private readonly int _columns;
        private readonly int _cellCount;
        private readonly int _pagesPerRow;
        private readonly int _firstPage;

        private readonly OledShapes _shapes;
        private readonly byte[] _shown;

        // For a grid, this has all dots set for each reversed cell. Otherwise it is null.
        private readonly byte[] _negatives;
        private ClockDigits _clockDigits;
        private int _firstHalfDrawn;
        private int _change;
        private int _cursor = TextFrame.NoCursor;
        private bool _hasUnderline;
        private bool _isInverted;
        private bool _hasNegatives;

        public OledWriter(OledController oled, OledModule display)
        {
            _oled = oled;
            _columns = display.Columns;
            _cellCount = display.Columns * display.Rows;
            PageCount = display.DotRows / OledController.PageRows;

            // A dot is about 0.17 mm, so characters are twice as high wherever there is room.
            _pagesPerRow = 2 * display.Rows <= PageCount ? 2 : 1;
            _firstPage = (PageCount - (display.Rows * _pagesPerRow)) / 2;
            _shown = new byte[_cellCount];
            _shapes = new OledShapes(isTall: _pagesPerRow == 2, display.IsGrid, display.Rows);
            _negatives = display.IsGrid ? new byte[_cellCount] : null;
        }

        // The widest text has room for only a part of the shift.
        private int Left
        {
            get
            {
                int margin = (OledController.Width - (_columns * Pitch)) / 2;
                return margin + (Shift > margin ? margin : Shift < -margin ? -margin : Shift);
            }
        }

        /// <summary>Does a slice of taking over the frame's glyphs and code page, and at the end marks the cells that they change.</summary>
        /// <returns>False if there was nothing to do.</returns>
        public bool LoadShapes()
        {
            int change = _shapes.Update(Frame);
            _change |= change;
            if (change != 0 || (_shapes.HasClockStrokes && RedrawClock()))
            {
                return true;
            }

            if (_change == 0)
            {
                return false;
            }

            byte[] cells = Wanted;
            for (int cell = 0; cell < _cellCount; cell++)
            {
                if (cells[cell] is < GlyphShapes.Codes or >= CodePage.FirstLatinCode && OledShapes.Concerns(_change, cells[cell]))
                {
                    _shown[cell] = (byte)~cells[cell];
                }
            }

            _change = NextCell = 0;
            return true;
        }

        /// <summary>Takes over the frame's cursor. In the lit half of its blink, the cell is a negative.</summary>
        public void LoadCursor(bool isBlinkLit)
        {
            if (_negatives != null)
            {
                LoadNegatives();
                return;
            }

            TextFrame frame = Frame;
            bool isInverted = frame.HasBlink && isBlinkLit;
            int cursor = frame.HasUnderline || isInverted ? frame.Cursor : TextFrame.NoCursor;
            if (cursor != _cursor || frame.HasUnderline != _hasUnderline || isInverted != _isInverted)
            {
                Mark(_cursor);
                Mark(cursor);
                _cursor = cursor;
                _hasUnderline = frame.HasUnderline;
                _isInverted = isInverted;
            }
        }

        /// <summary>Moves <see cref="NextCell"/> to a cell that differs, if there is one.</summary>
        public bool FindChange()
        {
            int cell = NextCell;
            if (cell < _cellCount && Wanted[cell] == _shown[cell])
            {
                NextCell = cell = ByteArrays.FindDifference(Wanted, _shown, 0, cell + 1, _cellCount);
            }

            return cell < _cellCount;
        }

        /// <summary>Sends the changed cells that lie close together from <see cref="NextCell"/>, as far as a slice goes.</summary>
        public bool WriteChange()
        {
            byte[] wanted = Wanted;
            byte[] shown = _shown;
            int first = NextCell;
            int column = first % _columns;
            int limit = first + (_columns - column < CellsPerSlice ? _columns - column : CellsPerSlice);

            // One unchanged cell between changed ones is sent again, which costs less than another transfer.
            int last = first;
            while (last + 2 < limit && wanted[last + 2] != shown[last + 2])
            {
                last += 2;
            }

            int end = last + 1 < limit && wanted[last + 1] != shown[last + 1] ? last + 2 : last + 1;
            NextCell = end;
            int count = end - first;
            Array.Copy(wanted, first, shown, first, count);
            if (!WriteCells(first, count, 0))
            {
                return false;
            }

            // A long run takes a slice for each page. That is half as many transfers as two short runs would need.
            _firstHalfDrawn = first;
            HalfDrawnCells = _pagesPerRow == 1 ? 0 : count;
            return _pagesPerRow == 1 || 2 * count > CellsPerSlice || WriteLowerPage();
        }

        public bool WriteLowerPage()
        {
            int count = HalfDrawnCells;
            HalfDrawnCells = 0;
            return WriteCells(_firstHalfDrawn, count, 1);
        }

        /// <summary>Sends a page from edge to edge. The pages of one frame are to be sent in order.</summary>
        public bool WritePage(int page)
        {
            Array.Clear(_oled.Buffer, OledController.FirstColumn, OledController.Width);
            int first = (page - _firstPage) / _pagesPerRow * _columns;
            if (page >= _firstPage && first < _cellCount)
            {
                Array.Copy(Wanted, first, _shown, first, _columns);
                Compose(first, first + _columns, (page - _firstPage) % _pagesPerRow, OledController.FirstColumn + Left);
            }

            return _oled.Write(page, 0, OledController.Width);
        }

        /// <returns>False when there is nothing more to redraw.</returns>
        private bool RedrawClock()
        {
            _clockDigits ??= new ClockDigits();
            if (Wanted == Frame.Cells)
            {
                Wanted = _clockDigits.Begin(Frame);
            }

            return _clockDigits.RedrawSome();
        }

        // A grid's cursor is steady, and is one more reversal of its cell.
        private void LoadNegatives()
        {
            CellGrid grid = Frame.Grid;
            byte[] negatives = _negatives;
            int cursor = Frame.Cursor;
            if (cursor != _cursor)
            {
                Mark(_cursor);
                Mark(_cursor = cursor);
                _isInverted = true;
            }

            int cells = _hasNegatives ? _cellCount : grid == null ? 0 : grid.StyledRows * _columns;
            for (int cell = 0; cell < cells;)
            {
                for (int at = grid == null ? 0 : grid.RowStart[cell / _columns], end = cell + _columns; cell < end; cell++, at++)
                {
                    int wanted = grid != null && grid.Styles[at] >= CellStyle.Reverse ? AllDots : 0;
                    if (wanted != negatives[cell])
                    {
                        negatives[cell] = (byte)wanted;
                        _hasNegatives = true;
                        _shown[cell] = (byte)~Wanted[cell];
                    }
                }

                NextCell = 0;
            }
        }

        private void Mark(int cell)
        {
            if (cell != TextFrame.NoCursor)
            {
                _shown[cell] = (byte)~Wanted[cell];
                NextCell = 0;
            }
        }

        private bool WriteCells(int first, int count, int half)
        {
            Compose(first, first + count, half, OledController.FirstColumn);
            return _oled.Write(_firstPage + (first / _columns * _pagesPerRow) + half, Left + (first % _columns * Pitch), count * Pitch);
        }

        private void Compose(int first, int end, int half, int start)
        {
            byte[] buffer = _oled.Buffer;
            byte[] shapes = _shapes.Bytes;
            byte[] shown = _shown;
            int table = half * OledShapes.Codes * Pitch;
            int next = first;
            int to = start;

            // The loop is unrolled because one pass of it costs a third as much as a copy.
            for (int last = end - 4; next <= last; next += 4, to += 4 * Pitch)
            {
                Array.Copy(shapes, table + (shown[next] * Pitch), buffer, to, Pitch);
                Array.Copy(shapes, table + (shown[next + 1] * Pitch), buffer, to + Pitch, Pitch);
                Array.Copy(shapes, table + (shown[next + 2] * Pitch), buffer, to + (2 * Pitch), Pitch);
                Array.Copy(shapes, table + (shown[next + 3] * Pitch), buffer, to + (3 * Pitch), Pitch);
            }

            for (; next < end; next++, to += Pitch)
            {
                Array.Copy(shapes, table + (shown[next] * Pitch), buffer, to, Pitch);
            }

            for (int cell = first; _hasNegatives && cell < end; cell++)
            {
                for (int at = start + ((cell - first) * Pitch), last = at + (Pitch & _negatives[cell]); at < last; at++)
                {
                    buffer[at] ^= AllDots;
                }
            }

            if (_cursor >= first && _cursor < end)
            {
                int underline = !_hasUnderline || half < _pagesPerRow - 1 ? 0 : OledShapes.BottomDot >> half;
                int inversion = _isInverted ? AllDots : 0;
                start += (_cursor - first) * Pitch;
                for (int at = start; at < start + Pitch; at++)
                {
                    buffer[at] = (byte)((buffer[at] ^ inversion) | underline);
                }
            }
        }
    }
}
