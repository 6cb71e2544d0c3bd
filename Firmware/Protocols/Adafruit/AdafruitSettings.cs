using NanoBackpack.Boards;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Adafruit
{
    /// <summary>The Adafruit backpack's commands for what it saves: light, size, scrolling, splash, glyph banks and outputs.</summary>
    internal sealed class AdafruitSettings
    {
        private const int ScrollOn = 81;
        private const int OutputOn = 87;
        /// <summary>
        /// The host has declared five rows, so that writing the last cell of the fourth does not scroll. As on the original,
        /// that lasts until the next start.
        /// </summary>
        public bool HasSpareRow;

        private const int Outputs = 4;
        private const int Banks = 5;
        private const int FullLevel = CommonCommands.FullLevel;

        // Matrix Orbital hosts send about half, and the maker's examples 200 to 220.
        private const int LowestUsualContrast = 120;
        private const int HighestUsualContrast = 220;

        // Offsets in the saved section.
        private const int IsFormatted = 0;
        private const int Scrolls = 1;
        private const int HasOwnSplash = 2;
        private const int Colour = 3;
        private const int OutputIsOn = 6;
        private const int Splash = OutputIsOn + Outputs;
        private const int GlyphBanks = Splash + SavedScreen.Length;
        private const int Length = GlyphBanks + (Banks * CommonCommands.GlyphSetLength);

        private const string SectionName = "adafruit";

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly CommonCommands _common;
        private readonly SettingsSection _saved;
        private readonly SavedScreen _splash;

        public AdafruitSettings(Terminal terminal, CommonCommands common)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = common;
            _saved = terminal.Services.Eeprom.Open(SectionName, Length);
            _splash = new SavedScreen(terminal, SectionName, Splash);
            if (_saved.Bytes[IsFormatted] == 0)
            {
                _saved.Preset(IsFormatted, 1);
                _saved.Preset(Scrolls, 1);
                _saved.Preset(Colour, FullLevel, FullLevel, FullLevel);
                _splash.PresetBlank();
            }
        }

        private TextFlow Flow => _saved.Bytes[Scrolls] != 0 ? TextFlow.Scroll : TextFlow.Wrap;

        // LCDd's type lcd sends no output number. The original then swallows the next command's prefix.
        public static int MeasureOutput(byte[] data, int at, int available) =>
            available > 0 && data[at] == Module.Prefix ? 0 : 1;

        public int MeasureSplash() => _screen.Memory.Columns * (_splash.RowsSent + (HasSpareRow ? 1 : 0));

        public void Load()
        {
            _common.LoadSize();
            _common.ResetScreen(Flow);
            _screen.LightColour = CommonCommands.ColourAt(_saved.Bytes, Colour);
            for (int output = 0; output < Outputs; output++)
            {
                _terminal.Outputs.Set(output, _saved.Bytes[OutputIsOn + output] != 0, FullLevel);
            }
        }

        public void ShowSplash()
        {
            if (_saved.Bytes[HasOwnSplash] != 0)
            {
                _splash.ShowAsSplash();
            }
            else
            {
                _terminal.ShowBuiltInSplash();
            }
        }

        [Command(57, "baud", 1)]
        public void SetBaud(byte[] data, int at) => _common.SaveBaud(BaudCodes.RateOf(data[at]));

        [Command(64, "save-splash", 0, Measure = nameof(MeasureSplash))]
        public void SaveSplash(byte[] data, int at)
        {
            _saved.Write(HasOwnSplash, 1);
            _splash.SaveSent(data, at);
        }

        [Command(ScrollOn, "scroll-on-or-off", 0, Last = 82)]
        public void SwitchScroll(byte[] data, int at)
        {
            _saved.Write(Scrolls, data[at - 1] == ScrollOn ? 1 : 0);
            _screen.Cursor.UseFlow(Flow);
        }

        [Command(80, "contrast", 1)]
        [Command(145, "contrast", 1)]
        public void SetContrast(byte[] data, int at)
        {
            _common.UseContrast(data[at], LowestUsualContrast, HighestUsualContrast, FullLevel);
            _common.SaveContrast();
        }

        [Command(152, "brightness", 1, Last = 153)]
        public void SetBrightness(byte[] data, int at)
        {
            _screen.Brightness = data[at];
            _screen.IsLit = true;
            _common.SaveBrightness();
        }

        [Command(208, "colour", 3)]
        public void SetColour(byte[] data, int at)
        {
            _screen.LightColour = CommonCommands.ColourAt(data, at);
            _screen.IsLit = true;
            _saved.Write(Colour, data, at, 3);
        }

        [Command(209, "size", 2)]
        [Checks("the width", "the height")]
        public void SetSize(byte[] data, int at)
        {
            int mostRows = _screen.Memory.MostRows;
            if (_terminal.Accepts(data[at], DisplayWiring.FewestColumns, TextFrame.MaxColumns)
                && _terminal.Accepts(data[at + 1], 1, mostRows > TextFrame.LcdRows ? mostRows : mostRows + 1))
            {
                HasSpareRow = data[at + 1] > mostRows;
                _common.SaveSizeAndFitCursor(data[at], HasSpareRow ? mostRows : data[at + 1]);
            }
        }

        [Command(192, "load-bank", 1)]
        [Checks("the bank")]
        public void LoadBank(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, Banks - 1))
            {
                _screen.WriteGlyphRows(0, _saved.Bytes, GlyphBanks + (data[at] * CommonCommands.GlyphSetLength), CommonCommands.GlyphSetLength);
            }
        }

        [Command(193, "save-bank-glyph", 10)]
        [Checks("the slot")]
        public void SaveToBank(byte[] data, int at)
        {
            if (data[at] >= Banks)
            {
                _common.DefineGlyph(data, at + 1);
            }
            else if (_terminal.Accepts(data[at + 1], 0, TextFrame.GlyphSlots - 1))
            {
                int glyph = GlyphBanks + (data[at] * CommonCommands.GlyphSetLength) + (data[at + 1] * TextFrame.GlyphRows);
                _saved.Write(glyph, data, at + 2, TextFrame.GlyphRows);
            }
        }

        // Matrix Orbital hosts count up to eight outputs as a matter of course, so those above four are no mistake.
        [Command(86, "output-off", 0, Measure = nameof(MeasureOutput), WithoutArguments = nameof(SwitchFirstOutput))]
        [Command(OutputOn, "output-on", 0, Measure = nameof(MeasureOutput), WithoutArguments = nameof(SwitchFirstOutput))]
        [Checks("the output")]
        public void SwitchOutput(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, OutputWiring.MaxOutputs) && data[at] <= Outputs)
            {
                _terminal.Outputs.Set(data[at] - 1, data[at - 1] == OutputOn, FullLevel);
            }
        }

        public void SwitchFirstOutput(byte[] data, int at) => _terminal.Outputs.Set(0, data[at - 1] == OutputOn, FullLevel);

        [Command(195, "save-output-state", 2)]
        [Checks("the output")]
        public void SaveOutput(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 1, Outputs))
            {
                _saved.Write(OutputIsOn + data[at] - 1, data[at + 1] == 0 ? 0 : 1);
            }
        }
    }
}
