using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Usb2Lcd
{
    /// <summary>The USB2LCD+ read-backs of current and saved settings.</summary>
    internal sealed class ReadCommands
    {
        private const int FullLevel = PwmOutput.FullLevel;

        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly TextScreen _screen;
        private readonly DisplayCommands _display;
        private readonly OutputCommands _outputs;

        public ReadCommands(Module module, DisplayCommands display, OutputCommands outputs)
        {
            _module = module;
            _memory = module.Memory;
            _screen = module.Screen;
            _display = display;
            _outputs = outputs;
        }

        [Command(3, "read-display", 0)]
        public void Display() =>
            _module.Reply(Hd44780Interpreter.DisplayControlFor(_screen.IsVisible, _screen.HasUnderline, _screen.HasBlink));

        [Command(4, "read-minutes", 0)]
        public void Minutes() => _module.Reply(_display.MinutesLeft(_module.Terminal.Now));

        /// <summary>The original holds contrast in 7 bits of an inverted PWM level, and hosts see that.</summary>
        [Command(5, "read-contrast", 0)]
        public void Contrast() =>
            _module.Reply(FullLevel - (2 * AsHeld((FullLevel - _screen.Contrast) / 2)));

        [Command(6, "read-backlight", 0)]
        public void Backlight() => _module.Reply(AsHeld(_screen.Brightness));

        [Command(7, "read-glyph", 1)]
        public void Glyph(byte[] data, int at)
        {
            if (IsSlot(data[at]))
            {
                _module.Reply(_screen.Glyphs, data[at] * TextFrame.GlyphRows, TextFrame.GlyphRows);
            }
        }

        [Command(9, "read-output", 1)]
        public void Output(byte[] data, int at)
        {
            if (_outputs.Has(data[at]))
            {
                _module.Reply(_module.Terminal.Outputs.IsOn[data[at] - 1] ? 1 : 0);
            }
        }

        [Command(10, "read-output-duty", 1)]
        public void OutputDuty(byte[] data, int at)
        {
            if (_outputs.Has(data[at]))
            {
                _module.Reply(AsHeld(_module.Terminal.Outputs.Duty[data[at] - 1]));
            }
        }

        [Command(13, "read-saved-display", 0)]
        public void SavedDisplay() => _module.Reply(Hd44780Interpreter.DisplayControlFor(
            _memory.IsSet(Saved.IsOn), _memory.IsSet(Saved.Underline), _memory.IsSet(Saved.Blink)));

        [Command(14, "read-saved-minutes", 0)]
        public void SavedMinutes() => _module.ReplyWithSaved(Saved.OnMinutes, 1);

        [Command(15, "read-saved-contrast", 0)]
        public void SavedContrast() => _module.Reply(_memory.ReadLevel(CommonSettings.Contrast));

        [Command(16, "read-saved-backlight", 0)]
        public void SavedBacklight() => _module.Reply(_memory.ReadLevel(CommonSettings.Brightness));

        [Command(17, "read-saved-glyph", 1)]
        public void SavedGlyph(byte[] data, int at)
        {
            if (IsSlot(data[at]))
            {
                _module.ReplyWithSaved(GlyphCommands.SavedGlyph(0, data[at]), TextFrame.GlyphRows);
            }
        }

        [Command(19, "read-saved-output", 1)]
        public void SavedOutput(byte[] data, int at) => ReplyForOutput(Saved.OutputIsOn, data[at]);

        [Command(20, "read-saved-output-duty", 1)]
        public void SavedOutputDuty(byte[] data, int at) => ReplyForOutput(Saved.OutputDuty, data[at]);

        // The original's PWM takes the levels next to the ends as the ends.
        private static int AsHeld(int level) => level <= 1 ? 0 : level >= FullLevel - 1 ? FullLevel : level;

        [Checks("the slot")]
        private bool IsSlot(int slot) => _module.Terminal.Accepts(slot, 0, TextFrame.GlyphSlots - 1);

        private void ReplyForOutput(int setting, int number)
        {
            if (_outputs.Has(number))
            {
                _module.ReplyWithSaved(setting + number - 1, 1);
            }
        }
    }
}
