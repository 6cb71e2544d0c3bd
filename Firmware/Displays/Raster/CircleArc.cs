namespace NanoBackpack.Raster
{
    /// <summary>The edge of the disc whose pixels have a·(a-1) + b² &lt; r², where a is the larger offset and b the smaller.</summary>
    internal sealed class CircleArc : Arc
    {
        // U² + (V + 1)² - r².
        private int _beyond;

        public void Begin(int radius)
        {
            U = radius;
            V = 0;
            _beyond = 1;
        }

        public override int TakeRun()
        {
            int u = U;
            int below = V + 1;
            int beyond = _beyond;
            int run;
            if (beyond < u || beyond < below)
            {
                // Step down while the pixel below is in the disc.
                int limit = below + LongestRun;
                do
                {
                    beyond += (below++ << 1) | 1;
                }
                while ((beyond < u || beyond < below) && below < limit);

                run = below - V;
                if (below == limit)
                {
                    _beyond = beyond;
                    V = below - 1;
                    return LongestRun;
                }

                beyond -= (--u << 1) | 1;
            }
            else
            {
                // Step inwards until the pixel below is in the disc.
                int limit = u > LongestRun ? u - LongestRun : -1;
                do
                {
                    beyond -= (--u << 1) | 1;
                }
                while (beyond >= below && beyond >= u && u > limit);

                run = u - U;
            }

            if (beyond < u || beyond < below)
            {
                beyond += (below << 1) | 1;
                V = below;
            }
            else
            {
                V = below - 1;
            }

            U = u;
            _beyond = beyond;
            return run;
        }
    }
}
