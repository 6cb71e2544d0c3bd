using System.Device.Gpio;
using System.Device.I2c;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Text;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Sets up the pins and the driver of the character panel that the board file names.</summary>
    public static class CharacterPanels
    {
        private const int I2cBus = 1;

        public static ITextPanel Create(Services services)
        {
            DisplayWiring wiring = services.Board.Display;
            CellLayout layout = new CellLayout(wiring.Columns, wiring.Rows, wiring.IsSplit);
            return new CharacterPanel(
                services,
                OpenLcd(services, wiring, layout.HasTwoLines),
                layout,
                wiring.Panel == PanelKind.St7032 ? new St7032Translator(layout.CellCount) : null,
                wiring.Backlight == Board.NoPin ? null : services.Pwm.Open(wiring.Backlight, wiring.IsBacklightActiveLow),
                wiring.ContrastPin == Board.NoPin ? null : new ContrastVoltage(services.Pwm.Open(wiring.ContrastPin, false)));
        }

        private static CharacterLcd OpenLcd(Services services, DisplayWiring wiring, bool hasTwoLines)
        {
            if (wiring.Panel == PanelKind.St7032)
            {
                I2cDevice device = OpenI2c(wiring, St7032.BusSpeed);
                return new St7032(device, wiring.IsFiveVolt, hasTwoLines, OpenOutput(services, wiring.Reset));
            }

            return new Hd44780(
                wiring.Panel == PanelKind.Hd44780I2c ? OpenExpander(wiring) : OpenPins(services, wiring), hasTwoLines);
        }

        private static Hd44780Pcf8574Bus OpenExpander(DisplayWiring wiring) => new Hd44780Pcf8574Bus(
            OpenI2c(wiring, Hd44780Pcf8574Bus.BusSpeed),
            wiring.Expander switch
            {
                ExpanderWiring.Lcm1602 => Pcf8574Wiring.Lcm1602,
                ExpanderWiring.Mjkdz => Pcf8574Wiring.Mjkdz,
                ExpanderWiring.Lcdxio => Pcf8574Wiring.Lcdxio,
                _ => Pcf8574Wiring.YwRobot,
            });

        private static Hd44780GpioBus OpenPins(Services services, DisplayWiring wiring)
        {
            GpioPin enable = OpenOutput(services, wiring.Enable);
            GpioPin secondEnable = OpenOutput(services, wiring.SecondEnable);
            GpioPin[] data = new GpioPin[wiring.Data.Length];
            for (int line = 0; line < data.Length; line++)
            {
                data[line] = OpenOutput(services, wiring.Data[line]);
            }

            return new Hd44780GpioBus(OpenOutput(services, wiring.RegisterSelect), data, enable, secondEnable);
        }

        private static I2cDevice OpenI2c(DisplayWiring wiring, I2cBusSpeed speed)
        {
            Configuration.SetPinFunction(wiring.Sda, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(wiring.Scl, DeviceFunction.I2C1_CLOCK);
            return I2cDevice.Create(new I2cConnectionSettings(I2cBus, wiring.Address, speed));
        }

        private static GpioPin OpenOutput(Services services, int pin) =>
            pin == Board.NoPin ? null : services.Gpio.OpenPin(pin, PinMode.Output);
    }
}
