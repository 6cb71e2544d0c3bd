using System;
using NanoBackpack.Core;

namespace NanoBackpack.Text
{
    /// <summary>
    /// The screen's characters, laid out as in HD44780 controllers: lines of 40 cells, two to a controller, of which the
    /// rows are windows. Hosts can see that layout through addresses, display shift and unwrapped text.
    /// </summary>
    public sealed class DisplayMemory
    {
        public const int LineLength = 40;
        public const int ControllerSize = 2 * LineLength;

        /// <summary>The lines, one after another. An index here is called an address.</summary>
        public readonly byte[] Cells;

        /// <summary>The address of each row's first cell.</summary>
        public readonly int[] RowStart;

        public int Columns;
        public int Rows;

        /// <summary>How many cells every line has been moved to the left, from 0 to 39.</summary>
        public int Shift;

        /// <summary>
        /// Changes with each clear or scroll, so that code which keeps notes about cells can tell that they are stale.
        /// </summary>
        public int Wipes;

        /// <summary>The screen can later be given as many rows as it starts with, or four if that is more.</summary>
        public DisplayMemory(int columns, int rows)
        {
            RowStart = new int[rows > TextFrame.LcdRows ? rows : TextFrame.LcdRows];
            Cells = new byte[(MostRows + 1) / 2 * ControllerSize];
            Resize(columns, rows);
            Clear();
        }

        public int MostRows => RowStart.Length;

        // Every cell is blank if those of the first line are, and each of the others is like the one a line before it.
        public bool IsBlank => ByteArrays.AreEqual(Cells, 0, TextFrame.Blanks, 0, LineLength)
            && ByteArrays.AreEqual(Cells, LineLength, Cells, 0, Cells.Length - LineLength);

        /// <summary>The address of a row's first cell, on a screen of some width.</summary>
        public static int StartOf(int row, int columns)
        {
            // Up to 20 wide, rows 3 and 4 carry on from rows 1 and 2. Wider, they are a second controller's.
            // Each further row has a line of its own.
            bool carriesOn = row is 2 or 3 && 2 * columns <= LineLength;
            return carriesOn ? ((row - 2) * LineLength) + columns : row * LineLength;
        }

        /// <summary>Changes which cells are seen, and none of their contents.</summary>
        public void Resize(int columns, int rows)
        {
            Columns = columns;
            Rows = rows < RowStart.Length ? rows : RowStart.Length;
            for (int row = 0; row < RowStart.Length; row++)
            {
                RowStart[row] = StartOf(row, columns);
            }
        }

        public void Clear()
        {
            TextFrame.Clear(Cells);
            Shift = 0;
            Wipes++;
        }

        public void ShiftLeft(int cells) => Shift = (Shift + cells + LineLength) % LineLength;

        public void ScrollUp(int rows)
        {
            byte[] cells = Cells;
            int[] rowStart = RowStart;
            int columns = Columns;
            int kept = Rows - rows;
            int row = 0;
            for (int keptApart = kept < TextFrame.LcdRows ? kept : TextFrame.LcdRows; row < keptApart; row++)
            {
                Array.Copy(cells, rowStart[row + rows], cells, rowStart[row], columns);
            }

            // Further rows follow each other in memory.
            if (row < kept)
            {
                Array.Copy(cells, rowStart[row + rows], cells, rowStart[row], (kept - row) * LineLength);
                row = kept;
            }

            for (; row < Rows; row++)
            {
                Array.Copy(TextFrame.Blanks, 0, cells, rowStart[row], columns);
            }

            Wipes++;
        }

        /// <summary>The row that an address belongs to, counting the unseen cells after a row's end as that row's.</summary>
        public int RowAt(int address)
        {
            int line = address / LineLength;
            return line < 2 && line + 2 < Rows && RowStart[2] < LineLength && address >= RowStart[line + 2] ? line + 2 : line;
        }

        /// <summary>Fills a frame's cells with the top left part of what is seen, and places its cursor.</summary>
        public void CopyTo(TextFrame frame, int cursorAddress)
        {
            int columns = Columns < frame.Columns ? Columns : frame.Columns;
            int rows = Rows < frame.Rows ? Rows : frame.Rows;
            if (columns < frame.Columns || rows < frame.Rows)
            {
                TextFrame.Clear(frame.Cells);
            }

            frame.Cursor = TextFrame.NoCursor;
            for (int row = 0; row < rows; row++)
            {
                int target = row * frame.Columns;
                int line = RowStart[row] / LineLength * LineLength;
                int first = (RowStart[row] + Shift) % LineLength;
                int beforeWrap = LineLength - first < columns ? LineLength - first : columns;
                Array.Copy(Cells, line + first, frame.Cells, target, beforeWrap);
                if (beforeWrap < columns)
                {
                    Array.Copy(Cells, line, frame.Cells, target + beforeWrap, columns - beforeWrap);
                }

                if (cursorAddress >= line && cursorAddress < line + LineLength)
                {
                    int column = (cursorAddress - line - first + LineLength) % LineLength;
                    if (column < columns)
                    {
                        frame.Cursor = target + column;
                    }
                }
            }
        }
    }
}
