using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Adafruit
{
    /// <summary>Adafruit's USB and serial backpack: a subset of Matrix Orbital's codes, with a text flow of its own and a coloured light.</summary>
    public sealed class AdafruitDialect : PrefixDialect
    {
        private const int NoCell = -1;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;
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
            _common = new CommonCommands(terminal);
            _settings = new AdafruitSettings(terminal, _common);
            CommandTable table = new CommandTable("adafruit", terminal.Services.Counters, 0, ScreenRows(), SettingRows())
            {
                Prefix = Module.Prefix,
                Text = Write,
            };
            UseTables(table.Extend(53, 55).Extend(67, 68).Extend(81, 82).Extend(152, 153));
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

        // LCDd's type lcd sends no output number. The original then swallows the next command's prefix.
        private static int MeasureOutput(byte[] data, int at, int available) => available > 0 && data[at] == Module.Prefix ? 0 : 1;

        private Command[] ScreenRows() => new Command[]
        {
            new Command(53, "identify", 0, CommonCommands.Ignore),
            new Command(66, "backlight-on", 1, _common.LightOn),
            new Command(67, "wrap-on-or-off", 0, CommonCommands.Ignore),
            new Command(70, "backlight-off", 0, _common.LightOff),
            new Command(71, "set-cursor", 2, SetCursor),
            new Command(72, "home", 0, _common.Home),
            new Command(74, "underline-on", 0, _common.UnderlineOn),
            new Command(75, "cursors-off", 0, CursorsOff),
            new Command(76, "cursor-back", 0, _common.CursorBack),
            new Command(77, "cursor-forward", 0, _common.CursorForward),
            new Command(78, "define-glyph", 9, _common.DefineGlyph),
            new Command(83, "blink-on", 0, _common.BlinkOn),
            new Command(84, "cursors-off", 0, CursorsOff),
            OutputRow(86, "output-off"),
            OutputRow(AdafruitSettings.OutputOn, "output-on"),
            new Command(88, "clear", 0, _common.Clear),
            new Command(210, "read-baud", 0, ReadBaud),
        };

        private Command[] SettingRows() => new Command[]
        {
            new Command(57, "baud", 1, _settings.SetBaud),
            new Command(64, "save-splash", 0, _settings.SaveSplash, MeasureSplash),
            new Command(80, "contrast", 1, _settings.SetContrast),
            new Command(AdafruitSettings.ScrollOn, "scroll-on-or-off", 0, _settings.SwitchScroll),
            new Command(145, "contrast", 1, _settings.SetContrast),
            new Command(152, "brightness", 1, _settings.SetBrightness),
            new Command(192, "load-bank", 1, _settings.LoadBank),
            new Command(193, "save-bank-glyph", 10, _settings.SaveToBank),
            new Command(195, "save-output-state", 2, _settings.SaveOutput),
            new Command(208, "colour", 3, _settings.SetColour),
            new Command(209, "size", 2, _settings.SetSize),
        };

        private Command OutputRow(int code, string name)
        {
            Command row = new Command(code, name, 0, _settings.SwitchOutput, MeasureOutput);
            row.Variable.WithoutArguments = new Command(code, name, 0, _settings.SwitchFirstOutput);
            return row;
        }

        private int MeasureSplash(byte[] data, int at, int available) =>
            _screen.Memory.Columns * (_screen.Memory.Rows + (_settings.HasSpareRow ? 1 : 0));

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
                _common.Backspace(text, at);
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
        private void SetCursor(byte[] data, int at)
        {
            if (data[at] == 0 || data[at + 1] == 0)
            {
                _terminal.Reject();
                return;
            }

            _cursor.MoveToCell(((data[at + 1] - 1) * _screen.Memory.Columns) + data[at] - 1);
        }

        private void CursorsOff(byte[] data, int at) => _common.UseCursor(false, false);

        private void ReadBaud(byte[] data, int at)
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
    }
}
