using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The frame rates and latencies of docs/performance.md, and the targets for them.</summary>
[TestClass]
public sealed class FrameRateTests
{
    private const int FastBaud = 115_200;
    private const int Seconds = 5;
    private const int Free = 0;
    private const int Usual = Cpu.DefaultNanoseconds;
    private const int Slow = TimingTestAttribute.SlowNanoseconds;

    private static readonly string[] Boards =
        ["devkitc-st7032", "devkitc-grove-rgb", "devkitc-hd44780-i2c", "devkitc-hd44780", "devkitc-ssd1306", "cyd", "devkitc-mi0283qt"];

    [TestMethod]
    [DataRow("devkitc-hd44780-i2c", 16.5)]
    [DataRow("devkitc-hd44780", 15)]
    [DataRow("devkitc-ssd1306", 19)]
    [DataRow("cyd", 11.5)]
    public void APanelReachesItsTarget(string board, double framesPerSecond) =>
        Assert.IsGreaterThanOrEqualTo(framesPerSecond, Rate(board, Usual));

    [TestMethod]
    [DataRow("devkitc-hd44780-i2c", 13)]
    [DataRow("cyd", 9)]
    public void PacketsWithTheirCrcsAndRepliesReachTheirTarget(string board, double framesPerSecond) =>
        Assert.IsGreaterThanOrEqualTo(framesPerSecond, Rate(board, Usual, "crystalfontz"));

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasTheFrameRates() => PerformancePage.AssertTable(
        "Frames a second",
        from board in Boards
        select Row(board, 3, Rate(board, Free), Rate(board, Usual), Rate(board, Slow),
            Rate(board, Usual, isRowByRow: true), Rate(board, Usual, "crystalfontz")));

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasTheLatencies()
    {
        byte[][] frames = HostFrames.OfLcdd()[..(Seconds * 1000 / HostFrames.LcddInterval)];
        PerformancePage.AssertTable(
            "Milliseconds from LCDd's last byte to the glass",
            from board in Boards
            let pictures = new TextHost(board, "matrix-orbital", FastBaud, Free).Pictures(frames)
            select Row(board, 2, [.. new[] { Free, Usual, Slow }.Select(cpu => MedianLatency(board, cpu, frames, pictures))]));
    }

    private static string[] Row(string board, int digits, params double[] figures) =>
        [$"`{board}`", .. figures.Select(figure => PerformancePage.Rounded(figure, digits))];

    private static double Rate(string board, int cpu, string protocol = "matrix-orbital", bool isRowByRow = false)
    {
        TextHost host = new(board, protocol, FastBaud, cpu);
        return host.Flood(Seconds, isRowByRow ? host.ChangingRowByRow : host.Changing);
    }

    private static double MedianLatency(string board, int cpu, byte[][] frames, int[] pictures)
    {
        TextHost host = new(board, "matrix-orbital", HostFrames.LcddBaud, cpu);
        double[] latencies = host.Latencies(frames, pictures, HostFrames.LcddInterval);
        return latencies[latencies.Length / 2];
    }
}
