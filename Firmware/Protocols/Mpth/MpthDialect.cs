using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>SpikenzieLabs' MPTH: a command character, a code and one value.</summary>
    [CommandSet(UnknownLength = 1)]
    public sealed partial class MpthDialect : PrefixDialect
    {
        private const int HighestAddress = 254;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly SettingsSection _saved;
        private readonly CommonCommands _common;
        private readonly Hd44780Interpreter _controller;
        private readonly GpioCommands _gpio;

        public MpthDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _saved = MpthSettings.Open(terminal.Services.Eeprom);
            _common = terminal.Common;
            _controller = new Hd44780Interpreter(_screen, terminal.Services.Board.Display);
            _gpio = new GpioCommands(terminal, _saved);
            _common.ReconcileSize();

            CommandTable table = new CommandTable("mpth", terminal.Services.Counters)
            {
                Prefix = _saved.Bytes[MpthSettings.CommandCharacter],
                Text = Write,
            };
            AddCommands(table);
            UseTables(table);
        }

        protected override bool IsTextSlow => !_controller.WritesWholeRuns;

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new MpthDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _screen.Cursor.UseFlow(TextFlow.Wrap);
            _controller.Reset();
            _screen.IsLit = true;
            _screen.LightColour = TextFrame.White;
            _common.UseBoardLevels();
            _common.LoadSize();
            _gpio.LoadSettings();
        }

        public override void Poll(long now) => _gpio.Poll(now);

        protected override void Greet()
        {
            int splash = _saved.Bytes[MpthSettings.Splash];
            if (splash == MpthSettings.BuiltInSplash)
            {
                _terminal.ShowBuiltInSplash();
            }
            else if (splash == MpthSettings.CustomSplash)
            {
                byte[] text = new byte[MpthSettings.SplashLength];
                Array.Copy(_saved.Bytes, MpthSettings.SplashText, text, 0, text.Length);
                _terminal.Presenter.ShowSplash(new Notice(text));
            }
        }

        private void Write(byte[] data, int start, int count)
        {
            if (_saved.Bytes[MpthSettings.Echoes] != 0 && !_controller.IsWritingGlyphs)
            {
                _terminal.Links.Serial.Send(data, start, count);
            }

            _controller.Write(data, start, count);
        }

        [Command(1, "backlight", 1)]
        private void SetBacklight(byte[] data, int at) => _screen.Brightness = data[at];

        [Command(5, "pass-through", 1)]
        private void PassThrough(byte[] data, int at)
        {
            if (!_controller.Run(data[at]))
            {
                Reason.Is("instruction {0} sets an address that an HD44780 does not have", data[at]);
                _terminal.Reject();
            }
        }

        [Command(6, "baud", 1)]
        private void SetBaud(byte[] data, int at) =>
            _common.SaveBaud(data[at] switch { 0 => 300, 1 => 1200, 2 => 2400, 3 => 9600, 4 => 19200, 5 => 57600, 6 => 115200, _ => 0 });

        [Command(7, "size", 1)]
        private void SetSize(byte[] data, int at)
        {
            switch (data[at])
            {
                case 0: _common.SaveSize(16, 1); break;
                case 1: _common.SaveSize(40, 2); break;
                case 2: _common.SaveSize(20, 4); break;
                case 3: _common.SaveSize(16, 2); break;
                default:
                    Reason.IfOutside("the size's code", data[at], 0, 3);
                    _terminal.Reject();
                    break;
            }
        }

        [Command(8, "move-cursor", 1)]
        [Checks("the cell")]
        private void MoveCursor(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, (_screen.Memory.Columns * _screen.Memory.Rows) - 1))
            {
                _screen.Cursor.MoveToCell(data[at]);
                _controller.IsWritingGlyphs = false;
            }
        }

        [Command(9, "save-splash", 1 + MpthSettings.SplashLength)]
        private void SaveSplash(byte[] data, int at) =>
            _saved.Write(MpthSettings.SplashText, data, at + 1, MpthSettings.SplashLength);

        [Command(10, "splash", 1)]
        [Checks("the splash")]
        private void ChooseSplash(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, MpthSettings.CustomSplash))
            {
                _saved.Write(MpthSettings.Splash, data[at]);
            }
        }

        [Command(11, "command-character", 1)]
        private void SetCommandCharacter(byte[] data, int at)
        {
            ChangePrefix(data[at], _terminal.Sender);
            _saved.Write(MpthSettings.CommandCharacter, data[at]);
        }

        [Command(12, "i2c-address", 1)]
        [Checks("the address")]
        private void SetI2cAddress(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, HighestAddress))
            {
                _common.SaveI2cAddress(data[at] >> 1);
            }
        }

        [Command(19, "echo", 1)]
        [Checks("the switch")]
        private void SetEcho(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, 1))
            {
                _saved.Write(MpthSettings.Echoes, data[at]);
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
