using System;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Short lines come faster than they can be printed, so those that later input is sure to scroll away are skipped.</summary>
    internal sealed partial class Vt100Screen
    {
        /// <summary>Lines of this many bytes can be printed as fast as they come. The input must hold a screen of them.</summary>
        public const int AffordableLine = 18;

        // Following the cursor over this many bytes takes about a turn.
        private const int LongestSkip = 300;

        // The cursor's column stays negative from here until a carriage return.
        private const int UnknownColumn = int.MinValue;

        // Array.IndexOf takes an object, and boxing allocates.
        private readonly object _boxedEscape = (byte)EscapeFraming.Escape;

        /// <summary>Finds how much of the input could leave no trace on the screen.</summary>
        /// <returns>An index that enough line feeds follow to replace the scrolling region, or else the start.</returns>
        public int EndOfHidden(byte[] data, int start, int end)
        {
            // A sequence may move the cursor or ask where it is, so only what comes before the first is looked at.
            const long Each = TextScan.EachByte;
            const long LowBits = ~TextScan.TopBits;
            int escape = Array.IndexOf(data, _boxedEscape, start, end - start);
            int feeds = Bottom - Top + 1;
            for (int at = (escape < 0 ? end : escape) - TextScan.WordLength; at > start; at -= TextScan.WordLength)
            {
                // A line feed becomes 0, the only byte that the sum leaves without its top bit. The product's top byte counts them.
                long bytes = BitConverter.ToInt64(data, at) ^ ('\n' * Each);
                if ((feeds -= (int)((((~(((bytes & LowBits) + LowBits) | bytes) >> 7) & Each) * Each) >> 56)) <= 0)
                {
                    return at;
                }
            }

            return start;
        }

        /// <summary>Moves the cursor, which must be in the region's last row, as whole lines of hidden text would.</summary>
        /// <returns>Where printing must go on.</returns>
        public int Skip(byte[] data, int start, int end)
        {
            // The column counts on past the edge, and is brought back at each line feed.
            int column = Grid.Column + (IsWrapDue ? 1 : 0);
            int columns = Grid.Columns;
            bool returns = FeedReturns;
            int lastFeed = start - 1;
            int columnAfterFeed = 0;
            end = end - start < LongestSkip ? end : start + LongestSkip;
            for (int at = start; at < end; at++)
            {
                int code = data[at];
                if (code == '\n' && (returns || column >= 0))
                {
                    if (returns || column >= columns)
                    {
                        int wrapped = Wraps ? column % columns : 0;
                        column = returns ? 0 : wrapped > 0 ? wrapped : columns - 1;
                    }

                    lastFeed = at;
                    columnAfterFeed = column;
                }
                else if (code >= ' ')
                {
                    column = code < EscapeFraming.Delete ? column + 1 : UnknownColumn;
                }
                else if (code is '\r' or '\t')
                {
                    column = code == '\r' ? 0 : UnknownColumn;
                }
                else
                {
                    break;
                }
            }

            if (lastFeed >= start)
            {
                MoveTo(columnAfterFeed, Bottom);
            }

            return lastFeed + 1;
        }
    }
}
