using System;
using System.Device.Gpio;
using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// Counts the pushes of a switch to ground, by interrupt. The runtime debounces them and queues them for its event
    /// thread. Each field is written by one thread only, so none needs a lock. A switch that is not wired is never down.
    /// </summary>
    internal sealed class PushCounter
    {
        public bool IsDown;

        // The runtime counts whole ticks of 10 ms, so the real time is 10 to 20 ms.
        private const int DebounceMilliseconds = 20;

        private int _pushes;
        private int _taken;

        public PushCounter(GpioController gpio, int number)
        {
            if (number == Board.NoPin)
            {
                return;
            }

            GpioPin pin = gpio.OpenPin(number, PinMode.InputPullUp);
            pin.DebounceTimeout = new TimeSpan(DebounceMilliseconds * TimeSpan.TicksPerMillisecond);
            IsDown = !(bool)gpio.Read(number);
            pin.ValueChanged += Changed;
        }

        /// <summary>The pushes since the last call.</summary>
        public int TakePushes()
        {
            int pushes = _pushes - _taken;
            _taken += pushes;
            return pushes;
        }

        private void Changed(object sender, PinValueChangedEventArgs change)
        {
            bool isDown = change.ChangeType == PinEventTypes.Falling;
            _pushes += isDown ? 1 : 0;
            IsDown = isDown;
        }
    }
}
