using System.Device.Gpio;
using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>The UART's RX pad as a GPIO, which can pull it up and read its level while the UART listens.</summary>
    internal static class ReceivePin
    {
        /// <summary>
        /// Call it before the port opens, since it resets the pad. The UART driver sets no pull, so a pin with no host would
        /// pick up noise. On the USB socket it also stops the pad from feeding the debugger's UART. The runtime lends no
        /// UART on the socket, so we open a second one on the same pins. That takes over the TX pin, but only taps the RX pin.
        /// </summary>
        public static void PullUp(GpioController gpio, int number)
        {
            GpioPin pin = gpio.OpenPin(number, PinMode.InputPullUp);

            // An input interrupts at every edge, with or without a handler, until one is removed. The pin stays open, since
            // closing it would enable the interrupt again.
            PinValueChangedEventHandler handler = IgnoreEdge;
            pin.ValueChanged += handler;
            pin.ValueChanged -= handler;
        }

        /// <summary>Watches the line for a time. The UART cannot tell this, as it holds back up to 120 bytes.</summary>
        /// <returns>False as soon as the level changes.</returns>
        public static bool StaysQuiet(GpioController gpio, int number, IClock clock, long duration)
        {
            bool level = (bool)gpio.Read(number);
            for (long end = clock.Now() + duration; clock.Now() < end;)
            {
                if ((bool)gpio.Read(number) != level)
                {
                    return false;
                }
            }

            return true;
        }

        private static void IgnoreEdge(object sender, PinValueChangedEventArgs edge)
        {
        }
    }
}
