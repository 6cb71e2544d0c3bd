using System;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>
    /// For each code of the HD44780's A00 set, which hosts assume, the code in another ROM. In the lists a number is the
    /// same symbol, or its capital. A character stands in for a symbol that the ROM lacks.
    /// </summary>
    public static class RomTables
    {
        /// <summary>Neither ROM has a full block, and this is their nearest.</summary>
        public const byte NearestToBlock = (byte)'#';

        private const int FirstAscii = 0x20;
        private const int AsciiEnd = 0x80;
        private const int FirstKatakana = 0xA1;
        private const int FirstSymbol = 0xE0;

        /// <summary>The table for the ST7032-0D's ROM.</summary>
        public static byte[] St7032() => Create(true, new byte[]
        {
            0x1F, 0x84, (byte)'B', (byte)'e', (byte)'u', (byte)'o', (byte)'p', (byte)'g', // α ä β ε µ σ ρ g
            0xFE, (byte)'-', (byte)'j', (byte)'*', 0xE4, 0xE5, 0x9B, 0x94, // √ ⁻¹ j ˣ ¢ £ ñ ö
            (byte)'p', (byte)'q', 0x16, (byte)'?', 0x1E, 0x81, 0x1A, 0x19, // p q θ ∞ Ω ü Σ π
            (byte)'x', (byte)'y', (byte)'?', (byte)'?', 0x5C, 0xF8, TextFrame.Blank, NearestToBlock, // x̄ y 千 万 円 ÷
        });

        /// <summary>The table for the HD44780's European ROM, A02.</summary>
        public static byte[] A02()
        {
            byte[] table = Create(false, new byte[]
            {
                0x90, 0xE4, 0xDF, 0x9E, 0xB5, 0x95, (byte)'p', (byte)'g', // α ä β ε µ σ ρ g
                (byte)'V', (byte)'-', (byte)'j', (byte)'*', 0xA2, 0xA3, 0xF1, 0xF6, // √ ⁻¹ j ˣ ¢ £ ñ ö
                (byte)'p', (byte)'q', 0x99, 0x9C, 0x9A, 0xFC, 0x94, 0x93, // p q θ ∞ Ω ü Σ π
                (byte)'x', (byte)'y', (byte)'?', (byte)'?', 0xA5, 0xF7, TextFrame.Blank, NearestToBlock, // x̄ y 千 万 円 ÷
            });
            table[0x5C] = 0xA5; // ¥
            table[0x7E] = 0x1A; // →
            table[0x7F] = 0x1B; // ←
            table[0xA5] = 0xB7; // ·
            table[0xB0] = (byte)'-'; // ー
            table[0xDF] = 0xB0; // °
            return table;
        }

        private static byte[] Create(bool hasKatakana, byte[] symbols)
        {
            byte[] table = new byte[byte.MaxValue + 1];
            for (int code = 0; code < FirstSymbol; code++)
            {
                // Not every module repeats the glyphs at 8 to 15, and these ROMs have symbols where A00 is blank.
                table[code] = code < 2 * TextFrame.GlyphSlots ? (byte)(code % TextFrame.GlyphSlots)
                    : code >= FirstKatakana ? (byte)(hasKatakana ? code : '?')
                    : code is >= FirstAscii and < AsciiEnd ? (byte)code
                    : TextFrame.Blank;
            }

            Array.Copy(symbols, 0, table, FirstSymbol, symbols.Length);
            return table;
        }
    }
}
