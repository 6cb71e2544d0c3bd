using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>An HD44780 behind an MCP23008, wired as on Adafruit's I2C and SPI backpack. Its R/W is tied to ground.</summary>
    public sealed class Hd44780Mcp23008Bus : Hd44780ExpanderBus
    {
        private const byte DirectionRegister = 0x00;
        private const byte ConfigurationRegister = 0x05;
        private const byte LatchRegister = 0x0A;

        // With SEQOP set, the address stands still, so that every byte of a transfer goes to the latch.
        private readonly byte[] _holdAddress = { ConfigurationRegister, 0x20 };

        // GP0 goes to nothing, and stays an input.
        private readonly byte[] _drivePins = { DirectionRegister, 0x01 };

        /// <summary>Starts with the backlight on. The device must run at <see cref="Hd44780ExpanderBus.BusSpeed"/>.</summary>
        public Hd44780Mcp23008Bus(I2cDevice device)
            : base(device, new Pcf8574Wiring(registerSelect: 1, enable: 2, d4: 3, backlight: 7, isBacklightActiveLow: false), LatchRegister)
        {
        }

        /// <summary>Configures the expander from any state. The latch is set to its idle levels before any pin is driven.</summary>
        public override bool Probe() => Send(_holdAddress) && WriteRest() && Send(_drivePins);
    }
}
