using nanoFramework.TestFramework;
using static NanoBackpack.Tests.Boards.BoardText;

namespace NanoBackpack.Tests.Boards
{
    [TestClass]
    public class RefusalTests
    {
        [TestMethod]
        [DataRow("backlight = 6", "line 6: GPIO6 is wired to the flash memory")]
        [DataRow("backlight = 11", "line 6: GPIO11 is wired to the flash memory")]
        [DataRow("backlight = 20", "line 6: GPIO20 does not exist on the ESP32")]
        [DataRow("backlight = 400", "line 6: GPIO400 does not exist on the ESP32")]
        [DataRow("backlight = 1", "line 6: GPIO1 belongs to the USB serial port, which the debugger keeps")]
        [DataRow("backlight = 34", "line 6: GPIO34 is input only, and backlight needs an output")]
        [DataRow("[outputs]|mpth_gpio = 4, 39", "line 7: GPIO39 is input only, and mpth_gpio needs an output")]
        [DataRow("backlight = 16", "line 6: GPIO16 is already used by rx on line 2")]
        [DataRow("backlight = 22", "line 9: GPIO22 is already used by backlight on line 6")]
        [DataRow("[keys]|buttons = 4, 4", "line 7: GPIO4 is already used by buttons on line 7")]
        [DataRow("backlight = 0", "line 6: GPIO0 is the BOOT button; to free it, set boot_button under [board]")]
        [DataRow("backlight = -1", "line 6: backlight cannot be '-1'; use a GPIO number, like 21 or GPIO21")]
        [DataRow("backlight = gpio", "line 6: backlight cannot be 'gpio'; use a GPIO number, like 21 or GPIO21")]
        [DataRow("backlight = 4, 5", "line 6: backlight takes one pin")]
        [DataRow("[outputs]|mpth_gpio = 4 5 13 14 15", "line 7: mpth_gpio takes at most 4 pins")]
        public void APinMustBeFitForItsUse(string text, string message)
        {
            Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
        }

        [TestMethod]
        [DataRow("backlihgt = 4", "line 6: unknown key 'backlihgt' in [display]; did you mean backlight?")]
        [DataRow("contrast-pin = 4", "line 6: unknown key 'contrast-pin' in [display]; did you mean contrast_pin?")]
        [DataRow("baud = 9600", "line 6: unknown key 'baud' in [display]; it belongs under [host]")]
        [DataRow("[host]|baudrate = 9600", "line 7: unknown key 'baudrate' in [host]; did you mean baud?")]
        [DataRow("[host]|sda = 4", "line 7: unknown key 'sda' in [host]; did you mean i2c_sda?")]
        [DataRow("[board]|name = mine", "line 7: unknown key 'name' in [board]; use chip or boot_button")]
        [DataRow("[dispaly]", "line 6: unknown section [dispaly]; did you mean display?")]
        [DataRow(
            "[host]|protocol = matrixorbital",
            "line 7: protocol cannot be 'matrixorbital'; did you mean matrix-orbital?")]
        [DataRow("backlight_active = 0", "line 6: backlight_active cannot be '0'; use high or low")]
        public void AWrongNameGetsAdvice(string text, string message)
        {
            Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
        }

        [TestMethod]
        [DataRow("size: 16x2", "line 6: expected key = value, [section] or # comment, not 'size: 16x2'")]
        [DataRow("[keys", "line 6: expected a section's name alone in brackets, like [host]")]
        [DataRow("size = # later", "line 6: size has no value")]
        [DataRow("size = \"16x2 # small\"", "line 6: a quote must close at the end of the value, before any comment")]
        [DataRow("panel = st7032", "line 6: panel is already set on line 5")]
        [DataRow("[keys]|buttons = 4; 13", "line 7: a semicolon starts a comment; put commas between pins")]
        [DataRow("size = 16x2\u00B2", "line 6: only a comment may hold characters that are not plain ASCII")]
        public void ALineMustBeASettingOrAHeader(string text, string message)
        {
            Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
        }

        [TestMethod]
        [DataRow("contrast = 256", "line 6: contrast cannot be '256'; use a whole number from 0 to 255")]
        [DataRow("contrast = 0.128", "line 6: contrast cannot be '0.128'; use a whole number from 0 to 255")]
        [DataRow("contrast = 4294967297", "line 6: contrast cannot be '4294967297'; use a whole number from 0 to 255")]
        [DataRow("[host]|baud = 96,00", "line 7: baud cannot be '96,00'; use a whole number from 300 to 1000000")]
        [DataRow(
            "[host]|i2c_address = 0x78",
            "line 7: i2c_address cannot be '0x78'; use a 7-bit address, from 0x08 to 0x77")]
        [DataRow("address = 0x7C", "line 6: address cannot be '0x7c'; an ST7032 is always at 0x3E")]
        [DataRow("supply = 12", "line 6: supply cannot be '12'; use 3.3 or 5")]
        [DataRow("split = maybe", "line 6: split cannot be 'maybe'; use yes or no")]
        [DataRow("size = 2x16", "line 6: size cannot be '2x16'; use columns x rows, from 8x1 to 40x4")]
        [DataRow("size = 20x4", "line 6: size cannot be '20x4'; an ST7032 has 1 or 2 rows")]
        public void AValueMustBeOneThatTheKeyTakes(string text, string message)
        {
            Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
        }

