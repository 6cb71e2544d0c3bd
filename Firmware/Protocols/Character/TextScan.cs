using System;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Looks for control codes eight bytes at a time, which costs the interpreter about a third of testing each byte.</summary>
    public static class TextScan
    {
        /// <summary>The shortest range that <see cref="Find"/> takes.</summary>
        public const int WordLength = sizeof(long);

        /// <summary>Multiplying a byte by this repeats it in all eight places.</summary>
        public const long EachByte = 0x0101010101010101;

        public const long TopBits = unchecked((long)0x8080808080808080);

        /// <summary>Finds the first byte of a range that is too low, or too high, to be sure text.</summary>
        /// <param name="data">The input.</param>
        /// <param name="start">Where the range starts.</param>
        /// <param name="end">Where it ends, at least <see cref="WordLength"/> bytes later.</param>
        /// <param name="lowest">The lowest code of text, up to 128, times <see cref="EachByte"/>.</param>
        /// <param name="highBits"><see cref="TopBits"/> to find the codes from 128 up too, or else 0.</param>
        /// <returns>Its index, or <paramref name="end"/>.</returns>
        public static int Find(byte[] data, int start, int end, long lowest, long highBits)
        {
            int last = end - WordLength;
            while (true)
            {
                // The subtraction borrows the top bit of a byte that is too low. It can disturb only the bytes after that one.
                long bytes = BitConverter.ToInt64(data, start);
                long found = ((bytes - lowest) & ~bytes & TopBits) | (bytes & highBits);
                if (found != 0)
                {
                    // The mask keeps one bit of each byte up to the first find, and the product's top byte counts them.
                    return start - 1 + (int)((((found ^ (found - 1)) & EachByte) * EachByte) >> 56);
                }

                start += WordLength;
                if (start > last)
                {
                    if (start == end)
                    {
                        return end;
                    }

                    // The last word overlaps the one before.
                    start = last;
                }
            }
        }
    }
}
