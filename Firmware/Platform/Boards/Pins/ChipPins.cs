using System;

namespace NanoBackpack.Boards
{
    /// <summary>What each GPIO of a chip can do.</summary>
    public static class ChipPins
    {
        public const int NoChannel = -1;

        /// <summary>One more than the highest GPIO number of any chip.</summary>
        public const int Count = 49;

        /// <summary>The runtime numbers the channels of ADC2 from here.</summary>
        public const int SecondConverter = 10;

        public static string Name(Chip chip) => chip == Chip.Esp32 ? "ESP32" : "ESP32-S3";

        public static bool Exists(Chip chip, int pin) => chip == Chip.Esp32
            ? pin is (>= 0 and <= 19) or (>= 21 and <= 23) or (>= 25 and <= 27) or (>= 32 and <= 39)
            : pin is (>= 0 and <= 21) or (>= 26 and <= 48);

        public static bool IsFlash(Chip chip, int pin) =>
            chip == Chip.Esp32 ? pin is >= 6 and <= 11 : pin is >= 26 and <= 32;

        /// <summary>UART0, which goes to the USB bridge and which the runtime keeps for its debugger.</summary>
        public static bool IsDebugUart(Chip chip, int pin) => pin == BridgeRx(chip) || pin == BridgeTx(chip);

        public static int BridgeRx(Chip chip) => chip == Chip.Esp32 ? 3 : 44;

        public static int BridgeTx(Chip chip) => chip == Chip.Esp32 ? 1 : 43;

        /// <summary>Such a pin has no pull-up either.</summary>
        public static bool IsInputOnly(Chip chip, int pin) => chip == Chip.Esp32 && pin >= 34;

        public static int PwmChannels(Chip chip) => chip == Chip.Esp32 ? 16 : 8;

        /// <summary>The number that <c>AdcController.OpenChannel</c> takes for a pin, or <see cref="NoChannel"/>.</summary>
        public static int AdcChannel(Chip chip, int pin)
        {
            if (chip == Chip.Esp32S3)
            {
                return pin is >= 1 and <= 20 ? pin - 1 : NoChannel;
            }

            int first = Array.IndexOf(new int[] { 36, 37, 38, 39, 32, 33, 34, 35 }, (object)pin);
            int second = Array.IndexOf(new int[] { 4, 0, 2, 15, 13, 12, 14, 27, 25, 26 }, (object)pin);
            return first >= 0 ? first : second >= 0 ? SecondConverter + second : NoChannel;
        }
    }
}
