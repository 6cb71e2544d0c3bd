namespace NanoBackpack.Boards
{
    /// <summary>Reads [display]. Each panel asks for its own keys only, so that the others can be refused.</summary>
    internal static class DisplaySection
    {
        // In the order of PanelKind and of ExpanderWiring.
        private const string Panels = "st7032 hd44780-i2c hd44780 ili9341 st7789";
        private const string Expanders = "ywrobot lcm1602 mjkdz lcdxio";

        private const int UsualContrast = 128;
        private const int St7032Address = 0x3E;
        private const int DataPins = 4;

        // A PCF8574 answers at 0x20 plus three jumpers, a PCF8574A at 0x38 plus three.
        private const int Pcf8574Address = 0x20;
        private const int Pcf8574AAddress = 0x38;
        private const int AddressJumpers = 0x07;

        private const int SlowestSpiHertz = 1_000_000;
        private const int RatedSpiHertz = 10_000_000;
        private const int FastestSpiHertz = 80_000_000;

        // White on blue, like the commonest character modules.
        private const int UsualForeground = 0xF0F8FF;
        private const int UsualUnlit = 0x1840D0;
        private const int UsualBackground = 0x1030B8;

        public static void Read(Section section, PinReader pins, DisplayWiring display)
        {
            if (!section.Has("panel"))
            {
                throw section.Missing("panel");
            }

            display.Panel = (PanelKind)section.Choice("panel", Panels);
            display.Contrast = section.Number("contrast", 0, byte.MaxValue, UsualContrast);
            display.Brightness = section.Number("brightness", 0, byte.MaxValue, byte.MaxValue);
            display.Backlight = pins.Optional(section, "backlight", PinUse.Output);
            display.IsBacklightActiveLow = section.IsActiveLow("backlight_active");
            switch (display.Panel)
            {
                case PanelKind.St7032:
                    ReadSt7032(section, pins, display);
                    break;
                case PanelKind.Hd44780I2c:
                    ReadExpander(section, pins, display);
                    break;
                case PanelKind.Hd44780:
                    ReadParallel(section, pins, display);
                    break;
                default:
                    ReadColour(section, pins, display);
                    break;
            }

            ScreenSize.Read(section, display);
        }

        private static void ReadSt7032(Section section, PinReader pins, DisplayWiring display)
        {
            ReadI2cBus(section, pins, display);
            display.Address = section.Number("address", St7032Address, St7032Address, St7032Address, "an ST7032 is always at 0x3E");
            display.Reset = pins.Optional(section, "reset", PinUse.Output);

            string supply = section.Text("supply") ?? "3.3";
            string volts = supply.TrimEnd('v', ' ');
            display.IsFiveVolt = Names.Contain("5 5.0 5,0", volts);
            if (!display.IsFiveVolt && !Names.Contain("3.3 3,3 3v3", volts))
            {
                throw section.BadValue("supply", "use 3.3 or 5");
            }
        }

        private static void ReadExpander(Section section, PinReader pins, DisplayWiring display)
        {
            const string Advice = "a PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F";
            ReadI2cBus(section, pins, display);
            display.Expander = (ExpanderWiring)section.Choice("expander", Expanders);
            display.Address = section.Number("address", 0, byte.MaxValue, Pcf8574Address + AddressJumpers, Advice);
            if ((display.Address & ~AddressJumpers) is not (Pcf8574Address or Pcf8574AAddress))
            {
                throw section.BadValue("address", Advice);
            }
        }

        private static void ReadI2cBus(Section section, PinReader pins, DisplayWiring display)
        {
            display.Sda = pins.Required(section, "sda", PinUse.InputAndOutput);
            display.Scl = pins.Required(section, "scl", PinUse.Output);
        }

        private static void ReadParallel(Section section, PinReader pins, DisplayWiring display)
        {
            display.RegisterSelect = pins.Required(section, "rs", PinUse.Output);
            display.Enable = pins.Required(section, "enable", PinUse.Output);
            display.SecondEnable = pins.Optional(section, "enable2", PinUse.Output);
            display.ContrastPin = pins.Optional(section, "contrast_pin", PinUse.Output);
            display.Data = pins.List(section, "data", PinUse.Output, DataPins);
            if (display.Data.Length != DataPins)
            {
                throw section.Error("data", "[display] needs data with four pins, for D4 to D7");
            }
        }

        private static void ReadColour(Section section, PinReader pins, DisplayWiring display)
        {
            display.Clock = pins.Required(section, "clock", PinUse.Output);
            display.Mosi = pins.Required(section, "mosi", PinUse.Output);
            display.Miso = pins.Optional(section, "miso", PinUse.Input);
            if (display.Miso == Board.NoPin)
            {
                throw section.Error("miso", "[display] needs miso, even if nothing is wired to it: an SPI bus must have one");
            }

            display.ChipSelect = pins.Required(section, "cs", PinUse.Output);
            display.DataCommand = pins.Required(section, "dc", PinUse.Output);
            display.Reset = pins.Optional(section, "reset", PinUse.Output);
            display.SpiHertz = section.Number("spi_hz", SlowestSpiHertz, FastestSpiHertz, RatedSpiHertz);
            display.IsInverted = section.Flag("invert");
            display.Foreground = section.Colour("foreground", UsualForeground);
            display.Background = section.Colour("background", UsualBackground);

            // The usual blue dots would look wrong on any other background.
            display.Unlit = section.Colour("unlit", section.Has("background") ? display.Background : UsualUnlit);
        }
    }
}
