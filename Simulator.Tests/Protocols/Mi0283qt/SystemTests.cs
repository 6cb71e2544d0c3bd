using NanoBackpack.Simulator.Tracing;

using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class SystemTests
{
    [TestMethod]
    [DataRow("cyd", 0x33)]
    [DataRow("devkitc-mi0283qt", 0x0F)]
    public void ItTellsItsVersionSizeAndWhatIsWired(string board, int features)
    {
        Bench bench = new(board);
        bench.Send(0, 0xFF, AskVersion, Features, Width, Height, Orientation, 14, Control, ByteOrder, 1, Width);

        bench.AssertReply("0.08", features, Words(320, 240), 240, 0);
        Assert.AreEqual(83, bench.Board.Backpack.Device.Tables[0].Commands().Count());
    }

    [TestMethod]
    public void TheSplashIsLitUntilTheFirstByteAndGoneOnceSettingsAreSaved()
    {
        Bench bench = new("cyd");
        Assert.AreEqual(1, bench.Board.Backlight);
        Assert.Contains(Black, Enumerable.Range(0, 320).Select(x => bench.Colour.Pixel(x, 108)));

        bench.Send(0);
        new ExpectedFrame().AssertShownBy(bench);
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.Send(Control, Save);
        bench.Restart();
        new ExpectedFrame().AssertShownBy(bench);
    }

    [TestMethod]
    public void SaveKeepsColoursLightByteOrderAndBaudButNotTheOrientation()
    {
        Bench bench = new("cyd");
        bench.Send(Foreground, Words(Red), Background, Words(Blue), Led, 40, Orientation, 9, Control, Baud, Words(1, 0xC200));
        bench.Restart();
        Assert.AreEqual((9600, 0), (bench.Board.Baud, bench.Board.FlashWrites));

        bench.Send(Foreground, Words(Red), Background, Words(Blue), Led, 40, Orientation, 9, Control, Baud, Words(1, 0xC200));
        bench.Send(Control, ByteOrder, 1, Control, Save);
        bench.Restart();
        bench.Send(Pixel + Fg, 1, 0, 0, 0, Led, 255, Width, Control, Save);
        bench.Settle();

        bench.AssertReply(40, 0x40, 0x01);
        Assert.AreEqual((Blue, Red), (bench.Colour.Pixel(0, 0), bench.Colour.Pixel(1, 0)));
        Assert.AreEqual((115200, 0), (bench.Board.Baud, bench.Board.FlashWrites));
        Assert.AreEqual(0.4, bench.Board.Backlight, 0.01);
    }

    [TestMethod]
    public void ValuesOutOfRangeAreConsumedAndCounted()
    {
        Bench bench = new("cyd");
        bench.Send(Control, Baud, Words(0, 9599), Control, Baud, Words(15, 0x4241), Control, Clock, Sync, Control, 99, Pin, 7, 0xEE, Sync);

        bench.AssertReply(Sync);
        Assert.AreEqual((9600, 3, 2), (bench.Board.Baud, bench.Counters.Rejected, bench.Counters.Unknown));
    }

    [TimingTest]
    public void AHalfSentCommandIsDroppedAfterTwoSeconds()
    {
        Bench bench = Blank();
        bench.Send(Clear, 0xF8);
        bench.Wait(1900);
        bench.Send(0x00, Clear, 0x07);
        bench.Wait(2100);
        bench.Send(Sync);

        bench.AssertReply(Sync);
        Assert.AreEqual((Red, 1), (bench.Colour.Pixel(0, 0), bench.Counters.Abandoned));
    }

    [TestMethod]
    public void ThePinDrivesAndIsReleasedAgain()
    {
        Bench bench = Blank();
        bench.Send(Pin, 2, Pin, 3, Pin, 2);
        Assert.AreEqual((true, false), (bench.Pin(23).IsOutput, bench.Pin(23).Level));
        bench.Send(Pin, 4, Pin, 2);
        Assert.IsTrue(bench.Pin(23).Level);

        bench.Send(Pin, 1);
        bench.Pin(23).Drive(false);
        bench.Send(Pin, 2);
        bench.AssertReply(1, 0, 1, 0);
    }

    [TestMethod]
    public void TheAdcReadsTenBitsFromWiredChannels()
    {
        Bench bench = Blank("cyd", "controls.adc5 = 35");
        bench.Pin(35).Analog = 0.25;
        bench.Inputs.SetLight(1);
        int[] readings = WordsIn(bench.Ask(Adc, 5, Adc, 255, Adc, 4, Adc, 9));

        Assert.AreEqual(256, readings[0], 1);
        CollectionAssert.AreEqual(new[] { 1023, 0, 0 }, readings[1..]);
    }

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("cyd-st7789")]
    public void PowerAndInversionKeepThePictureAndAResetBlackensIt(string board)
    {
        Bench bench = Blank(board);
        bench.Send(Led, 100, Clear, Words(Red), Invert, 1, Power, 0);
        Assert.AreEqual((false, 1), (bench.Colour.Controller.IsShowing, bench.Board.Backlight));

        bench.Send(Power, 1);
        Assert.AreEqual(Red ^ White, bench.Colour.Pixel(5, 5));

        bench.Send(Orientation, 9, Reset, Pixel + Bg, Words(300, 0));
        Assert.AreEqual((Black, White, 1), (bench.Colour.Pixel(5, 5), bench.Colour.Pixel(300, 0), bench.Board.Backlight));
    }

    [TestMethod]
    public void RawCommandsReachOnlyASelectedController()
    {
        const int InversionOn = 0x21, InversionOff = 0x20, Columns = 0x2A, Pages = 0x2B, Write = 0x2C;
        static byte[] Raw(int command, params int[] words) =>
            Bench.Bytes(RawCommand, command, Words(words).Select(value => Bench.Bytes(RawData, value)));
        Bench bench = Blank();

        bench.Send(Raw(InversionOn), Select, Deselect, Raw(InversionOn), Select, Pixel + Bg, Words(0, 0), Raw(InversionOn));
        Assert.IsFalse(bench.Colour.Controller.IsInverted);
        bench.Send(Select, Raw(InversionOn));
        Assert.IsTrue(bench.Colour.Controller.IsInverted);

        bench.Send(Raw(InversionOff), Raw(Columns, 7, 7), Raw(Pages, 9, 9), Raw(Write, Green), Pixel + Fg, Words(0, 0));
        Assert.AreEqual((Green, Black), (bench.Colour.Pixel(9, 7), bench.Colour.Pixel(0, 0)));
    }

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("cyd-st7789")]
    [DataRow("devkitc-st7796")]
    public void ARawResetKeepsTheOrientationAndThePixelFormat(string board)
    {
        const int SoftwareReset = 0x01, SleepOut = 0x11, DisplayOn = 0x29, Write = 0x2C;
        Bench bench = Blank(board);
        bench.Send(Orientation, 9, Select, RawCommand, SoftwareReset, RawCommand, SleepOut, RawCommand, DisplayOn);
        bench.Send(RawCommand, Write, RawData, 0xF8, RawData, 0, Pixel + Fg, Words(3, 300));

        ExpectedFrame expected = new(bench.Colour.Width, bench.Colour.Height) { QuarterTurns = 1 };
        expected.Pixel(0, 0, Red);
        expected.Pixel(3, 300, Black);
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    [DataRow("cyd", new[] { 0xD0, 0xD1 })]
    [DataRow("cyd-st7789", new[] { 0xEC, 0xFA, 0xFC, 0xFE })]
    public void EachControllerGetsItsOwnCommandsExceptThoseThatBurnItsMemory(string board, int[] burning)
    {
        const int FirstOwn = 0xB0;
        Bench bench = Blank(board);
        bench.Send(Select);
        for (int code = FirstOwn; code <= byte.MaxValue; code++)
        {
            bool isDefined = bench.Colour.Module.Chip.Parameters.TryGetValue(code, out (int Least, int Most) count);
            (long sent, int rejected) = (bench.Board.BusBytes, bench.Counters.Rejected);

            bench.Send(RawCommand, code, Enumerable.Repeat(Bench.Bytes(RawData, 0), count.Least));

            bool passes = isDefined && !burning.Contains(code);
            Assert.AreEqual(passes ? 1 + count.Least : 0, bench.Board.BusBytes - sent, $"Command {code:X2}");
            Assert.AreEqual(passes, bench.Counters.Rejected == rejected, $"Command {code:X2}");
        }
    }

    [TestMethod]
    public void AReplugGivesAClearScreenThatWorks()
    {
        Bench bench = Blank();
        ExpectedFrame expected = new() { QuarterTurns = 1 };
        expected.Pixel(3, 300, Black);
        bench.Send(Orientation, 9);
        bench.Board.Panel.Unplug();
        bench.Wait(10_000);
        bench.Board.Panel.Plug();
        bench.Wait(5000);

        bench.Send(Pixel + Fg, Words(3, 300));
        expected.AssertShownBy(bench);
    }
}
