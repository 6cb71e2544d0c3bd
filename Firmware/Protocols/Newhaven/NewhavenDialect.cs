using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Newhaven
{
    /// <summary>Newhaven's serial displays: commands after 254, and text that follows the controller's addresses.</summary>
    [CommandSet]
    public sealed partial class NewhavenDialect : PrefixDialect
    {
        private const int CommandPrefix = 254;
        private const int CursorLeft = 0x49;
        private const int ShiftLeft = 0x55;
        private const int SetAddressInstruction = 0x80;
        private const int UsualContrast = 40;
        private const int HighestContrast = 50;
        private const int HighestBrightness = 8;

        private readonly int[] _bauds = { 300, 1200, 2400, 9600, 14400, 19200, 57600, 115200 };
        private readonly Terminal _terminal;
        private readonly TextScreen _screen;

        [Command(0x41, "display-on", 0, nameof(CommonCommands.Show))]
        [Command(0x42, "display-off", 0, nameof(CommonCommands.Hide))]
        [Command(0x47, "underline-on", 0, nameof(CommonCommands.UnderlineOn))]
        [Command(0x4B, "blink-on", 0, nameof(CommonCommands.BlinkOn))]
        [Command(0x51, "clear", 0, nameof(CommonCommands.Clear))]
        [Command(0x54, "define-glyph", 9, nameof(CommonCommands.DefineGlyph))]
        private readonly CommonCommands _common;

        private readonly Hd44780Interpreter _controller;

        private NewhavenDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = terminal.Common;
            _controller = new Hd44780Interpreter(_screen, terminal.Services.Board.Display.Has(PanelAbilities.SplitRow));
            CommandTable table = new CommandTable("newhaven", terminal.Services.Counters) { Prefix = CommandPrefix, Text = _screen.Cursor.Write };
            AddCommands(table);
            UseTables(table);
        }

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new NewhavenDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _common.ResetScreen(TextFlow.AddressOrder);
            _common.UseBoardLevels();
            _terminal.PollEvery(Time.Never);
        }

        public override void Poll(long now)
        {
        }

        protected override void Greet() => _terminal.ShowBuiltInSplash();

        [Command(0x45, "set-cursor", 1)]
        private void SetCursor(byte[] data, int at)
        {
            if (data[at] >= SetAddressInstruction || !_controller.Run(SetAddressInstruction | data[at]))
            {
                Reason.Is("an HD44780 has no address {0}", data[at]);
                _terminal.Reject();
            }
        }

        [Command(0x46, "home", 0)]
        private void Home() => _controller.Run(CommonCommands.HomeInstruction);

        [Command(0x48, "underline-off", 0)]
        private void UnderlineOff() => _screen.HasUnderline = false;

        [Command(0x4C, "blink-off", 0)]
        private void BlinkOff() => _screen.HasBlink = false;

        [Command(CursorLeft, "cursor-left", 0)]
        [Command(0x4A, "cursor-right", 0)]
        private void MoveCursor(byte[] data, int at) => _screen.Cursor.StepAddress(data[at - 1] == CursorLeft ? -1 : 1);

        [Command(ShiftLeft, "shift-left", 0)]
        [Command(0x56, "shift-right", 0)]
        private void Shift(byte[] data, int at) => _screen.Memory.ShiftLeft(data[at - 1] == ShiftLeft ? 1 : -1);

        [Command(0x4E, "backspace", 0)]
        private void Backspace()
        {
            _screen.Cursor.StepAddress(-1);
            _screen.Memory.Cells[_screen.Cursor.Address] = TextFrame.Blank;
        }

        [Command(0x52, "contrast", 1)]
        [Checks("the level")]
        private void SetContrast(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, HighestContrast))
            {
                _common.UseContrast(data[at], UsualContrast, UsualContrast, HighestContrast);
            }
        }

        [Command(0x53, "backlight", 1)]
        [Checks("the level")]
        private void SetBacklight(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, HighestBrightness))
            {
                _common.UseBrightness(data[at] - 1, HighestBrightness - 1);
            }
        }

        [Command(0x61, "baud", 1)]
        private void SetBaud(byte[] data, int at) => _common.SaveBaud(data[at] >= 1 && data[at] <= _bauds.Length ? _bauds[data[at] - 1] : 0);

        [Command(0x62, "i2c-address", 1)]
        private void SetI2cAddress(byte[] data, int at)
        {
            if (data[at] == 0 || data[at] % 2 != 0)
            {
                Reason.Is("the address is {0}, but must be even and not 0", data[at]);
                _terminal.Reject();
                return;
            }

            _common.SaveI2cAddress(data[at] >> 1);
        }

        [Command(0x70, "show-version", 0)]
        private void ShowVersion() => _common.ShowLine(Product.Name);

        [Command(0x71, "show-baud", 0)]
        private void ShowBaud() => _common.ShowLine(_terminal.Links.Baud.ToString() + " baud");

        [Command(0x72, "show-address", 0)]
        private void ShowAddress() => _common.ShowLine("I2C 0x" + (_terminal.Links.I2cAddress << 1).ToString("X2"));

        partial void AddCommands(CommandTable table);
    }
}
