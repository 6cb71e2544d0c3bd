using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Adafruit
{
    /// <summary>Adafruit's USB and serial backpack: a subset of Matrix Orbital's codes, with a text flow of its own and a coloured light.</summary>
    [CommandSet]
    [IgnoredCommand(53, "identify", 0, Last = 55)]
    [IgnoredCommand(67, "wrap-on-or-off", 0, Last = 68)]
    public sealed partial class AdafruitDialect : PrefixDialect
    {
        private const int NoCell = -1;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;

        [Command(66, "backlight-on", 1, nameof(CommonCommands.LightOn))]
        [Command(70, "backlight-off", 0, nameof(CommonCommands.LightOff))]
        [Command(72, "home", 0, nameof(CommonCommands.Home))]
        [Command(74, "underline-on", 0, nameof(CommonCommands.UnderlineOn))]
        [Command(76, "cursor-back", 0, nameof(CommonCommands.CursorBack))]
        [Command(77, "cursor-forward", 0, nameof(CommonCommands.CursorForward))]
        [Command(78, "define-glyph", 9, nameof(CommonCommands.DefineGlyph))]
        [Command(83, "blink-on", 0, nameof(CommonCommands.BlinkOn))]
        [Command(88, "clear", 0, nameof(CommonCommands.Clear))]
        private readonly CommonCommands _common;

        private readonly AdafruitSettings _settings;

        // For ScrollInLines: where each line starts, times 256, plus its length.
        private readonly int[] _lines = new int[Stride];

        // Where the last character left the cursor, if it was a carriage return or filled its row. A line feed there does nothing.
        private int _afterRowEnd = NoCell;

        private AdafruitDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _cursor = _screen.Cursor;
            _common = terminal.Common;
            _settings = new AdafruitSettings(terminal, _common);
            CommandTable table = new CommandTable("adafruit", terminal.Services.Counters)
            {
                Prefix = Module.Prefix,
                SetCursorCode = Module.SetCursorCode,
                Text = Write,
            };
            AddCommands(table);
            UseTables(table);
            Controls = new ControlCharacters();
            SoleArgumentBelow = Module.Prefix;
        }

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new AdafruitDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _settings.Load();
            _terminal.PollEvery(Time.Never);
        }

        public override void Poll(long now)
        {
        }

        protected override void Greet() => _settings.ShowSplash();

        protected override void WritePlain(byte[] text, int start, int count) => Print(text, start, count);

        private void Write(byte[] text, int start, int count)
        {
            if (count > Stride)
            {
                Print(text, start, count);
                return;
            }

            int end = start + count;
            do
            {
                int code = text[start++];
                if (code is ControlCharacters.CarriageReturn or ControlCharacters.LineFeed)
                {
                    bool endsRow = code == ControlCharacters.CarriageReturn || _cursor.Address != _afterRowEnd;
                    int next = endsRow ? ScrollInLines(text, start - 1, end) : start;
                    if (next >= start)
                    {
                        start = next;
                    }
                    else
                    {
                        EndRow();
                    }

                    _afterRowEnd = text[start - 1] == ControlCharacters.LineFeed ? NoCell : _afterRowEnd;
                }
                else if (code == ControlCharacters.Backspace)
                {
                    _common.Backspace();
                    _afterRowEnd = NoCell;
                }
                else
                {
                    int first = start - 1;
                    start = ControlCharacters.Find(text, start, end);
                    Print(text, first, start - first);
                }
            }
            while (start < end);
        }

        private void Print(byte[] text, int start, int count)
        {
            if (_settings.HasSpareRow)
            {
                // The cursor's own writing scrolls only when a character comes after the last cell.
                _cursor.Write(text, start, count);
            }
            else
            {
                _common.Write(text, start, count);
            }

            _afterRowEnd = _cursor.Column == 0 ? _cursor.Address : NoCell;
        }

        // The rest of the row is filled with blanks. Unless that may scroll, it is quicker to store them than to print them.
        private void EndRow()
        {
            TextCursor cursor = _cursor;
            DisplayMemory memory = _screen.Memory;
            int count = memory.Columns - cursor.Column;
            if (count <= 0 || cursor.Row >= memory.Rows - (cursor.Flow == TextFlow.Scroll ? 1 : 0))
            {
                Print(TextFrame.Blanks, 0, count);
                return;
            }

            Array.Copy(TextFrame.Blanks, 0, memory.Cells, memory.RowStart[cursor.Row] + cursor.Column, count);
            cursor.NewLine();
            _afterRowEnd = memory.RowStart[cursor.Row];
        }

        // A host that prints short lines would spend most of the time on scrolling. From a line's end on the last row, this takes
        // all the whole lines that follow with one scroll. It returns where it stopped, which is the start if it does not apply.
        private int ScrollInLines(byte[] text, int start, int end)
        {
            TextCursor cursor = _cursor;
            DisplayMemory memory = _screen.Memory;
            int columns = memory.Columns;
            if (cursor.Row != memory.Rows - 1 || cursor.Column >= columns || cursor.Flow != TextFlow.Scroll || _settings.HasSpareRow)
            {
                return start;
            }

            int lines = 0;
            int lineEnd = start;
            while (lineEnd < end && lineEnd - start < columns)
            {
                int code = text[lineEnd];
                if (code is ControlCharacters.CarriageReturn or ControlCharacters.LineFeed)
                {
                    _lines[lines++] = (start << 8) | (lineEnd - start);
                    start = lineEnd + 1;
                    if (code == ControlCharacters.CarriageReturn && start < end && text[start] == ControlCharacters.LineFeed)
                    {
                        start++;
                    }

                    lineEnd = ControlCharacters.Find(text, start, end);
                }
                else if (code == ControlCharacters.Backspace)
                {
                    break;
                }
                else
                {
                    // The search also stops at codes that are text here.
                    lineEnd = ControlCharacters.Find(text, lineEnd + 1, end);
                }
            }

            if (lines > 0)
            {
                Array.Copy(TextFrame.Blanks, 0, memory.Cells, memory.RowStart[cursor.Row] + cursor.Column, columns - cursor.Column);
                cursor.Column = 0;
                memory.ScrollUp(lines);
                _afterRowEnd = memory.RowStart[cursor.Row];
            }

            // The first line was on the screen already.
            for (int row = cursor.Row - 1; row >= 0 && --lines > 0; row--)
            {
                Array.Copy(text, _lines[lines] >> 8, memory.Cells, memory.RowStart[row], (byte)_lines[lines]);
            }

            return start;
        }

        // A column past the edge carries into later rows, and rows go round.
        [Command(Module.SetCursorCode, "set-cursor", 2)]
        private void SetCursor(byte[] data, int at)
        {
            if (data[at] == 0 || data[at + 1] == 0)
            {
                Reason.Is("the column is {0} and the row {1}, but both count from 1", data[at], data[at + 1]);
                _terminal.Reject();
                return;
            }

            _cursor.MoveToCell(((data[at + 1] - 1) * _screen.Memory.Columns) + data[at] - 1);
        }

        [Command(75, "cursors-off", 0)]
        [Command(84, "cursors-off", 0)]
        private void CursorsOff() => _common.UseCursor(false, false);

        [Command(210, "read-baud", 0)]
        private void ReadBaud()
        {
            int baud = _terminal.Links.Baud;
            for (int unit = 1_000_000; unit > 0; unit /= 10)
            {
                if (unit <= baud)
                {
                    _terminal.Sender.Send('0' + (baud / unit % 10));
                }
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
