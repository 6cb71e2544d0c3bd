using System.Collections;

namespace System.Device.Gpio
{
    /// <summary>Opens and closes pins.</summary>
    public sealed class GpioController : IDisposable
    {
        private readonly ArrayList _pins = new ArrayList();

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            GpioPin pin = new GpioPin(pinNumber);
            _pins.Add(pin);
            pin.SetPinMode(mode);
            return pin;
        }

        public void ClosePin(int pinNumber)
        {
            GpioPin pin = Find(pinNumber);
            _pins.Remove(pin);
            pin.Dispose();
        }

        public PinValue Read(int pinNumber) => Find(pinNumber).Read();

        public void Write(int pinNumber, PinValue value) => Find(pinNumber).Write(value);

        public void Dispose()
        {
            foreach (GpioPin pin in _pins)
            {
                pin.Dispose();
            }

            _pins.Clear();
        }

        private GpioPin Find(int pinNumber)
        {
            foreach (GpioPin pin in _pins)
            {
                if (pin.PinNumber == pinNumber)
                {
                    return pin;
                }
            }

            throw new InvalidOperationException("The pin is not open.");
        }
    }
}
