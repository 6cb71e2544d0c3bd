using System;
using NanoBackpack.Core;

namespace NanoBackpack.Grid
{
    /// <summary>A terminal's screen: a code and a style for each cell, and a record of which cells have changed.</summary>
    /// <remarks>
    /// The heap has no room for a second copy of the largest screens, so a colour panel draws from this one while it changes.
    /// Rows are reached through <see cref="RowStart"/>, so a scroll moves no cells.
    /// </remarks>
    public sealed class CellGrid
    {
        public const int MaxColumns = 80;

        /// <summary>The limit comes from <see cref="WholeRows"/>, which has one bit for each row.</summary>
        public const int MaxRows = 60;

        public readonly int Columns;
        public readonly int Rows;

        /// <summary>Codes of the panel's character set, which on a pixel panel is <see cref="GridFont"/>.</summary>
        public readonly byte[] Codes;

        /// <summary>See <see cref="CellStyle"/>.</summary>
        public readonly ushort[] Styles;

        /// <summary>The index of each row's first cell.</summary>
        public readonly short[] RowStart;

        // In each row, the changed cells run from ChangedFrom to just before ChangedTo. The panel resets both as it draws.
        public readonly byte[] ChangedFrom;
        public readonly byte[] ChangedTo;

        /// <summary>A bit for each row that has changed from end to end. The panel clears it.</summary>
        public long WholeRows;

        /// <summary>
        /// All the style bits that have ever been set. Plain text leaves them clear, and so skips the work on styles.
        /// </summary>
        public int StylesUsed;

        // The cursor is at this cell, counted from 0.
        public int Column;
        public int Row;
        public bool HasCursor;

        /// <summary>Until this time the host's input is piling up, so the panel should draw only now and then.</summary>
        public long BusyUntil;

        // This is a blank row, in the style that the last blanking had.
        private readonly byte[] _blanks;
        private readonly ushort[] _blankStyles;

        public CellGrid(int columns, int rows)
        {
            Columns = columns;
            Rows = rows;
            _blanks = ByteArrays.Filled(columns, (byte)' ');
            _blankStyles = new ushort[columns];
            Codes = ByteArrays.Filled(columns * rows, (byte)' ');
            Styles = new ushort[columns * rows];
            ChangedFrom = ByteArrays.Filled(rows, MaxColumns);
            ChangedTo = new byte[rows];
            RowStart = new short[rows];
            for (int row = 0; row < rows; row++)
            {
                RowStart[row] = (short)(row * columns);
            }
        }

        /// <summary>Sets neighbouring cells of one row.</summary>
        public void Write(int row, int column, byte[] text, int start, int count, int style)
        {
            int at = RowStart[row] + column;
            Array.Copy(text, start, Codes, at, count);
            if (style != CellStyle.Plain)
            {
                FillStyles(Styles, at, count, style);
            }
            else if (StylesUsed != CellStyle.Plain)
            {
                Array.Clear(Styles, at, count);
            }

            MarkChanged(row, column, count);
        }

        public void Erase(int row, int column, int count, int style)
        {
            Blank(RowStart[row] + column, count, style);
            MarkChanged(row, column, count);
        }

        public void MarkChanged(int row, int column, int count)
        {
            if (column < ChangedFrom[row])
            {
                ChangedFrom[row] = (byte)column;
            }

            if (column + count > ChangedTo[row])
            {
                ChangedTo[row] = (byte)(column + count);
            }
        }

        public void Clear(int style)
        {
            Array.Copy(_blanks, 0, Codes, 0, Columns);
            ByteArrays.Repeat(Codes, 0, Columns, Codes.Length);
            FillStyles(Styles, 0, Styles.Length, style);
            WholeRows = -1;
        }

        /// <summary>Moves the cells from one column to the end of a row so that they start at another. Any pushed off are lost.</summary>
        public void Slide(int row, int from, int to)
        {
            int start = RowStart[row];
            int count = Columns - (from > to ? from : to);
            if (count > 0)
            {
                Array.Copy(Codes, start + from, Codes, start + to, count);
                Array.Copy(Styles, start + from, Styles, start + to, count);
                WholeRows |= 1L << row;
            }
        }

        /// <summary>Takes a row out, closes up the rows between, and puts it back blank at another place.</summary>
        public void Scroll(int leaving, int entering, int style)
        {
            short[] starts = RowStart;
            short start = starts[leaving];
            if (leaving < entering)
            {
                Array.Copy(starts, leaving + 1, starts, leaving, entering - leaving);
                WholeRows |= (2L << entering) - (1L << leaving);
            }
            else
            {
                Array.Copy(starts, entering, starts, entering + 1 < Rows ? entering + 1 : entering, leaving - entering);
                WholeRows |= (2L << leaving) - (1L << entering);
            }

            starts[entering] = start;
            Blank(start, Columns, style);
        }

        private void Blank(int at, int count, int style)
        {
            Array.Copy(_blanks, 0, Codes, at, count);
            if ((StylesUsed | style) != CellStyle.Plain)
            {
                if (_blankStyles[0] != style)
                {
                    FillStyles(_blankStyles, 0, Columns, style);
                }

                Array.Copy(_blankStyles, 0, Styles, at, count);
            }
        }

        private void FillStyles(ushort[] styles, int at, int count, int style)
        {
            if (style == CellStyle.Plain)
            {
                Array.Clear(styles, at, count);
                return;
            }

            styles[at] = (ushort)style;
            StylesUsed |= style;
            for (int done = 1; done < count; done += done)
            {
                Array.Copy(styles, at, styles, at + done, done < count - done ? done : count - done);
            }
        }
    }
}
