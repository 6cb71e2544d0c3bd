namespace NanoBackpack.Raster
{
    /// <summary>
    /// A line, in straight runs. Of N steps along its longer axis, step i lies (2·i·rise + N) / 2N along the other, so
    /// halves round towards the end.
    /// </summary>
    internal sealed class Line : Drawing
    {
        private readonly Canvas _canvas;
        private bool _isSteep;

        // The next pixel. It moves right or down, and stops just before the end.
        private int _along;
        private int _end;
        private int _across;
        private int _aside;

        // Each pixel adds twice the rise to the error. At twice the length, the line moves aside.
        private int _error;
        private int _twiceRise;
        private int _twiceLength;

        public Line(Canvas canvas)
        {
            _canvas = canvas;
        }

        /// <summary>Takes a line that is neither level nor upright, with no end beyond the right or bottom edge.</summary>
        /// <returns>False if nothing is left for <see cref="Step"/>.</returns>
        public bool Begin(bool isSteep, int along, int across, int alongEnd, int acrossEnd)
        {
            int length = alongEnd - along;
            int rise = acrossEnd - across;
            int error = length;
            bool isOnScreen = (along | alongEnd | across | acrossEnd) >= 0;
            if (length < 0)
            {
                // The line is drawn from its other end, so an exact half must round the other way.
                length = -length;
                rise = -rise;
                error = length - 1;
                along = alongEnd;
                across = acrossEnd;
            }

            int aside = rise < 0 ? -1 : 1;
            rise *= aside;

            // Most lines are short, and are drawn here from locals, because a field costs four times as much to read.
            Canvas canvas = _canvas;
            int spent = canvas.SpentMicroseconds + Costs.LineStepMicroseconds + ((rise + 1) * Costs.LineRunMicroseconds);
            if (isOnScreen && spent < Canvas.SliceMicroseconds && length < rise * Canvas.LongestSolid)
            {
                ushort[] run = canvas.Solid((length / rise) + 1);
                int reach = (2 * (((along + 1) * rise) + length)) - error - 1;
                if (canvas.Panel.TryFillLine(isSteep, along, along + length + 1, across, aside, reach, 2 * length, 2 * rise, run, run))
                {
                    canvas.SpentMicroseconds = spent;
                    return false;
                }
            }

            _isSteep = isSteep;
            _along = along;
            _end = along + length + 1;
            _across = across;
            _aside = aside;
            _error = error;
            _twiceRise = 2 * rise;
            _twiceLength = 2 * length;
            if (!isOnScreen)
            {
                Clip();
            }

            return _along < _end;
        }

        public override bool Step()
        {
            Canvas canvas = _canvas;
            int along = _along;
            int longest = (_twiceLength / _twiceRise) + 1;
            int runs = canvas.Affordable(Costs.LineRunMicroseconds);
            int limit = LimitOf(runs);
            int reach = ((along + 1) * _twiceRise) + _twiceLength - _error - 1;
            if (longest <= Canvas.LongestSolid && canvas.Panel.TryFillLine(
                _isSteep, along, limit, _across, _aside, reach, _twiceLength, _twiceRise, canvas.Solid(longest - 1), canvas.Solid(longest)))
            {
                canvas.SpentMicroseconds += (((limit - along) * _twiceRise / _twiceLength) + 1) * Costs.LineRunMicroseconds;
            }
            else
            {
                runs = 1;
                limit = LimitOf(1);
                if (_isSteep)
                {
                    canvas.Fill(_across, along, _across, limit - 1);
                }
                else
                {
                    canvas.Fill(along, _across, limit - 1, _across);
                }
            }

            canvas.SpentMicroseconds += Costs.LineStepMicroseconds;
            _error += ((limit - along) * _twiceRise) - (runs * _twiceLength);
            _across += runs * _aside;
            _along = limit;
            return limit < _end;
        }

        // The position just after so many more runs, or the end of the line.
        private int LimitOf(int runs)
        {
            int limit = _along + (((runs * _twiceLength) - _error + _twiceRise - 1) / _twiceRise);
            return limit < _end ? limit : _end;
        }

        // Leaves out the steps that are left of the screen or above it.
        private void Clip()
        {
            long first = _along < 0 ? -_along : 0;
            long end = _end - _along;
            if (_aside < 0)
            {
                long leaving = _across < 0 ? 0 : FirstStepOf(_across + 1);
                end = leaving < end ? leaving : end;
            }
            else if (_across < 0)
            {
                long entering = FirstStepOf(-_across);
                first = entering > first ? entering : first;
            }

            first = first < end ? first : end;
            long error = _error + (first * _twiceRise);
            _end = _along + (int)end;
            _along += (int)first;
            _across += _aside * (int)(error / _twiceLength);
            _error = (int)(error % _twiceLength);
        }

        private long FirstStepOf(long run) => ((run * _twiceLength) - _error + _twiceRise - 1) / _twiceRise;
    }
}
