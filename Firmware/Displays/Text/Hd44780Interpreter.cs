using System;
using NanoBackpack.Boards;

namespace NanoBackpack.Text
{
    /// <summary>
    /// Does to a <see cref="TextScreen"/> what HD44780 instructions would do to a controller. Forwarding them instead
    /// would mean something else on an ST7032, and nothing on a colour panel.
    /// </summary>
    public sealed class Hd44780Interpreter
    {
        // An instruction is named by its highest set bit.
        private const int SetDisplayAddress = 0x80;
        private const int SetGlyphAddress = 0x40;
        private const int FunctionSet = 0x20;
        private const int Shift = 0x10;
        private const int DisplayControl = 0x08;
        private const int EntryMode = 0x04;
        private const int Home = 0x02;
        private const int Clear = 0x01;

        private const int ShiftsDisplay = 0x08;
        private const int ShiftsRight = 0x04;
        private const int DisplayOn = 0x04;
        private const int UnderlineOn = 0x02;
        private const int BlinkOn = 0x01;
        private const int Increments = 0x02;
        private const int ShiftsOnWrite = 0x01;

        private const int SecondLine = 0x40;
        private const int SplitColumn = 8;
        private const int GlyphAddressMask = 0x3F;

        // In a function set, an ST7032 selects its second table by bit 0, and needs bit 1 clear.
        private const int TableBits = 0x03;
        private const int SecondTable = 0x01;
        private const int ContrastInstructions = 0x50;

        // The glyph address while data goes to an ST7032's icons, which no panel of ours shows.
        private const int Icons = -1;

        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;
        private readonly DisplayMemory _memory;
        private readonly bool _isPanelSplit;

        // Null unless the panel has a second table.
        private readonly St7032Contrast _contrast;

        private bool _isSecondTable;
        private int _step = 1;
        private bool _shiftsOnWrite;

        // This is set while _step or _shiftsOnWrite differs from its value after a reset.
        private bool _isEntryUnusual;

        private int _glyphAddress;

        /// <summary>True while data goes to glyph or icon memory, not to the screen.</summary>
        public bool IsWritingGlyphs;

        /// <param name="screen">What the instructions act on.</param>
        /// <param name="isPanelSplit">The panel is a 16x1 whose right half hosts address as a second line.</param>
        public Hd44780Interpreter(TextScreen screen, bool isPanelSplit)
        {
            _screen = screen;
            _cursor = screen.Cursor;
            _memory = screen.Memory;
            _isPanelSplit = isPanelSplit;
        }

        /// <summary>Takes the instructions that the board's panel would: on an ST7032, its second table too.</summary>
        public Hd44780Interpreter(TextScreen screen, DisplayWiring display)
            : this(screen, display.Has(PanelAbilities.SplitRow))
        {
            if (display.Has(PanelAbilities.SecondInstructionTable))
            {
                _contrast = new St7032Contrast(screen, display.Has(PanelAbilities.FiveVoltSupply));
            }
        }

        /// <summary>False while <see cref="Write"/> has to go a byte at a time.</summary>
        public bool WritesWholeRuns => !IsWritingGlyphs && !_isEntryUnusual && _cursor.IsOnScreen;

        /// <returns>False for an address that a controller does not have.</returns>
        public static bool IsInstruction(int value) => value < SetDisplayAddress || value % SecondLine < DisplayMemory.LineLength;

        /// <summary>The display-control instruction that sets this state.</summary>
        public static int DisplayControlFor(bool isVisible, bool hasUnderline, bool hasBlink) =>
            DisplayControl | (isVisible ? DisplayOn : 0) | (hasUnderline ? UnderlineOn : 0) | (hasBlink ? BlinkOn : 0);

        /// <summary>Ends every mode that instructions have set. The text and the cursor's place stay.</summary>
        public void Reset()
        {
            Run(DisplayControl | DisplayOn);
            Run(EntryMode | Increments);
            _memory.Shift = 0;
            _isSecondTable = false;
            _contrast?.Reset();
            IsWritingGlyphs = false;
        }

