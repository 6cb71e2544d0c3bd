using System;
using NanoBackpack.Core;

namespace NanoBackpack.Grid
{
    /// <summary>A text screen with attributes: a code and a style for each cell, and a record of which cells have changed.</summary>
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

        /// <summary>Codes of <see cref="GridFont"/>.</summary>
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

        /// <summary>Only so many rows from the top can have a style. With none, printing and drawing skip their work on styles.</summary>
        public int StyledRows;

        // The cursor is at this cell, counted from 0.
        public int Column;
        public int Row;
        public bool HasCursor;

        private readonly byte[] _blanks;

        // This starts with the styles of the last cells that were blanked in a colour, so that the next take only one copy.
        private readonly ushort[] _blankStyles;

        /// <param name="columns">At most <see cref="MaxColumns"/>.</param>
        /// <param name="rows">At most <see cref="MaxRows"/>.</param>
        /// <param name="blanks">At least a row of spaces, which is only read.</param>
        public CellGrid(int columns, int rows, byte[] blanks)
        {
            Columns = columns;
            Rows = rows;
            _blanks = blanks;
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
            if (style != CellStyle.Plain || StyledRows > 0)
            {
                FillStyles(at, count, style);
            }

            MarkChanged(row, column, column + count);
        }

        public void Erase(int row, int column, int count, int style)
        {
            int at = RowStart[row] + column;
            Array.Copy(_blanks, 0, Codes, at, count);
            BlankStyles(at, count, style);
            MarkChanged(row, column, column + count);
        }

        /// <summary>Notes a change to the cells from one column to just before another.</summary>
        public void MarkChanged(int row, int from, int to)
        {
            if (from < ChangedFrom[row])
            {
                ChangedFrom[row] = (byte)from;
            }

            if (to > ChangedTo[row])
            {
                ChangedTo[row] = (byte)to;
            }
        }

        public void Clear(int style)
        {
            Array.Copy(_blanks, 0, Codes, 0, Columns);
            ByteArrays.Repeat(Codes, 0, Columns, Codes.Length);
            StyledRows = 0;
            FillStyles(0, Styles.Length, style);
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
            Array.Copy(_blanks, 0, Codes, start, Columns);
            if (style != CellStyle.Plain)
            {
                BlankStyles(start, Columns, style);
            }
            else if (StyledRows > 0)
            {
                Array.Clear(Styles, start, Columns);
                StyledRows = leaving == 0 && entering == Rows - 1 ? StyledRows - 1 : Rows;
            }
        }

        /// <summary>Sets a range of <see cref="Styles"/>, without marking it as changed.</summary>
        public void FillStyles(int at, int count, int style)
        {
            if (style == CellStyle.Plain)
            {
                Array.Clear(Styles, at, count);
                return;
            }

            // Each copy doubles what is done. A store costs a fifth as much, so the first two cells are stored.
            ushort[] styles = Styles;
            styles[at] = styles[at + (count > 1 ? 1 : 0)] = (ushort)style;
            StyledRows = Rows;
            for (int done = 2; done < count; done += done)
            {
                Array.Copy(styles, at, styles, at + done, done < count - done ? done : count - done);
            }
        }

        private void BlankStyles(int at, int count, int style)
        {
            if (style == CellStyle.Plain)
            {
                Array.Clear(Styles, at, count);
            }
            else if (_blankStyles[count - 1] == style)
            {
                Array.Copy(_blankStyles, 0, Styles, at, count);
                StyledRows = Rows;
            }
            else
            {
                FillStyles(at, count, style);
                Array.Clear(_blankStyles, 0, Columns);
                Array.Copy(Styles, at, _blankStyles, 0, count);
            }
        }
    }
}
