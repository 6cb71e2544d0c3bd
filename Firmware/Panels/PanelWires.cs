using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Panels
{
    /// <summary>What several families of panels do with their wires.</summary>
    internal static class PanelWires
    {
        private const long RetryInterval = 250 * Time.Millisecond;

        // A stuck bus stalls the loop for a second. Resting this many times as long leaves it free to read input.
        private const int RestPerStall = 8;

        /// <summary>Counts a slice in which the panel did not answer, and returns when to try again.</summary>
        public static long RetryAt(Services services, long sliceStart)
        {
            services.Counters.BusErrors++;
            long now = services.Clock.Now();
            return now + RetryInterval + (RestPerStall * (now - sliceStart));
        }

        /// <returns>Null for a pin that is not wired.</returns>
        public static GpioPin OpenOutput(Services services, int pin) =>
            pin == Board.NoPin ? null : services.Gpio.OpenPin(pin, PinMode.Output);
    }
}
