using nanoFramework.TestFramework;
using static NanoBackpack.Tests.Boards.BoardText;

namespace NanoBackpack.Tests.Boards
{
    [TestClass]
    public class RefusalTests
    {
        [TestMethod]
        public void APinMustBeFitForItsUse()
        {
            Row("backlight = 6", "line 6: GPIO6 is wired to the flash memory");
            Row("backlight = 11", "line 6: GPIO11 is wired to the flash memory");
            Row("backlight = 20", "line 6: GPIO20 does not exist on the ESP32");
            Row("backlight = 400", "line 6: GPIO400 does not exist on the ESP32");
            Row("backlight = 1", "line 6: GPIO1 belongs to the USB serial port, which the debugger keeps");
            Row("backlight = 34", "line 6: GPIO34 is input only, and backlight needs an output");
            Row("[outputs]|mpth_gpio = 4, 39", "line 7: GPIO39 is input only, and mpth_gpio needs an output");
            Row("backlight = 16", "line 6: GPIO16 is already used by rx on line 2");
            Row("backlight = 22", "line 9: GPIO22 is already used by backlight on line 6");
            Row("[keys]|buttons = 4, 4", "line 7: GPIO4 is already used by buttons on line 7");
            Row("backlight = 0", "line 6: GPIO0 is the BOOT button; to free it, set boot_button under [board]");
            Row("backlight = -1", "line 6: backlight cannot be '-1'; use a GPIO number, like 21 or GPIO21");
            Row("backlight = gpio", "line 6: backlight cannot be 'gpio'; use a GPIO number, like 21 or GPIO21");
            Row("reset = 4, 5", "line 6: reset takes one pin");
            Row("[outputs]|mpth_gpio = 4 5 13 14 15", "line 7: mpth_gpio takes at most 4 pins");
        }

        [TestMethod]
        public void AWrongNameGetsAdvice()
        {
            Row("backlihgt = 4", "line 6: unknown key 'backlihgt' in [display]; did you mean backlight?");
            Row("contrast-pin = 4", "line 6: unknown key 'contrast-pin' in [display]; did you mean contrast_pin?");
            Row("baud = 9600", "line 6: unknown key 'baud' in [display]; it belongs under [host]");
            Row("[host]|baudrate = 9600", "line 7: unknown key 'baudrate' in [host]; did you mean baud?");
            Row("[host]|sda = 4", "line 7: unknown key 'sda' in [host]; did you mean i2c_sda?");
            Row("[board]|name = mine", "line 7: unknown key 'name' in [board]; use chip or boot_button");
            Row("[dispaly]", "line 6: unknown section [dispaly]; did you mean display?");
            Row(
                "[host]|protocol = matrixorbital",
                "line 7: protocol cannot be 'matrixorbital'; did you mean matrix-orbital?");
            Row("backlight_active = 0", "line 6: backlight_active cannot be '0'; use high or low");
        }

        [TestMethod]
        public void ALineMustBeASettingOrAHeader()
        {
            Row("size: 16x2", "line 6: expected key = value, [section] or # comment, not 'size: 16x2'");
            Row("[keys", "line 6: expected a section's name alone in brackets, like [host]");
            Row("size = # later", "line 6: size has no value");
            Row("size = \"16x2 # small\"", "line 6: a quote must close at the end of the value, before any comment");
            Row("panel = st7032", "line 6: panel is already set on line 5");
            Row("[keys]|buttons = 4; 13", "line 7: a semicolon starts a comment; put commas between pins");
            Row("size = 16x2\u00B2", "line 6: only a comment may hold characters that are not plain ASCII");
        }

        [TestMethod]
        public void AValueMustBeOneThatTheKeyTakes()
        {
            Row("contrast = 256", "line 6: contrast cannot be '256'; use a whole number from 0 to 255");
            Row("contrast = 0.128", "line 6: contrast cannot be '0.128'; use a whole number from 0 to 255");
            Row("contrast = 4294967297", "line 6: contrast cannot be '4294967297'; use a whole number from 0 to 255");
            Row("[host]|baud = 96,00", "line 7: baud cannot be '96,00'; use a whole number from 300 to 1000000");
            Row(
                "[host]|i2c_address = 0x78",
                "line 7: i2c_address cannot be '0x78'; use a 7-bit address, from 0x08 to 0x77");
            Row("address = 0x7C", "line 6: address cannot be '0x7c'; an ST7032 is always at 0x3E");
            Row("supply = 12", "line 6: supply cannot be '12'; use 3.3 or 5");
            Row("split = maybe", "line 6: split cannot be 'maybe'; use yes or no");
            Row("size = 2x16", "line 6: size cannot be '2x16'; use columns x rows, from 8x1 to 40x16");
            Row("size = 20x4", "line 6: size cannot be '20x4'; an ST7032 has 1 or 2 rows");
        }

        [TestMethod]
        public void KeysMustAgreeWithEachOther()
        {
            Row("rs = 4", "line 6: [display] rs does not apply to panel st7032");
            Row("[controls]|irq = 4", "line 7: [controls] irq does not apply to panel st7032");
            Row("[host]|protocol = mi0283qt", "line 7: protocol mi0283qt draws pixels, so it needs a colour panel");
            Row("[host]|i2c_scl = 4", "line 7: i2c_scl needs i2c_sda too");
            Row("[keys]|rows = 4", "line 7: rows needs columns too");
            Row(
                "[keys]|buttons = 4|rows = 5|columns = 13",
                "line 8: [keys] takes buttons, or rows and columns, but not both");
            Row("[keys]|touch_buttons = yes", "line 7: touch_buttons needs a colour panel with a [touch] section");
            Row("[outputs]|pins = 4, 5, 13|leds = 2", "line 8: each LED takes two outputs, and pins lists 3");
            Row("split = yes", "line 6: split is for size 16x1 only");
        }

