using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>SparkFun's SerLCD, both OpenLCD and version 2.5: settings after 124, and HD44780 instructions after 254.</summary>
    public sealed class SerLcdDialect : PrefixDialect
    {
        private const string Name = "serlcd";
        private const int SettingPrefix = 124;
        private const int InstructionPrefix = 254;

        private const int FirstPrintGlyph = 35;
        private const int FirstDisplayOff = 0x08;
        private const int LastDisplayOff = 0x0B;
        private const int FirstCursorRight = 0x14;
        private const int SecondLine = 0x40;
        private const int HalfRow = 8;
        private const long VersionTime = 500 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly CommonCommands _common;
        private readonly SerLcdSettings _settings;
        private readonly ControlCharacters _controls = new ControlCharacters();
        private readonly byte[] _glyphCode = new byte[1];
        private readonly bool _isSixteenByOne;
        private Hd44780Interpreter _controller;
        private long _hideVersionAt = Time.Never;

        private SerLcdDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = new CommonCommands(terminal);
            _settings = new SerLcdSettings(terminal, _common);

            // The screen still has the board file's size.
            _isSixteenByOne = _screen.Memory.Columns == 2 * HalfRow && _screen.Memory.Rows == 1;
            UseTables(SettingTable(), InstructionTable());
        }

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new SerLcdDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _controller = new Hd44780Interpreter(_screen, false);
            _settings.Load();
            HideVersion();
            _terminal.PollEvery(Time.Never);
        }

        public override void Poll(long now)
        {
            if (now >= _hideVersionAt)
            {
                HideVersion();
            }
        }

        protected override void Greet() => _settings.ShowSplash();

        private static int MeasureDisplayOff(byte[] data, int at, int available) =>
            available > 0 && data[at] is < FirstDisplayOff or > LastDisplayOff ? 0 : 1;

        private CommandTable SettingTable()
        {
            SerLcdSettings settings = _settings;
            CommandHandler ignore = CommonCommands.Ignore;

            // SparkFun's Python library sends a stray 124 before it switches the display off. Taken as text, that would erase a cell.
            Command stray = new Command(InstructionPrefix, "stray-display-off", 0, RunArgument, MeasureDisplayOff);
            Command[] rows =
            {
                new Command(1, "light-full-or-off", 0, settings.SwitchLight),
                new Command(SerLcdSettings.FirstSize, "size", 0, SetSize),
                new Command(8, "reset", 0, Restart),
                new Command(9, "toggle-splash", 0, settings.ToggleSplash),
                new Command(10, "save-splash", 0, settings.SaveSplash),
                new Command(SerLcdSettings.FirstBaud, "baud", 0, settings.SetBaud),
                new Command(24, "contrast", 1, settings.SetContrast),
                new Command(25, "i2c-address", 1, settings.SetI2cAddress),
                new Command(26, "toggle-rx-rescue", 0, ignore),
                new Command(SerLcdSettings.FirstGlyph, "define-glyph", TextFrame.GlyphRows, settings.DefineGlyph),
                new Command(FirstPrintGlyph, "print-glyph", 0, PrintGlyph),
                new Command(43, "colour", 3, settings.SetColour),
                new Command(44, "show-version", 0, ShowVersion),
                new Command(45, "clear", 0, Clear),
                new Command(46, "messages-on-or-off", 0, ignore),
                new Command(SerLcdSettings.SplashOn, "splash-on-or-off", 0, settings.SwitchSplash),
                new Command(SettingPrefix, "print-bar", 0, PrintBar),
                new Command(SerLcdSettings.FirstStep, "light-step", 0, settings.SetLightStep),
                stray,
            };
            CommandTable table = new CommandTable(Name, _terminal.Services.Counters, 0, rows) { Prefix = SettingPrefix, Text = Write };
            stray.Variable.WithoutArguments = table.Commands[0];
            return table.Extend(1, 2).Extend(3, 7).Extend(11, 23).Extend(27, 34).Extend(35, 42).Extend(46, 47).Extend(48, 49).Extend(128, 217);
        }

        private CommandTable InstructionTable()
        {
            CommandHandler run = RunInstruction;
            Command[] rows =
            {
                new Command(0x01, "clear", 0, run),
                new Command(0x02, "home", 0, run),
                new Command(0x04, "entry-mode", 0, run),
                new Command(FirstDisplayOff, "display-control", 0, run),
                new Command(0x10, "move-cursor", 0, MoveCursor),
                new Command(0x18, "shift-display", 0, run),
                new Command(0x20, "function-set", 0, CommonCommands.Ignore),
                new Command(0x40, "glyph-address", 0, run),
                new Command(0x80, "set-cursor", 0, SetCursor),
            };
            CommandTable table = new CommandTable(Name, _terminal.Services.Counters, 0, rows) { Prefix = InstructionPrefix };
            for (int row = 0; row < rows.Length; row++)
            {
                table.Extend(rows[row].Code, row + 1 < rows.Length ? rows[row + 1].Code - 1 : byte.MaxValue);
            }

            return table;
        }

        private void Write(byte[] text, int start, int count)
        {
            int end = start + count;
            while (start < end)
            {
                // The rows of a glyph may have any value.
                int control = _controller.IsWritingGlyphs ? end : _controls.Find(text, start, end);
                if (control > start)
                {
                    _controller.Write(text, start, control - start);
                }

                if (control < end)
                {
                    Obey(text, control);
                }

                start = control + 1;
            }
        }

        private void Obey(byte[] text, int at)
        {
            if (text[at] == ControlCharacters.Backspace)
            {
                _common.Backspace(text, at);
            }
            else if (text[at] == ControlCharacters.CarriageReturn)
            {
                _screen.Cursor.NewLine();
            }
            else if (text[at] != ControlCharacters.LineFeed)
            {
                _controller.Write(text, at, 1);
            }
        }

        private void RunInstruction(byte[] data, int at) => _controller.Run(data[at - 1]);

        private void RunArgument(byte[] data, int at) => _controller.Run(data[at]);

        private void MoveCursor(byte[] data, int at) => _screen.Cursor.StepCell(data[at - 1] < FirstCursorRight ? -1 : 1);

        // A cell past a row's end is kept unseen, for a shift to bring in.
        private void SetCursor(byte[] data, int at)
        {
            DisplayMemory memory = _screen.Memory;
            int address = data[at - 1] & 0x7F;
            int offset = address % SecondLine;
            int row = address / SecondLine;
            int thirdRow = memory.Rows > 2 ? SerLcdProtocol.ThirdRowAddress(_terminal.Services.Board, memory.Columns) : SecondLine;
            if (offset >= thirdRow && offset < 2 * thirdRow)
            {
                row += 2;
                offset -= thirdRow;
            }
            else if (offset >= DisplayMemory.LineLength)
            {
                row = offset = 0;
            }
            else if (row == 1 && offset < HalfRow && memory.Rows == 1 && _isSixteenByOne)
            {
                // Most 16x1 panels are two lines of eight to their controller, and LCDd addresses every one so.
                row = 0;
                offset += HalfRow;
            }

            _screen.Cursor.Address = memory.RowStart[row] + offset;
            _controller.IsWritingGlyphs = false;
        }

        private void Clear(byte[] data, int at) => _controller.Run(CommonCommands.ClearInstruction);

        private void SetSize(byte[] data, int at)
        {
            _settings.SetSize(data[at - 1]);
            Clear(data, at);
        }

        private void PrintGlyph(byte[] data, int at)
        {
            _glyphCode[0] = (byte)(data[at - 1] - FirstPrintGlyph);
            _controller.Write(_glyphCode, 0, 1);
        }

        private void PrintBar(byte[] data, int at) => _controller.Write(data, at - 1, 1);

        private void ShowVersion(byte[] data, int at)
        {
            _hideVersionAt = _terminal.Now + VersionTime;
            _terminal.Presenter.ShowMessage(new string[] { "Firmware v1.4" });
        }

        private void HideVersion()
        {
            _hideVersionAt = Time.Never;
            _terminal.Presenter.HideMessage();
        }

        private void Restart(byte[] data, int at) => _common.Restart(this);
    }
}
