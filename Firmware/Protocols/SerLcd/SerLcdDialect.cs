using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>SparkFun's SerLCD, both OpenLCD and version 2.5: settings after 124, and HD44780 instructions after 254.</summary>
    [CommandSet]
    [IgnoredCommand(26, "toggle-rx-rescue", 0)]
    [IgnoredCommand(46, "messages-on-or-off", 0, Last = 47)]
    public sealed partial class SerLcdDialect : PrefixDialect
    {
        internal const string Name = "serlcd";

        private const int SettingPrefix = 124;
        private const int FirstPrintGlyph = 35;
        private const int FirstDisplayOff = 0x08;
        private const int LastDisplayOff = 0x0B;
        private const long VersionTime = 500 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly CommonCommands _common;
        private readonly SerLcdSettings _settings;
        private readonly SerLcdInstructions _instructions;
        private readonly byte[] _glyphCode = new byte[1];
        private Hd44780Interpreter _controller;
        private long _hideVersionAt = Time.Never;

        private SerLcdDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = terminal.Common;
            _settings = new SerLcdSettings(terminal, _common);
            _instructions = new SerLcdInstructions(terminal);
            CommandTable settings = new CommandTable(Name, terminal.Services.Counters) { Prefix = SettingPrefix, Text = Write };
            AddCommands(settings);
            UseTables(settings, _instructions.Table);
            Controls = new ControlCharacters();
        }

        protected override bool IsTextSlow => !_controller.WritesWholeRuns;

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new SerLcdDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _controller = _instructions.Controller = new Hd44780Interpreter(_screen, false);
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

        protected override void WritePlain(byte[] text, int start, int count) => _controller.Write(text, start, count);

        private static int MeasureDisplayOff(byte[] data, int at, int available) =>
            available > 0 && data[at] is < FirstDisplayOff or > LastDisplayOff ? 0 : 1;

        private void Write(byte[] text, int start, int count)
        {
            // The rows of a glyph may have any value.
            if (count > Stride || ControlCharacters.Find(text, start, start + count) == start + count || _controller.IsWritingGlyphs)
            {
                _controller.Write(text, start, count);
            }
            else
            {
                WriteLines(text, start, start + count);
            }
        }

        private void WriteLines(byte[] text, int start, int end)
        {
            while (start < end)
            {
                int code = text[start++];
                if (code == ControlCharacters.CarriageReturn)
                {
                    _screen.Cursor.NewLine();
                }
                else if (code == ControlCharacters.LineFeed)
                {
                    continue;
                }
                else if (code > ControlCharacters.CarriageReturn)
                {
                    int first = start - 1;
                    start = ControlCharacters.Find(text, start, end);
                    _controller.Write(text, first, start - first);
                }
                else if (code == ControlCharacters.Backspace)
                {
                    _common.Backspace();
                }
                else
                {
                    start = WriteUpToControl(text, start - 1, end);
                }
            }
        }

        // Returns where it stopped. The usual search stops at each of the codes 9, 11 and 12, and writing those one by one is slow.
        private int WriteUpToControl(byte[] text, int start, int end)
        {
            int at = start + 1;
            while (at < end && text[at] is not (ControlCharacters.Backspace or ControlCharacters.LineFeed or ControlCharacters.CarriageReturn))
            {
                at++;
            }

            _controller.Write(text, start, at - start);
            return at;
        }

        // SparkFun's Python library sends a stray 124 before it switches the display off. Taken as text, that would erase a cell.
        [Command(SerLcdInstructions.Prefix, "stray-display-off", 0,
            Measure = nameof(MeasureDisplayOff), WithoutArguments = CommandAttribute.Unknown)]
        private void RunArgument(byte[] data, int at) => _controller.Run(data[at]);

        [Command(45, "clear", 0)]
        private void Clear() => _controller.Run(CommonCommands.ClearInstruction);

        [Command(SerLcdSettings.FirstSize, "size", 0, Last = 7)]
        private void SetSize(byte[] data, int at)
        {
            _settings.SetSize(data[at - 1]);
            Clear();
        }

        [Command(FirstPrintGlyph, "print-glyph", 0, Last = 42)]
        private void PrintGlyph(byte[] data, int at)
        {
            _glyphCode[0] = (byte)(data[at - 1] - FirstPrintGlyph);
            _controller.Write(_glyphCode, 0, 1);
        }

        [Command(SettingPrefix, "print-bar", 0)]
        private void PrintBar(byte[] data, int at) => _controller.Write(data, at - 1, 1);

        [Command(44, "show-version", 0)]
        private void ShowVersion()
        {
            _hideVersionAt = _terminal.Now + VersionTime;
            _terminal.Presenter.ShowMessage(new string[] { "Firmware v1.4" });
        }

        private void HideVersion()
        {
            _hideVersionAt = Time.Never;
            _terminal.Presenter.HideMessage();
        }

        [Command(8, "reset", 0)]
        private void Restart() => _common.Restart(this);

        partial void AddCommands(CommandTable table);
    }
}
