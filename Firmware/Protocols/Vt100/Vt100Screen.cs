using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>How a terminal's text and cursor move over its grid: wrapping, tab stops and the scrolling region.</summary>
    internal sealed class Vt100Screen
    {
        public readonly CellGrid Grid;

        /// <summary>The <see cref="CellStyle"/> of what is printed next.</summary>
        public int Style;

        // These are the first and last rows of the scrolling region.
        public int Top;
        public int Bottom;

        public bool Wraps;
        public bool Inserts;

        /// <summary>A line feed also returns the carriage.</summary>
        public bool FeedReturns;

        /// <summary>The last column has been printed in, so the next character starts a new row.</summary>
        public bool IsWrapDue;

        /// <summary>How many more times <see cref="RepeatSome"/> is to print the last character.</summary>
        public int Repeats;

        /// <summary>Grows by about 1 for each 3,000 instructions, so that the parser can keep a pass short.</summary>
        public int Work;

        /// <summary>Not 0 for each column that has a tab stop.</summary>
        public readonly byte[] TabStops;

        private const int TabWidth = 8;
        private const int WorkOfPlainRow = 2;
        private const int WorkOfStyledRow = 5;
        private const int WorkOfClear = 16;

        // The first byte is the last character printed, or a blank. A repeat fills the rest with it.
        private readonly byte[] _last;

        public Vt100Screen(CellGrid grid)
        {
            Grid = grid;
            TabStops = new byte[grid.Columns];
            _last = new byte[grid.Columns];
        }

        public void Reset()
        {
            Style = Top = Repeats = 0;
            Bottom = Grid.Rows - 1;
            Wraps = Grid.HasCursor = true;
            Inserts = FeedReturns = false;
            _last[0] = (byte)' ';
            Array.Clear(TabStops, 0, TabStops.Length);
            TabStops[0] = 1;
            ByteArrays.Repeat(TabStops, 0, TabWidth, TabStops.Length);
            MoveTo(0, 0);
            Clear();
        }

        public void Print(byte[] text, int start, int count)
        {
            CellGrid grid = Grid;
            int end = start + count;
            _last[0] = text[end - 1];
            do
            {
                if (IsWrapDue && Wraps)
                {
                    grid.Column = 0;
                    Down();
                }

                int column = grid.Column;
                int room = grid.Columns - column;
                count = end - start < room ? end - start : room;
                if (Inserts)
                {
                    grid.Slide(grid.Row, column, column + count);
                    Work += WorkOfPlainRow;
                }

                grid.Write(grid.Row, column, text, start, count, Style);
                Work += Style == CellStyle.Plain ? WorkOfPlainRow : WorkOfStyledRow;
                start += count;
                if (count < room)
                {
                    grid.Column = column + count;
                    IsWrapDue = false;
                    return;
                }

                grid.Column = column + count - 1;
                if (!(IsWrapDue = Wraps) && start < end)
                {
                    // Each character overwrites the last cell, so only the final one matters.
                    start = end - 1;
                }
            }
            while (start < end);
        }

        public void StartRepeating(int count)
        {
            // Once the screen is full, whole rows more change nothing.
            int cells = Grid.Codes.Length;
            Repeats = count < cells ? count : cells + (count % Grid.Columns);
        }

        /// <summary>Prints at most a row of the repeats.</summary>
        public void RepeatSome()
        {
            int count = Repeats < _last.Length ? Repeats : _last.Length;
            Repeats -= count;
            ByteArrays.Repeat(_last, 0, 1, count);
            Work += WorkOfStyledRow;
            Print(_last, 0, count);
        }

        /// <summary>Places the cursor, counting from 0. It stops at the screen's edge.</summary>
        public void MoveTo(int column, int row)
        {
            CellGrid grid = Grid;
            grid.Column = column < 0 ? 0 : column < grid.Columns ? column : grid.Columns - 1;
            grid.Row = row < 0 ? 0 : row < grid.Rows ? row : grid.Rows - 1;
            IsWrapDue = false;
        }

        /// <summary>Moves down, or up if the count is negative. The region's edge stops the cursor unless it starts beyond it.</summary>
        public void MoveRows(int count, int column)
        {
            int from = Grid.Row;
            int row = from + count;
            MoveTo(column, row < Top && from >= Top ? Top : row > Bottom && from <= Bottom ? Bottom : row);
        }

        /// <summary>Moves down a row, scrolling the region at its end.</summary>
        public void Down()
        {
            CellGrid grid = Grid;
            IsWrapDue = false;
            if (grid.Row == Bottom)
            {
                grid.Scroll(Top, Bottom, Style & CellStyle.Paper);
                Work += Style == CellStyle.Plain ? WorkOfPlainRow : WorkOfStyledRow;
            }
            else if (grid.Row < grid.Rows - 1)
            {
                grid.Row++;
            }
        }

        /// <summary>Acts on a carriage return or a line feed.</summary>
        public void EndLine(int code)
        {
            if (code == '\r' || FeedReturns)
            {
                Grid.Column = 0;
                IsWrapDue = false;
            }

            if (code != '\r')
            {
                Down();
            }
        }

        public void Up()
        {
            if (Grid.Row == Top)
            {
                Scroll(Bottom, Top, 1);
            }

            MoveRows(-1, Grid.Column);
        }

        public void Tab()
        {
            int last = Grid.Columns - 1;
            int column = Grid.Column;
            while (column < last && TabStops[++column] == 0)
            {
            }

            Work += (column - Grid.Column) / TabWidth;
            Grid.Column = column;
        }

        /// <summary>Scrolls so many times. The rows are as for <see cref="CellGrid.Scroll"/>.</summary>
        public void Scroll(int leaving, int entering, int count)
        {
            int span = (leaving < entering ? entering - leaving : leaving - entering) + 1;
            for (count = count < span ? count : span; count > 0; count--)
            {
                Grid.Scroll(leaving, entering, Style & CellStyle.Paper);
                Work += WorkOfStyledRow;
            }
        }

        /// <summary>Blanks cells of a row, as far as its end.</summary>
        public void Erase(int row, int column, int count)
        {
            int room = Grid.Columns - column;
            Grid.Write(row, column, null, 0, count < room ? count : room, Style & CellStyle.Paper);
            Work += WorkOfStyledRow;
        }

        public void Clear()
        {
            Grid.Clear(Style & CellStyle.Paper);
            Work += WorkOfClear;
        }
    }
}
