using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Panels.Colour;
using nanoFramework.TestFramework;
using static NanoBackpack.Tests.Boards.BoardText;

namespace NanoBackpack.Tests.Boards
{
    [TestClass]
    public class ValueTests
    {
        [TestMethod]
        public void ACharacterPanelHasItsDefaults()
        {
            Board board = Parse(Expander + I2cPins);

            Assert.AreEqual("auto", board.Host.Protocol);
            Assert.AreEqual(0, board.BootButton);
            Assert.AreEqual("16x2", board.Display.Columns + "x" + board.Display.Rows);
            Assert.AreEqual(128, board.Display.Contrast);
            Assert.AreEqual(255, board.Display.Brightness);
            Assert.AreEqual(0x27, ((ExpanderModule)board.Display).Address);
            Assert.AreEqual(Board.NoPin, board.Display.Backlight);
        }

        [TestMethod]
        public void AColourPanelHasItsDefaults()
        {
            Board board = Parse(Colour + SpiPins);

            Assert.AreEqual("mi0283qt", board.Host.Protocol);
            Assert.AreEqual("20x4", board.Display.Columns + "x" + board.Display.Rows);
            Assert.AreEqual(10_000_000, ((TftModule)board.Display).SpiHertz);
            Assert.IsFalse(board.Touch.IsWired);
        }

        [TestMethod]
        public void TheProtocolChoosesBaudAndAddress()
        {
            Row("auto", 9600, 0x20);
            Row("mpth", 9600, 0x20);
            Row("matrix-orbital", 19200, 0x28);
            Row("matrix-orbital-v7", 19200, 0x28);
            Row("usb2lcd", 19200, 0x28);
            Row("mi0283qt", 9600, 0x20);

            static void Row(string name, int baud, int address)
            {
                HostWiring host = Parse(Colour + "[host]|protocol = " + name + SpiPins).Host;

                Assert.AreEqual(name, host.Protocol);
                Assert.AreEqual(baud, host.Baud);
                Assert.AreEqual(address, host.I2cAddress);
            }
        }

        [TestMethod]
        public void AnExpanderIsChosenByName()
        {
            Row("ywrobot", (int)ExpanderWiring.YwRobot);
            Row("lcm1602", (int)ExpanderWiring.Lcm1602);
            Row("mjkdz", (int)ExpanderWiring.Mjkdz);
            Row("lcdxio", (int)ExpanderWiring.Lcdxio);

            static void Row(string name, int wiring) =>
                Assert.AreEqual(wiring, (int)((ExpanderModule)Parse(Expander + "expander = " + name + I2cPins).Display).Expander);
        }

        [TestMethod]
        public void APanelWithTwoControllersIsRead()
        {
            ParallelModule display = (ParallelModule)Parse(Hd44780 + "size = 40x4|enable2 = 4|contrast_pin = 5" + Hd44780Pins).Display;

            Assert.AreEqual(
                "14 18 4 5",
                Listed(new int[] { display.RegisterSelect, display.Enable, display.SecondEnable, display.ContrastPin }));
            Assert.AreEqual("19 21 22 23", Listed(display.Data));
        }

        [TestMethod]
        public void AKeypadAndOutputsAreRead()
        {
            Board board = Parse(
                St7032 + "[keys]|rows = 4, 5|columns = 34, 13|[outputs]|pins = 25, 26|active = low|leds = 1" + I2cPins);

            Assert.AreEqual("4 5", Listed(board.Keys.Rows));
            Assert.AreEqual("34 13", Listed(board.Keys.Columns));
            Assert.AreEqual("25 26", Listed(board.Outputs.Pins));
            Assert.IsTrue(board.Outputs.IsActiveLow);
            Assert.AreEqual(1, board.Outputs.Leds);
        }

        [TestMethod]
        public void WithoutABootButtonItsPinIsFree()
        {
            Board board = Parse(St7032 + "backlight = 0|[board]|boot_button = none" + I2cPins);

            Assert.AreEqual(Board.NoPin, board.BootButton);
            Assert.AreEqual(0, board.Display.Backlight);
        }

        [TestMethod]
        public void UnlitDotsFollowAChosenBackground()
        {
            Assert.AreEqual(0x102030, ParseTft(Colour + "background = 102030" + SpiPins).Look.Unlit);
        }

        [TestMethod]
        public void ASemicolonAfterANumberStartsAComment()
        {
            Assert.AreEqual(4800, Parse(St7032 + "[host]|baud = 4800; 8N1" + I2cPins).Host.Baud);
            Assert.AreEqual(4800, Parse(St7032 + "[host]|baud = 4800;9600" + I2cPins).Host.Baud);
            Assert.AreEqual(2, Parse(St7032 + "size = 8x2; 16x2" + I2cPins).Display.Rows);
            Assert.AreEqual(4, Parse(St7032 + "backlight = 4; 3.3 V only" + I2cPins).Display.Backlight);
            Assert.AreEqual("4 13", Listed(Parse(St7032 + "[keys]|buttons = 4, 13; 2 are spare" + I2cPins).Keys.Buttons));
        }

        [TestMethod]
        public void AModelOfAnotherSizeThanTheDefaultScreenGetsAWarning()
        {
            const string Host = "[host]|protocol = matrix-orbital|module_type = ";
            const string Doubt = ", but without a size under [display] the screen is ";

            Row(Expander + Host + "LK204-25" + I2cPins, "line 8: that model is 20x4" + Doubt + "16x2");
            Row(Expander + Host + "9" + I2cPins, "line 8: that model is 20x4" + Doubt + "16x2");
            Row(Colour + Host + "LCD0821" + SpiPins, "line 8: that model is 8x2" + Doubt + "20x4");
            Row(Expander + Host + "LK162-12" + I2cPins, "none");
            Row(Expander + Host + "200" + I2cPins, "none");
            Row(Expander + "size = 16x2|" + Host + "LK204-25" + I2cPins, "none");

            static void Row(string text, string warnings) => Assert.AreEqual(warnings, Parse(text).Warnings ?? "none");
        }

        [TestMethod]
        public void AnAnaloguePinHasItsChannel()
        {
            Row(Chip.Esp32, 36, 0);
            Row(Chip.Esp32, 34, 6);
            Row(Chip.Esp32, 4, 10);
            Row(Chip.Esp32, 26, 19);
            Row(Chip.Esp32, 21, ChipPins.NoChannel);
            Row(Chip.Esp32S3, 1, 0);
            Row(Chip.Esp32S3, 20, 19);
            Row(Chip.Esp32S3, 21, ChipPins.NoChannel);

            static void Row(Chip chip, int pin, int channel) =>
                Assert.AreEqual(channel, ChipPins.AdcChannel(chip, pin));
        }
    }
}
