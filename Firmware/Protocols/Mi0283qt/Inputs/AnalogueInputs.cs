using System.Device.Adc;
using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The MI0283QT-Adapter's three analogue inputs and its light sensor, read to ten bits.</summary>
    internal sealed class AnalogueInputs
    {
        /// <summary>The channel of the light sensor, which reads higher in brighter light.</summary>
        public const int LightChannel = 255;

        private const int FullScale = 1023;

        // The ESP32 converts to twelve bits.
        private const int SpareBits = 2;

        private readonly AdcChannel _four;
        private readonly AdcChannel _five;
        private readonly AdcChannel _seven;
        private readonly AdcChannel _light;
        private readonly bool _isLightInverted;
        private AdcController _controller;

        public AnalogueInputs(Board board)
        {
            ControlWiring wiring = ControlWiring.Of(board);
            _four = Open(board.Chip, wiring.Adc4);
            _five = Open(board.Chip, wiring.Adc5);
            _seven = Open(board.Chip, wiring.Adc7);
            _light = Open(board.Chip, wiring.LightSensor);
            _isLightInverted = wiring.IsLightSensorInverted;
        }

        /// <summary>A channel that does not exist, or is not wired, reads 0.</summary>
        public int Read(int channel)
        {
            AdcChannel input = channel switch { 4 => _four, 5 => _five, 7 => _seven, LightChannel => _light, _ => null };
            if (input == null)
            {
                return 0;
            }

            int value = input.ReadValue() >> SpareBits;
            return channel == LightChannel && _isLightInverted ? FullScale - value : value;
        }

        private AdcChannel Open(Chip chip, int pin) =>
            pin == Board.NoPin ? null : (_controller ??= new AdcController()).OpenChannel(ChipPins.AdcChannel(chip, pin));
    }
}
