namespace NanoBackpack.Boards
{
    /// <summary>
    /// Reads text whatever an editor saved it as. Only comments may hold more than ASCII, so UTF-8 and the legacy code
    /// pages need no decoding, and nothing has to be guessed.
    /// </summary>
    public static class TextBytes
    {
        private const int ByteOrderMark = 0xFEFF;
        private const int Utf8MarkLength = 3;

        // What a word processor or a web page leaves in place of a space, and of the x in 20x4.
        private const byte NoBreakSpace = 0xA0;
        private const byte TimesSign = 0xD7;
        private const byte Utf8NoBreakSpaceLead = 0xC2;
        private const byte Utf8TimesSignLead = 0xC3;
        private const byte Utf8TimesSignTrail = 0x97;

        private const byte Delete = 0x7F;
        private const byte BeyondLatin1 = 0xBF;

        /// <summary>Gives UTF-16 one byte a character. Any other file is returned as it is.</summary>
        public static byte[] Narrow(byte[] file)
        {
            int high = HighByteOf(file);
            return high < 0 ? file : Narrow(file, high, file[high] == 0 ? 0 : 2);
        }

        /// <summary>Which byte of each pair is the high one in a UTF-16 file, or -1 for any other file.</summary>
        public static int HighByteOf(byte[] file) =>
            // Without a mark, the first character tells: it is ASCII, so its high byte is 0.
            file.Length < 2 ? -1
            : file[0] == 0 || ((file[0] << 8) | file[1]) == ByteOrderMark ? 0
            : file[1] == 0 || ((file[1] << 8) | file[0]) == ByteOrderMark ? 1
            : -1;

        /// <summary>Gives one byte for each UTF-16 character from <paramref name="start"/> on.</summary>
        public static byte[] Narrow(byte[] file, int high, int start)
        {
            int low = 1 - high;
            byte[] text = new byte[(file.Length - start) / 2];
            for (int to = 0, from = start; to < text.Length; to++, from += 2)
            {
                text[to] = file[from + high] == 0 ? file[from + low] : BeyondLatin1;
            }

            return text;
        }

        /// <summary>Steps over the byte-order marks of UTF-8, if any lie at <paramref name="at"/>.</summary>
        public static int SkipMarks(byte[] text, int at)
        {
            while (at + Utf8MarkLength <= text.Length && text[at] == 0xEF && text[at + 1] == 0xBB && text[at + 2] == 0xBF)
            {
                at += Utf8MarkLength;
            }

            return at;
        }

        /// <summary>A range as lower-case ASCII without blanks at its ends, or null if it holds anything else.</summary>
        public static string ToAscii(byte[] text, int start, int end)
        {
            char[] ascii = new char[end - start];
            int count = 0;
            for (int at = start; at < end; at++)
            {
                int code = text[at];
                if (code >= Delete)
                {
                    int next = at + 1 < end ? text[at + 1] : 0;
                    if ((code == Utf8NoBreakSpaceLead && next == NoBreakSpace) ||
                        (code == Utf8TimesSignLead && next == Utf8TimesSignTrail))
                    {
                        code = next == NoBreakSpace ? NoBreakSpace : TimesSign;
                        at++;
                    }

                    code = code == NoBreakSpace ? ' ' : code == TimesSign ? 'x' : 0;
                }

                if (code == 0)
                {
                    return null;
                }

                ascii[count++] = code < ' ' ? ' ' : (char)code;
            }

            return count == 0 ? "" : new string(ascii, 0, count).Trim().ToLower();
        }
    }
}
