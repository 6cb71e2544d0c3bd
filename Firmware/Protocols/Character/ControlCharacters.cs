using System;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Finds the control characters in a run of text.</summary>
    internal sealed class ControlCharacters
    {
        public const byte Bell = 7;
        public const byte Backspace = 8;
        public const byte LineFeed = 10;
        public const byte FormFeed = 12;
        public const byte CarriageReturn = 13;

        // Up to this length, looking at eight bytes at a time is cheaper than four native searches.
        private const int ShortRun = 64;

        private const long LowestText = (CarriageReturn + 1) * TextScan.EachByte;

        // Array.IndexOf takes an object, and boxing allocates, so these are boxed once.
        private readonly object _bell = Bell;
        private readonly object _backspace = Backspace;
        private readonly object _lineFeed = LineFeed;
        private readonly object _formFeed = FormFeed;
        private readonly object _carriageReturn = CarriageReturn;

        public static bool Includes(int code) =>
            code == Backspace || code == LineFeed || code == FormFeed || code == CarriageReturn;

        /// <summary>The bell has a search of its own, because its code is also a glyph's.</summary>
        /// <returns>The index of the first bell in a range, or <paramref name="end"/>.</returns>
        public int FindBell(byte[] text, int start, int end)
        {
            int at = start == end ? -1 : Array.IndexOf(text, _bell, start, end - start);
            return at < 0 ? end : at;
        }

        /// <returns>The index of the first control character in a range, or <paramref name="end"/>.</returns>
        public int Find(byte[] text, int start, int end)
        {
            if (end - start <= ShortRun || (text[start] <= CarriageReturn && Includes(text[start])))
            {
                if (end - start >= TextScan.WordLength)
                {
                    start = TextScan.Find(text, start, end, LowestText, 0);
                }

                while (start < end && (text[start] > CarriageReturn || !Includes(text[start])))
                {
                    start++;
                }

                return start;
            }

            // The commonest goes first, and each find shortens the later searches.
            int at = Array.IndexOf(text, _lineFeed, start, end - start);
            end = at < 0 ? end : at;
            at = Array.IndexOf(text, _carriageReturn, start, end - start);
            end = at < 0 ? end : at;
            at = Array.IndexOf(text, _formFeed, start, end - start);
            end = at < 0 ? end : at;
            at = Array.IndexOf(text, _backspace, start, end - start);
            return at < 0 ? end : at;
        }
    }
}
