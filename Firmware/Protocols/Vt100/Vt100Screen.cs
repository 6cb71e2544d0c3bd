using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>How a terminal's text and cursor move over its grid: wrapping, tab stops and the scrolling region.</summary>
    internal sealed class Vt100Screen
    {
        /// <summary>A pass stops once it has done this much <see cref="Work"/>, which is about 8 ms at the usual speed.</summary>
        public const int WorkPerPass = 100;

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
        private const int WorkOfStyledRow = 4;
        private const int LongestPlainRun = 120;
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

        /// <summary>Prints whole line ends, and the ASCII that needs no decoding. This is nearly all of a long file, so it has one loop.</summary>
        /// <returns>Where it stopped: at any other byte, or once a pass has had enough.</returns>
        public int PrintPlain(byte[] data, int at, int end)
        {
            const long Each = TextScan.EachByte;
            CellGrid grid = Grid;
            Work++;
            int lastWord = data.Length - TextScan.WordLength;
            end = end - at < LongestPlainRun ? end : at + LongestPlainRun;
            while (at < end && Work <= WorkPerPass)
            {
                int code = data[at];
                if (code < ' ')
                {
                    if (code == '\r' && at + 1 < end && data[at + 1] == '\n')
                    {
                        grid.Column = 0;
                        Down();
                        at += 2;
                        continue;
                    }

                    break;
                }

                // As in TextScan, a byte's top bit shows a find: here of a control, UTF-8, or "\" and "~", which have other codes.
                // A word may reach past the end of the input, and whatever it finds there is cut off.
                int next = at;
                long found = 0;
                for (; next < end && next <= lastWord; next += TextScan.WordLength)
                {
                    long bytes = BitConverter.ToInt64(data, next);
                    if ((found = ((bytes - (' ' * Each)) | (bytes + (2 * Each)) | ((bytes ^ ('\\' * Each)) - Each)) & TextScan.TopBits) != 0)
                    {
                        next += (int)((((found ^ (found - 1)) & Each) * Each) >> 56) - 1;
                        break;
                    }
                }

                while (found == 0 && next < end && data[next] is >= (byte)' ' and < (byte)'~' and not (byte)'\\')
                {
                    next++;
                }

                int count = (next < end ? next : end) - at;
                if (count == 0)
                {
                    break;
                }

                // Most runs fit their row.
                int column = grid.Column;
                if (column + count < grid.Columns && !Inserts)
                {
                    grid.Write(grid.Row, column, data, at, count, Style);
                    grid.Column = column + count;
                    Work += WorkOfStyledRow;
                    _last[0] = data[(at += count) - 1];
                }
                else
                {
                    Print(data, at, count);
                    at += count;
                }
            }

            return at;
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
            // Once the screen is full, further whole rows change nothing, so they are left out.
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
            int row = grid.Row;
            IsWrapDue = false;
            if (row == Bottom)
            {
                grid.Scroll(Top, row, Style & CellStyle.Paper);
                Work += WorkOfPlainRow;
            }
            else if (row < grid.Rows - 1)
            {
                grid.Row = row + 1;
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

        /// <summary>Scrolls <paramref name="count"/> times. The rows are as for <see cref="CellGrid.Scroll"/>.</summary>
        public void Scroll(int leaving, int entering, int count)
        {
            int span = (leaving < entering ? entering - leaving : leaving - entering) + 1;
            for (count = count < span ? count : span; count > 0; count--)
            {
                Grid.Scroll(leaving, entering, Style & CellStyle.Paper);
                Work += WorkOfPlainRow;
            }
        }

        /// <summary>Blanks cells of a row, as far as its end.</summary>
        public void Erase(int row, int column, int count)
        {
            int room = Grid.Columns - column;
            Grid.Erase(row, column, count < room ? count : room, Style & CellStyle.Paper);
            Work += WorkOfPlainRow;
        }

        public void Clear()
        {
            Grid.Clear(Style & CellStyle.Paper);
            Work += WorkOfClear;
        }
    }
}
