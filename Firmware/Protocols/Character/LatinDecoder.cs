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

        public LatinDecoder(Counters counters, RunHandler show, TextScreen screen)
            : base(counters, show)
        {
            _screen = screen;
            screen.LastLatinCode = CodePage.Katakana;
        }

        protected override int CodesOf(int character)
        {
            bool isLatin = character is '\\' or '~' or '€' or (> NoBreakSpace and <= byte.MaxValue and not SoftHyphen);
            int code = isLatin ? CodePage.CodeOf((char)character) : base.CodesOf(character);
            if (code is > CodePage.Katakana and <= CodePage.Latin and not CodePage.MiddleDot)
            {
                _screen.LastLatinCode = isLatin ? CodePage.Latin : CodePage.Katakana;
            }

            return code;
        }
    }
}
