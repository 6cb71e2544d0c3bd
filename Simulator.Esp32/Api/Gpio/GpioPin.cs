using NanoBackpack.Simulator.Esp32.Native;

namespace System.Device.Gpio
{
    /// <summary>An open general-purpose pin.</summary>
    public sealed class GpioPin : IDisposable
    {
        private readonly object _syncLock = new object();
        private readonly INativePin _native;

        internal GpioPin(int pinNumber)
        {
            _native = Ambient.Chip.OpenPin(pinNumber);
            PinNumber = pinNumber;
        }

        public int PinNumber { get; }

        public void SetPinMode(PinMode value) => _native.SetMode(value);

        public PinValue Read() => _native.Read();

        public void Write(PinValue value)
        {
            lock (_syncLock)
            {
                _native.Write((bool)value);
            }
        }

        public void Toggle() => _native.Toggle();

        public void Dispose() => _native.Close();
    }
}
