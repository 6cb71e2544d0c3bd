using System;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Finds the control characters in a run of text, with native searches that pass each byte once.</summary>
    internal sealed class ControlCharacters
    {
        public const byte Backspace = 8;
        public const byte LineFeed = 10;
        public const byte FormFeed = 12;
        public const byte CarriageReturn = 13;

        // Up to this length a plain loop is cheaper than four native calls.
        private const int ShortRun = 10;

        private const int NotSearched = -1;

        // Boxed once: Array.IndexOf takes an object.
        private readonly object[] _codes = { Backspace, LineFeed, FormFeed, CarriageReturn };
        private readonly int[] _foundAt = new int[4];

        public static bool Includes(int code) =>
            code == Backspace || code == LineFeed || code == FormFeed || code == CarriageReturn;

        /// <param name="text">Holds the run.</param>
        /// <param name="start">Where to start looking.</param>
        /// <param name="end">The end of the run.</param>
        /// <param name="isNewRun">False to carry on in the run of the call before.</param>
        /// <returns>The index of the next control character, or <paramref name="end"/>.</returns>
        public int Find(byte[] text, int start, int end, bool isNewRun)
        {
            if (end - start <= ShortRun)
            {
                while (start < end && (text[start] > CarriageReturn || !Includes(text[start])))
                {
                    start++;
                }

                return start;
            }

            int[] foundAt = _foundAt;
            int first = end;
            for (int i = 0; i < foundAt.Length; i++)
            {
                int at = isNewRun ? NotSearched : foundAt[i];
                if (at < start)
                {
                    at = Array.IndexOf(text, _codes[i], start, end - start);
                    foundAt[i] = at = at < 0 ? end : at;
                }

                if (at < first)
                {
                    first = at;
                }
            }

            return first;
        }
    }
}
