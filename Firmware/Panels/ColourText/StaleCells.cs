using System;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Remembers what each cell on the glass shows, and finds the runs of cells that need drawing.</summary>
    internal sealed class StaleCells
    {
        /// <summary>The codes that should be on the glass.</summary>
        public byte[] Wanted;

        /// <summary>The first cell of the run that <see cref="TakeRun"/> found.</summary>
        public int RunStart;

        // Each entry of _shown has this bit set, so that a cleared entry differs from every code.
        private const int Known = 0x100;

        // A slice searches at most this many cells.
        private const int LongestSearch = 40;

        private readonly short[] _shown = new short[TextFrame.MaxCells];
        private int _columns;
        private int _count;

        // This range of cells is still to be searched.
        private int _next;
        private int _end;

        public bool IsDone => _next == _end;

        /// <summary>The row that the search has reached.</summary>
        public int Row => _next / _columns;

        /// <summary>Starts comparing the glass with a frame.</summary>
        public void Begin(TextFrame frame)
        {
            Wanted = frame.IsVisible ? frame.Cells : TextFrame.Blanks;
            _columns = frame.Columns;
            _count = frame.Columns * frame.Rows;
            _next = 0;
            _end = _count;
        }

        /// <summary>Makes stale the cells that show these codes, a bit for each. Call it before the first run.</summary>
        public void Redefine(int codes)
        {
            short[] shown = _shown;
            for (int cell = _count - 1; cell >= 0; cell--)
            {
                int code = shown[cell] ^ Known;
                if (code < GlyphTable.CustomCodes && ((codes >> code) & 1) != 0)
                {
                    shown[cell] = 0;
                }
            }
        }

        /// <summary>Makes cells stale whatever they show. Any that are past the last one are ignored.</summary>
        public void Forget(int first, int count)
        {
            int end = first + count < _count ? first + count : _count;
            if (first >= end)
            {
                return;
            }

            Array.Clear(_shown, first, end - first);
            bool wasDone = IsDone;
            _next = wasDone || first < _next ? first : _next;
            _end = wasDone || end > _end ? end : _end;
        }

        /// <summary>Searches on for stale neighbours in one row, and counts them as drawn.</summary>
        /// <returns>How many were found, which may be none.</returns>
        public int TakeRun(int most)
        {
            byte[] wanted = Wanted;
            short[] shown = _shown;
            int cell = _next;
            int end = cell + LongestSearch < _end ? cell + LongestSearch : _end;
            while (cell < end && (wanted[cell] | Known) == shown[cell])
            {
                cell++;
            }

            int start = cell;
            int room = _columns - (cell % _columns);
            room = room < most ? room : most;
            end = cell == end ? end : cell + room < _end ? cell + room : _end;
            for (int code; cell < end && (code = wanted[cell] | Known) != shown[cell]; cell++)
            {
                shown[cell] = (short)code;
            }

            RunStart = start;
            _next = cell;
            return cell - start;
        }
    }
}
