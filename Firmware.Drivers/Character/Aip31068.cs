using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>The AiP31068 on I2C: an HD44780's instructions in an ST7032's framing. It cannot be read.</summary>
    public sealed class Aip31068 : CharacterLcd
    {
        /// <summary>A byte takes 90 µs, and the slowest chip needs 61 µs.</summary>
        public const I2cBusSpeed BusSpeed = I2cBusSpeed.StandardMode;

        // Clearing takes 1.53 ms at the typical 270 kHz, but a chip may run at 190 kHz.
        private const int ClearMicroseconds = 2200;

        // The module makers' libraries send the function set three times, this far apart.
        private const int FunctionMicroseconds = 5000;

        // A step that needs no wait returns 1 µs, because 0 would mean that it was the last step.
        private const int NextStep = 1;

        private readonly I2cBacklight _light;
        private readonly int _function;

        /// <param name="device">At address 0x3E and <see cref="BusSpeed"/>.</param>
        /// <param name="light">The module's light, on the same bus.</param>
        /// <param name="hasTwoLines">False only for a one-row panel whose addresses run straight through.</param>
        public Aip31068(I2cDevice device, I2cBacklight light, bool hasTwoLines = true)
            : base(new St7032Bus(device), ClearMicroseconds)
        {
            _light = light;
            _function = hasTwoLines ? FunctionSet | TwoLines : FunctionSet;
        }

        public override int Start(int stepIndex) => stepIndex switch
        {
            0 => PowerUpMicroseconds,
            1 => Probe(),
            2 or 3 => Send(_function) ? FunctionMicroseconds : NoAnswer,
            4 => Send(_function) ? SwitchOffAndClear() : NoAnswer,
            _ => Refresh(stepIndex - 5),
        };

        public override int Refresh(int stepIndex) => stepIndex switch
        {
            0 => Send(_function) && Send(EntryModeIncrement) ? NextStep : NoAnswer,
            1 => _light.Start() ? NextStep : NoAnswer,
            _ => _light.Restate() ? Finished : NoAnswer,
        };

        public override bool SetLight(int colour) => _light.SetColour(colour);
    }
}
