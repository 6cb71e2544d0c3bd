namespace NanoBackpack.Raster
{
    /// <summary>A walk along a quarter of a curve, in offsets from its centre: from (radius, 0) until U is negative.</summary>
    internal abstract class Arc
    {
        /// <summary>The next pixel's offset across. It never rises.</summary>
        public int U;

        /// <summary>The next pixel's offset down. It never falls.</summary>
        public int V;

        /// <summary>Cuts the long runs of a huge shape, which would otherwise hold up the loop.</summary>
        protected const int LongestRun = 32;

        /// <summary>Moves past the pixels that share a column or a row with the next.</summary>
        /// <returns>How many they are: positive if they go down, negative if they go inwards.</returns>
        public abstract int TakeRun();
    }
}
