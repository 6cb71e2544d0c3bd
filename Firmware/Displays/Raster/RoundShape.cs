namespace NanoBackpack.Raster
{
    /// <summary>
    /// An arc mirrored about the four corners of a box, a straight run at a time. The box of a circle or an ellipse is its
    /// centre; a round rectangle's joins the centres of its corners.
    /// </summary>
    internal sealed class RoundShape : Drawing
    {
        private readonly Canvas _canvas;
        private Arc _arc;
        private bool _isFilled;
        private int _left;
        private int _top;
        private int _right;
        private int _bottom;
        private int _rowsFilled;

        // Once U falls below _leastU or V passes _mostV, the rest of the arc is off the screen.
        private int _leastU;
        private int _mostV;

        public RoundShape(Canvas canvas)
        {
            _canvas = canvas;
        }

        /// <returns>False if nothing of it can be visible.</returns>
        public bool Begin(Arc arc, int height, int left, int top, int right, int bottom, bool isFilled)
        {
            _arc = arc;
            _left = left;
            _top = top;
            _right = right;
            _bottom = bottom;
            _isFilled = isFilled;
            _rowsFilled = 0;
            _leastU = Most(0, Most(-right, left - _canvas.Width + 1));
            _mostV = Most(0, Most(top, _canvas.Height - 1 - bottom));
            return bottom + height >= 0 && top - height < _canvas.Height && arc.U >= _leastU;
        }

        public override bool Step()
        {
            Canvas canvas = _canvas;
            Arc arc = _arc;
            int u = arc.U;
            int v = arc.V;
            int microseconds;
            do
            {
                int run = arc.TakeRun();
                if (_isFilled)
                {
                    FillRows(u, run < 0 ? v : v + run - 1);
                }
                else if (run < 0)
                {
                    canvas.FillCorners(_left - u, _top - v, _right + u, _bottom + v, -run, 1);
                }
                else
                {
                    v += run - 1;
                    canvas.FillCorners(_left - u, _top - v, _right + u, _bottom + v, 1, run);
                }

                if ((u = arc.U) < _leastU || (v = arc.V) > _mostV)
                {
                    return false;
                }

                microseconds = Costs.ArcRunMicroseconds + ((run < 0 ? -run : run) * Costs.ArcPixelMicroseconds);
            }
            while ((canvas.SpentMicroseconds += microseconds) < Canvas.SliceMicroseconds && !canvas.IsSending);

            return true;
        }

        private static int Most(int first, int second) => first > second ? first : second;

        private void FillRows(int reach, int far)
        {
            int near = _rowsFilled;
            if (far < near)
            {
                return;
            }

            _rowsFilled = far + 1;
            int left = _left - reach;
            int right = _right + reach;
            if (near == 0)
            {
                _canvas.Fill(left, _top - far, right, _bottom + far);
                return;
            }

            _canvas.Fill(left, _top - far, right, _top - near);
            _canvas.Fill(left, _bottom + near, right, _bottom + far);
        }
    }
}
