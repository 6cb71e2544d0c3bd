using System.Diagnostics;
using System.Text;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>LCDproc's own client, whose load screen puts the light out below one load, and blinks it above another.</summary>
[TestClass]
public sealed class StockLcdprocTests
{
    private const string AlwaysLow = "LowLoad=10000\nHighLoad=20000";
    private const string AlwaysHigh = "LowLoad=-2\nHighLoad=-1";

    [TestMethod]
    [DataRow("cyd", "matrix-orbital", AlwaysLow)]
    [DataRow("cyd", "crystalfontz", AlwaysHigh)]
    [DataRow("devkitc-ssd1306", "adafruit", AlwaysLow)]
    [DataRow("devkitc-sh1106", "crystalfontz-634", AlwaysHigh)]
    public void APanelThatShowsNothingUnlitStaysLit(string board, string protocol, string thresholds)
    {
        using HostBench bench = new(board, protocol);
        using LcdprocClient server = new(bench);
        using ChildProcess client = StartClient(bench, server, thresholds);
        Eventually.Contains("LOAD", () => Encoding.Latin1.GetString([.. bench.Live.ReadTrace().SelectMany(entry => entry.Bytes)]));

        // A blink is a quarter of a second in every two.
        for (int look = 0; look < 25; look++)
        {
            bench.Live.WaitAsync(100 * VirtualClock.Millisecond).Wait();
            Assert.IsGreaterThan(0.4, bench.Live.Read(running => running.Backlight));
        }

        bench.AssertNoViolation();
    }

    [TestMethod]
    public void ACharacterLcdStillLetsTheClientPutItsLightOut()
    {
        using HostBench bench = new("devkitc-hd44780", "matrix-orbital");
        using LcdprocClient server = new(bench);
        using ChildProcess client = StartClient(bench, server, AlwaysLow);

        bench.WaitForScreen("LOAD");
        Eventually.True(() => bench.Live.Read(running => running.Backlight) == 0);
        bench.AssertAllWasUnderstood();
    }

    private static ChildProcess StartClient(HostBench bench, LcdprocClient server, string thresholds)
    {
        string configuration = bench.Save("lcdproc.conf", $"[Load]\n{thresholds}");
        string[] arguments = ["-f", "-c", configuration, "-s", "127.0.0.1", "-p", $"{server.Port}", "L"];
        return new ChildProcess(new ProcessStartInfo(Installed.Program("lcdproc"), arguments));
    }
}
