using System;
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Turns runs of UTF-8 into the nearest codes of the HD44780's A00 set, in place, and passes them on.</summary>
    public class Utf8Decoder
    {
        protected const int Unknown = '?';
        protected const int Invisible = -1;

        private const int Malformed = -1;
        private const int Delete = 0x7F;
        private const int SoftHyphen = 0xAD;
        private const int Ellipsis = 0x2026;
        private const int FirstLatin = 0xA0;

        // The A00 code for each character from there, 32 a line.
        private const string Latin =
            " !\u00EC\u00ED?\u005C|?\"?a\"???-\u00DF?23'\u00E4?\u00A5?1\u00DF\"????" +
            "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?\u00E2" +
            "aaaa\u00E1aaceeeeiiiid\u00EEoooo\u00EF\u00FDouuu\u00F5y?y" +
            "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg" +
            "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL" +
            "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs" +
            "SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

        // α β ε θ μ π ρ σ Σ Ω Ω √ ∞ ← → █ • 千 万 円
        private const string Symbols = "\u03B1\u03B2\u03B5\u03B8\u03BC\u03C0\u03C1\u03C3\u03A3\u03A9\u2126\u221A\u221E\u2190\u2192\u2588\u2022\u5343\u4E07\u5186";
        private const string SymbolCodes = "\u00E0\u00E2\u00E3\u00F2\u00E4\u00F7\u00E6\u00E5\u00F6\u00F4\u00F4\u00E8\u00F3\u007F\u007E\u00FF\u00A5\u00FA\u00FB\u00FC";

        // Unicode's half-width katakana are in the ROM's order.
        private const int FirstKatakana = 0xFF61;
        private const int LastKatakana = 0xFF9F;
        private const int KatakanaCode = 0xA1;

        private readonly Counters _counters;
        private readonly RunHandler _show;

        public Utf8Decoder(Counters counters, RunHandler show)
        {
            _counters = counters;
            _show = show;
        }

        /// <summary>The end of a range, less a last character of which only a part has arrived.</summary>
        public static int EndOfWhole(byte[] text, int start, int end)
        {
            int lead = end - 1;
            if (text[lead] < 0x80)
            {
                return end;
            }

            while (lead > start && lead > end - 3 && IsContinuation(text[lead]))
            {
                lead--;
            }

            return lead + LengthOf(text[lead]) > end ? lead : end;
        }

        /// <summary>A malformed character shows as one "?", and takes with it no byte that could start another.</summary>
        public void Write(byte[] text, int start, int count)
        {
            int end = start + count;
            int to = start;
            for (int at = start; at < end;)
            {
                int lead = text[at];
                if (lead < '~' && lead != '\\')
                {
                    // As in TextScan, this counts the bytes before the first backslash, or code from the tilde up.
                    const long Each = TextScan.EachByte;
                    long bytes = BitConverter.ToInt64(text, at);
                    long found = (bytes | (bytes + (2 * Each)) | ((bytes ^ ('\\' * Each)) - Each)) & TextScan.TopBits;
                    int plain = found == 0 ? TextScan.WordLength : (int)((((found ^ (found - 1)) & Each) * Each) >> 56) - 1;
                    plain = plain < end - at ? plain : end - at;
                    if (to < at)
                    {
                        Array.Copy(text, at, text, to, plain);
                    }

                    to += plain;
                    at += plain;
                    continue;
                }

                at++;
                int character;
                if (lead is >= 0xC2 and <= 0xDF && at < end && (text[at] & 0xC0) == 0x80)
                {
                    // Most of what is not ASCII has two bytes, and this spares it the loop and its calls.
                    character = ((lead & 0x1F) << 6) | (text[at++] & 0x3F);
                }
                else if (lead < 0x80)
                {
                    // The ROM has a yen sign and an arrow in the places of the backslash and the tilde.
                    text[to++] = (byte)(lead == Delete ? lead : CodesOf(lead));
                    continue;
                }
                else
                {
                    int length = LengthOf(lead);
                    character = lead & (0x7F >> length);
                    int missing = length - 1;
                    for (; missing > 0 && at < end && IsContinuation(text[at]); missing--)
                    {
                        character = (character << 6) | (text[at++] & 0x3F);
                    }

                    // A character must take its shortest form.
                    character = length > 2 && missing == 0 && character >= (length == 3 ? 0x800 : 0x10000) ? character : Malformed;
                }

                if (character == Malformed)
                {
                    Reason.Is("the text is not valid UTF-8, from a byte {0} on", lead);
                    _counters.Rejected++;
                    text[to++] = Unknown;
                }
                else if (CodesOf(character) is int codes and not Invisible)
                {
                    do
                    {
                        text[to++] = (byte)codes;
                    }
                    while ((codes >>= 8) != 0);
                }
            }

            if (to > start)
            {
                _show(text, start, to - start);
            }
        }

        /// <summary>The codes that show a character, from the low byte up. There may be as many as it has bytes in UTF-8.</summary>
        protected virtual int CodesOf(int character) =>
            character is >= FirstLatin and < 0x180 and not SoftHyphen ? Latin[character - FirstLatin] : RarerCodesOf(character);

        private static int RarerCodesOf(int character) => character switch
        {
            // Accents that follow their letter, soft hyphens, joiners, variation selectors and the byte-order mark.
            (>= 0x0300 and <= 0x036F) or SoftHyphen or (>= 0x200B and <= 0x200F) or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF => Invisible,
            '\\' => '/',
            '~' => '-',
            Ellipsis => '.' * 0x010101,
            (>= 0x2000 and <= 0x200A) or 0x202F => ' ',
            (>= 0x2010 and <= 0x2015) or 0x2212 => '-',
            (>= 0x2018 and <= 0x201B) or 0x2032 or 0x2039 or 0x203A => '\'',
            (>= 0x201C and <= 0x201F) or 0x2033 => '"',
            >= FirstKatakana and <= LastKatakana => character - FirstKatakana + KatakanaCode,
            _ => SymbolCodeOf(character),
        };

        private static bool IsContinuation(int value) => (value & 0xC0) == 0x80;

        // A byte that cannot start a character has the length 1.
        private static int LengthOf(int lead) => lead switch
        {
            >= 0xC2 and <= 0xDF => 2,
            >= 0xE0 and <= 0xEF => 3,
            >= 0xF0 and <= 0xF4 => 4,
            _ => 1,
        };

        private static int SymbolCodeOf(int character)
        {
            int index = character <= char.MaxValue ? Symbols.IndexOf((char)character) : -1;
            return index < 0 ? Unknown : SymbolCodes[index];
        }
    }
}
