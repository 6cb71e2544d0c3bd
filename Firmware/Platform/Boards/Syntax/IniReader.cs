using System;

namespace NanoBackpack.Boards
{
    /// <summary>Walks through the headers and settings of an INI file. Comments are skipped by native searches.</summary>
    public sealed class IniReader
    {
        public const int MaxBytes = 16 * 1024;

        /// <summary>The file, with one byte for each ASCII character.</summary>
        public readonly byte[] Text;

        /// <summary>The current line, from 1.</summary>
        public int Line;

        /// <summary>The latest header's name, in lower case. It is null before the first.</summary>
        public string Section;

        /// <summary>The setting's key and value, in lower case. Both are null on a header's line, and on a faulty one.</summary>
        public string Key, Value;

        /// <summary>Why the line is neither a header nor a setting, or null.</summary>
        public string Fault;

        /// <summary>True for a line like "pins = 4; 13", whose comment may have been meant as the rest of a list.</summary>
        public bool HasNumbersAsComment;

        /// <summary>Where the line lies in <see cref="Text"/>, less its comment and the blanks around it.</summary>
        public int Start, End;

        // This bounds the heap that a file's values can take.
        private const int LongestSetting = 160;
        private const int ColourDigits = 6;

        // Array.IndexOf takes an object, so these are boxed once.
        private readonly object _lineFeed = (byte)'\n';
        private readonly object _carriageReturn = (byte)'\r';
        private readonly object _hash = (byte)'#';
        private readonly object _semicolon = (byte)';';

        private int _nextLine;
        private int _nextLineFeed = -1;

        public IniReader(byte[] file)
        {
            CheckLength(file.Length);
            Text = TextBytes.Narrow(file);
        }

        /// <summary>Reads some lines from the middle of a file that has one byte a character.</summary>
        public IniReader(byte[] lines, string section)
        {
            Text = lines;
            Section = section;
        }

        /// <summary>Refuses a file by its length alone, so that one too big for the heap need not be read.</summary>
        public static void CheckLength(long length)
        {
            if (length > MaxBytes)
            {
                throw new BoardFileException(1, "the file is over 16 KB, too big for a board file");
            }
        }

        /// <summary>Moves to the next header, setting or faulty line. False at the end of the file.</summary>
        public bool Next()
        {
            while (_nextLine < Text.Length)
            {
                TakeLine();
                if (Start < End && Text[Start] != '#' && Text[Start] != ';')
                {
                    CutComment();
                    string content = End - Start > LongestSetting ? null : TextBytes.ToAscii(Text, Start, End);
                    if (content != "")
                    {
                        Key = Value = null;
                        Fault = content != null ? Interpret(content)
                            : End - Start > LongestSetting ? "the line is over " + LongestSetting + " characters, without its comment"
                            : "only a comment may hold characters that are not plain ASCII";
                        return true;
                    }
                }
            }

            return false;
        }

        // A line ends with LF, CR LF or CR. Converting a file twice leaves CR CR LF, which is one ending too.
        private void TakeLine()
        {
            Line++;
            Start = TextBytes.SkipMarks(Text, _nextLine);
            if (_nextLineFeed < Start)
            {
                _nextLineFeed = Find(_lineFeed, Start, Text.Length);
            }

            End = Find(_carriageReturn, Start, _nextLineFeed);
            bool endsWithLineFeed = _nextLineFeed == End + 1 || (_nextLineFeed == End + 2 && Text[End + 1] == '\r');
            _nextLine = (endsWithLineFeed ? _nextLineFeed : End) + 1;
            while (Start < End && Text[Start] <= ' ' && Text[Start] != 0)
            {
                Start++;
            }
        }

        private void CutComment()
        {
            int hash = Find(_hash, Start, End);
            End = IsColour(hash) ? Find(_hash, hash + 1, End) : hash;
            int semicolon = Find(_semicolon, Start, End);
            HasNumbersAsComment = JoinsNumbers(semicolon);
            End = semicolon;
            while (End > Start && Text[End - 1] <= ' ' && Text[End - 1] != 0)
            {
                End--;
            }
        }

        // In "foreground = #FFB000" the hash starts the value, not a comment.
        private bool IsColour(int hash)
        {
            if (hash + ColourDigits >= End)
            {
                return false;
            }

            int before = hash - 1;
            while (before > Start && (Text[before] <= ' ' || Text[before] == '"'))
            {
                before--;
            }

            return Text[before] == '=' && Numbers.Digit((char)(Text[hash + 1] | ' ')) >= 0;
        }

        // True if a digit comes before the semicolon, and only numbers come between it and the next.
        private bool JoinsNumbers(int semicolon)
        {
            if (semicolon == End || !Numbers.IsDecimal((char)Text[semicolon - 1]))
            {
                return false;
            }

            bool hasDigit = false;
            for (int at = semicolon + 1; at < End && Text[at] != ';'; at++)
            {
                if (Numbers.IsDecimal((char)Text[at]))
                {
                    hasDigit = true;
                }
                else if (Text[at] > ' ' && Text[at] != ',')
                {
                    return false;
                }
            }

            return hasDigit;
        }

        /// <returns>The line's fault, or null.</returns>
        private string Interpret(string content)
        {
            if (content[0] == '[')
            {
                if (content.IndexOf(']') != content.Length - 1)
                {
                    return "expected a section's name alone in brackets, like [host]";
                }

                Section = content.Substring(1, content.Length - 2).Trim();
                return null;
            }

            int equals = content.IndexOf('=');
            if (equals < 1)
            {
                return "expected key = value, [section] or # comment, not '" + content + "'";
            }

            Value = Unquote(content.Substring(equals + 1).Trim());
            if (Value == null)
            {
                return "a quote must close at the end of the value, before any comment";
            }

            Key = content.Substring(0, equals).Trim();
            return null;
        }

        /// <returns>Null if the quote is not closed.</returns>
        private static string Unquote(string value)
        {
            int last = value.Length - 1;
            if (last < 0 || (value[0] != '"' && value[0] != '\''))
            {
                return value;
            }

            return last > 0 && value[last] == value[0] ? value.Substring(1, last - 1).Trim() : null;
        }

        // The result is the range's end where the byte is absent.
        private int Find(object value, int start, int end)
        {
            int found = start < end ? Array.IndexOf(Text, value, start, end - start) : -1;
            return found < 0 ? end : found;
        }
    }
}
