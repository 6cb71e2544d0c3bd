using NanoBackpack.Pwm;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// The backlight in per cent. The host sets a level, which the light sensor and the board's own screens may override.
    /// </summary>
    internal sealed class Backlight
    {
        public const int Full = 100;

        /// <summary>The level that the host has set.</summary>
        public int Level;

        private const int ModeLevel = 50;
        private const int DimmestAdapted = 10;

        // These two are in the light sensor's units.
        private const int Dusk = 100;
        private const int ReadingsPerLevel = 8;

        private readonly PixelPanel _display;

        // This is the host's level, or the one at which a mode has lit a dark panel.
        private int _ceiling;

        // This level suits the ambient light. It is full while the sensor is off.
        private int _adapted = Full;
        private bool _isInMode;
        private bool _isDimmed;
        private int _forcedBrightness;

        public Backlight(PixelPanel display)
        {
            _display = display;
        }

        /// <summary>The host's level on the scale of the board file.</summary>
        public int Brightness
        {
            get => ToBrightness(Level);
            set => Set(((value * Full) + (PwmOutput.FullLevel / 2)) / PwmOutput.FullLevel);
        }

        /// <summary>True if the light is on, and not for a test or calibration screen.</summary>
        public bool CanDim => !_isInMode && (_forcedBrightness > 0 || _ceiling > 0);

        public void SetDimmed(bool isDimmed)
        {
            _isDimmed = isDimmed;
            Show();
        }

        public void Set(int level)
        {
            _ceiling = Level = level < Full ? level : Full;
            Show();
        }

        /// <summary>
        /// Keeps a test or calibration screen readable: a dark panel is lit, and the sensor does not dim it. It stays lit
        /// afterwards, with the host's level still 0.
        /// </summary>
        public void SetInMode(bool isInMode)
        {
            _isInMode = isInMode;
            _ceiling = _ceiling == 0 ? ModeLevel : _ceiling;
            Show();
        }

        public void StopAdapting()
        {
            _adapted = Full;
            Show();
        }

        /// <summary>Moves halfway to the level that suits a reading of the light sensor, but not above the host's.</summary>
        public void AdaptToLight(int light)
        {
            int target = light > Full * ReadingsPerLevel ? Full : light > Dusk ? light / ReadingsPerLevel : DimmestAdapted;

            // The step is rounded towards the target, or the level would never reach it.
            _adapted = (_adapted + target + (target > _adapted ? 1 : 0)) / 2;
            Show();
        }

        /// <summary>Holds the light at a brightness from 1 to 255, whatever else is set meanwhile. 0 lets it go.</summary>
        public void Force(int brightness)
        {
            _forcedBrightness = brightness;
            Show();
        }

        private static int ToBrightness(int level) => ((level * PwmOutput.FullLevel) + (Full / 2)) / Full;

        private void Show() => _display.SetBacklight(
            _isDimmed ? 0
            : _forcedBrightness > 0 ? _forcedBrightness
            : ToBrightness(_isInMode || _ceiling < _adapted ? _ceiling : _adapted));
    }
}
