namespace NanoBackpack.Drivers
{
    /// <summary>The Hitachi HD44780 and its clones, write-only on a 4-bit bus.</summary>
    public sealed class Hd44780 : CharacterLcd
    {
        // Clearing takes 1.52 ms at the typical 270 kHz, but a chip may run at 190 kHz, and the busy flag is never read.
        private const int ClearMicroseconds = 2200;

        // The datasheet asks for 4.1 ms. That also covers a chip that is out of step and takes the nibble as the end of "home".
        private const int FirstNibbleMicroseconds = 4200;

        private const int EightBitNibble = (FunctionSet | EightBits) >> 4;
        private const int FourBitNibble = FunctionSet >> 4;

        private readonly IHd44780Bus _bus;
        private readonly int _function;

        /// <param name="bus">The wires.</param>
        /// <param name="hasTwoLines">False only for a one-row panel whose addresses run straight through.</param>
        public Hd44780(IHd44780Bus bus, bool hasTwoLines)
            : base(bus, ClearMicroseconds)
        {
            _bus = bus;
            _function = hasTwoLines ? FunctionSet | TwoLines : FunctionSet;
        }

        public override int Start(int stepIndex) => stepIndex switch
        {
            0 => PowerUpMicroseconds,
            1 => Probe(),
            2 => BeginSynchronising(),
            3 => EndSynchronising() ? SwitchOffAndClear() : NoAnswer,
            _ => Send(EntryModeIncrement) ? Finished : NoAnswer,
        };

        public override int Refresh(int stepIndex) => stepIndex switch
        {
            0 => _bus.Probe() ? BeginSynchronising() : NoAnswer,
            _ => EndSynchronising() && Send(EntryModeIncrement) ? Finished : NoAnswer,
        };

        public override bool SetBacklight(bool isOn) => _bus.SetBacklight(isOn);

        // Three of these nibbles reach 8-bit mode from any state. To a healthy chip the first is half an instruction,
        // so nothing changes during the long wait.
        private int BeginSynchronising() => _bus.WriteNibble(EightBitNibble) ? FirstNibbleMicroseconds : NoAnswer;

        // The line count is wrong until the last instruction. Sending all in one go keeps that to a small part of one scan.
        private bool EndSynchronising() =>
            _bus.WriteNibble(EightBitNibble)
            && _bus.WriteNibble(EightBitNibble)
            && _bus.WriteNibble(FourBitNibble)
            && Send(_function);
    }
}
