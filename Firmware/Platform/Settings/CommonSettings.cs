using NanoBackpack.Boards;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// Offsets in the section that all protocols share. It holds the settings that the board file also has, each laid out
    /// for <see cref="Eeprom.ReconcileWithBoardFile"/>.
    /// </summary>
    public static class CommonSettings
    {
        public const string Name = "common";
        public const int Length = 45;

        /// <summary>The board file's keys for the settings, in their order.</summary>
        public const string Keys = "baud i2c_address size contrast brightness";

        public const int Baud = 0;
        public const int I2cAddress = 8;
        public const int ScreenSize = 16;
        public const int Contrast = 24;
        public const int Brightness = 32;

        /// <summary>A byte for each setting: whether the board file had its key at the time. 0 in a file that does not say.</summary>
        internal const int KeyStates = 40;

        internal const int KeyAbsent = 1;
        internal const int KeyPresent = 2;
        internal const int SettingSize = 8;

        private const int SlowestBaud = 300;
        private const int HighestI2cAddress = 0x7F;

        /// <summary>Whether a host could have saved this value for the setting at an offset.</summary>
        internal static bool IsInRange(int at, int value) => at switch
        {
            Baud => value is >= SlowestBaud and <= HostWiring.FastestBaud,
            I2cAddress => value is >= 0 and <= HighestI2cAddress,
            ScreenSize => DisplayWiring.IsPossibleSize(value & byte.MaxValue, value >> 8),
            _ => value is >= 0 and <= byte.MaxValue,
        };
    }
}