        [TestMethod]
        public void AnHd44780HasItsOwnSizes()
        {
            Row("size = 20x3", "line 6: size cannot be '20x3'; an HD44780 has 1, 2 or 4 rows");
            Row("size = 40x4", "line 6: size cannot be '40x4'; over 80 characters need panel hd44780 with enable2");
            Row("enable2 = 4", "line 6: enable2 is for a size of over 80 characters, like 40x4");

            static void Row(string text, string message) =>
                Assert.AreEqual(message, Refusal(Hd44780 + text + Hd44780Pins));
        }

        [TestMethod]
        public void AColourPanelHasItsOwnRules()
        {
            Row("foreground = red", "line 6: foreground cannot be 'red'; use six hex digits, like #FFB000");
            Row("split = no", "line 6: [display] split does not apply to panel ili9341");
            Row("[controls]|light_sensor = 22", "line 7: GPIO22 is not an analogue input, and light_sensor needs one");
            Row("[controls]|encoder_b = 4", "line 7: encoder_b needs encoder_a too");
            Row("[touch]|cs = 4", "line 6: [touch] needs clock");
            Row("[touch]|clock = 18", "line 9: touch needs SPI pins of its own: a bus runs at one speed, the panel's");
            Row(
                "[touch]|clock = 25|mosi = 32|miso = 39|cs = 33|top = 9|bottom = 9",
                "line 12: top and bottom must differ");

            static void Row(string text, string message) => Assert.AreEqual(message, Refusal(Colour + text + SpiPins));
        }

        [TestMethod]
        public void TheEsp32S3HasItsOwnLimits()
        {
            Row("backlight = 22", "line 8: GPIO22 does not exist on the ESP32-S3");
            Row("backlight = 26", "line 8: GPIO26 is wired to the flash memory");
            Row("backlight = 43", "line 8: GPIO43 belongs to the USB serial port, which the debugger keeps");
            Row(
                "[host]|i2c_sda = 4|i2c_scl = 5",
                "line 9: the runtime's I2C slave does not work on the ESP32-S3; use the UART");
            Row(
                "backlight = 39|[outputs]|pins = 1 2 4 5 6 7 10 11",
                "line 10: this wiring takes 9 PWM channels, and the ESP32-S3 has 8");
            Row("backlight = 39|[outputs]|pins = 1 2 4 5 6 7|mpth_gpio = 10 11", "accepted");

            static void Row(string text, string message) => Assert.AreEqual(
                message,
                Refusal("[board]|chip = esp32-s3|[host]|rx = 18|tx = 17|[display]|panel = st7032|" +
                    text + "|[display]|sda = 8|scl = 9"));
        }

        [TestMethod]
        public void WhatIsRequiredMustBeThere()
        {
            Row("", "line 1: [display] needs panel");
            Row("rx = 16", "line 1: 'rx' comes before any section; put it under [host]");
            Row("#|[display]|panel = st7032|sda = 21", "line 2: [display] needs scl");
            Row("[display]|panel = st7032|sda = 21|scl = 22|[host]|rx = 16", "line 5: [host] needs tx");
            Row("[display]|panel = st7032|sda = 21|scl = 22|[host]|rx = none", "line 6: [host] needs rx");
            Row(
                "[display]|panel = hd44780|rs = 4|enable = 5|data = 18, 19",
                "line 5: [display] needs data with four pins, for D4 to D7");
            Row(
                "[display]|panel = st7789|clock = 4|mosi = 5",
                "line 1: [display] needs miso, even if nothing is wired to it: an SPI bus must have one");

            static void Row(string text, string message) => Assert.AreEqual(message, Refusal(text));
        }

        [TestMethod]
        public void TheEarliestLineWithAFaultOfItsOwnIsNamed()
        {
            const string Protocol = "line 2: protocol cannot be 'matrixorbital'; did you mean matrix-orbital?";

            Assert.AreEqual(Protocol, Refusal("[host]|protocol = matrixorbital|rx = 16|tx = 17|[display]|panel = st7032|sda = 21"));
            Assert.AreEqual(Protocol, Refusal("[host]|protocol = matrixorbital|[dispaly]|size: 16x2|\""));
            Row("brightness = 300|contrast = 300", "line 6: brightness cannot be '300'; use a whole number from 0 to 255");
            Row("[outputs]|buzzer = 6|[display]|size = 1", "line 7: GPIO6 is wired to the flash memory");
        }

        [TestMethod]
        public void AFaultThatOnlyFollowsFromAnotherIsNotNamed()
        {
            Row("[keys]|columns = 4|rows = x", "line 8: rows cannot be 'x'; use a GPIO number, like 21 or GPIO21");
            Row("backlight = 48|[board]|chip = esp32s3", "line 8: chip cannot be 'esp32s3'; did you mean esp32-s3?");
            Row("backlight = 48|[bord]|chip = esp32-s3", "line 7: unknown section [bord]; did you mean board?");
            Assert.AreEqual(
                "line 3: panel cannot be 'st7023'; did you mean st7032?", Refusal("[display]|sda = 21|panel = st7023"));
        }

        [TestMethod]
        public void AnExpanderMustBeAtOneOfItsAddresses()
        {
            Assert.AreEqual(
                "line 6: address cannot be '27'; a PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F",
                Refusal(Expander + "address = 27" + I2cPins));
        }

        // On an ST7032. A test of another panel has a Row of its own.
        private static void Row(string text, string message) => Assert.AreEqual(message, Refusal(St7032 + text + I2cPins));
    }
}
