using NanoBackpack.Core;
using NanoBackpack.Fonts;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Decodes UTF-8 for a pixel panel, which has all of ASCII and Latin-1, and the euro sign.</summary>
    /// <remarks>The rarer of those share codes with the katakana, and whichever kind came last chooses the screen's page.</remarks>
    internal sealed class LatinDecoder : Utf8Decoder
    {
        private const int NoBreakSpace = 0xA0;
        private const int SoftHyphen = 0xAD;

        private readonly TextScreen _screen;

        // The codes of Latin-1 from the no-break space on. Searching the page for each would cost a sixth of a line's time.
        private readonly byte[] _latin1 = new byte[byte.MaxValue + 1 - NoBreakSpace];

        public LatinDecoder(Counters counters, RunHandler show, TextScreen screen)
            : base(counters, show)
        {
            _screen = screen;
            screen.LastLatinCode = CodePage.Katakana;
            for (int index = 1; index < _latin1.Length; index++)
            {
                _latin1[index] = (byte)CodePage.CodeOf((char)(NoBreakSpace + index));
            }
        }

        protected override int CodesOf(int character)
        {
            int code = character > NoBreakSpace && character <= byte.MaxValue && character != SoftHyphen ? _latin1[character - NoBreakSpace]
                : character is '\\' or '~' or '€' ? CodePage.CodeOf((char)character)
                : base.CodesOf(character);
            if (code <= CodePage.Latin && code > CodePage.Katakana && code != CodePage.MiddleDot)
            {
                // Only Latin-1 and the katakana have such codes.
                _screen.LastLatinCode = character <= byte.MaxValue ? CodePage.Latin : CodePage.Katakana;
            }

            return code;
        }
    }
}
