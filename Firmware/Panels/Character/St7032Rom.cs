using System;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>How the HD44780's A00 character set, which hosts assume, is shown with the ST7032-0D's.</summary>
    public static class St7032Rom
    {
        /// <summary>The ROM has no full block, and this is its nearest.</summary>
        public const byte NearestToBlock = (byte)'#';

        private const int FirstAscii = 0x20;
        private const int AsciiEnd = 0x80;
        private const int FirstKatakana = 0xA1;
        private const int FirstSymbol = 0xE0;

        /// <summary>Makes a table of the ST7032's code for each A00 code.</summary>
        public static byte[] CreateTable()
        {
            byte[] table = new byte[byte.MaxValue + 1];
            for (int code = 0; code < FirstSymbol; code++)
            {
                // Not every module repeats the glyphs at 8 to 15, and the ROM has symbols where A00 is blank.
                bool isShared = code >= FirstKatakana || (code >= FirstAscii && code < AsciiEnd);
                table[code] = code < 2 * TextFrame.GlyphSlots ? (byte)(code % TextFrame.GlyphSlots)
                    : isShared ? (byte)code
                    : TextFrame.Blank;
            }

            // A number is the same symbol, or its capital. A character stands in for a symbol that the ROM lacks.
            byte[] symbols =
            {
                0x1F, 0x84, (byte)'B', (byte)'e', (byte)'u', (byte)'o', (byte)'p', (byte)'g', // α ä β ε µ σ ρ g
                0xFE, (byte)'-', (byte)'j', (byte)'*', 0xE4, 0xE5, 0x9B, 0x94, // √ ⁻¹ j ˣ ¢ £ ñ ö
                (byte)'p', (byte)'q', 0x16, (byte)'?', 0x1E, 0x81, 0x1A, 0x19, // p q θ ∞ Ω ü Σ π
                (byte)'x', (byte)'y', (byte)'?', (byte)'?', 0x5C, 0xF8, TextFrame.Blank, NearestToBlock, // x̄ y 千 万 円 ÷
            };
            Array.Copy(symbols, 0, table, FirstSymbol, symbols.Length);
            return table;
        }
    }
}
