namespace NanoBackpack.Fonts
{
    /// <summary>Which character each code of a cell stands for: the HD44780's A00 set, and on a pixel panel Latin-1 too.</summary>
    /// <remarks>
    /// A00 has too few empty codes for Latin-1, so the rarer characters share codes with the katakana. A page is named by
    /// the last code that is Latin: <see cref="A00"/>, <see cref="Katakana"/> or <see cref="Latin"/>.
    /// </remarks>
    public static class CodePage
    {
        public const int FirstLatinCode = 0x80;

        /// <summary>The page of a character LCD.</summary>
        public const int A00 = 0;

        /// <summary>The page with all of A00, and common Latin characters in its empty codes.</summary>
        public const int Katakana = 0xA0;

        /// <summary>The page with all of ASCII and Latin-1, and the euro sign.</summary>
        public const int Latin = 0xD6;

        /// <summary>Stands for a character that has no code.</summary>
        public const int None = -1;

        /// <summary>The middle dot, which is among the katakana and has this code on every page.</summary>
        public const int MiddleDot = 0xA5;

        private const int YenCode = 0x5C;
        private const int RightArrowCode = 0x7E;
        private const int FirstKatakanaCode = 0xA1;
        private const int FirstSymbolCode = 0xDF;

        // Unicode's half-width katakana are in the ROM's order.
        private const char FirstKatakana = '\uFF61';

        private const string Added = "\\~€ßÄÖÜàáâãåæçèéêëìíîïòóôõøùúû×±É" + "¡¤¦§·¨©ª«¬®¯²³´¶¸¹º»¼½¾¿ÀÁÂÃÅÆÇÈÊËÌÍÎÏÐÑÒÓÔÕØÙÚÛÝÞðýþÿ";
        private const string Symbols = "°αäβεµσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπẋy千万円÷ █";

        /// <summary>The code of a character. One above <see cref="Katakana"/> may need the page <see cref="Latin"/>.</summary>
        /// <returns><see cref="None"/> if no page has it.</returns>
        public static int CodeOf(char character)
        {
            if (character is >= ' ' and < '~' and not '\\')
            {
                return character;
            }

            int index = Added.IndexOf(character);
            if (index >= 0)
            {
                return FirstLatinCode + index;
            }

            index = Symbols.IndexOf(character);
            return index >= 0 ? FirstSymbolCode + index : character switch
            {
                '¥' => YenCode,
                '→' => RightArrowCode,
                '←' => RightArrowCode + 1,
                _ => None,
            };
        }

        /// <summary>The character that a code shows on a page. An empty code gives a space, and so does a host's glyph.</summary>
        public static char CharacterOf(int code, int page) => code switch
        {
            YenCode => '¥',
            RightArrowCode => '→',
            RightArrowCode + 1 => '←',
            < FirstLatinCode => code < ' ' ? ' ' : (char)code,
            >= FirstSymbolCode => Symbols[code - FirstSymbolCode],
            _ when code <= page || code == MiddleDot => Added[code - FirstLatinCode],
            _ => code < FirstKatakanaCode ? ' ' : (char)(FirstKatakana + code - FirstKatakanaCode),
        };

        /// <summary>A code's 5x8 dots on a page, as <see cref="A00Font.ColumnsOf"/> gives them.</summary>
        public static long ColumnsOf(int code, int page) =>
            code >= FirstLatinCode && code <= page ? LatinFont.ColumnsOf(code) : A00Font.ColumnsOf(code);

        /// <summary>Makes a page's table of 5x8 dots, with <see cref="A00Font.GlyphBytes"/> for each code.</summary>
        public static byte[] CreateFont(int page)
        {
            byte[] font = new byte[(byte.MaxValue + 1) * A00Font.GlyphBytes];
            for (int code = 0; code <= byte.MaxValue; code++)
            {
                int at = code * A00Font.GlyphBytes;
                for (long columns = ColumnsOf(code, page); columns != 0; columns >>= 8)
                {
                    font[at++] = (byte)columns;
                }
            }

            return font;
        }
    }
}
