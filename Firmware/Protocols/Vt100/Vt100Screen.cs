using NanoBackpack.Grid;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>How a terminal's cursor moves over its grid: tab stops and the scrolling region.</summary>
    internal sealed partial class Vt100Screen
    {
        public readonly CellGrid Grid;

        /// <summary>The <see cref="CellStyle"/> of what is printed next.</summary>
        public int Style;

        // These are the first and last rows of the scrolling region.
        public int Top;
        public int Bottom;

        public bool Wraps;
        public bool Inserts;

        /// <summary>The character set in use is line drawing.</summary>
        public bool DrawsLines;

        /// <summary>A line feed also returns the carriage.</summary>
        public bool FeedReturns;

        /// <summary>The last column has been printed in, so the next character starts a new row.</summary>
        public bool IsWrapDue;

        private const int TabWidth = 8;

        // For each column, this has the column to which a tab goes from there.
        private readonly byte[] _nextStop;

        public Vt100Screen(CellGrid grid)
        {
            Grid = grid;
            _nextStop = new byte[grid.Columns];
        }

        public void Reset()
        {
            Style = Top = Repeats = 0;
            Bottom = Grid.Rows - 1;
            Wraps = Grid.HasCursor = true;
            Inserts = DrawsLines = FeedReturns = false;
            SpaceTabStops(TabWidth);
            MoveTo(0, 0);
            Grid.Clear(CellStyle.Plain);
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
            }
            else if (row < grid.Rows - 1)
            {
                grid.Row = row + 1;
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

        /// <summary>Acts on a control character from 8 to 13: backspace, tab, the three line feeds, or carriage return.</summary>
        public void MoveBy(int code)
        {
            switch (code)
            {
                case '\b': MoveTo(Grid.Column - 1, Grid.Row); break;
                case '\t': Grid.Column = _nextStop[Grid.Column]; break;
                case '\r': Grid.Column = 0; IsWrapDue = false; break;
                default: Grid.Column = FeedReturns ? 0 : Grid.Column; Down(); break;
            }
        }

        /// <summary>Sets or removes the tab stop at the cursor.</summary>
        public void SetTabStop(bool isSet)
        {
            byte[] next = _nextStop;
            int stop = Grid.Column;
            for (int column = stop - 1; column >= 0 && next[column] >= stop; column--)
            {
                next[column] = isSet ? (byte)stop : next[stop];
            }
        }

        /// <summary>Replaces the tab stops with one every so many columns.</summary>
        public void SpaceTabStops(int spacing)
        {
            byte[] next = _nextStop;
            for (int column = 0, last = next.Length - 1; column <= last; column++)
            {
                int stop = column - (column % spacing) + spacing;
                next[column] = (byte)(stop < last ? stop : last);
            }
        }

        /// <summary>Scrolls <paramref name="count"/> times. The rows are as for <see cref="CellGrid.Scroll"/>.</summary>
        public void Scroll(int leaving, int entering, int count)
        {
            CellGrid grid = Grid;
            int paper = Style & CellStyle.Paper;
            int span = (leaving < entering ? entering - leaving : leaving - entering) + 1;
            for (count = count < span ? count : span; count > 0; count--)
            {
                grid.Scroll(leaving, entering, paper);
            }
        }

        /// <summary>Blanks cells from the cursor on, as far as the end of its row.</summary>
        public void Erase(int count)
        {
            CellGrid grid = Grid;
            int room = grid.Columns - grid.Column;
            grid.Erase(grid.Row, grid.Column, count < room ? count : room, Style & CellStyle.Paper);
            IsWrapDue = false;
        }
    }
}
