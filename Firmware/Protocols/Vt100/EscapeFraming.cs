namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Finds where an escape sequence ends, and reads its numbers on the way.</summary>
    /// <remarks>A half-sent sequence stays in its link's input and is read again when more comes, so nothing here lasts.</remarks>
    internal sealed class EscapeFraming
    {
        public const int Escape = 27;

        /// <summary>A sequence that has not ended after this many bytes is skipped, in pieces of this length.</summary>
        public const int LongestPiece = 64;

        // A control sequence's Command is its last byte. These stand for the other outcomes.
        public const int NoCommand = 0;
        public const int Unfinished = 1;

        /// <summary>Added to the byte after ESC, for a sequence that has no "[".</summary>
        public const int Short = 0x100;

        /// <summary>Added to the last byte, for a sequence that starts with "?".</summary>
        public const int Private = 0x200;

        /// <summary>The numbers, with 0 for any that was left out. The first two are always set.</summary>
        public readonly int[] Numbers = new int[MostNumbers];

        public int NumberCount;

        /// <summary>What the last sequence asks for.</summary>
        public int Command;

        /// <summary>Control characters were sent inside the sequence.</summary>
        public bool HasControls;

        private const int MostNumbers = 16;
        private const int LargestNumber = 32766;
        private const int Bell = 7;
        private const int Cancel = 24;
        private const int Substitute = 26;
        private const int Delete = 127;

        // The Linux console's "ESC ] P" is followed by a colour's number and its six hex digits, and has no terminator.
        private const int PaletteLength = 9;

        /// <summary>Measures what follows an ESC.</summary>
        /// <returns>The length, or more than <paramref name="available"/> if the rest has yet to come.</returns>
        public int Measure(byte[] data, int at, int available)
        {
            if (available == 0)
            {
                return 1;
            }

            Command = NoCommand;
            HasControls = false;
            int limit = at + (available < LongestPiece ? available : LongestPiece);
            int first = data[at];
            int end = first == '[' ? ReadNumbers(data, at + 1, limit)
                : first is ']' or 'P' or 'X' or '^' or '_' ? SkipString(data, at, limit)
                : ReadShort(data, at, limit);
            if (end <= limit)
            {
                return end - at;
            }

            Command = Unfinished;
            return available < LongestPiece ? available + 1 : LongestPiece;
        }

        // Each of these returns the index after the sequence, or more than the limit if it does not end by then.
        private static int SkipString(byte[] data, int at, int limit)
        {
            bool endsAtBell = data[at] == ']';
            if (endsAtBell && at + 1 < limit && data[at + 1] == 'R')
            {
                return at + 2;
            }

            int end = endsAtBell && at + 1 < limit && data[at + 1] == 'P' ? at + PaletteLength : int.MaxValue;
            for (at++; at < limit && at < end; at++)
            {
                int code = data[at];
                if (code < ' ' && (code is Escape or Cancel or Substitute || (code == Bell && endsAtBell)))
                {
                    return code == Escape ? at : at + 1;
                }
            }

            return end;
        }

        private int ReadShort(byte[] data, int at, int limit)
        {
            int last = at;
            while (last < limit && data[last] is >= (byte)' ' and < (byte)'0')
            {
                last++;
            }

            if (last == limit)
            {
                return limit + 1;
            }

            int code = data[last];
            if (code is not (Escape or Cancel or Substitute))
            {
                Command = Short + data[at];
                Numbers[0] = last == at + 1 ? code : 0;
            }

            return code == Escape ? last : last + 1;
        }

        private int ReadNumbers(byte[] data, int at, int limit)
        {
            int[] numbers = Numbers;
            int marks = 0;
            if (at < limit && data[at] == '?')
            {
                marks = Private;
                at++;
            }

            bool isValid = true;
            bool hasColon = false;
            int count = numbers[1] = 0;
            for (int number = 0; at < limit; at++)
            {
                int code = data[at];
                if (code is >= '0' and <= ':')
                {
                    // lcd4linux sends columns 10 and 20 as "0:" and "1:".
                    hasColon |= code == ':';
                    number = number > LargestNumber ? number : (number * 10) + code - '0';
                }
                else if (code is ';' or (>= '@' and < Delete))
                {
                    if (count < MostNumbers)
                    {
                        numbers[count++] = number < LargestNumber ? number : LargestNumber;
                    }

                    number = 0;
                    if (code != ';')
                    {
                        NumberCount = count;
                        Command = isValid && (!hasColon || code == 'H') ? marks + code : NoCommand;
                        return at + 1;
                    }
                }
                else if (code is Escape or > Delete)
                {
                    return at;
                }
                else if (code is Cancel or Substitute)
                {
                    return at + 1;
                }
                else if (code < ' ')
                {
                    HasControls = true;
                }
                else
                {
                    isValid &= code == Delete;
                }
            }

            return limit + 1;
        }
    }
}