        [TestMethod]
        [DataRow("rs = 4", "line 6: [display] rs does not apply to panel st7032")]
        [DataRow("[controls]|irq = 4", "line 7: [controls] irq does not apply to panel st7032")]
        [DataRow("[host]|protocol = mi0283qt", "line 7: protocol mi0283qt draws pixels, so it needs a colour panel")]
        [DataRow("[host]|i2c_scl = 4", "line 7: i2c_scl needs i2c_sda too")]
        [DataRow("[keys]|rows = 4", "line 7: rows needs columns too")]
        [DataRow(
            "[keys]|buttons = 4|rows = 5|columns = 13",
            "line 8: [keys] takes buttons, or rows and columns, but not both")]
        [DataRow("[keys]|touch_buttons = yes", "line 7: touch_buttons needs a colour panel with a [touch] section")]
        [DataRow("[outputs]|pins = 4, 5, 13|leds = 2", "line 8: each LED takes two outputs, and pins lists 3")]
        [DataRow("split = yes", "line 6: split is for size 16x1 only")]
        public void KeysMustAgreeWithEachOther(string text, string message)
        {
            Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
        }

        [TestMethod]
        [DataRow("size = 20x3", "line 6: size cannot be '20x3'; an HD44780 has 1, 2 or 4 rows")]
        [DataRow("size = 40x4", "line 6: size cannot be '40x4'; over 80 characters need panel hd44780 with enable2")]
        [DataRow("enable2 = 4", "line 6: enable2 is for a size of over 80 characters, like 40x4")]
        public void AnHd44780HasItsOwnSizes(string text, string message)
        {
            Assert.AreEqual(message, Refusal(Hd44780 + text + Hd44780Pins));
        }

        [TestMethod]
        [DataRow("foreground = red", "line 6: foreground cannot be 'red'; use six hex digits, like #FFB000")]
        [DataRow("split = no", "line 6: [display] split does not apply to panel ili9341")]
        [DataRow("[controls]|light_sensor = 22", "line 7: GPIO22 is not an analogue input, and light_sensor needs one")]
        [DataRow("[controls]|encoder_b = 4", "line 7: encoder_b needs encoder_a too")]
        [DataRow("[touch]|cs = 4", "line 6: [touch] needs clock")]
        [DataRow("[touch]|clock = 18", "line 9: touch needs SPI pins of its own: a bus runs at one speed, the panel's")]
        [DataRow(
            "[touch]|clock = 25|mosi = 32|miso = 39|cs = 33|top = 9|bottom = 9",
            "line 12: top and bottom must differ")]
        public void AColourPanelHasItsOwnRules(string text, string message)
        {
            Assert.AreEqual(message, Refusal(Colour + text + SpiPins));
        }

        [TestMethod]
        [DataRow("backlight = 22", "line 8: GPIO22 does not exist on the ESP32-S3")]
        [DataRow("backlight = 26", "line 8: GPIO26 is wired to the flash memory")]
        [DataRow("backlight = 43", "line 8: GPIO43 belongs to the USB serial port, which the debugger keeps")]
        [DataRow(
            "[host]|i2c_sda = 4|i2c_scl = 5",
            "line 9: the runtime's I2C slave does not work on the ESP32-S3; use the UART")]
        [DataRow(
            "backlight = 39|[outputs]|pins = 1 2 4 5 6 7 10 11",
            "line 10: this wiring takes 9 PWM channels, and the ESP32-S3 has 8")]
        [DataRow("backlight = 39|[outputs]|pins = 1 2 4 5 6 7|mpth_gpio = 10 11", "accepted")]
        public void TheEsp32S3HasItsOwnLimits(string text, string message)
        {
            Assert.AreEqual(message, Refusal("[board]|chip = esp32-s3|[host]|rx = 18|tx = 17|[display]|panel = st7032|" +
                text + "|[display]|sda = 8|scl = 9"));
        }

        [TestMethod]
        [DataRow("", "line 1: [display] needs panel")]
        [DataRow("rx = 16", "line 1: 'rx' comes before any section; put it under [host]")]
        [DataRow("#|[display]|panel = st7032|sda = 21", "line 2: [display] needs scl")]
        [DataRow("[display]|panel = st7032|sda = 21|scl = 22|[host]|rx = 16", "line 5: [host] needs tx")]
        [DataRow("[display]|panel = st7032|sda = 21|scl = 22|[host]|rx = none", "line 6: [host] needs rx")]
        [DataRow(
            "[display]|panel = hd44780|rs = 4|enable = 5|data = 18, 19",
            "line 5: [display] needs data with four pins, for D4 to D7")]
        [DataRow(
            "[display]|panel = st7789|clock = 4|mosi = 5",
            "line 1: [display] needs miso, even if nothing is wired to it: an SPI bus must have one")]
        public void WhatIsRequiredMustBeThere(string text, string message)
        {
            Assert.AreEqual(message, Refusal(text));
        }

        [TestMethod]
        public void AnExpanderMustBeAtOneOfItsAddresses()
        {
            Assert.AreEqual(
                "line 6: address cannot be '27'; a PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F",
                Refusal(Expander + "address = 27" + I2cPins));
        }
    }
}
