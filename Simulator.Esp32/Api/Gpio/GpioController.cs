#nullable disable

namespace System.Device.Gpio
{
    /// <summary>Opens and closes pins.</summary>
    public sealed class GpioController : IDisposable
    {
        private const int PinCount = 49;

        private readonly GpioPin[] _pins = new GpioPin[PinCount];

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            GpioPin pin = new GpioPin(pinNumber);
            _pins[pinNumber] = pin;
            pin.SetPinMode(mode);
            return pin;
        }

        public void ClosePin(int pinNumber)
        {
            (_pins[pinNumber] ?? throw NotOpen()).Dispose();
            _pins[pinNumber] = null;
        }

        public PinValue Read(int pinNumber) => (_pins[pinNumber] ?? throw NotOpen()).Read();

        public void Write(int pinNumber, PinValue value) => (_pins[pinNumber] ?? throw NotOpen()).Write(value);

        public void Dispose()
        {
            for (int number = 0; number < PinCount; number++)
            {
                _pins[number]?.Dispose();
                _pins[number] = null;
            }
        }

        private static InvalidOperationException NotOpen() => new InvalidOperationException("The pin is not open.");
    }
}
