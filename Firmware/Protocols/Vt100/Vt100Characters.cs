using System;
using NanoBackpack.Fonts;
using NanoBackpack.Grid;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Turns characters into a grid's codes. Each takes as many cells as its host expects, whatever it shows as.</summary>
    internal sealed class Vt100Characters : Utf8Decoder
    {
        /// <summary>What the line-drawing set has in place of the characters from "+" to "~". The arrows and the block are Linux's.</summary>
        private const string LineSet = "→←↑↓/█123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_◆▒????°±░?┘┐┌└┼─────├┤┴┬│<>π#£·";

        private const int FirstOfLineSet = '+';

        // Each of these is shown as the character at its place in the second string.
        private const string Variants = "╭╮╰╯┏┓┗┛━┃╋┣┫┳┻╔╗╚╝═║╬╠╣╦╩▎▊▓■▮✔…";
        private const string Plain = "┌┐└┘┌┐└┘─│┼├┤┬┴┌┐└┘─│┼├┤┬┴▍▋▒██✓.";

        // Hosts count these symbols as two cells, as they do the emoji above U+FFFF.
        private const string WideSymbols = "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

        private const int FirstIdeograph = 0x2E80;
        private const int LastIdeograph = 0xA4CF;
        private const int WideUnknown = Unknown | (' ' << 8);

        // What a character LCD shows for each of GridFont.Shapes. Code 255 is its full block, and 165 its middle dot.
        private const string LcdShapes = "\u00FF___=\u00FF\u00FF\u00FF  \u00FF\u00FF\u00FF^v*++++-|+++++#\u00A5+*";

        // An LCD's ROM has no backslash or tilde, so they take the first two glyphs.
        private const long Backslash = 0x00_00_01_02_04_08_10_00;
        private const long Tilde = 0x00_00_00_02_15_08_00_00;

        // In a cache of this size the small letters of an alphabet have places of their own, as do the commonest lines.
        private const int CacheSize = 41;

        private readonly bool _isLcd;
        private readonly Vt100Screen _screen;

        // An entry has a character's one code in its low byte, and the character above that.
        private readonly int[] _cache = new int[CacheSize];

        public Vt100Characters(Terminal terminal, Vt100Screen screen)
            : base(terminal.Services.Counters, screen.Print)
        {
            _screen = screen;
            _isLcd = !terminal.DrawsOwnDots;
            if (_isLcd)
            {
                AdaptToLcd(terminal.Screen);
            }
        }

        /// <summary>
        /// Prints ASCII, tabs, line ends and well-formed characters of two or three bytes, from a range no longer than
        /// <see cref="Vt100Screen.LongestRun"/>. <see cref="Utf8Decoder.Write"/> cannot keep up with text that is mostly not ASCII.
        /// </summary>
        /// <returns>Where it stopped. It leaves any other byte, and a character that is not whole.</returns>
        public int WriteCommon(byte[] text, int at, int end)
        {
            byte[] codes = _screen.Run;
            int[] cache = _cache;
            int count = 0;
            while (at < end)
            {
                int character = text[at];
                if (character < EscapeFraming.Delete)
                {
                    if (character >= ' ')
                    {
                        codes[count++] = (byte)character;
                        at++;
                        continue;
                    }

                    if (character is not ('\r' or '\n' or '\t'))
                    {
                        break;
                    }

                    // This takes as long as several characters, so the range is cut short.
                    at = EndRun(count, text, at, end--);
                    count = 0;
                    continue;
                }

                // This leaves six bits of a byte that continues a character.
                int second = text[at + 1] ^ 0x80;
                if (second >= 0x40)
                {
                    break;
                }

                if (character is < 0xE0 and >= 0xC2 && at + 1 < end)
                {
                    character = ((character & 0x1F) << 6) | second;
                    at += 2;
                }
                else if (character is >= 0xE0 and < 0xF0 && at + 2 < end && (text[at + 2] ^ 0x80) < 0x40
                    && (character = ((character & 0x0F) << 12) | (second << 6) | (text[at + 2] ^ 0x80)) >= 0x800)
                {
                    at += 3;
                }
                else
                {
                    break;
                }

                int found = cache[character % CacheSize];
                if (found >> 8 == character)
                {
                    codes[count++] = (byte)found;
                }
                else if (character is >= FirstIdeograph and <= LastIdeograph || (found = CodesOf(character)) == WideUnknown)
                {
                    codes[count++] = Unknown;
                    codes[count++] = (byte)' ';
                }
                else if (found != Invisible)
                {
                    codes[count++] = (byte)found;
                }
            }

            _screen.Print(codes, 0, count);
            return at;
        }

        /// <summary>Turns ASCII that was sent in the line-drawing set into codes, in place.</summary>
        public void DrawLines(byte[] text, int start, int count)
        {
            // Lines come in long runs of one letter.
            for (int end = start + count, letter = 0, code = 0; start < end; start++)
            {
                if (text[start] != letter)
                {
                    letter = text[start];
                    code = letter < FirstOfLineSet ? letter : CodesOf(LineSet[letter - FirstOfLineSet]);
                }

                text[start] = (byte)code;
            }
        }

        protected override int CodesOf(int character)
        {
            int entry = _cache[character % CacheSize];
            if (entry >> 8 == character)
            {
                return (byte)entry;
            }

            // These are the main ranges of East Asian characters, and the planes of emoji.
            if (character is (>= FirstIdeograph and <= LastIdeograph) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF)
                or (>= 0xFF01 and <= 0xFF60) or > char.MaxValue)
            {
                return WideUnknown;
            }

            int codes = LookUp((char)character);
            if (codes is >= 0 and <= byte.MaxValue)
            {
                _cache[character % CacheSize] = (character << 8) | codes;
            }

            return codes;
        }

        // The grid's codes are translated once a frame, so that printing is the same on every panel.
        private static void AdaptToLcd(TextScreen screen)
        {
            byte[] rom = screen.Rom = new byte[byte.MaxValue + 1];
            for (int code = 0; code < rom.Length; code++)
            {
                rom[code] = (byte)(code < GridFont.ShapeCount ? LcdShapes[code] : GridFont.Exchange(code));
            }

            rom['\\'] = 0;
            rom['~'] = 1;
            screen.WriteGlyphRows(0, BitConverter.GetBytes(Backslash), 0, TextFrame.GlyphRows);
            screen.WriteGlyphRows(TextFrame.GlyphRows, BitConverter.GetBytes(Tilde), 0, TextFrame.GlyphRows);
        }

        /// <summary>Prints the codes that have been gathered, and acts on the tab or line end that follows them.</summary>
        /// <returns>The index after that.</returns>
        private int EndRun(int count, byte[] text, int at, int end)
        {
            Vt100Screen screen = _screen;
            screen.Print(screen.Run, 0, count);
            if (text[at] == '\r' && text[at + 1] == '\n' && at + 1 < end)
            {
                screen.Grid.Column = 0;
                screen.Down();
                return at + 2;
            }

            screen.MoveBy(text[at]);
            return at + 1;
        }

        private int LookUp(char character)
        {
            if (character < EscapeFraming.Delete)
            {
                return character;
            }

            if (character >= '…')
            {
                int variant = Variants.IndexOf(character);
                int shape = GridFont.Shapes.IndexOf(variant < 0 ? character : character = Plain[variant]);
                if (shape >= 0)
                {
                    return shape;
                }

                if (WideSymbols.IndexOf(character) >= 0)
                {
                    return WideUnknown;
                }
            }

            // The Latin page has other characters in the codes of the katakana.
            int code = _isLcd ? CodePage.None : character is >= '\uFF61' and <= '\uFF9F' ? Unknown : CodePage.CodeOf(character);
            return GridFont.Exchange(code != CodePage.None ? code : base.CodesOf(character));
        }
    }
}
