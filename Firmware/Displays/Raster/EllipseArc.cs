namespace NanoBackpack.Raster
{
    /// <summary>
    /// The walk that keeps F(u, v) = ry²·u² + rx²·v² - rx²·ry² nearest to 0. Where that reaches the vertical axis early,
    /// the tip of the ellipse follows along the axis.
    /// </summary>
    internal sealed class EllipseArc : Arc
    {
        private int _radiusY;
        private long _xSquared;
        private long _ySquared;

        // This is F(U - 1, V + 1). It is updated incrementally, because F's own terms do not fit 64 bits.
        private long _diagonal;

        public void Begin(int radiusX, int radiusY)
        {
            U = radiusX;
            V = 0;
            _radiusY = radiusY;
            _xSquared = (long)radiusX * radiusX;
            _ySquared = (long)radiusY * radiusY;
            _diagonal = _xSquared - (_ySquared * ((2 * radiusX) - 1));
        }

        public override int TakeRun()
        {
            int u = U;
            int v = V;
            long diagonal = _diagonal;
            long xSquared = _xSquared;
            long ySquared = _ySquared;
            int firstU = u;
            int firstV = v;
            int count = 0;
            bool isUpright;
            do
            {
                isUpright = u == firstU;
                if (u == 0)
                {
                    u = v++ < _radiusY ? 0 : -1;
                    continue;
                }

                long twice = diagonal + diagonal;
                if (twice >= ySquared * (1 - (2 * u)))
                {
                    diagonal -= ySquared * ((2 * u--) - 3);
                }

                if (twice <= xSquared * ((2 * v) + 1))
                {
                    diagonal += xSquared * ((2 * v++) + 3);
                }
            }
            while (++count < LongestRun && (u == firstU || (v == firstV && u >= 0)));

            U = u;
            V = v;
            _diagonal = diagonal;
            return isUpright ? count : -count;
        }
    }
}
