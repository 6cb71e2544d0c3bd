using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>The commands that text dialects share, whatever their codes: cursors, glyphs, levels, size, links and saved screens.</summary>
    public sealed class CommonCommands
    {
        /// <summary>The bytes that <see cref="SaveText"/> takes.</summary>
        public const int SavedTextLength = TextFrame.MaxCells;

        public const int GlyphSetLength = TextFrame.GlyphSlots * TextFrame.GlyphRows;
        public const int FullLevel = PwmOutput.FullLevel;

        // A dialect with an Hd44780Interpreter clears and homes through it, which also ends the modes that instructions have set.
        public const int ClearInstruction = 0x01;
        public const int HomeInstruction = 0x02;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;
        private readonly DisplayMemory _memory;
        private readonly DisplayWiring _board;
        private readonly SettingsSection _common;

        public CommonCommands(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _cursor = _screen.Cursor;
            _memory = _screen.Memory;
            _board = terminal.Services.Board.Display;
            _common = terminal.Services.Eeprom.Common;
        }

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
            _cursor.StepCell(-1);
            _screen.Put(_cursor.Column, _cursor.Row, TextFrame.Blank);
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
        }

        /// <summary>
        /// Sets the contrast from an original's scale, on which higher is darker. Each glass has its own best value, so those
        /// that the original's hosts usually send all give the board file's.
        /// </summary>
        public void UseContrast(int value, int lowestUsual, int highestUsual, int highest)
        {
            int best = _board.Contrast;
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
            _screen.Contrast = _board.Contrast;
            _screen.Brightness = _board.Brightness;
        }

        /// <summary>Uses the board file's rate, so that a dialect whose original has switches for it does not inherit another's.</summary>
        public void UseBoardBaud() => _terminal.Links.Baud = _terminal.Services.Board.Host.Baud;

        /// <summary>Lets a size that was edited in the board file replace the saved one.</summary>
        /// <returns>The size as it is saved: the columns in the low byte, and the rows in the next.</returns>
        public int ReconcileSize() =>
            _terminal.Services.Eeprom.ReconcileWithBoardFile(CommonSettings.ScreenSize, _board.Columns | (_board.Rows << 8));

        public void LoadSize()
        {
            int size = ReconcileSize();
            _screen.Resize(size & 0xFF, size >> 8);
        }

        public void SaveSize(int columns, int rows)
        {
            _common.WriteInt32(CommonSettings.ScreenSize, columns | (rows << 8));
            _screen.Resize(columns, rows);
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

        /// <summary>Saves rows at full width, so that they stay rows if the size changes. The other cells are saved blank.</summary>
        /// <param name="saved">The protocol's section.</param>
        /// <param name="at">The start of <see cref="SavedTextLength"/> bytes in it.</param>
        /// <param name="text">Holds the rows, one after another; or null for those on the screen.</param>
        /// <param name="start">Where they start.</param>
        public void SaveText(SettingsSection saved, int at, byte[] text, int start)
        {
            for (int row = 0; row < TextFrame.MaxRows; row++, at += TextFrame.MaxColumns)
            {
                int columns = row < _memory.Rows ? _memory.Columns : 0;
                if (columns > 0)
                {
                    saved.Write(at, text ?? _memory.Cells, text == null ? _memory.RowStart[row] : start + (row * columns), columns);
                }

                for (int column = columns; column < TextFrame.MaxColumns; column++)
                {
                    saved.Write(at + column, TextFrame.Blank);
                }
            }
        }

        public void LoadText(SettingsSection saved, int at)
        {
            for (int row = 0; row < _memory.Rows; row++)
            {
                Array.Copy(saved.Bytes, at + (row * TextFrame.MaxColumns), _memory.Cells, _memory.RowStart[row], _memory.Columns);
            }
        }

        /// <summary>Shows saved text until the host's first byte.</summary>
        public void ShowSplash(SettingsSection saved, int at)
        {
            // It is cut to fit the glass, or it would be broken into pages like a message.
            bool isScaled = _board.Has(PanelAbilities.ScaledText);
            string[] lines = new string[isScaled || _memory.Rows < _board.Rows ? _memory.Rows : _board.Rows];
            char[] line = new char[isScaled || _memory.Columns < _board.Columns ? _memory.Columns : _board.Columns];
            for (int row = 0; row < lines.Length; row++)
            {
                for (int column = 0; column < line.Length; column++)
                {
                    // A string ends at a 0, and code 8 shows the same glyph.
                    int code = saved.Bytes[at + (row * TextFrame.MaxColumns) + column];
                    line[column] = (char)(code == 0 ? TextFrame.GlyphSlots : code);
                }

                lines[row] = new string(line);
            }

            _terminal.Presenter.ShowSplash(lines);
        }

        /// <summary>Resets the dialect, and takes back a baud rate that was not saved.</summary>
        public void Restart(IDialect dialect)
        {
            _terminal.RestoreBaud();
            _terminal.Restart(dialect);
        }
    }
}
