using NanoBackpack.Core;
using NanoBackpack.Outputs;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>The MPTH's section of the EEPROM image.</summary>
    internal static class MpthSettings
    {
        public const int IsFormatted = EepromMap.Mpth;
        public const int Splash = EepromMap.Mpth + 1;
        public const int CommandCharacter = EepromMap.Mpth + 2;
        public const int Inputs = EepromMap.Mpth + 3;
        public const int Debounce = EepromMap.Mpth + 4;
        public const int SavesInputs = EepromMap.Mpth + 5;
        public const int ReportsChanges = EepromMap.Mpth + 6;
        public const int Echoes = EepromMap.Mpth + 7;
        public const int HasPwm = EepromMap.Mpth + 8;
        public const int SplashText = EepromMap.Mpth + 16;
        public const int SplashLength = 16;

        public const byte BuiltInSplash = 1;
        public const byte CustomSplash = 2;

        private const byte DefaultCommandCharacter = 0x80;
        private const byte DefaultDebounce = 0x40;

        public static void FillInDefaults(Eeprom eeprom)
        {
            if (eeprom.Bytes[IsFormatted] == 0)
            {
                eeprom.Preset(IsFormatted, 1);
                eeprom.Preset(Splash, BuiltInSplash);
                eeprom.Preset(CommandCharacter, DefaultCommandCharacter);
                eeprom.Preset(Inputs, GpioPort.AllBits);
                eeprom.Preset(Debounce, DefaultDebounce);
                eeprom.Preset(SplashText, ByteArrays.Filled(SplashLength, TextFrame.Blank));
            }
        }
    }
}
