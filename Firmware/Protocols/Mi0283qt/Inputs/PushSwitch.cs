using System.Device.Gpio;
using NanoBackpack.Core;
using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>A switch to ground that tells a press from a long press. One that is not wired is never down.</summary>
    internal sealed class PushSwitch
    {
        public const int Pressed = 0x01;
        public const int LongPressed = 0x02;

        private const long PressTime = 100 * Time.Millisecond;
        private const long LongPressTime = Time.Second;

        private readonly InputPin _pin;

        // A press is timed from the last sample that did not see it, so that a long pass cannot cut it short.
        private long _upAt = Time.Never;
        private bool _wasDown;

        public PushSwitch(GpioController gpio, int pin)
        {
            _pin = InputPin.Open(gpio, pin);
        }

        /// <summary>Reads the pin.</summary>
        public bool IsDown => _pin != null && _pin.IsLow;

        public void Reset()
        {
            _upAt = Time.Never;
            _wasDown = false;
        }

        /// <returns>The bits that hold at present.</returns>
        public int Sample(long now)
        {
            bool isDown = IsDown;
            if (!isDown || _upAt == Time.Never)
            {
                _upAt = now;
            }
            else if (!_wasDown && now - _upAt > PressTime)
            {
                // After a slow pass, limit the assumed hold time so that a tap is not taken for a long press.
                _upAt = now - PressTime;
            }

            _wasDown = isDown;
            long held = now - _upAt;
            return held >= LongPressTime ? Pressed | LongPressed : held >= PressTime ? Pressed : 0;
        }
    }
}
