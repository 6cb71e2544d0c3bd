using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>The packets for text, glyphs, the cursor, contrast and light. Text is held in the module's own codes.</summary>
    internal sealed class PacketScreen
    {
        public const int TopRow = 7;

        /// <summary>The steps of a 533's own contrast scale to each of a 633's.</summary>
        public const int FineSteps = 4;

        public const int BestSmallContrast = 16;
        public const int BestLargeContrast = 95;

        // LCDd sends these contrasts by default. All values from the manual's best up to them give the board file's contrast.
        private const int LcddSmallContrast = 28;
        private const int LcddLargeContrast = 142;
        private const int HighestSmallContrast = 50;
        private const int HighestFineContrast = FineSteps * HighestSmallContrast;

        private const int OldRowLength = 16;
        private const int ReadLength = 8;
        private const int FirstGlyphAddress = 0x40;
        private const int FirstTextAddress = 0x80;

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly CommonCommands _common;
        private readonly TextScreen _screen;
        private readonly DisplayMemory _memory;
        private readonly byte[] _state;
        private Hd44780Interpreter _controller;

        public PacketScreen(PacketModule module)
        {
            _module = module;
            _packet = module.Packet;
            _common = module.Common;
            _screen = module.Terminal.Screen;
            _memory = _screen.Memory;
            _state = module.State;
            _screen.Rom = module.IsSmall ? null : CrystalfontzRom.CreateTable();
            if (!module.IsSmall)
            {
                module.Terminal.UseWideGlyphs();
            }
        }

        // The 635's controller has four lines of 32 addresses, and the others' two of 64.
        private int AddressesPerRow => _module.Model == 635 ? 0x20 : 0x40;

        /// <summary>Puts the cursor of the state into effect. Contrast and brightness are saved in our own units.</summary>
        public void UseState()
        {
            _controller = new Hd44780Interpreter(_screen, false);
            UseCursorStyle();
            if (_state[PacketModule.CursorColumn] < _memory.Columns && _state[PacketModule.CursorRow] < _memory.Rows)
            {
                _common.TryMoveTo(_state[PacketModule.CursorColumn], _state[PacketModule.CursorRow]);
            }
        }

        [Command(6, "clear", 0)]
        public void Clear()
        {
            if (_packet.Has(0))
            {
                _controller.Run(CommonCommands.ClearInstruction);
            }
        }

        [Command(31, "text", 3)]
        public void WriteText(byte[] data, int at)
        {
            // This is the commonest packet, so a valid one is checked without a call.
            int count = data[at] - 2;
            int column = data[at + 1];
            int row = data[at + 2];
            if (count > 0 && row < _memory.Rows && column + count <= _memory.Columns)
            {
                Array.Copy(data, at + 3, _memory.Cells, _memory.RowStart[row] + column, count);
                return;
            }

            Reason.Is("{0} characters from column {1} would pass the end of a row of {2}", count, column, _memory.Columns);
            Reason.IfOutside("the row", row, 0, _memory.Rows - 1);
            Reason.If(count <= 0, "the data must be a column, a row and at least one character");
            _module.Terminal.Reject();
            _packet.Fail();
        }

        [Command(TopRow, "top-row", 16)]
        [Command(8, "bottom-row", 16)]
        [Checks("the row")]
        public void WriteRow(byte[] data, int at)
        {
            int row = data[at - 1] - TopRow;
            if (_packet.Has(OldRowLength) && _packet.Accepts(row, 0, _memory.Rows - 1))
            {
                Array.Copy(data, at + 1, _memory.Cells, _memory.RowStart[row], OldRowLength < _memory.Columns ? OldRowLength : _memory.Columns);
            }
        }

        [Command(9, "define-glyph", 9)]
        [Checks("the slot")]
        public void DefineGlyph(byte[] data, int at)
        {
            if (_packet.Has(1 + TextFrame.GlyphRows) && _packet.Accepts(data[at + 1], 0, TextFrame.GlyphSlots - 1))
            {
                _common.DefineGlyph(data, at + 1);
            }
        }

        [Command(10, "read-memory", 1)]
        [Checks("the address")]
        public void ReadMemory(byte[] data, int at)
        {
            int first = data[at + 1];
            if (!_packet.Has(1) || !_packet.Accepts(first, FirstGlyphAddress, byte.MaxValue))
            {
                return;
            }

            _packet.Add(first);
            for (int address = first; address < first + ReadLength; address++)
            {
                int row = (address - FirstTextAddress) / AddressesPerRow;
                int column = address % AddressesPerRow;
                if (first < FirstTextAddress)
                {
                    _packet.Add(_screen.Glyphs[address % _screen.Glyphs.Length]);
                }
                else
                {
                    _packet.Add(row < _memory.Rows && column < _memory.Columns ? _memory.Cells[_memory.RowStart[row] + column] : TextFrame.Blank);
                }
            }
        }

        [Command(11, "set-cursor", 2)]
        public void SetCursor(byte[] data, int at)
        {
            if (_packet.Has(2))
            {
                MoveTo(data[at + 1], data[at + 2]);
            }
        }

        [Command(12, "cursor-style", 1)]
        [Checks("the style")]
        public void SetCursorStyle(byte[] data, int at)
        {
            if (_packet.Has(1) && _packet.Accepts(data[at + 1], 0, _module.IsSmall ? 3 : 4))
            {
                _state[PacketModule.CursorStyle] = data[at + 1];
                UseCursorStyle();
            }
        }

        [Command(13, "contrast", 1)]
        [Checks("the level")]
        public void SetContrast(byte[] data, int at)
        {
            if (_module.Model == 533)
            {
                SetFineContrast(data, at);
                return;
            }

            int level = data[at + 1];
            bool isSmall = _module.IsSmall;
            int highest = isSmall ? HighestSmallContrast : byte.MaxValue;
            if (_packet.Has(1) && _packet.Accepts(level, 0, highest))
            {
                _state[PacketModule.Contrast] = (byte)level;
                _common.UseContrast(
                    level, isSmall ? BestSmallContrast : BestLargeContrast, isSmall ? LcddSmallContrast : LcddLargeContrast, highest);
            }
        }

        /// <summary>A second byte is for a keypad's light. We have none, but a 533 reports its level.</summary>
        [Command(14, "backlight", 1)]
        [Checks("the data's length", "the level", "the keypad's level")]
        public void SetBacklight(byte[] data, int at)
        {
            bool is533 = _module.Model == 533;
            if (!_packet.Accepts(data[at], 1, 2) || !_packet.Accepts(data[at + 1], 0, PacketModule.Percent)
                || (is533 && !_packet.Accepts(data[at + data[at]], 0, PacketModule.Percent)))
            {
                return;
            }

            _state[PacketModule.Backlight] = data[at + 1];
            _common.UseBrightness(data[at + 1], PacketModule.Percent);
            if (is533)
            {
                _state[PacketModule.KeypadLight] = data[at + data[at]];
            }
        }

        /// <summary>Register 0 takes data and 1 an instruction. Those of register 2 only set up the original's controller.</summary>
        [Command(22, "controller", 2)]
        [Checks("the target")]
        public void WriteToController(byte[] data, int at)
        {
            if (!_packet.Has(2) || !_packet.Accepts(data[at + 1], 0, 2))
            {
                return;
            }

            int value = data[at + 2];
            if (data[at + 1] == 0)
            {
                _controller.Write(data, at + 2, 1);
            }
            else if (data[at + 1] == 1 && value < FirstTextAddress)
            {
                _controller.Run(value);
            }
            else if (data[at + 1] == 1)
            {
                MoveTo(value % AddressesPerRow, (value - FirstTextAddress) / AddressesPerRow);
            }
        }

        // One byte is on the 633's scale, but may go up to 200. Of two bytes, the first is only kept and the second is finer.
        [Checks("the data's length", "the level")]
        private void SetFineContrast(byte[] data, int at)
        {
            bool isFine = data[at] == 2;
            if (_packet.Accepts(data[at], 1, 2) && (isFine || _packet.Accepts(data[at + 1], 0, HighestFineContrast)))
            {
                int level = isFine ? data[at + 2] : FineSteps * data[at + 1];
                level = level < HighestFineContrast ? level : HighestFineContrast;
                _state[PacketModule.Contrast] = data[at + 1];
                _state[PacketModule.FineContrast] = isFine ? data[at + 2] : (byte)level;
                _common.UseContrast(level, FineSteps * BestSmallContrast, FineSteps * LcddSmallContrast, HighestFineContrast);
            }
        }

        private void MoveTo(int column, int row)
        {
            if (_common.TryMoveTo(column, row))
            {
                _controller.IsWritingGlyphs = false;
            }
            else
            {
                _packet.Fail();
            }
        }

        // 1 is a blinking block, 2 an underline, 3 both and 4 an inverting block, which we show as 1.
        private void UseCursorStyle()
        {
            int style = _state[PacketModule.CursorStyle];
            _common.UseCursor(style is 2 or 3, style is 1 or > 2);
        }
    }
}
