using System;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Finds the control characters in a run of text.</summary>
    public sealed class ControlCharacters
    {
        public const byte Bell = 7;
        public const byte Backspace = 8;
        public const byte Tab = 9;
        public const byte LineFeed = 10;
        public const byte VerticalTab = 11;
        public const byte FormFeed = 12;
        public const byte CarriageReturn = 13;

        // Up to this length, Find is cheaper than four native searches.
        private const int LongestScannedRun = 64;

        // Array.IndexOf takes an object, and boxing allocates, so these are boxed once.
        private readonly object _backspace = Backspace;
        private readonly object _lineFeed = LineFeed;
        private readonly object _formFeed = FormFeed;
        private readonly object _carriageReturn = CarriageReturn;

        public static bool Includes(int code) =>
            code == Backspace || code == LineFeed || code == FormFeed || code == CarriageReturn;

        /// <summary>
        /// Looks through a short run, eight bytes at a time, in an array that has <see cref="Links.HostLink.SpareBytes"/>.
        /// It also stops at codes 9 and 11, which are text.
        /// </summary>
        /// <returns>The index of the first code from <see cref="Backspace"/> to <see cref="CarriageReturn"/>, or <paramref name="end"/>.</returns>
        public static int Find(byte[] text, int start, int end)
        {
            const int Codes = CarriageReturn - Backspace + 1;
            for (; start < end; start += TextScan.WordLength)
            {
                // As in TextScan, once the XOR has made these codes the lowest.
                long bytes = BitConverter.ToInt64(text, start) ^ (Backspace * TextScan.EachByte);
                long found = (bytes - (Codes * TextScan.EachByte)) & ~bytes & TextScan.TopBits;
                if (found != 0)
                {
                    start += (int)((((found ^ (found - 1)) & TextScan.EachByte) * TextScan.EachByte) >> 56) - 1;
                    return start < end ? start : end;
                }
            }

            return end;
        }

        /// <summary>Looks through a long run.</summary>
        /// <returns>
        /// An index before which there is no control character. If there is one within the first stride, it is any index there.
        /// </returns>
        public int EndOfPlainText(byte[] text, int start, int end)
        {
            if (end - start <= LongestScannedRun)
            {
                return Find(text, start, end);
            }

            // The commonest goes first, and each find shortens the later searches.
            int at = Array.IndexOf(text, _lineFeed, start, end - start);
            if (at >= 0)
            {
                if (at - start <= PrefixDialect.Stride)
                {
                    return at;
                }

                end = at;
            }

            end = (at = Array.IndexOf(text, _carriageReturn, start, end - start)) < 0 ? end : at;
            if (end == start)
            {
                return end;
            }

            end = (at = Array.IndexOf(text, _formFeed, start, end - start)) < 0 ? end : at;
            return end == start || (at = Array.IndexOf(text, _backspace, start, end - start)) < 0 ? end : at;
        }
    }
}
