using NanoBackpack.Protocols.Character;
using NanoBackpack.Pwm;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The light's colour, and the commands that a VFD takes as its four steps of brightness.</summary>
    internal sealed class LightCommands
    {
        private const int VfdSteps = 4;

        // The VK202 is the only model whose steps count up. On the others 0 is the brightest.
        private const int Vk202 = 0x0E;

        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly TextScreen _screen;
        private readonly DisplayCommands _display;
        private readonly bool _knowsModel;
        private bool _isVfd;

        public LightCommands(Module module, DisplayCommands display)
        {
            _module = module;
            _memory = module.Memory;
            _screen = module.Screen;
            _display = display;
            string model = Models.NameOf(ModuleType);
            _knowsModel = model != null;
            _isVfd = _knowsModel && model[0] == 'v';

            // A colour has three bytes, and is saved in four.
            _memory.RequireAtMost(Saved.InvertedLightColour + 3, 0);
        }

        private int ModuleType => _module.Terminal.Services.Board.Host.ModuleType;

        public void LoadSettings()
        {
            _screen.LightColour = _memory.ReadInt32(Saved.InvertedLightColour) ^ TextFrame.White;
            GuessDisplayType(isVfd: false);
        }

        [Command(89, "vfd-brightness", 1)]
        [Checks("the level")]
        public void SetVfdBrightness(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 0, VfdSteps - 1))
            {
                GuessDisplayType(isVfd: true);
                _display.UseBrightness(LevelOf(data[at]));
            }
        }

        /// <summary>A VFD has no contrast, and saves its brightness by this code.</summary>
        [Command(145, "save-contrast", 1)]
        public void SaveContrast(byte[] data, int at)
        {
            if (IsVfdStep(data[at]))
            {
                SaveBrightness(data, at);
            }
            else
            {
                _memory.SaveLevel(CommonSettings.Contrast, _screen.Contrast = data[at]);
            }
        }

        [Command(152, "save-brightness", 1)]
        public void SaveBrightness(byte[] data, int at)
        {
            _screen.Brightness = IsVfdStep(data[at]) ? LevelOf(data[at]) : data[at];
            _memory.SaveLevel(CommonSettings.Brightness, _screen.Brightness);
        }

        [Command(130, "backlight-colour", 3)]
        public void SetColour(byte[] data, int at) => UseColour(data, at, _memory.IsRemembering);

        /// <summary>As on Adafruit's backpack, this always saves the colour and switches the light on.</summary>
        [Command(208, "save-colour", 3, Only = Module.LegacyName)]
        public void SaveColour(byte[] data, int at)
        {
            UseColour(data, at, saves: true);
            _screen.IsLit = true;
        }

        private void UseColour(byte[] data, int at, bool saves)
        {
            _screen.LightColour = CommonCommands.ColourAt(data, at);
            if (saves)
            {
                _memory.SaveInt32(Saved.InvertedLightColour, _screen.LightColour ^ TextFrame.White);
            }
        }

        // Only an LCD's host sends more than the four steps. Its later fade to 0 must end in the dark.
        private bool IsVfdStep(int value)
        {
            if (value >= VfdSteps)
            {
                GuessDisplayType(isVfd: false);
            }

            return _isVfd && value < VfdSteps;
        }

        // The board file's model outranks what the host's commands suggest.
        private void GuessDisplayType(bool isVfd) => _isVfd = _knowsModel ? _isVfd : isVfd;

        private int LevelOf(int step) => PwmOutput.FullLevel * (ModuleType == Vk202 ? step + 1 : VfdSteps - step) / VfdSteps;
    }
}
