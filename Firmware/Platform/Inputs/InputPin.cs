using System.Device.Gpio;
using NanoBackpack.Boards;

namespace NanoBackpack.Inputs
{
    /// <summary>
    /// A pin that is read often. It is read through the controller, because the native half of <see cref="GpioPin.Read"/>
    /// searches every loaded type by name at each call.
    /// </summary>
    public sealed class InputPin
    {
        public readonly GpioPin Pin;

        private readonly GpioController _gpio;
        private readonly int _number;

        private InputPin(GpioController gpio, int number, PinMode mode)
        {
            _gpio = gpio;
            _number = number;
            Pin = gpio.OpenPin(number, mode);
        }

        public bool IsLow => !(bool)_gpio.Read(_number);

        /// <returns>Null for a pin that is not wired.</returns>
        public static InputPin Open(GpioController gpio, int number, PinMode mode = PinMode.InputPullUp) =>
            number == Board.NoPin ? null : new InputPin(gpio, number, mode);
    }
}
