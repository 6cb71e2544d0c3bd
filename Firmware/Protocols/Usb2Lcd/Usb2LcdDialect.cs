using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Usb2Lcd
{
    /// <summary>USB2LCD+ 2.0: a Matrix Orbital dialect with plain HD44780 text and a read-back for everything.</summary>
    [CommandSet]
    public sealed partial class Usb2LcdDialect : PrefixDialect
    {
        private const int Buttons = 5;
        private const long DebounceTime = 20 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly Module _module;

        [Command(72, "home", 0, nameof(CommonCommands.Home))]
        private readonly CommonCommands _common;

        [Command(66, "display-on", 1, nameof(DisplayCommands.SwitchOn))]
        [Command(70, "display-off", 0, nameof(DisplayCommands.SwitchOff))]
        [Command(74, "underline-on", 0, nameof(DisplayCommands.UnderlineOn))]
        [Command(75, "underline-off", 0, nameof(DisplayCommands.UnderlineOff))]
        [Command(80, "contrast", 1, nameof(DisplayCommands.SetContrast))]
        [Command(83, "blink-on", 0, nameof(DisplayCommands.BlinkOn))]
        [Command(84, "blink-off", 0, nameof(DisplayCommands.BlinkOff))]
        [Command(88, "clear", 0, nameof(DisplayCommands.Clear))]
        [Command(89, "backlight", 1, nameof(DisplayCommands.SetBrightness))]
        [Command(145, "save-backlight", 1, nameof(DisplayCommands.SaveBrightness))]
        [Command(152, "backlight", 1, nameof(DisplayCommands.SetBrightness))]
        private readonly DisplayCommands _display;

        [Command(78, "define-glyph", 9, nameof(GlyphCommands.Define))]
        [Command(194, "save-start-glyph", 9, nameof(GlyphCommands.SaveForStartUp))]
        private readonly GlyphCommands _glyphs;

        [Command(86, "output-off", 0, nameof(OutputCommands.SwitchOff),
            Measure = nameof(OutputCommands.MeasureNumber), WithoutArguments = nameof(OutputCommands.SwitchFirstOff))]
        [Command(87, "output-on", 0, nameof(OutputCommands.SwitchOn),
            Measure = nameof(OutputCommands.MeasureNumber), WithoutArguments = nameof(OutputCommands.SwitchFirstOn))]
        [Command(102, "output-duty", 2, nameof(OutputCommands.SetDuty))]
        [Command(192, "output-duty", 2, nameof(OutputCommands.SetDuty))]
        [Command(195, "save-output-duty", 2, nameof(OutputCommands.SaveDuty))]
        [Command(196, "save-output-state", 2, nameof(OutputCommands.SaveState))]
        private readonly OutputCommands _outputs;

        [Command(52, "set-serial-number", IdentityCommands.SerialNumberLength, nameof(IdentityCommands.SetSerialNumber))]
        [Command(53, "read-serial-number", 0, nameof(IdentityCommands.ReadSerialNumber))]
        [Command(54, "read-version", 0, nameof(IdentityCommands.ReadVersion))]
        [Command(55, "read-module-type", 0, nameof(IdentityCommands.ReadModuleType))]
        private readonly IdentityCommands _identity;

        private readonly AddressCommands _addresses;
        private readonly ReadCommands _reads;
        private readonly KeyHandler _onKey;

        public Usb2LcdDialect(Terminal terminal)
        {
            _terminal = terminal;
            _common = terminal.Common;
            _module = new Module(terminal, Generation.Usb2Lcd);
            _display = new DisplayCommands(_module);
            _glyphs = new GlyphCommands(_module);
            _outputs = new OutputCommands(_module);
            _addresses = new AddressCommands(_module);
            _reads = new ReadCommands(_module, _display, _outputs);
            _identity = new IdentityCommands(_module);
            _onKey = OnKey;

            CommandTable table = new CommandTable("usb2lcd", terminal.Services.Counters)
            {
                Prefix = Module.Prefix,
                SetCursorCode = Module.SetCursorCode,
                Text = terminal.Screen.Cursor.Write,
            };
            AddCommands(table);
            UseTables(table);
            SoleArgumentBelow = OutputCommands.SureNumbersBelow;
        }

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new Usb2LcdDialect(terminal));
        }

        public override void LoadSettings(long now)
        {
            _terminal.Screen.Cursor.UseFlow(TextFlow.AddressOrder);
            _terminal.Keypad.Debouncer.SettleTime = DebounceTime;
            _terminal.PollEvery(_terminal.Keypad.ScanInterval);
            _display.LoadSettings(now);
            _glyphs.LoadSettings();
            _outputs.LoadSettings();
        }

        public override void Poll(long now)
        {
            _terminal.Keypad.Scan(_onKey, now);
            _display.Poll(now);
        }

        protected override void Greet()
        {
            if (_module.Memory.IsSet(Saved.HasStartScreen))
            {
                _addresses.ShowStartScreen();
            }
            else
            {
                _terminal.ShowBuiltInSplash();
            }
        }

        [Command(Module.Prefix, "print-254", 0)]
        private void PrintPrefix(byte[] data, int at) => _terminal.Screen.Cursor.Write(data, at - 1, 1);

        [Command(147, "remember", 1)]
        private void SetRemember(byte[] data, int at) => _module.Memory.IsRemembering = data[at] == 1;

        [Command(193, "read-button", 1)]
        [Checks("the button")]
        private void ReadButton(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, Buttons))
            {
                int button = data[at] - 1;
                OnKey(button, _terminal.Keypad.IsDown(button), _terminal.Now);
            }
        }

        private void OnKey(int key, bool isDown, long now)
        {
            if (key < Buttons)
            {
                _module.Reply((isDown ? 'A' : 'a') + key);
            }
        }

        [Command(2, "reset", 0)]
        private void Restart()
        {
            SettingsSaver saver = _terminal.Services.Eeprom.Saver;
            if (saver != null && !saver.MayReboot(_terminal.Now))
            {
                _module.Restart(this);
                return;
            }

            _terminal.Halt("Restarting");
            _terminal.Services.IsRestartRequested = true;
        }

        // There is no bootloader to enter: the flasher resets the chip itself. Changed settings are saved meanwhile.
        [Command(1, "firmware-update", 0)]
        private void AwaitFirmware()
        {
            _terminal.Halt("Run nanobackpack flash over USB");
            _terminal.Services.Eeprom.Saver?.AllowLastSave();
        }

        partial void AddCommands(CommandTable table);
    }
}
