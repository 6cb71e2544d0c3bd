using System.Device.Gpio;
using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The pins that a host holds low during a reset to choose its link.</summary>
    internal static class Straps
    {
        /// <summary>Reads them once, and leaves the UART's RX pin free.</summary>
        public static HostInterface Read(Services services)
        {
            ControlWiring wiring = ControlWiring.Of(services.Board);
            if (!IsLow(services, wiring.StrapCs))
            {
                return HostInterface.Any;
            }

            return IsLow(services, wiring.StrapMosi) ? HostInterface.Spi
                : IsLow(services, services.Board.Host.Rx) ? HostInterface.Uart
                : HostInterface.I2c;
        }

        private static bool IsLow(Services services, int pin)
        {
            if (pin == Board.NoPin)
            {
                return false;
            }

            bool isHigh = (bool)services.Gpio.OpenPin(pin, PinMode.InputPullUp).Read();
            services.Gpio.ClosePin(pin);
            return !isHigh;
        }
    }
}
