using System;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Medium digits, one cell wide and two high, and large ones, three by four.</summary>
    internal sealed class DigitCommands
    {
        private const int Digits = 10;

        // The slots of the upper cells of 0 to 9, then of the lower cells.
        private const string MediumDigits =
            "0233166300" +
            "1245257275";

        private const int LargeWidth = 3;
        private const int LargeHeight = 4;

        // The large digits are drawn with the strokes of DigitShapes.
        private const string LargeDigits =
            "#^#   # ^^# ^^# # # #^^ #^^ ^^# #^# #^# " +
            "# #   # __#  _# #_# #__ #__   # #_# #_# " +
            "# #   # #     #   #   # # #   # # #   # " +
            "#_#   # #__ __#   # __# #_#   # #_# __# ";

        private readonly Module _module;
        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly GlyphCommands _glyphs;

        // The codes of LargeDigits, without the gaps between them.
        private readonly byte[] _largeCodes = new byte[LargeHeight * Digits * LargeWidth];

        public DigitCommands(Module module, GlyphCommands glyphs)
        {
            _module = module;
            _terminal = module.Terminal;
            _screen = module.Screen;
            _glyphs = glyphs;
            DigitShapes.Preset(module.Memory);
            for (int cell = 0; cell < _largeCodes.Length; cell++)
            {
                _largeCodes[cell] = (byte)DigitShapes.LargeCode(cell % LargeWidth, LargeDigits[cell + (cell / LargeWidth)]);
            }
        }

        [Command(109, "load-medium-digits", 0)]
        public void LoadMedium() => _glyphs.TryLoad(GlyphCommands.MediumDigitBank);

        [Command(110, "load-large-digits", 0)]
        public void LoadLarge() => _glyphs.TryLoad(GlyphCommands.LargeDigitBank);

        /// <summary>Row 0 shows just the lower half, and the last row just the upper.</summary>
        [Command(111, "medium-digit", 3)]
        [Checks("the row", "the column", "the digit")]
        public void PlaceMedium(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, _screen.Memory.Rows)
                && _terminal.Accepts(data[at + 1], 1, _screen.Memory.Columns)
                && _terminal.Accepts(data[at + 2], 0, Digits - 1)
                && _module.MayDraw())
            {
                if (data[at] > 0)
                {
                    _screen.Put(data[at + 1] - 1, data[at] - 1, MediumDigits[data[at + 2]] - '0');
                }

                _screen.Put(data[at + 1] - 1, data[at], MediumDigits[Digits + data[at + 2]] - '0');
            }
        }

        [Command(35, "large-digit", 2)]
        [Checks("the screen's height", "the column", "the digit")]
        public void PlaceLarge(byte[] data, int at)
        {
            if (_terminal.Accepts(_screen.Memory.Rows, LargeHeight, TextFrame.MaxRows)
                && _terminal.Accepts(data[at], 1, _screen.Memory.Columns - LargeWidth + 1)
                && _terminal.Accepts(data[at + 1], 0, Digits - 1)
                && _module.MayDraw())
            {
                int column = data[at] - 1;
                DrawLarge(column, data[at + 1]);
                _screen.Cursor.Column = column + LargeWidth - 1;
                _screen.Cursor.Row = LargeHeight - 1;
            }
        }

        private void DrawLarge(int column, int digit)
        {
            DisplayMemory memory = _screen.Memory;
            for (int row = 0; row < LargeHeight; row++)
            {
                Array.Copy(_largeCodes, ((row * Digits) + digit) * LargeWidth, memory.Cells, memory.RowStart[row] + column, LargeWidth);
            }
        }
    }
}
