using System;

namespace NanoBackpack.Core
{
    /// <summary>What nanoFramework's <see cref="Array"/> lacks, built from its native calls.</summary>
    public static class ByteArrays
    {
        public static bool AreEqual(byte[] first, int firstStart, byte[] second, int secondStart, int count) =>
            FindDifference(first, second, secondStart - firstStart, firstStart, firstStart + count) == firstStart + count;

        /// <summary>Compares a range of one array with the bytes that lie an offset further on in another, eight at a time.</summary>
        /// <returns>The index in <paramref name="first"/> of the first byte that differs, or the end of the range.</returns>
        public static int FindDifference(byte[] first, byte[] second, int offset, int start, int end)
        {
            int lastWord = end - sizeof(long);
            while (start <= lastWord && BitConverter.ToInt64(first, start) == BitConverter.ToInt64(second, start + offset))
            {
                start += sizeof(long);
            }

            while (start < end && first[start] == second[start + offset])
            {
                start++;
            }

            return start;
        }

        /// <summary>Repeats the first <paramref name="patternLength"/> bytes of a range over all of it.</summary>
        public static void Repeat(byte[] bytes, int start, int patternLength, int count)
        {
            for (int done = patternLength; done < count; done += done)
            {
                Array.Copy(bytes, start, bytes, start + done, done < count - done ? done : count - done);
            }
        }

        public static byte[] Filled(int count, byte value)
        {
            byte[] bytes = new byte[count];
            bytes[0] = value;
            Repeat(bytes, 0, 1, count);
            return bytes;
        }

        /// <summary>Copies a range into a new array, padded with zeros to at least <paramref name="leastLength"/>.</summary>
        public static byte[] Slice(byte[] source, int start, int count, int leastLength = 0)
        {
            byte[] slice = new byte[count > leastLength ? count : leastLength];
            if (count > 0)
            {
                Array.Copy(source, start, slice, 0, count);
            }

            return slice;
        }

        public static byte[] FromAscii(string text)
        {
            char[] characters = text.ToCharArray();
            byte[] bytes = new byte[characters.Length];
            for (int at = 0; at < bytes.Length; at++)
            {
                bytes[at] = (byte)characters[at];
            }

            return bytes;
        }

        /// <summary>Stores a number low byte first, as <see cref="BitConverter"/> reads it.</summary>
        public static void PutInt32(byte[] bytes, int at, int value)
        {
            bytes[at] = (byte)value;
            bytes[at + 1] = (byte)(value >> 8);
            bytes[at + 2] = (byte)(value >> 16);
            bytes[at + 3] = (byte)(value >> 24);
        }
    }
}
