using System;

namespace NanoBackpack.Text
{
    /// <summary>Tells, row by row, whether full blocks are part of a graph that spans rows, or of a level bar or a title.</summary>
    public sealed class BlockRows
    {
        /// <summary>A bit for each row whose full blocks join the rows above and below.</summary>
        public int Joined;

        private readonly object _block = TextFrame.FullBlock;
        private readonly GlyphShapes _shapes;
        private int _nextCell;

        public BlockRows(GlyphShapes shapes) => _shapes = shapes;

        /// <summary>Starts on a new frame. <see cref="JudgeNext"/> does the work, once the glyphs are up to date.</summary>
        public void Restart() => _nextCell = 0;

        /// <summary>Looks at the next row that has a block.</summary>
        /// <returns>False if there is none left.</returns>
        public bool JudgeNext(TextFrame frame)
        {
            if (_shapes.HasLevelBars && Joined == 0)
            {
                return false;
            }

            int columns = frame.Columns;
            int rest = (columns * frame.Rows) - _nextCell;
            int first = rest > 0 ? Array.IndexOf(frame.Cells, _block, _nextCell, rest) : -1;

            // The rows that are skipped have no full block.
            int row = first < 0 ? TextFrame.MaxRows : first / columns;
            Joined &= ~((1 << row) - (1 << (_nextCell / columns)));
            if (first < 0)
            {
                return false;
            }

            _nextCell = (row + 1) * columns;
            bool joins = !_shapes.HasLevelBars && !(first == 0 && IsTitle(frame))
                && (_shapes.HasUprightPieces || TouchesBlock(frame, first, _nextCell));
            Joined = joins ? Joined | (1 << row) : Joined & ~(1 << row);
            return true;
        }

        // LCDd's title is two blocks, a space and some text, with blocks to the end of the row.
        private static bool IsTitle(TextFrame frame)
        {
            byte[] cells = frame.Cells;
            if (cells[1] != TextFrame.FullBlock || cells[2] != TextFrame.Blank)
            {
                return false;
            }

            for (int cell = 3; cell < frame.Columns; cell++)
            {
                if (cells[cell] is > TextFrame.Blank and < TextFrame.FullBlock)
                {
                    return true;
                }
            }

            return false;
        }

        private static bool TouchesBlock(TextFrame frame, int first, int end)
        {
            const byte Block = TextFrame.FullBlock;
            byte[] cells = frame.Cells;
            int columns = frame.Columns;
            bool hasRowAbove = first >= columns;
            bool hasRowBelow = end < columns * frame.Rows;
            for (int cell = first; cell < end; cell++)
            {
                if (cells[cell] == Block && ((hasRowAbove && cells[cell - columns] == Block) || (hasRowBelow && cells[cell + columns] == Block)))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
