using System;
using NanoBackpack.Fonts;

namespace NanoBackpack.Grid
{
    /// <summary>The characters of a terminal on a pixel panel: the Latin code page, with lines and blocks in its first codes.</summary>
    public static class GridFont
    {
        /// <summary>A cell's dots across. A letter leaves the last column dark, and lines and blocks run on through it.</summary>
        public const int Width = 6;

        public const int Height = 8;

        /// <summary>The character of each code from 0.</summary>
        public const string Shapes = "█▁▂▃▄▅▆▇▏▍▌▋▉↑↓◆┌┐└┘─│┼├┤┬┴▒░✓●";

        public const int ShapeCount = 31;

        // These codes are line drawing, which must also cross any space between rows.
        public const int FirstLine = 16;
        public const int LastLine = 26;

        private const int Codes = 256;
        private const string Descenders = "g\u00E7j\u00EAp\u00F0q\u00F1y\u00F9";

        /// <summary>Makes a table of <see cref="Width"/> columns for each code, from the left, with the top dot in bit 0.</summary>
        public static byte[] Create()
        {
            byte[] letters = CodePage.CreateFont(CodePage.Latin);
            byte[] font = new byte[Codes * Width];
            for (int code = ShapeCount; code < Codes; code++)
            {
                Array.Copy(letters, code * A00Font.GlyphBytes, font, code * Width, A00Font.GlyphBytes);
            }

            // The HD44780's set has second forms of these letters, with true descenders.
            for (int at = 0; at < Descenders.Length; at += 2)
            {
                Array.Copy(letters, Descenders[at + 1] * A00Font.GlyphBytes, font, Descenders[at] * Width, A00Font.GlyphBytes);
            }

            for (int code = 0; code < ShapeCount; code++)
            {
                long columns = ColumnsOf(code);
                for (int at = (code * Width) + Width - 1; columns != 0; at--, columns >>= Height)
                {
                    font[at] = (byte)columns;
                }
            }

            return font;
        }

        // Each byte is a column. Blocks are as tall as capitals, so that bars on neighbouring rows stay apart.
        private static long ColumnsOf(int code) => code switch
        {
            0 => 0x7F_7F_7F_7F_7F_7F,
            <= 7 => 0x01_01_01_01_01_00L * (0x80 - (0x80 >> code)),
            <= 12 => 0x7F_7F_7F_7F_7F_7F & (-1L << (Height * (13 - code))),
            13 => 0x04_02_7F_02_04_00,
            14 => 0x10_20_7F_20_10_00,
            15 => 0x08_1C_3E_1C_08_00,
            16 => 0x00_00_F8_08_08_08,
            17 => 0x08_08_F8_00_00_00,
            18 => 0x00_00_0F_08_08_08,
            19 => 0x08_08_0F_00_00_00,
            20 => 0x08_08_08_08_08_08,
            21 => 0x00_00_FF_00_00_00,
            22 => 0x08_08_FF_08_08_08,
            23 => 0x00_00_FF_08_08_08,
            24 => 0x08_08_FF_00_00_00,
            25 => 0x08_08_F8_08_08_08,
            26 => 0x08_08_0F_08_08_08,
            27 => 0x55_2A_55_2A_55_2A,
            28 => 0x11_44_11_44_11_44,
            29 => 0x10_20_18_06_01_00,
            _ => 0x1C_3E_3E_3E_1C_00,
        };
    }
}
