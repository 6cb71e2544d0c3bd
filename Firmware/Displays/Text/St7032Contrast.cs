namespace NanoBackpack.Text
{
    /// <summary>
    /// Turns an ST7032's contrast and gain instructions into the screen's contrast that drives the glass at the same
    /// voltage, or the nearest safe one. The booster and the follower stay as the driver set them for the supply.
    /// </summary>
    internal sealed class St7032Contrast
    {
        private const int ContrastLow = 0x70;
        private const int Follower = 0x60;
        private const int LowBits = 0x0F;
        private const int HighBits = 0x03;
        private const int GainBits = 0x07;

        // The voltage is proportional to gain x (contrast + 36). Each character of Gains is a gain in twentieths, from 1 to 3.75.
        private const int ContrastOffset = 36;
        private const string Gains = "\x14\x19\x1E\x24\x28\x32\x3C\x4B";

        // The driver's scale: the chip's contrast at the screen's 0, 128 and 255, and its gain. A test holds the two in step.
        private const int Faintest = 12;
        private const int Normal = 38;
        private const int DarkestFor3V3 = 60;
        private const int DarkestFor5V = 43;
        private const int GainFor3V3 = 4;
        private const int GainFor5V = 1;
        private const int NormalLevel = 128;
        private const int DarkestLevel = 255;

        private const int NoLevel = -1;

        private readonly TextScreen _screen;
        private readonly int _darkest;
        private readonly int _driverGain;

        // The host's registers, which hold while the screen's contrast is _level.
        private int _contrast;
        private int _gain;
        private int _level = NoLevel;

        public St7032Contrast(TextScreen screen, bool isFiveVolt)
        {
            _screen = screen;
            _darkest = isFiveVolt ? DarkestFor5V : DarkestFor3V3;
            _driverGain = Gains[isFiveVolt ? GainFor5V : GainFor3V3];
        }

        public void Reset() => _level = NoLevel;

        /// <param name="instruction">From 0x50 to 0x7F.</param>
        public void Run(int instruction)
        {
            if (_screen.Contrast != _level)
            {
                int above = _screen.Contrast - NormalLevel;
                _contrast = Normal + (above < 0
                    ? above * (Normal - Faintest) / NormalLevel
                    : above * (_darkest - Normal) / (DarkestLevel - NormalLevel));
                _gain = _driverGain;
            }

            if (instruction >= ContrastLow)
            {
                _contrast = (_contrast & ~LowBits) | (instruction & LowBits);
            }
            else if (instruction >= Follower)
            {
                _gain = Gains[instruction & GainBits];
            }
            else
            {
                _contrast = ((instruction & HighBits) << 4) | (_contrast & LowBits);
            }

            _screen.Contrast = _level = LevelOf((_gain * (_contrast + ContrastOffset) / _driverGain) - ContrastOffset);
        }

        private static int RoundUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;

        // The level is rounded away from the middle, because the driver rounds towards it.
        private int LevelOf(int contrast) =>
            contrast <= Faintest ? 0
            : contrast <= Normal ? NormalLevel - RoundUp((Normal - contrast) * NormalLevel, Normal - Faintest)
            : contrast < _darkest ? NormalLevel + RoundUp((contrast - Normal) * (DarkestLevel - NormalLevel), _darkest - Normal)
            : DarkestLevel;
    }
}
