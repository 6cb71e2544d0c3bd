using System.Device.Gpio;

namespace NanoBackpack.Inputs
{
    /// <summary>Switches that each pull one pin to ground.</summary>
    public sealed class ButtonKeys : IKeySource
    {
        private readonly GpioPin[] _pins;

        public ButtonKeys(GpioController gpio, int[] pins)
        {
            _pins = new GpioPin[pins.Length];
            for (int key = 0; key < pins.Length; key++)
            {
                _pins[key] = gpio.OpenPin(pins[key], PinMode.InputPullUp);
            }
        }

        public int Scan()
        {
            int down = 0;
            for (int key = 0; key < _pins.Length; key++)
            {
                if (!(bool)_pins[key].Read())
                {
                    down |= 1 << key;
                }
            }

            return down;
        }
    }
}
