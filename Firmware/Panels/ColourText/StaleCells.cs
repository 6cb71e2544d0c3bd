using System;
using NanoBackpack.Core;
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

        // Set in an entry of _shown, so that clearing the entry makes it differ from every code.
        private const int Known = 0x100;

        private readonly short[] _shown = new short[TextFrame.MaxCells];
        private readonly byte[] _blanks = ByteArrays.Filled(TextFrame.MaxCells, TextFrame.Blank);
        private int _redefinedCodes;
        private int _columns;
        private int _count;

        // The cells that are still to be searched.
        private int _next;
        private int _end;

        public bool IsDone => _next == _end;

        /// <summary>Starts comparing the glass with a frame.</summary>
        public void Begin(TextFrame frame)
        {
            Wanted = frame.IsVisible ? frame.Cells : _blanks;
            _columns = frame.Columns;
            _count = frame.Columns * frame.Rows;
            _redefinedCodes = 0;
            _next = 0;
            _end = _count;
        }

        /// <summary>Makes stale the cells that show these codes, a bit for each. Call it before the first run.</summary>
        public void Redefine(int codes) => _redefinedCodes |= codes;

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

        /// <summary>Searches the rest of one row for stale neighbours, and counts them as drawn.</summary>
        /// <returns>How many were found, which may be none.</returns>
        public int TakeRun(int most)
        {
            byte[] wanted = Wanted;
            short[] shown = _shown;
            int redefined = _redefinedCodes;
            int cell = _next;
            int rowEnd = cell - (cell % _columns) + _columns;
            int end = rowEnd < _end ? rowEnd : _end;
            int found = 0;
            for (; cell < end; cell++)
            {
                int code = wanted[cell];
                if ((code | Known) != shown[cell] || (code < GlyphTable.CustomCodes && ((redefined >> code) & 1) != 0))
                {
                    if (found == 0 && end > cell + most)
                    {
                        end = cell + most;
                    }

                    shown[cell] = (short)(code | Known);
                    found++;
                }
                else if (found != 0)
                {
                    break;
                }
            }

            RunStart = cell - found;
            _next = cell;
            if (cell == _end)
            {
                _redefinedCodes = 0;
            }

            return found;
        }
    }
}
