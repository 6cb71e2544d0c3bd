using NanoBackpack.Simulator.Esp32.Native;

namespace System.Device.Adc
{
    /// <summary>The 12-bit analogue-to-digital converter.</summary>
    public sealed class AdcController
    {
        public int MaxValue => 4095;

        public AdcChannel OpenChannel(int channelNumber) => new AdcChannel(channelNumber);
    }

    /// <summary>One input of the converter.</summary>
    public sealed class AdcChannel
    {
        private readonly int _channelNumber;

        internal AdcChannel(int channelNumber) => _channelNumber = channelNumber;

        public int ReadValue() => Ambient.Chip.ReadAdc(_channelNumber);
    }
}
