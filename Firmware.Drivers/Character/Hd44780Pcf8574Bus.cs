using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>An HD44780 behind a PCF8574.</summary>
    public sealed class Hd44780Pcf8574Bus : Hd44780ExpanderBus
    {
        /// <summary>Starts with the backlight on. The device must run at <see cref="Hd44780ExpanderBus.BusSpeed"/>.</summary>
        public Hd44780Pcf8574Bus(I2cDevice device, Pcf8574Wiring wiring)
            : base(device, wiring, NoRegister)
        {
        }

        /// <summary>The pins are all high after power-up. E falls first, so that the chip sees a harmless read.</summary>
        public override bool Probe() => LowerEnableFirst();
    }
}
