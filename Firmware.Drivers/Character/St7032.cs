using System.Device.Gpio;
using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>The Sitronix ST7032 on I2C. It can be neither read nor asked whether it is busy.</summary>
    public sealed class St7032 : CharacterLcd
    {
        /// <summary>A byte takes 90 µs. At 400 kHz it would take 22.5 µs, and the slowest chip needs 28.6 µs.</summary>
        public const I2cBusSpeed BusSpeed = I2cBusSpeed.StandardMode;

        // Clearing takes 1.08 ms at the datasheet's 380 kHz, but a chip may run at 350 kHz.
        private const int ClearMicroseconds = 1200;

        // The datasheet asks for over 100 µs and over 200 ms.
        private const int ResetMicroseconds = 200;
        private const int FollowerMicroseconds = 201000;

        // While this bit of the function set is on, the instructions below replace shift and glyph address.
        private const int ExtendedInstructions = 0x01;
        private const int FifthBiasAt183Hertz = 0x14;
        private const int PowerAndContrastHigh = 0x50;
        private const int Booster = 0x04;
        private const int FollowerOn = 0x68;
        private const int ContrastLow = 0x70;
        private const int ContrastLowMask = 0x0F;

        // V0 = gain x supply x (contrast + 36) / 100, and must stay under the supply, or twice that with the booster.
        // The gains are the datasheet's advice. Module makers set V0 between 4.5 and 5.6 V.
        private const int GainFor3V3 = 4; // x 2
        private const int GainFor5V = 1; // x 1.25
        private const int FaintestContrast = 12; // 3.2 V at 3.3 V, 3.0 V at 5 V
        private const int NormalContrast = 38; // 4.9 V, 4.6 V
        private const int DarkestContrastFor3V3 = 60; // 6.3 V
        private const int DarkestContrastFor5V = 43; // 4.9 V
        private const int NormalLevel = 128;
        private const int DarkestLevel = 255;

        private readonly GpioPin _reset;
        private readonly int _function;
        private readonly int _power;
        private readonly int _follower;
        private readonly int _darkestContrast;
        private int _contrast = NormalContrast;

        /// <param name="device">At address 0x3E and <see cref="BusSpeed"/>.</param>
        /// <param name="isFiveVolt">The module's supply. The booster that 3.3 V needs is forbidden at 5 V.</param>
        /// <param name="hasTwoLines">False only for a one-row panel whose addresses run straight through.</param>
        /// <param name="reset">An output wired to the reset pin, or null.</param>
        public St7032(I2cDevice device, bool isFiveVolt, bool hasTwoLines = true, GpioPin reset = null)
            : base(new St7032Bus(device), ClearMicroseconds)
        {
            _reset = reset;
            _function = FunctionSet | EightBits | (hasTwoLines ? TwoLines : 0);
            _power = isFiveVolt ? PowerAndContrastHigh : PowerAndContrastHigh | Booster;
            _follower = FollowerOn | (isFiveVolt ? GainFor5V : GainFor3V3);
            _darkestContrast = isFiveVolt ? DarkestContrastFor5V : DarkestContrastFor3V3;
        }

        public override int Start(int stepIndex) => stepIndex switch
        {
            0 => DriveReset(PinValue.Low, ResetMicroseconds),
            1 => DriveReset(PinValue.High, PowerUpMicroseconds),
            2 => Probe(),
            3 => Send(_function) && SendAnalogueSettings(true) ? FollowerMicroseconds : NoAnswer,
            4 => SwitchOffAndClear(),
            _ => Send(EntryModeIncrement) ? Finished : NoAnswer,
        };

        public override int Refresh(int stepIndex) =>
            SendAnalogueSettings(false) && Send(EntryModeIncrement) ? Finished : NoAnswer;

        /// <summary>
        /// Sets the contrast. Level 128 suits most panels, and no level asks for more voltage than the chip can make.
        /// </summary>
        public override bool SetContrast(int level)
        {
            int contrast = level <= NormalLevel
                ? NormalContrast - ((NormalContrast - FaintestContrast) * (NormalLevel - level) / NormalLevel)
                : NormalContrast + ((_darkestContrast - NormalContrast) * (level - NormalLevel) / (DarkestLevel - NormalLevel));
            if (contrast == _contrast)
            {
                return true;
            }

            _contrast = contrast;
            return SendAnalogueSettings(true);
        }

        /// <summary>
        /// Selects the ordinary instructions first. Had interference left the extended ones on, the address would set
        /// the booster or the gain, and could overdrive the chip.
        /// </summary>
        public override bool WriteGlyphs(int address, byte[] rows, int start, int count) =>
            Send(_function) && base.WriteGlyphs(address, rows, start, count);

        private int DriveReset(PinValue level, int microseconds)
        {
            _reset?.Write(level);
            return microseconds;
        }

        // The contrast takes two instructions. New high bits with the old low bits could overdrive the chip, so a change clears
        // the low bits first.
        private bool SendAnalogueSettings(bool isNewContrast) =>
            Send(_function | ExtendedInstructions)
            && Send(FifthBiasAt183Hertz)
            && (!isNewContrast || Send(ContrastLow))
            && Send(_power | (_contrast >> 4))
            && Send(ContrastLow | (_contrast & ContrastLowMask))
            && Send(_follower)
            && Send(_function);
    }
}
