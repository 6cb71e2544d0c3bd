using System;
using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>How text is printed at the cursor, and wraps.</summary>
    internal sealed partial class Vt100Screen
    {
        /// <summary>So many codes can be made and printed between two looks at the time.</summary>
        public const int LongestRun = 52;

        /// <summary>Codes are put together here for <see cref="Print"/>. While there are <see cref="Repeats"/>, it holds those.</summary>
        public readonly byte[] Run = new byte[LongestRun];

        /// <summary>How many more times <see cref="RepeatSome"/> is to print its character.</summary>
        public int Repeats;

        /// <summary>
        /// Prints ASCII, tabs and line ends, unless <see cref="Inserts"/> or <see cref="DrawsLines"/> is set. This is nearly all of a
        /// long file, so it spares the calls that <see cref="Print"/> would make.
        /// </summary>
        /// <param name="data">A link's input, which has room to read a word from any index.</param>
        /// <param name="at">Where to start.</param>
        /// <param name="limit">No run of text or control character is started from here on.</param>
        /// <param name="end">Where the input ends.</param>
        /// <returns>Where it stopped, which is at any other byte if not past the limit.</returns>
        public int PrintPlain(byte[] data, int at, int limit, int end)
        {
            const long Each = TextScan.EachByte;
            CellGrid grid = Grid;
            int style = Style;
            do
            {
                // The inner loop takes text and tabs for as long as they stay within the cursor's row.
                int row = grid.Row;
                int rowStart = grid.RowStart[row];
                int first = grid.Column;
                int column = first;
                int code;
                int overflow = 0;
                do
                {
                    if ((code = data[at]) < ' ' || code >= EscapeFraming.Delete)
                    {
                        if (code != '\t')
                        {
                            break;
                        }

                        column = _nextStop[column];
                        at++;
                        continue;
                    }

                    // A run of one or two characters is quicker to store than to measure and copy.
                    if ((data[at + 1] < ' ' || data[at + 2] < ' ') && column + 1 < grid.Columns)
                    {
                        grid.Codes[rowStart + column] = (byte)code;
                        if ((grid.Styles[rowStart + column++] = (ushort)style) != CellStyle.Plain)
                        {
                            grid.StyledRows = grid.Rows;
                        }

                        at++;
                        continue;
                    }

                    // As in TextScan, a byte's top bit shows a find: here of a control character, DEL or UTF-8.
                    int count = 0;
                    do
                    {
                        long found = BitConverter.ToInt64(data, at + count);
                        if ((found = ((found - (' ' * Each)) | (found + Each)) & TextScan.TopBits) != 0)
                        {
                            count += (int)((((found ^ (found - 1)) & Each) * Each) >> 56) - 1;
                            break;
                        }
                    }
                    while ((count += TextScan.WordLength) < CellGrid.MaxColumns && at + count < end);

                    if (at + count > end)
                    {
                        count = end - at;
                    }

                    if (column + count >= grid.Columns)
                    {
                        overflow = count;
                        break;
                    }

                    Array.Copy(data, at, grid.Codes, rowStart + column, count);
                    if (style != CellStyle.Plain)
                    {
                        grid.FillStyles(rowStart + column, count, style);
                    }
                    else if (grid.StyledRows > 0)
                    {
                        Array.Clear(grid.Styles, rowStart + column, count);
                    }

                    column += count;
                    at += count;
                }
                while (at < limit);

                if (column > first)
                {
                    grid.MarkChanged(row, first, grid.Column = column);
                }

                if (overflow > 0)
                {
                    Print(data, at, overflow);
                    at += overflow;
                }
                else if (code > '\r')
                {
                    break;
                }
                else if (code == '\n' || (code == '\r' && data[at + 1] == '\n' && at + 1 < end))
                {
                    if (code == '\r' || FeedReturns)
                    {
                        grid.Column = 0;
                    }

                    at += code == '\r' ? 2 : 1;
                    Down();
                }
                else if (code == '\r')
                {
                    MoveBy(data[at++]);
                }
                else
                {
                    break;
                }
            }
            while (at < limit);

            return at;
        }

        /// <summary>Prints any codes, in any mode.</summary>
        public void Print(byte[] codes, int start, int count)
        {
            CellGrid grid = Grid;
            int end = start + count;
            while (start < end)
            {
                if (IsWrapDue && Wraps)
                {
                    grid.Column = 0;
                    Down();
                }

                int row = grid.Row;
                int column = grid.Column;
                int room = grid.Columns - column;
                count = end - start < room ? end - start : room;
                if (Inserts)
                {
                    grid.Slide(row, column, column + count);
                }

                grid.Write(row, column, codes, start, count, Style);
                start += count;
                grid.Column = count < room ? column + count : column + count - 1;
                IsWrapDue = count == room && Wraps;
                if (start < end && !Wraps)
                {
                    // Each character overwrites the last cell, so only the final one matters.
                    start = end - 1;
                }
            }
        }

        /// <summary>Starts repeating the character just printed, which is the one before the cursor.</summary>
        public void StartRepeating(int count)
        {
            CellGrid grid = Grid;
            int column = IsWrapDue || (!Wraps && grid.Column == grid.Columns - 1) ? grid.Column : grid.Column - 1;
            if (column >= 0)
            {
                Run[0] = grid.Codes[grid.RowStart[grid.Row] + column];
                ByteArrays.Repeat(Run, 0, 1, count < LongestRun ? count : LongestRun);

                // Once the screen is full, further whole rows change nothing, so they are left out.
                int cells = grid.Codes.Length;
                Repeats = count < cells ? count : cells + (count % grid.Columns);
            }
        }

        /// <summary>Prints at most a run of the repeats.</summary>
        public void RepeatSome()
        {
            int count = Repeats < LongestRun ? Repeats : LongestRun;
            Repeats -= count;
            Print(Run, 0, count);
        }
    }
}
