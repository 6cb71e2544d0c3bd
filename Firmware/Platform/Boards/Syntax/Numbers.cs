namespace NanoBackpack.Boards
{
    /// <summary>Reads numbers as people write them, from lower-case text. No key takes a negative number.</summary>
    public static class Numbers
    {
        public const int Invalid = -1;

        private const int GroupLength = 3;
        private const string GroupSeparators = ",. _'";

        // Below this, appending a digit cannot overflow. No key takes so large a value.
        private const int Largest = 100_000_000;

        /// <summary>Reads 39, 0x27, or 115,200 with any usual separator.</summary>
        public static int Parse(string text) =>
            text.StartsWith("0x") ? Parse(text.Substring(2), 16) : Parse(Ungroup(text), 10);

        /// <summary>Reads digits and nothing else.</summary>
        public static int Parse(string digits, int radix)
        {
            if (digits.Length == 0)
            {
                return Invalid;
            }

            int value = 0;
            foreach (char character in digits.ToCharArray())
            {
                int digit = Digit(character);
                if (digit < 0 || digit >= radix || value > Largest)
                {
                    return Invalid;
                }

                value = (value * radix) + digit;
            }

            return value;
        }

        public static bool IsDecimal(char character) => character >= '0' && character <= '9';

        /// <summary>The value of a hexadecimal digit.</summary>
        public static int Digit(char character) =>
            IsDecimal(character) ? character - '0' : character >= 'a' && character <= 'f' ? character - 'a' + 10 : Invalid;

        // No key takes a fraction, so a point before three digits is a thousands separator, unless the number starts with 0.
        private static string Ungroup(string text)
        {
            int at = text.Length - GroupLength - 1;
            for (; at > 0 && text[0] != '0' && GroupSeparators.IndexOf(text[at]) >= 0; at -= GroupLength + 1)
            {
                text = text.Substring(0, at) + text.Substring(at + 1);
            }

            return text;
        }
    }
}
