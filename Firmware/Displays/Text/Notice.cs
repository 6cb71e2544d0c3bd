using System;
using System.Collections;
using NanoBackpack.Core;

namespace NanoBackpack.Text
{
    /// <summary>A message shown in place of the host's screen, a page at a time where the panel is too small for it.</summary>
    public sealed class Notice
    {
        private const long RowTime = Time.Second;
        private const int MaxRowsTimed = 3;

        private readonly ArrayList _rows = new ArrayList();
        private int _firstRow;

        /// <summary>Breaks lines of ASCII into rows, after a space or hyphen where it can.</summary>
        public Notice(string[] lines, int columns)
        {
            foreach (string line in lines)
            {
                char[] text = line.ToCharArray();
                for (int start = 0; start < text.Length;)
                {
                    int end = BreakAfter(text, start, columns);
                    byte[] row = new byte[end - start];
                    for (int i = 0; i < row.Length; i++)
                    {
                        row[i] = (byte)text[start + i];
                    }

                    _rows.Add(row);
                    start = end < text.Length && text[end] == ' ' ? end + 1 : end;
                }
            }
        }

        /// <summary>Rows of character codes. What does not fit a frame's width is cut off.</summary>
        public Notice(params byte[][] rows)
        {
            foreach (byte[] row in rows)
            {
                _rows.Add(row);
            }
        }

        public int RowCount => _rows.Count;

        /// <summary>How long a page of this many rows stays up.</summary>
        public long PageTime(int rows) =>
            RowCount <= rows ? Time.Never : RowTime * (rows < MaxRowsTimed ? rows : MaxRowsTimed);

        public void TurnPage(int rows) => _firstRow = _firstRow + rows < RowCount ? _firstRow + rows : 0;

        /// <summary>Replaces a frame's text with the present page.</summary>
        public void CopyTo(TextFrame frame)
        {
            TextFrame.Clear(frame.Cells);
            for (int row = 0; row < frame.Rows && _firstRow + row < RowCount; row++)
            {
                byte[] text = (byte[])_rows[_firstRow + row];
                int length = text.Length < frame.Columns ? text.Length : frame.Columns;
                Array.Copy(text, 0, frame.Cells, row * frame.Columns, length);
            }

            frame.Grid = null;
            frame.Cursor = TextFrame.NoCursor;
            frame.HasUnderline = false;
            frame.HasBlink = false;
            frame.IsVisible = true;
        }

        private static int BreakAfter(char[] text, int start, int columns)
        {
            int limit = start + columns;
            if (limit >= text.Length)
            {
                return text.Length;
            }

            for (int end = limit; end > start; end--)
            {
                if (text[end] == ' ' || text[end - 1] == '-')
                {
                    return end;
                }
            }

            return limit;
        }
    }
}
