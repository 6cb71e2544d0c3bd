using NanoBackpack.Core;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>Offsets in the MPTH's saved settings.</summary>
    internal static class MpthSettings
    {
        public const int IsFormatted = 0;
        public const int Splash = 1;
        public const int CommandCharacter = 2;
        public const int Inputs = 3;
        public const int Debounce = 4;
        public const int SavesInputs = 5;
        public const int ReportsChanges = 6;
        public const int Echoes = 7;
        public const int HasPwm = 8;
        public const int SplashText = 16;
        public const int SplashLength = 16;

        public const byte BuiltInSplash = 1;
        public const byte CustomSplash = 2;

        private const byte DefaultCommandCharacter = 0x80;
        private const byte DefaultDebounce = 0x40;

        /// <summary>Opens the section, with the defaults filled in if it is new.</summary>
        public static SettingsSection Open(Eeprom eeprom)
        {
            SettingsSection saved = eeprom.Open("mpth", SplashText + SplashLength);
            if (saved.Bytes[IsFormatted] == 0)
            {
                saved.Preset(IsFormatted, 1);
                saved.Preset(Splash, BuiltInSplash);
                saved.Preset(CommandCharacter, DefaultCommandCharacter);
                saved.Preset(Inputs, GpioPort.AllBits);
                saved.Preset(Debounce, DefaultDebounce);
                saved.Preset(SplashText, ByteArrays.Filled(SplashLength, TextFrame.Blank));
            }

            saved.RequireRange(Splash, 0, CustomSplash, BuiltInSplash);
            saved.RequireRange(Inputs, 0, GpioPort.AllBits, GpioPort.AllBits);
            return saved;
        }
    }
}
