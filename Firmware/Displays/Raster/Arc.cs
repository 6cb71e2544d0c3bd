namespace NanoBackpack.Raster
{
    /// <summary>A walk along a quarter of a curve, in offsets from its centre: from (radius, 0) until U is negative.</summary>
    internal abstract class Arc
    {
        /// <summary>The next pixel's offset across. It never rises.</summary>
        public int U;

        /// <summary>The next pixel's offset down. It never falls.</summary>
        public int V;

        /// <summary>Runs are cut to this length, so that a huge shape cannot hold up the loop.</summary>
        protected const int LongestRun = 32;

        /// <summary>Moves past the next straight run of pixels.</summary>
        /// <returns>The run's length: positive if it goes down, negative if it goes inwards.</returns>
        public abstract int TakeRun();
    }
}
