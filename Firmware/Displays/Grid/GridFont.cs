using NanoBackpack.Fonts;

namespace NanoBackpack.Grid
{
    /// <summary>The characters of a <see cref="CellGrid"/>: the Latin code page, with lines and blocks in its first codes, and true ASCII.</summary>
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

        /// <summary>The column that holds the upright stroke of those lines.</summary>
        public const int LineColumn = 2;

        /// <summary>
        /// Turns a code of the Latin page into one of this font, or back. The backslash and the tilde change places with the
        /// yen sign and the arrow, so that ASCII needs no decoding.
        /// </summary>
        public static int Exchange(int code) => code switch
        {
            '\\' => CodePage.FirstLatinCode,
            '~' => CodePage.FirstLatinCode + 1,
            CodePage.FirstLatinCode => '\\',
            CodePage.FirstLatinCode + 1 => '~',
            _ => code,
        };

        /// <summary>A code's glyph, as <see cref="A00Font.ColumnsOf"/> gives it, but <see cref="Width"/> columns wide.</summary>
        public static long ColumnsOf(int code) => code switch
        {
            // Blocks are as tall as capitals, so that bars on neighbouring rows stay apart.
            0 => 0x7F_7F_7F_7F_7F_7F,
            <= 7 => 0x00_01_01_01_01_01L * (0x80 - (0x80 >> code)),
            <= 12 => 0x7F_7F_7F_7F_7F_7F >> (Height * (13 - code)),
            13 => 0x00_04_02_7F_02_04,
            14 => 0x00_10_20_7F_20_10,
            15 => 0x00_08_1C_3E_1C_08,
            16 => 0x08_08_08_F8_00_00,
            17 => 0x00_00_00_F8_08_08,
            18 => 0x08_08_08_0F_00_00,
            19 => 0x00_00_00_0F_08_08,
            20 => 0x08_08_08_08_08_08,
            21 => 0x00_00_00_FF_00_00,
            22 => 0x08_08_08_FF_08_08,
            23 => 0x08_08_08_FF_00_00,
            24 => 0x00_00_00_FF_08_08,
            25 => 0x08_08_08_F8_08_08,
            26 => 0x08_08_08_0F_08_08,
            27 => 0x2A_55_2A_55_2A_55,
            28 => 0x44_11_44_11_44_11,
            29 => 0x00_01_06_18_20_10,
            30 => 0x00_1C_3E_3E_3E_1C,

            // The HD44780's set has second forms of these letters, with true descenders.
            'g' or 'j' or 'p' or 'q' or 'y' => A00Font.ColumnsOf(code + 0x80),
            _ => CodePage.ColumnsOf(Exchange(code), CodePage.Latin),
        };
    }
}
