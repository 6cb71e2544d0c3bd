using System;
using NanoBackpack.Fonts;
using NanoBackpack.Grid;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Turns characters into the panel's codes. Each takes as many cells as its host expects, whatever it shows as.</summary>
    internal sealed class Vt100Characters : Utf8Decoder
    {
        /// <summary>What the line-drawing set has in place of the characters from "`" to "~".</summary>
        private const string LineSet = "◆▒????°±░?┘┐┌└┼─────├┤┴┬│<>π#£·";

        private const int FirstOfLineSet = '`';

        // Each of these is shown as the character at its place in the second string.
        private const string Variants = "╭╮╰╯┏┓┗┛━┃╋┣┫┳┻╔╗╚╝═║╬╠╣╦╩▎▊▓■▮✔…";
        private const string Plain = "┌┐└┘┌┐└┘─│┼├┤┬┴┌┐└┘─│┼├┤┬┴▍▋▒██✓.";

        // What a character LCD shows for each of GridFont.Shapes. Code 255 is its full block, and 165 its middle dot.
        private const string LcdShapes = "\u00FF___=\u00FF\u00FF\u00FF  \u00FF\u00FF\u00FF^v*++++-|+++++#\u00A5+*";

        // An LCD's ROM has no backslash or tilde, so they take the first two glyphs.
        private const long Backslash = 0x00_00_01_02_04_08_10_00;
        private const long Tilde = 0x00_00_00_02_15_08_00_00;

        private readonly bool _isLcd;
        private int _lastCharacter;
        private int _lastCodes;

        public Vt100Characters(Terminal terminal, RunHandler show)
            : base(terminal.Services.Counters, show)
        {
            _isLcd = !terminal.Services.Board.Display.IsGrid;
            if (_isLcd)
            {
                terminal.Screen.WriteGlyphRows(0, BitConverter.GetBytes(Backslash), 0, TextFrame.GlyphRows);
                terminal.Screen.WriteGlyphRows(TextFrame.GlyphRows, BitConverter.GetBytes(Tilde), 0, TextFrame.GlyphRows);
            }
        }

        /// <summary>Turns ASCII that was sent in the line-drawing set into codes, in place.</summary>
        public void DrawLines(byte[] text, int start, int count)
        {
            for (int end = start + count; start < end; start++)
            {
                int letter = text[start];
                text[start] = (byte)CodesOf(letter < FirstOfLineSet ? letter : LineSet[letter - FirstOfLineSet]);
            }
        }

        // Lines and bars come in long runs of one character.
        protected override int CodesOf(int character) =>
            character == _lastCharacter ? _lastCodes : _lastCodes = LookUp(_lastCharacter = character);

        private int LookUp(int character)
        {
            if (character >= '…')
            {
                int shape = character > char.MaxValue ? -1 : GridFont.Shapes.IndexOf((char)character);
                if (shape >= 0)
                {
                    return _isLcd ? LcdShapes[shape] : shape;
                }

                if (IsWide(character))
                {
                    return Unknown | (' ' << 8);
                }

                int variant = Variants.IndexOf((char)character);
                if (variant >= 0)
                {
                    return LookUp(Plain[variant]);
                }
            }

            int code = !_isLcd ? CodePage.CodeOf((char)character)
                : character < 0x80 ? character == '\\' ? 0 : character == '~' ? 1 : character
                : CodePage.None;
            if (code != CodePage.None)
            {
                return code;
            }

            // The Latin page has other characters in the codes of the katakana.
            return !_isLcd && character is >= 0xFF61 and <= 0xFF9F ? Unknown : base.CodesOf(character);
        }

        // These are the planes of emoji and the main ranges of East Asian characters, which hosts count as two cells.
        private static bool IsWide(int character) =>
            character is > char.MaxValue or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
                or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF01 and <= 0xFF60);
    }
}
