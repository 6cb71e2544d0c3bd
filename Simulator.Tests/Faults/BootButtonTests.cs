using NanoBackpack.Core;

namespace NanoBackpack.Simulator.Tests.Faults;

[TestClass]
public class BootButtonTests
{
    private static readonly string[] LetGo = ["Let go to erase", "the settings"];

    // The backlight off, 57,600 baud, and every lock: all saved.
    private static readonly byte[] LockedOut = Bench.Bytes(254, 152, 0, 254, 57, 16, 254, 203, 245, 160, 255);

    [TestMethod]
    [DataRow("8x2")]
    [DataRow("16x1")]
    [DataRow("16x2")]
    [DataRow("20x4")]
    [DataRow("40x4")]
    public void AShortPressPagesThroughTheCountersAndThenGivesTheScreenBack(string size)
    {
        Bench bench = new(
            "devkitc-hd44780",
            "matrix-orbital",
            edits: [$"display.size = {size}", $"display.enable2 = {(size == "40x4" ? 15 : null)}"]);
        bench.Send(254, 70, 254, 1, 254, 2, 254, 145, 100, 254, 71, 99, 99, 254, 72, "before", 254);
        bench.Settle();
        bench.PressBoot();
        Assert.AreEqual(1, bench.Board.Backlight);

        bench.Send(254, 72, "behind");
        List<string> pages = [];
        for (int look = 0; look < 120 && !bench.Text[0].StartsWith("behind", StringComparison.Ordinal); look++)
        {
            string page = string.Concat(bench.Text).Replace(" ", "", StringComparison.Ordinal);
            pages.AddRange(pages.Contains(page) ? [] : [page]);
            bench.Wait(250);
            bench.Send();
        }

        Assert.AreEqual(
            "matrix-orbital 19200 baud I2C 0x28 off 8-bit 0x50 overflows 0 unknown 2 rejected 1 abandoned 1 bad frames 0 bus errors 0 saves 1 flash errors 0 faults 0"
                .Replace(" ", "", StringComparison.Ordinal),
            string.Concat(pages));
        bench.AssertScreen("behind");
        Assert.AreEqual(0, bench.Board.Backlight);
    }

    [TestMethod]
    public void ALaterPressHidesTheCounters()
    {
        Bench bench = new();
        bench.Send("text");
        bench.PressBoot();
        bench.AssertScreen("auto", "9600 baud");
        bench.Wait(1000);
        bench.PressBoot();
        bench.AssertScreen("text");
    }

    [TestMethod]
    public void HoldingCountsDownAndLettingGoRestoresTheDefaultsAndLiftsTheLock()
    {
        Bench bench = Locked();
        bench.Inputs.SetBoot(true);
        bench.Wait(500);
        foreach (string[] notice in new string[][] { ["Erasing settings", "in 2 s"], ["Erasing settings", "in 1 s"], LetGo })
        {
            bench.Wait(1000);
            bench.AssertScreen(notice);
            Assert.AreEqual(1, bench.Board.Backlight);
        }

        bench.Inputs.SetBoot(false);
        bench.Wait(2000);
        bench.AssertScreen("matrix-orbital", $"19200 v{Product.Version}");
        bench.PowerCycle();
        bench.Send("free");
        bench.AssertScreen("free");
        Assert.AreEqual((19200, 1), (bench.Board.Baud, bench.Board.Backlight));
    }

    [TestMethod]
    [DataRow(1500, false)]
    [DataRow(2900, false)]
    [DataRow(3000, true)]
    [DataRow(9900, true)]
    [DataRow(10_100, false)]
    [DataRow(60_000, false)]
    public void OnlyAHoldOfThreeToTenSecondsResets(int milliseconds, bool resets)
    {
        Bench bench = Locked();
        bench.PressBoot(milliseconds);
        bench.Settle();

        Assert.AreEqual(resets ? 19200 : 57600, bench.Board.Baud);
    }

    [TestMethod]
    public void UnderASerialAdaptersDtrTheHostGetsItsScreenBack()
    {
        Bench bench = new();
        bench.Inputs.SetBoot(true);
        bench.Send("host");
        bench.Wait(10_200);
        bench.AssertScreen("host");
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void NoCommandCoversOrErasesTheCountdown(string protocol)
    {
        Bench bench = new("devkitc-hd44780", protocol, 115200);
        Random random = new(2026);
        bench.Inputs.SetBoot(true);
        bench.Wait(3100);
        for (long end = bench.Board.Now + 6_000_000; bench.Board.Now < end;)
        {
            bench.Send(Noise.Structured(random, bench, 300, Noise.KeepsTheLinkUp));
            bench.AssertScreen(LetGo);
            bench.Wait(random.Next(4) == 0 ? 600 : 0);
            bench.AssertScreen(LetGo);
        }
    }

    [TestMethod]
    [DataRow(44)]
    [DataRow(8)]
    public void RepeatedMessagesAndSplashesDoNotHoldTheCountersOnOnePage(int serLcdCode)
    {
        Bench bench = new(protocol: "serlcd");
        bench.PressBoot();
        for (long end = bench.Board.Now + 2_500_000; bench.Board.Now < end;)
        {
            bench.Send(124, serLcdCode);
            bench.Wait(250);
        }

        bench.AssertScreen("I2C 0x72 off", "8-bit 0xE4");
    }

    [TestMethod]
    public void TheRescueDoesNotWaitForTheSaveLimit()
    {
        Bench bench = new(protocol: "matrix-orbital");
        for (int level = 1; level <= 12; level++)
        {
            bench.Send(254, 152, level);
            bench.Wait(600);
        }

        bench.PressBoot(3500);
        bench.Wait(1000);
        bench.PowerCycle();
        Assert.AreEqual(1, bench.Board.Backlight);
    }

    private static Bench Locked()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(LockedOut);
        bench.Restart();
        return bench;
    }
}
