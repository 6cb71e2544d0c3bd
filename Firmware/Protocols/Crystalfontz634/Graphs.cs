using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>A 634's bars and large digits. Both define glyphs, and neither moves the cursor.</summary>
    internal sealed class Graphs
    {
        private const int DotsPerCell = 6;
        private const int AllDots = 0b111111;
        private const int DigitWidth = 3;
        private const int DigitHeight = 4;
        private const int Digits = 10;

        // Three cells of each digit, row by row. Slot 0 is a cell's upper half, 1 its lower half, and 2 all of it.
        private const string DigitSlots = "^_#";
        private const string DigitShapes =
            "#^#_# ^^#^^## ##^^#^^^^##^##^#" +
            "# # # __# _##_##__#__  ##_##_#" +
            "# # # #    #  #  ## #  ## #  #" +
            "^^^^^^^^^^^^  ^^^^^^^  ^^^^^^^";

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly byte[] _rows = new byte[TextFrame.GlyphRows];
        private readonly byte[] _digitCodes = new byte[DigitHeight * Digits * DigitWidth];

        private readonly byte[] _digitGlyphs =
        {
            AllDots, AllDots, AllDots, AllDots, 0, 0, 0, 0,
            0, 0, 0, 0, AllDots, AllDots, AllDots, AllDots,
            AllDots, AllDots, AllDots, AllDots, AllDots, AllDots, AllDots, AllDots,
        };

        public Graphs(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            for (int cell = 0; cell < _digitCodes.Length; cell++)
            {
                int slot = DigitSlots.IndexOf(DigitShapes[cell]);
                _digitCodes[cell] = (byte)(slot < 0 ? TextFrame.Blank : slot);
            }
        }

        /// <summary>Takes a pair of glyphs, the rows to light, the first and last column, a signed length in dots, and the row.</summary>
        [Command(18, "bar", 6)]
        [Checks("the glyph pair", "the last column", "the row")]
        public void DrawBar(byte[] data, int at)
        {
            int first = data[at + 2];
            int last = data[at + 3];
            if (!_terminal.Accepts(data[at], 0, (TextFrame.GlyphSlots / 2) - 1)
                || !_terminal.Accepts(last, first, _screen.Memory.Columns - 1)
                || !_terminal.Accepts(data[at + 5], 0, _screen.Memory.Rows - 1))
            {
                Reason.IfOutside("the first column", first, 0, _screen.Memory.Columns - 1);
                return;
            }

            int length = (sbyte)data[at + 4];
            bool growsLeft = length < 0;
            length = growsLeft ? -length : length;

            // On a character LCD, the original's sixth dot is where the cells have their gap.
            int shown = (1 << _screen.GlyphWidth) - 1;
            int whole = 2 * data[at];
            int part = length % DotsPerCell;
            Define(whole, data[at + 1], AllDots);
            Define(whole + 1, data[at + 1], growsLeft ? (1 << part) - 1 : shown & ~(shown >> part));
            for (int cell = 0; cell <= last - first; cell++, length -= DotsPerCell)
            {
                int code = length >= DotsPerCell ? whole : length > 0 ? whole + 1 : TextFrame.Blank;
                _screen.Put(growsLeft ? last - cell : first + cell, data[at + 5], code);
            }

            _terminal.Sender.CheckTime();
        }

        /// <summary>Takes 0 for three cells wide or 1 for four, the column, and the digit in ASCII. A 632 drops it.</summary>
        [Command(28, "large-digit", 3)]
        [Checks("the style", "the column", "the digit in ASCII")]
        public void DrawDigit(byte[] data, int at)
        {
            int width = DigitWidth + data[at];
            if (_screen.Memory.Rows < DigitHeight
                || !_terminal.Accepts(data[at], 0, 1)
                || !_terminal.Accepts(data[at + 1], 0, _screen.Memory.Columns - width)
                || !_terminal.Accepts(data[at + 2], '0', '9'))
            {
                return;
            }

            _screen.WriteGlyphRows(0, _digitGlyphs, 0, _digitGlyphs.Length);
            DisplayMemory memory = _screen.Memory;
            for (int row = 0; row < DigitHeight; row++)
            {
                // A wide digit has its middle cell twice.
                int shape = DigitWidth * ((row * Digits) + data[at + 2] - '0');
                int address = memory.RowStart[row] + data[at + 1];
                Array.Copy(_digitCodes, shape, memory.Cells, address, 2);
                Array.Copy(_digitCodes, shape + 1, memory.Cells, address + width - 2, 2);
            }
        }

        // Bit 7 of the mask is the top row.
        private void Define(int slot, int rowMask, int dots)
        {
            for (int row = 0; row < TextFrame.GlyphRows; row++)
            {
                _rows[row] = (byte)((rowMask & (0x80 >> row)) != 0 ? dots : 0);
            }

            _screen.WriteGlyphRows(slot * TextFrame.GlyphRows, _rows, 0, TextFrame.GlyphRows);
        }
    }
}
