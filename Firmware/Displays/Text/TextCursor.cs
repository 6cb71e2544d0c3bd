using System;

namespace NanoBackpack.Text
{
    /// <summary>Where the next character goes, and the writing of runs of text from there.</summary>
    public sealed class TextCursor
    {
        public int Row;

        /// <summary>This is at or past the screen's width after the end of a row, and on a cell that is not seen.</summary>
        public int Column;

        public TextFlow Flow;

        private readonly DisplayMemory _memory;

        public TextCursor(DisplayMemory memory)
        {
            _memory = memory;
        }

        public int Address
        {
            get
            {
                // Text that has stopped at the end of a row leaves the cursor on that row's last cell.
                bool hasStopped = Column >= _memory.Columns && (Flow == TextFlow.Scroll || Flow == TextFlow.Clip);
                return _memory.RowStart[Row] + (hasStopped ? _memory.Columns - 1 : Column);
            }

            set
            {
                Row = _memory.RowAt(value);
                Column = value - _memory.RowStart[Row];
            }
        }

        public bool IsOnScreen => Row < _memory.Rows && Column < _memory.Columns;

        public void Home()
        {
            Row = 0;
            Column = 0;
        }

        /// <summary>Goes to a cell, counted row by row. Counts past either end go round.</summary>
        public void MoveToCell(int cell)
        {
            int columns = _memory.Columns;
            int cells = columns * _memory.Rows;
            cell = (cell + cells) % cells;
            Row = cell / columns;
            Column = cell % columns;
        }

        /// <summary>Moves by one cell, 1 or -1, row by row and round the screen.</summary>
        public void StepCell(int step) => MoveToCell(NextCell() + step);

        /// <summary>Moves by one address, 1 or -1, round its controller's memory.</summary>
        public void StepAddress(int step)
        {
            const int Size = DisplayMemory.ControllerSize;
            int address = Address;
            Address = (address / Size * Size) + ((address + step + Size) % Size);
        }

        public void NewLine()
        {
            Column = 0;
            if (Row + 1 < _memory.Rows)
            {
                Row++;
            }
            else if (Flow == TextFlow.Scroll)
            {
                Row = _memory.Rows - 1;
                _memory.ScrollUp(1);
            }
            else
            {
                Row = 0;
            }
        }

        /// <summary>Writes a run of any length in a few copies: only what will still be there at its end is stored.</summary>
        public void Write(byte[] text, int start, int count)
        {
            DisplayMemory memory = _memory;
            int row = Row;
            int column = Column;
            int room = memory.Columns - column;
            if (count < room)
            {
                Array.Copy(text, start, memory.Cells, memory.RowStart[row] + column, count);
                Column = column + count;
            }
            else if (Flow is TextFlow.Wrap or TextFlow.Scroll && room > 0 && count + column <= (memory.Rows - row) * memory.Columns)
            {
                // Hosts mostly write whole rows or screens, which end by the last cell.
                for (; count > room; room += column, column = 0)
                {
                    Array.Copy(text, start, memory.Cells, memory.RowStart[row++] + column, room);
                    start += room;
                    count -= room;
                }

                Array.Copy(text, start, memory.Cells, memory.RowStart[row] + column, count);
                if (count == room && row + 1 < memory.Rows)
                {
                    Row = row + 1;
                    Column = 0;
                }
                else if (count == room && Flow == TextFlow.Wrap)
                {
                    Row = Column = 0;
                }
                else
                {
                    Row = row;
                    Column = column + count;
                }
            }
            else if (Flow == TextFlow.AddressOrder)
            {
                WriteInAddressOrder(text, start, count);
            }
            else if (Flow != TextFlow.Clip)
            {
                WriteByRows(text, start, count);
            }
            else if (room > 0)
            {
                Array.Copy(text, start, memory.Cells, memory.RowStart[row] + column, room);
                Column = column + room;
            }
        }

        /// <summary>Changes the flow, first bringing the cursor to a place that the new flow understands.</summary>
        public void UseFlow(TextFlow flow)
        {
            if (flow != Flow && !IsOnScreen)
            {
                if (Row >= _memory.Rows)
                {
                    Home();
                }
                else if (flow == TextFlow.AddressOrder)
                {
                    Address = _memory.RowStart[Row] + _memory.Columns - 1;
                    Flow = flow;
                    StepAddress(1);
                }
                else if (flow == TextFlow.Wrap)
                {
                    MoveToCell(NextCell());
                }
            }

            Flow = flow;
        }

        private int NextCell() =>
            Row >= _memory.Rows ? 0 : (Row * _memory.Columns) + (Column < _memory.Columns ? Column : _memory.Columns);

        private void WriteByRows(byte[] text, int start, int count)
        {
            DisplayMemory memory = _memory;
            int columns = memory.Columns;
            int cells = columns * memory.Rows;
            int cell = NextCell();
            int skipped = count - cells;
            if (Flow == TextFlow.Scroll && cell + count > cells)
            {
                int scrolls = (cell + count - cells + columns - 1) / columns;
                memory.ScrollUp(scrolls);
                cell -= scrolls * columns;
                skipped = -cell;
            }

            if (skipped > 0)
            {
                cell += skipped;
                start += skipped;
                count -= skipped;
            }

            byte[] target = memory.Cells;
            int[] rowStart = memory.RowStart;
            int rows = memory.Rows;
            int row = cell / columns % rows;
            int column = cell % columns;
            int end = start + count;
            for (int length = columns - column; start + length <= end; length = columns)
            {
                Array.Copy(text, start, target, rowStart[row] + column, length);
                start += length;
                column = 0;
                row = (row + 1) % rows;
            }

            if (start < end)
            {
                Array.Copy(text, start, target, rowStart[row] + column, end - start);
                column += end - start;
            }
            else if (row == 0 && Flow == TextFlow.Scroll)
            {
                // The screen moves only when another character comes.
                row = rows - 1;
                column = columns;
            }

            Row = row;
            Column = column;
        }

        private void WriteInAddressOrder(byte[] text, int start, int count)
        {
            const int Size = DisplayMemory.ControllerSize;
            int address = Address;
            int controller = address / Size * Size;
            int skipped = count > Size ? count - Size : 0;
            start += skipped;
            count -= skipped;

            int offset = (address + skipped) % Size;
            int beforeWrap = count < Size - offset ? count : Size - offset;
            Array.Copy(text, start, _memory.Cells, controller + offset, beforeWrap);
            Array.Copy(text, start + beforeWrap, _memory.Cells, controller, count - beforeWrap);
            Address = controller + ((offset + count) % Size);
        }
    }
}
