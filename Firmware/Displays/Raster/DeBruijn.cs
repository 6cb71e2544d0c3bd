namespace NanoBackpack.Raster
{
    /// <summary>
    /// A de Bruijn sequence is a strip of dots in which every pattern of a given length occurs exactly once. Once the strip
    /// has been painted, any pattern is one native copy from it. The 256 patterns of eight dots take 263 dots, not 2,048.
    /// </summary>
    public static class DeBruijn
    {
        /// <summary>Gives the dot of the strip at which each pattern starts. The blank pattern starts at 0.</summary>
        /// <param name="dots">The length of a pattern, up to 8. A pattern has its first dot in bit 0.</param>
        public static byte[] Starts(int dots)
        {
            byte[] starts = new byte[1 << dots];
            int lastDot = 1 << (dots - 1);

            // Adding a lit dot whenever that makes a new pattern, and otherwise an unlit one, reaches every pattern.
            for (int start = 1, pattern = 0; start < starts.Length; start++)
            {
                pattern >>= 1;
                if (starts[pattern | lastDot] == 0)
                {
                    pattern |= lastDot;
                }

                starts[pattern] = (byte)start;
            }

            return starts;
        }
    }
}