        /// <returns>False for an address that a controller does not have.</returns>
        public bool Run(int instruction)
        {
            if (instruction >= SetDisplayAddress)
            {
                return MoveTo(instruction - SetDisplayAddress);
            }

            if (_isSecondTable && instruction >= ContrastInstructions)
            {
                _contrast.Run(instruction);
            }
            else if (instruction >= SetGlyphAddress)
            {
                _glyphAddress = _isSecondTable ? Icons : instruction & GlyphAddressMask;
                IsWritingGlyphs = true;
            }
            else if (instruction >= FunctionSet)
            {
                // The panel's driver sets the bus width, line count and font, so those bits are ignored.
                _isSecondTable = _contrast != null && (instruction & TableBits) == SecondTable;
            }
            else if (instruction >= Shift)
            {
                // The second table sets the bias and the oscillator here, and both are ignored.
                if (!_isSecondTable)
                {
                    Move((instruction & ShiftsDisplay) != 0, (instruction & ShiftsRight) != 0 ? 1 : -1);
                }
            }
            else if (instruction >= DisplayControl)
            {
                _screen.IsVisible = (instruction & DisplayOn) != 0;
                _screen.HasUnderline = (instruction & UnderlineOn) != 0;
                _screen.HasBlink = (instruction & BlinkOn) != 0;
            }
            else if (instruction >= EntryMode)
            {
                _step = (instruction & Increments) != 0 ? 1 : -1;
                _shiftsOnWrite = (instruction & ShiftsOnWrite) != 0;
                _isEntryUnusual = _step < 0 || _shiftsOnWrite;
            }
            else if (instruction >= Home)
            {
                _memory.Shift = 0;
                _cursor.Home();
                IsWritingGlyphs = false;
            }
            else if (instruction == Clear)
            {
                _screen.Clear();
                _step = 1;
                _isEntryUnusual = _shiftsOnWrite;
                IsWritingGlyphs = false;
            }

            return true;
        }

        /// <summary>Writes data. Plain text follows the cursor's flow, and anything else follows the controller's addresses.</summary>
        public void Write(byte[] data, int start, int count)
        {
            // Most runs are short and stay within their row, and for them a further call would be much of the cost.
            TextCursor cursor = _cursor;
            DisplayMemory memory = _memory;
            int column = cursor.Column;
            if (column + count < memory.Columns && cursor.Row < memory.Rows && !IsWritingGlyphs && !_isEntryUnusual)
            {
                Array.Copy(data, start, memory.Cells, memory.RowStart[cursor.Row] + column, count);
                cursor.Column = column + count;
            }
            else if (WritesWholeRuns)
            {
                cursor.Write(data, start, count);
            }
            else
            {
                WriteByAddress(data, start, count);
            }
        }

        private void WriteByAddress(byte[] data, int start, int count)
        {
            int end = start + count;
            for (; start < end && IsWritingGlyphs; start++)
            {
                if (_glyphAddress == Icons)
                {
                    return;
                }

                _screen.WriteGlyphRows(_glyphAddress, data, start, 1);
                _glyphAddress = (_glyphAddress + _step) & GlyphAddressMask;
            }

            const int Size = DisplayMemory.ControllerSize;
            int address = _cursor.Address;
            int controller = address / Size * Size;
            for (; start < end && (_isEntryUnusual || !_cursor.IsOnScreen); start++)
            {
                _memory.Cells[address] = data[start];
                _cursor.Address = address = controller + ((address + _step + Size) % Size);
                if (_shiftsOnWrite)
                {
                    _memory.ShiftLeft(_step);
                }
            }

            if (start < end)
            {
                _cursor.Write(data, start, end - start);
            }
        }

        private bool MoveTo(int address)
        {
            int offset = address % SecondLine;
            if (offset >= DisplayMemory.LineLength)
            {
                return false;
            }

            bool isSplit = _isPanelSplit && _memory.Rows == 1 && offset < SplitColumn;
            int secondLineStart = isSplit ? SplitColumn : DisplayMemory.LineLength;
            _cursor.Address = address < SecondLine ? offset : secondLineStart + offset;
            IsWritingGlyphs = false;
            return true;
        }

        private void Move(bool movesDisplay, int step)
        {
            if (movesDisplay)
            {
                _memory.ShiftLeft(-step);
            }
            else if (!IsWritingGlyphs)
            {
                _cursor.StepAddress(step);
            }
            else if (_glyphAddress != Icons)
            {
                _glyphAddress = (_glyphAddress + step) & GlyphAddressMask;
            }
        }
    }
}
