using NanoBackpack.Settings;

namespace NanoBackpack.Simulator.Tests.Settings;

/// <summary>Files that a released firmware saved. Never make them again: every later release must open these very bytes.</summary>
[TestClass]
public class ReleasedFormatTests
{
    [TestMethod]
    public void Version1OfMpthUnderAuto()
    {
        Bench bench = Open("v1-auto", "devkitc-st7032");
        bench.AssertScreen("Saved by MPTH");
        Assert.AreEqual(19200, bench.Board.Baud);

        bench.Send("0123456789abcdef!", '~', 21, 51);
        bench.AssertScreen("!123456789abcdef");
        bench.AssertReply("0123456789abcdef!");
        Assert.AreEqual((0.2, true), (Math.Round(bench.Pin(26).Duty, 2), bench.Pin(27).IsOutput));

        bench.Pin(32).Drive(false);
        bench.Wait(45);
        bench.AssertReply();
        bench.Wait(15);
        Assert.HasCount(1, bench.TakeReply());
    }

    [TestMethod]
    public void Version1OfMatrixOrbital()
    {
        Bench bench = Open("v1-matrix-orbital");
        bench.AssertScreen("Saved █");
        Assert.AreEqual((0.4, 0.2), (Math.Round(bench.Board.Backlight, 2), Math.Round(bench.Pin(33).Duty, 2)));

        bench.PressKey(0);
        bench.Send(254, 53, 254, 38, 254, 57, 8, 254, 71, 20, 1, "xy");
        bench.AssertReply(0x12, 0x34, 'z');
        bench.AssertScreen("Saved █            x");
        Assert.AreEqual(19200, bench.Board.Baud, "It is locked.");
    }

    [TestMethod]
    public void Version1OfMatrixOrbitalV7()
    {
        Bench bench = Open("v1-matrix-orbital-v7");
        bench.Send(254, 53, 254, 192, 4, 7);
        bench.PressKey(0);
        bench.AssertReply("Sixteen of data.", "Aa");
        bench.AssertScreen("█");

        bench.Wait(61_000);
        Assert.AreEqual((57600, 0), (bench.Board.Baud, bench.Board.Backlight));
    }

    [TestMethod]
    public void Version1OfUsb2Lcd()
    {
        Bench bench = Open("v1-usb2lcd");
        bench.Send(254, 18, 254, 24, 254, 53, 254, 17, 7, 254, 10, 5, 254, 9, 5, 254, 22, 254, 6, 254, 3, 254, 14, 254, 5);

        bench.AssertReply("Saved".PadRight(80), new string('2', 80), 1, 2, Enumerable.Repeat(31, 8), 77, 1, 3, 99, 0x0E, 9, 61);
    }

    [TestMethod]
    public void Version1OfMi0283qt()
    {
        Bench bench = Open("v1-mi0283qt", "cyd");
        bench.Inputs.Touch(100, 100);
        bench.Send(0x2C, 1, 0, 0, 0, 0x10, 255, 0x84);

        bench.AssertReply(40, 90, 0, 105, 0);
        Assert.AreEqual((0x001F, 0xF800, 115200), (bench.Colour.Pixel(0, 0), bench.Colour.Pixel(1, 0), bench.Board.Baud));
    }

    private static byte[] Sample(string name) =>
        File.ReadAllBytes(Repository.PathOf($"Simulator.Tests/Settings/Samples/{name}.bin"));

    private static Bench Open(string sample, string board = "devkitc-hd44780")
    {
        Bench bench = new(
            board, sample["v1-".Length..], beforePowerUp: off => off.Machine.Flash.Put(SettingsStore.FirstFile, Sample(sample)));
        Assert.AreEqual((0, 0), (bench.Counters.FlashErrors, bench.Board.FlashWrites));
        return bench;
    }
}
