using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>The commands that text dialects share, whatever their codes: cursors, glyphs, levels, size and links.</summary>
    public sealed class CommonCommands
    {
        public const int GlyphSetLength = TextFrame.GlyphSlots * TextFrame.GlyphRows;
        public const int FullLevel = PwmOutput.FullLevel;

        // A dialect with an Hd44780Interpreter clears and homes through it, which also ends the modes that instructions have set.
        public const int ClearInstruction = 0x01;
        public const int HomeInstruction = 0x02;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;
        private readonly DisplayMemory _memory;
        private readonly SettingsSection _common;

        public CommonCommands(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _cursor = _screen.Cursor;
            _memory = _screen.Memory;
            _common = terminal.Services.Eeprom.Common;
        }

        private DisplayWiring Wiring => _terminal.Services.Board.Display;

        public static int ColourAt(byte[] bytes, int at) => (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];

        public void Clear() => _screen.Clear();

        public void Home() => _cursor.Home();

        public void Show() => _screen.IsVisible = true;

        public void Hide() => _screen.IsVisible = false;

        public void LightOn() => _screen.IsLit = true;

        public void LightOff() => _screen.IsLit = false;

        public void UnderlineOn() => _screen.HasUnderline = true;

        public void BlinkOn() => _screen.HasBlink = true;

        public void CursorBack() => _cursor.StepCell(-1);

        public void CursorForward() => _cursor.StepCell(1);

        /// <summary>Steps back, across rows and round the screen, and blanks that cell.</summary>
        public void Backspace()
        {
            // Within a row, this spares four calls.
            TextCursor cursor = _cursor;
            if (cursor.Column > 0 && cursor.Column <= _memory.Columns && cursor.Row < _memory.Rows)
            {
                _memory.Cells[_memory.RowStart[cursor.Row] + --cursor.Column] = TextFrame.Blank;
                return;
            }

            cursor.StepCell(-1);
            _screen.Put(cursor.Column, cursor.Row, TextFrame.Blank);
        }

        /// <summary>The arguments are a slot, then its rows.</summary>
        [Checks("the slot")]
        public void DefineGlyph(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, TextFrame.GlyphSlots - 1))
            {
                _screen.WriteGlyphRows(data[at] * TextFrame.GlyphRows, data, at + 1, TextFrame.GlyphRows);
            }
        }

        public void UseCursor(bool hasUnderline, bool hasBlink)
        {
            _screen.HasUnderline = hasUnderline;
            _screen.HasBlink = hasBlink;
        }

        /// <summary>Rejects a cell, counted from 0, that is off the screen.</summary>
        public bool TryMoveTo(int column, int row)
        {
            if (column >= _memory.Columns || row >= _memory.Rows)
            {
                Reason.IfOutside("the row", row, 0, _memory.Rows - 1);
                Reason.IfOutside("the column", column, 0, _memory.Columns - 1);
                _terminal.Reject();
                return false;
            }

            _cursor.Column = column;
            _cursor.Row = row;
            return true;
        }

        /// <summary>Writes text. Where it scrolls, it does so as soon as the last cell is full, not at the next character.</summary>
        public void Write(byte[] text, int start, int count)
        {
            TextCursor cursor = _cursor;
            cursor.Write(text, start, count);
            if (cursor.Flow == TextFlow.Scroll && cursor.Column >= _memory.Columns)
            {
                cursor.NewLine();
            }
        }

        /// <summary>Replaces the text with a line of ASCII, for a command whose purpose is to show something.</summary>
        public void ShowLine(string line)
        {
            TextFlow flow = _cursor.Flow;
            byte[] text = ByteArrays.FromAscii(line);
            int cells = _memory.Columns * _memory.Rows;
            _screen.Clear();
            _cursor.UseFlow(TextFlow.Wrap);
            _cursor.Write(text, 0, text.Length < cells ? text.Length : cells);
            _cursor.UseFlow(flow);
            _terminal.Sender.CheckTime();
        }

        /// <summary>
        /// Sets the contrast from an original's scale, on which higher is darker. Each glass has its own best value, so those
        /// that the original's hosts usually send all give the board file's.
        /// </summary>
        public void UseContrast(int value, int lowestUsual, int highestUsual, int highest)
        {
            int best = Wiring.Contrast;
            if (value < lowestUsual)
            {
                _screen.Contrast = best * value / lowestUsual;
            }
            else
            {
                _screen.Contrast = value <= highestUsual ? best : best + ((FullLevel - best) * (value - highestUsual) / (highest - highestUsual));
            }
        }

        public void UseBrightness(int value, int highest) => _screen.Brightness = value * FullLevel / highest;

        public void SaveContrast() => _common.WriteInt32(CommonSettings.Contrast, _screen.Contrast);

        public void SaveBrightness() => _common.WriteInt32(CommonSettings.Brightness, _screen.Brightness);

        /// <summary>Brings back a blank, visible, lit screen with no cursor, at the saved contrast and brightness.</summary>
        public void ResetScreen(TextFlow flow)
        {
            _screen.Clear();
            _cursor.UseFlow(flow);
            UseCursor(false, false);
            _screen.IsVisible = _screen.IsLit = true;
            _screen.Contrast = _common.Bytes[CommonSettings.Contrast];
            _screen.Brightness = _common.Bytes[CommonSettings.Brightness];
        }

        /// <summary>Uses the board file's contrast and brightness, so that a dialect that saves neither does not inherit another's.</summary>
        public void UseBoardLevels()
        {
            _screen.Contrast = Wiring.Contrast;
            _screen.Brightness = Wiring.Brightness;
        }

        /// <summary>Uses the board file's rate, so that a dialect whose original has switches for it does not inherit another's.</summary>
        public void UseBoardBaud() => _terminal.Links.Baud = _terminal.Services.Board.Host.Baud;

        /// <summary>Lets a size that was edited in the board file replace the saved one.</summary>
        /// <returns>The size as it is saved: the columns in the low byte, and the rows in the next.</returns>
        public int ReconcileSize()
        {
            // A saved size with too many rows is given 0 rows, so that the range check below replaces and counts it.
            if (_common.Bytes[CommonSettings.ScreenSize + 1] > _memory.MostRows)
            {
                _common.Preset(CommonSettings.ScreenSize + 1, 0);
            }

            return _terminal.Services.Eeprom.ReconcileWithBoardFile(CommonSettings.ScreenSize, Wiring.Columns | (Wiring.Rows << 8));
        }

        public void LoadSize()
        {
            int size = ReconcileSize();
            _screen.Resize(size & 0xFF, size >> 8);
        }

        public void SaveSize(int columns, int rows)
        {
            _common.WriteInt32(CommonSettings.ScreenSize, columns | (rows << 8));
            _screen.Resize(columns, rows);
            _terminal.Sender.CheckTime();
        }

        /// <summary>Saves a size, and homes a cursor that it leaves off the screen.</summary>
        public void SaveSizeAndFitCursor(int columns, int rows)
        {
            SaveSize(columns, rows);
            if (!_cursor.IsOnScreen)
            {
                _cursor.Home();
            }
        }

        /// <summary>Rejects a rate that the link cannot have, and 0.</summary>
        public void SaveBaud(int baud)
        {
            if (baud == 0 || !_terminal.Links.Allows(baud))
            {
                Reason.Is(baud == 0 ? "the argument stands for no baud rate" : "the serial link cannot run at {0} baud", baud);
                _terminal.Reject();
                return;
            }

            _terminal.Links.Baud = baud;
            _terminal.Links.SaveBaud();
        }

        public void SaveI2cAddress(int address)
        {
            _terminal.Links.I2cAddress = address;
            _terminal.Links.SaveI2cAddress();
        }

        /// <summary>Resets the dialect, and takes back a baud rate that was not saved.</summary>
        public void Restart(IDialect dialect)
        {
            _terminal.RestoreBaud();
            _terminal.Restart(dialect);
        }
    }
}
