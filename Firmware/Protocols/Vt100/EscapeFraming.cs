namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Finds where an escape sequence ends, and reads its numbers on the way.</summary>
    /// <remarks>A half-sent sequence stays in its link's input and is read again when more comes, so nothing here lasts.</remarks>
    internal sealed class EscapeFraming
    {
        public const int Escape = 27;
        public const int Delete = 127;

        /// <summary>A sequence that has not ended after this many bytes is skipped, in pieces of this length.</summary>
        public const int LongestPiece = 64;

        // A Command is a sequence's last byte, plus a flag for each thing that is unusual about it.

        /// <summary>The sequence has no "[". The byte after ESC then stands for the last one.</summary>
        public const int Short = 0x100;

        /// <summary>The sequence starts with "?".</summary>
        public const int Private = 0x200;

        /// <summary>
        /// The sequence holds a ":", which was read as a digit worth ten. lcd4linux sends columns 10 and 20 as "0:" and "1:".
        /// </summary>
        public const int Colon = 0x400;

        /// <summary>The sequence is a string, was abandoned, or holds some other mark.</summary>
        public const int Skipped = 0x800;

        /// <summary>The bytes are only a piece of a longer sequence.</summary>
        public const int Unfinished = 0x1000;

        /// <summary>Control characters were sent inside the sequence.</summary>
        public const int WithControls = 0x2000;

        /// <summary>The numbers, with 0 for any that was left out. The first two are always set.</summary>
        public readonly int[] Numbers = new int[MostNumbers];

        public int NumberCount;

        /// <summary>What the last sequence asks for.</summary>
        public int Command;

        private const int MostNumbers = 16;
        private const int LargestNumber = 32766;
        private const int Bell = 7;
        private const int Cancel = 24;
        private const int Substitute = 26;

        // The Linux console's "ESC ] P" is followed by a colour's number and its six hex digits, and has no terminator.
        private const int PaletteLength = 9;

        /// <summary>Measures what follows an ESC.</summary>
        /// <returns>The length, or more than <paramref name="available"/> if the rest has yet to come.</returns>
        public int Measure(byte[] data, int start, int available)
        {
            int limit = start + (available < LongestPiece ? available : LongestPiece);
            if (available == 0 || data[start] != '[')
            {
                return available == 0 ? 1 : MeasureOther(data, start, limit);
            }

            int[] numbers = Numbers;
            int flags = 0;
            int count = numbers[1] = 0;
            for (int at = start + 1, number = 0; at < limit; at++)
            {
                int code = data[at];
                if (code is <= '9' and >= '0')
                {
                    if ((number = (number * 10) + code - '0') > LargestNumber)
                    {
                        number = LargestNumber;
                    }
                }
                else if ((code >= '@' && code < Delete) || code == ';')
                {
                    if (count < MostNumbers)
                    {
                        numbers[count++] = number;
                    }

                    if (code != ';')
                    {
                        NumberCount = count;
                        Command = flags | code;
                        return at + 1 - start;
                    }

                    number = 0;
                }
                else if (code is Escape or > Delete or Cancel or Substitute)
                {
                    // An ESC or a character that abandons a sequence is not a part of it.
                    Command = flags | Skipped;
                    return (code is Cancel or Substitute ? at + 1 : at) - start;
                }
                else if (code == ':')
                {
                    flags |= Colon;
                    number = number < LargestNumber / 10 ? (number + 1) * 10 : LargestNumber;
                }
                else
                {
                    flags |= code < ' ' ? WithControls : code == '?' && at == start + 1 ? Private : code == Delete ? 0 : Skipped;
                }
            }

            return MeasureUnfinished(flags, limit - start);
        }

        // Returns the index after the string, or more than the limit if it does not end by then.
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

        private int MeasureOther(byte[] data, int start, int limit)
        {
            int first = data[start];
            Command = Skipped;
            if (first is ']' or 'P' or 'X' or '^' or '_')
            {
                int end = SkipString(data, start, limit);
                return end <= limit ? end - start : MeasureUnfinished(0, limit - start);
            }

            // Any other sequence has marks, and then one last byte.
            int last = start;
            while (last < limit && data[last] is >= (byte)' ' and < (byte)'0')
            {
                last++;
            }

            if (last == limit)
            {
                return MeasureUnfinished(0, limit - start);
            }

            int code = data[last];
            if (code is not (Escape or Cancel or Substitute))
            {
                Command = Short | first;
                Numbers[0] = last == start + 1 ? code : 0;
            }

            return (code == Escape ? last : last + 1) - start;
        }

        private int MeasureUnfinished(int flags, int length)
        {
            Command = flags | Unfinished;
            return length < LongestPiece ? length + 1 : length;
        }
    }
}
