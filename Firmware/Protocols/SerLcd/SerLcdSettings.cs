using NanoBackpack.Boards;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>The SerLCD's commands that change a setting. Each saves it too.</summary>
    internal sealed class SerLcdSettings
    {
        public const int FirstSize = 3;

        private const int FirstBaud = 11;
        private const int FirstGlyph = 27;
        private const int SplashOn = 48;
        private const int FirstStep = 128;

        // Offsets in the saved section.
        private const int IsFormatted = 0;
        private const int HidesSplash = 1;
        private const int HasOwnSplash = 2;
        private const int HasSetColour = 3;
        private const int Colour = 4;
        private const int Glyphs = 8;
        private const int Splash = Glyphs + CommonCommands.GlyphSetLength;
        private const int Length = Splash + SavedScreen.Length;

        private const int Channels = 3;
        private const int Steps = 30;
        private const int Version25StepBits = 0x1F;
        private const int FullLevel = CommonCommands.FullLevel;
        private const int UsualAddress = 0x72;
        private const int HighestAddress = 0x7F;

        // Lower is darker. The maker's defaults have been 40 and 5.
        private const int FaintestUsualContrast = 40;

        private const string SectionName = "serlcd";

        private readonly int[] _bauds = { 2400, 4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800, 921600, 1000000, 1200 };
        private readonly Terminal _terminal;
        private readonly CommonCommands _common;
        private readonly SettingsSection _saved;
        private readonly SavedScreen _splash;

        public SerLcdSettings(Terminal terminal, CommonCommands common)
        {
            _terminal = terminal;
            _common = common;
            _saved = terminal.Services.Eeprom.Open(SectionName, Length);
            _splash = new SavedScreen(terminal, SectionName, Splash);
            if (_saved.Bytes[IsFormatted] == 0)
            {
                _saved.Preset(IsFormatted, 1);
                _saved.Preset(Colour, FullLevel, FullLevel, FullLevel);
                _splash.PresetBlank();
            }
        }

        public void Load()
        {
            _common.LoadSize();
            _common.ResetScreen(TextFlow.Wrap);

            // No command here could undo a brightness that another protocol has saved.
            _terminal.Screen.Brightness = _terminal.Services.Board.Display.Brightness;
            _terminal.Screen.WriteGlyphRows(0, _saved.Bytes, Glyphs, CommonCommands.GlyphSetLength);
            UseColour();
        }

        public void ShowSplash()
        {
            if (_saved.Bytes[HidesSplash] != 0)
            {
                _terminal.Presenter.Invalidate();
            }
            else if (_saved.Bytes[HasOwnSplash] != 0)
            {
                _splash.ShowAsSplash();
            }
            else
            {
                _terminal.ShowBuiltInSplash();
            }
        }

        public void SetSize(int code)
        {
            DisplayMemory memory = _terminal.Screen.Memory;
            _common.SaveSizeAndFitCursor(
                code switch { 3 => 20, 4 => 16, _ => memory.Columns },
                code switch { 5 => 4, 6 => 2, 7 => 1, _ => memory.Rows });
        }

        [Command(9, "toggle-splash", 0)]
        public void ToggleSplash() => _saved.Write(HidesSplash, _saved.Bytes[HidesSplash] == 0 ? 1 : 0);

        [Command(SplashOn, "splash-on-or-off", 0, Last = 49)]
        public void SwitchSplash(byte[] data, int at) => _saved.Write(HidesSplash, data[at - 1] - SplashOn);

        [Command(10, "save-splash", 0)]
        public void SaveSplash()
        {
            _saved.Write(HasOwnSplash, 1);
            _splash.SaveShown();
        }

        [Command(FirstBaud, "baud", 0, Last = 23)]
        public void SetBaud(byte[] data, int at) => _common.SaveBaud(_bauds[data[at - 1] - FirstBaud]);

        [Command(25, "i2c-address", 1)]
        public void SetI2cAddress(byte[] data, int at) =>
            _common.SaveI2cAddress(data[at] is 0 or > HighestAddress ? UsualAddress : data[at]);

        [Command(24, "contrast", 1)]
        public void SetContrast(byte[] data, int at)
        {
            _common.UseContrast(FullLevel - data[at], FullLevel - FaintestUsualContrast, FullLevel, FullLevel);
            _common.SaveContrast();
        }

        [Command(FirstGlyph, "define-glyph", TextFrame.GlyphRows, Last = 34)]
        public void DefineGlyph(byte[] data, int at)
        {
            int first = (data[at - 1] - FirstGlyph) * TextFrame.GlyphRows;
            _terminal.Screen.WriteGlyphRows(first, data, at, TextFrame.GlyphRows);
            _saved.Write(Glyphs + first, data, at, TextFrame.GlyphRows);
        }

        [Command(43, "colour", 3)]
        public void SetColour(byte[] data, int at)
        {
            _saved.Write(HasSetColour, 1);
            _saved.Write(Colour, data, at, Channels);
            UseColour();
        }

        /// <summary>Only version 2.5 has these, and its light has one colour.</summary>
        [Command(1, "light-full-or-off", 0, Last = 2)]
        public void SwitchLight(byte[] data, int at) => SetWhite(data[at - 1] == 1 ? FullLevel : 0);

        [Command(FirstStep, "light-step", 0, Last = 217)]
        public void SetLightStep(byte[] data, int at)
        {
            int step = data[at - 1] - FirstStep;
            if (SerLcdProtocol.IsVersion25(_terminal.Services.Board))
            {
                step &= Version25StepBits;
                SetWhite(step < Steps ? step * FullLevel / (Steps - 1) : FullLevel);
                return;
            }

            if (step >= Steps)
            {
                _saved.Write(HasSetColour, 1);
            }

            _saved.Write(Colour + (step / Steps), step % Steps * FullLevel / (Steps - 1));
            UseColour();
        }

        private void SetWhite(int level)
        {
            for (int channel = 0; channel < Channels; channel++)
            {
                _saved.Write(Colour + channel, level);
            }

            _saved.Write(HasSetColour, 0);
            UseColour();
        }

        // The host of a one-colour SerLCD sets only red, and means the whole light. On a board with three LEDs, red is only red.
        private void UseColour()
        {
            DisplayWiring display = _terminal.Services.Board.Display;
            bool hasThreeLeds = display.BacklightRgb.Length > 0 || (display.Has(PanelAbilities.ColouredLight) && !display.Has(PanelAbilities.Pixels));
            _terminal.Screen.LightColour = hasThreeLeds || _saved.Bytes[HasSetColour] != 0
                ? CommonCommands.ColourAt(_saved.Bytes, Colour)
                : _saved.Bytes[Colour] * 0x010101;
        }
    }
}
