using System.Device.Gpio;
using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The adapter's one pin: an input with a pull-up, an output, or the interrupt line. It need not be wired.</summary>
    internal sealed class SignalPin
    {
        private readonly GpioPin _pin;
        private bool _isOutput;
        private bool _isHigh;
        private bool _isInterrupt;
        private bool _isActiveHigh;

        public SignalPin(GpioController gpio, int pin)
        {
            _pin = pin == Board.NoPin ? null : gpio.OpenPin(pin, PinMode.InputPullUp);
        }

        // The platform reads an output as low, whatever its level.
        public bool IsHigh => _isOutput ? _isHigh : _pin == null || (bool)_pin.Read();

        public void MakeInput()
        {
            _isOutput = _isInterrupt = false;
            _pin?.SetPinMode(PinMode.InputPullUp);
        }

        public void MakeOutput(bool isHigh)
        {
            _isInterrupt = false;
            Drive(isHigh);
        }

        /// <summary>Takes effect at the next <see cref="Signal"/>.</summary>
        public void MakeInterrupt(bool isActiveHigh)
        {
            _isInterrupt = true;
            _isActiveHigh = isActiveHigh;
        }

        public void Signal(bool isActive)
        {
            if (_isInterrupt)
            {
                Drive(isActive == _isActiveHigh);
            }
        }

        private void Drive(bool isHigh)
        {
            if (!_isOutput)
            {
                // An output starts low.
                _isOutput = true;
                _isHigh = false;
                _pin?.SetPinMode(PinMode.Output);
            }

            if (isHigh != _isHigh)
            {
                _isHigh = isHigh;
                _pin?.Toggle();
            }
        }
    }
}
