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
        /// <returns>False if nothing of it is visible.</returns>
        public bool Begin(int x0, int y0, int x1, int y1)
        {
            int width = x1 < x0 ? x0 - x1 : x1 - x0;
            int height = y1 < y0 ? y0 - y1 : y1 - y0;
            _isSteep = height > width;
            if (_isSteep)
            {
                Aim(y0, y1, x0, x1);
            }
            else
            {
                Aim(x0, x1, y0, y1);
            }

            return _along < _end;
        }

        public override bool Step()
        {
            int along = _along;
            int across = _across;
            int error = _error;
            int twiceRise = _twiceRise;
            int twiceLength = _twiceLength;

            // The runs that end in time. They are all of two lengths, unless the first has been begun.
            int runs = (((_end - along) * twiceRise) + error) / twiceLength;
            runs = runs > 1 && error < twiceRise ? FillStairs(runs) : 0;
            if (runs > 0)
            {
                along += LengthOf(runs);
            }
            else
            {
                runs = 1;
                along += LengthOf(1);
                int last = (along < _end ? along : _end) - 1;
                if (_isSteep)
                {
                    _canvas.Fill(across, _along, across, last);
                }
                else
                {
                    _canvas.Fill(_along, across, last, across);
                }
            }

            _canvas.SpentMicroseconds += Costs.LineStepMicroseconds;
            _error = error + ((along - _along) * twiceRise) - (runs * twiceLength);
            _across = across + (runs * _aside);
            _along = along;
            return along < _end;
        }

        private int LengthOf(int runs) => ((runs * _twiceLength) - _error + _twiceRise - 1) / _twiceRise;

        // Returns how many of the runs it drew.
        private int FillStairs(int runs)
        {
            Canvas canvas = _canvas;
            int period = _twiceRise;
            int length = _twiceLength / period;
            if (length >= Canvas.LongestRun)
            {
                return 0;
            }

            // A slice has time for fewer runs than the panel takes in one call.
            int affordable = canvas.Affordable(Costs.LineRunMicroseconds);
            runs = runs < affordable ? runs : affordable;

            // Of every period of runs, this many are long. Only the rarer kind is marked, which halves the work.
            int rare = _twiceLength % period;
            int phase = _error;
            int otherLength = length + 1;
            if (2 * rare > period)
            {
                rare = period - rare;
                phase = period - 1 - phase;
                otherLength = length++;
            }

            long others = 0;
            for (int end = runs * rare; phase < end; phase += period)
            {
                others |= PixelPanel.FirstStair >> (phase / rare);
            }

            if (!canvas.Panel.TryWriteStairs(
                _isSteep, _along, _along + LengthOf(runs), _across, _aside, canvas.Run(length), canvas.Run(otherLength), others))
            {
                return 0;
            }

            canvas.SpentMicroseconds += runs * Costs.LineRunMicroseconds;
            return runs;
        }

        private void Aim(int along0, int along1, int across0, int across1)
        {
            // Drawn from the other end, its halves must round the other way.
            bool isReversed = along1 < along0;
            int length = isReversed ? along0 - along1 : along1 - along0;
            int rise = isReversed ? across0 - across1 : across1 - across0;
            _along = isReversed ? along1 : along0;
            _across = isReversed ? across1 : across0;
            _end = _along + length + 1;
            _aside = rise < 0 ? -1 : 1;
            _twiceRise = 2 * rise * _aside;
            _twiceLength = 2 * length;
            _error = isReversed ? length - 1 : length;
            if ((along0 | along1 | across0 | across1) < 0)
            {
                Clip();
            }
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
