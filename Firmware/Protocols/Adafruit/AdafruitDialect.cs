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
        private readonly ControlCharacters _controls = new ControlCharacters();
        private readonly byte[] _blanks = ByteArrays.Filled(TextFrame.MaxColumns, TextFrame.Blank);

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

        private void Write(byte[] text, int start, int count)
        {
            int end = start + count;
            while (start < end)
            {
                int control = _controls.Find(text, start, end);
                if (control > start)
                {
                    Print(text, start, control - start);
                }

                if (control < end)
                {
                    Obey(text, control);
                }

                start = control + 1;
            }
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

        private void Obey(byte[] text, int at)
        {
            int control = text[at];
            if (control == ControlCharacters.FormFeed)
            {
                Print(text, at, 1);
                return;
            }

            if (control == ControlCharacters.Backspace)
            {
                _common.Backspace();
            }
            else if (control == ControlCharacters.CarriageReturn || _cursor.Address != _afterRowEnd)
            {
                Print(_blanks, 0, _screen.Memory.Columns - _cursor.Column);
            }

            if (control != ControlCharacters.CarriageReturn)
            {
                _afterRowEnd = NoCell;
            }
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
