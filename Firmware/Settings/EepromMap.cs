namespace NanoBackpack.Settings
{
    /// <summary>
    /// Where things are in the EEPROM image (docs/settings.md). Released offsets never move: a new setting takes spare
    /// bytes, which older images hold as 0.
    /// </summary>
    public static class EepromMap
    {
        public const int Size = 1008;

        // Settings that the board file also has: see Eeprom.Follow.
        public const int Baud = 0;
        public const int I2cAddress = 8;
        public const int ScreenSize = 16;
        public const int Contrast = 24;
        public const int Brightness = 32;

        /// <summary>1 if an MPTH host was the last to save a setting under protocol auto.</summary>
        public const int WasMpthLast = 40;

        // A section for each protocol, which lays it out itself.
        public const int Mpth = 48;
        public const int Mi0283qt = 80;
        public const int MatrixOrbital = 160;
        public const int Usb2Lcd = 752;
    }
}
