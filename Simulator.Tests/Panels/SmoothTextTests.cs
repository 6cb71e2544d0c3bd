using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Frame rates and latencies on the virtual clock. Each test prints its figure.</summary>
[TestClass]
public sealed class SmoothTextTests
{
    private const int FastBaud = 115_200;
    private const string Marquee = "The nightly backup finished with no errors";

    // Packets miss the targets, since each needs a CRC and a reply. This is the share of them that they reach.
    private const double PacketShare = 0.75;

    // At --cpu 25.
    private static readonly Dictionary<string, (int FramesPerSecond, int LatencyMilliseconds)> Targets = new()
    {
        ["devkitc-st7032"] = (15, 40),
        ["devkitc-hd44780-i2c"] = (12, 40),
        ["devkitc-hd44780"] = (12, 40),
        ["devkitc-ssd1306"] = (10, 50),
        ["cyd"] = (8, 40),
    };

    public static IEnumerable<string> Boards => Targets.Keys;

    public static IEnumerable<(string Board, string Protocol)> EveryPair =>
        Boards.SelectMany(board => Lists.TextProtocols.Select(protocol => (board, protocol)));

    /// <summary>Every protocol once, on the boards in turn.</summary>
    public static IEnumerable<(string Board, string Protocol)> SomePairs =>
        Lists.TextProtocols.Select((protocol, index) => (Boards.ElementAt(index % Targets.Count), protocol));

    [TestMethod]
    [DynamicData(nameof(EveryPair))]
    public void AHostThatNeverPausesAndChangesEveryCellGetsItsFrames(string board, string protocol)
    {
        TextHost host = new(board, protocol, FastBaud);

        AssertRate(board, host.Flood(2, host.Changing), Packets.AreUsedBy(protocol) ? PacketShare : 1);
        AssertKeptUp(host);
    }

    // Commands cost the parser more than text does.
    [TestMethod]
    [DynamicData(nameof(SomePairs))]
    public void OneThatClearsAndAddressesEachRowGetsAtLeastHalfAsMany(string board, string protocol)
    {
        TextHost host = new(board, protocol, FastBaud);

        AssertRate(board, host.Flood(2, frame => [.. host.Clear, .. host.ChangingRowByRow(frame)]), 0.5);
        AssertKeptUp(host);
    }

    // A backlog that keeps running out cannot grow, however long the host goes on. Upkeep starts within these seconds.
    // A host of packets waits for each reply. One that does not is too much for the slow interpreter.
    [TestMethod]
    [DynamicData(nameof(EveryPair))]
    public void ASlowInterpreterKeepsEmptyingItsBacklog(string board, string protocol) =>
        Endure(new TextHost(board, protocol, FastBaud, Packets.AreUsedBy(protocol) ? null : TimingTestAttribute.SlowNanoseconds), 12);

    [TimingTest]
    [DynamicData(nameof(Boards))]
    public void AnHourOfItLosesNothing(string board)
    {
        if (Environment.GetEnvironmentVariable("LONG_TESTS") != "1")
        {
            Assert.Inconclusive("Each of these takes a quarter of a minute. Set LONG_TESTS=1 to run it.");
        }

        Endure(new TextHost(board, "matrix-orbital", FastBaud), seconds: 3600);
    }

    [TimingTest]
    [DynamicData(nameof(Boards))]
    public void EveryFrameOfLcddIsShownPromptly(string board) => AssertPrompt(board, "matrix-orbital", _ => HostFrames.OfLcdd());

    // A clock and a marquee at LCDd's pace.
    [TestMethod]
    [DynamicData(nameof(SomePairs))]
    public void EveryFrameOfAPacedHostIsShownPromptly(string board, string protocol) => AssertPrompt(board, protocol, host =>
    [
        .. Enumerable.Range(0, 16).Select(frame => TestHost.Of(protocol).RowByRow(
            [$"up 00:03:{frame:00}".PadRight(host.Columns), Marquee.Substring(frame, host.Columns)])),
    ]);

    [TimingTest]
    [DynamicData(nameof(SomePairs))]
    public void ClearingAndRedrawingWithoutAPauseDoesNotFlicker(string board, string protocol)
    {
        foreach (int baud in new[] { 9600, FastBaud })
        {
            TextHost host = new(board, protocol, baud);
            byte[] frame = [.. host.Clear, .. host.Changing(0)];

            Assert.AreEqual(0, host.Flood(2, _ => frame), $"At {baud} baud.");
        }
    }

    // Arduino libraries wait after a clear, as the original panel needs them to.
    [TimingTest]
    [DynamicData(nameof(SomePairs))]
    public void NorDoesItWithARestAfterTheClear(string board, string protocol)
    {
        foreach (int baud in new[] { 9600, HostFrames.LcddBaud, FastBaud })
        {
            TextHost host = new(board, protocol, baud);
            long drawn = host.Drawn;
            for (int rest = 0; rest <= 15; rest += 3)
            {
                host.Bench.Board.Send(host.Clear);
                host.Bench.After(rest, () => host.Bench.Board.Send(host.Changing(0)));
                host.Bench.Wait(250);
            }

            Assert.AreEqual(drawn, host.Drawn, $"At {baud} baud.");
        }
    }

    [TestMethod]
    [DataRow(300, 570)]
    [DataRow(9600, 190)]
    [DataRow(FastBaud, 50)]
    public void AClearThatIsMeantIsShownSoon(int baud, int milliseconds)
    {
        TextHost host = new("devkitc-st7032", "matrix-orbital", baud);
        host.Bench.Board.Send(host.Clear);
        host.Bench.Wait(milliseconds);

        host.Bench.AssertScreen();
    }

    [TestMethod]
    public void AStreamAfterOneClearIsShownThoughItNeverPauses()
    {
        TextHost host = new("devkitc-st7032", "matrix-orbital", FastBaud);
        host.Bench.Board.Send(host.Clear);

        AssertRate("devkitc-st7032", host.Flood(1, host.Changing));
    }

    // The parser cannot keep up with a command in every other byte, so input always waits.
    [TestMethod]
    public void AHostThatOutrunsTheParserHasMostOfTheTimeAndStillGetsFrames()
    {
        TextHost host = new("cyd", "matrix-orbital", 1_000_000);
        byte[] commands = Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 72), 400));

        Assert.IsInRange(1, 3, host.Flood(3, frame => [.. commands, .. host.Changing(frame)]));
    }

    private static void AssertRate(string board, double framesPerSecond, double share = 1)
    {
        Console.WriteLine($"{framesPerSecond:F1} frames a second");
        Assert.IsGreaterThanOrEqualTo(Targets[board].FramesPerSecond * share, framesPerSecond);
    }

    private static void Endure(TextHost host, int seconds)
    {
        const int Period = 2;
        const int ThreeLumps = 360;
        SerialLine line = host.Bench.Machine.Serial;
        (int most, double slowest) = (0, double.MaxValue);
        for (int second = 0; second < seconds; second += Period)
        {
            int least = int.MaxValue;
            for (int look = 0; look < Period * 1000; look += 7)
            {
                host.Bench.After(look, () => (least, most) = (Math.Min(least, line.Unread), Math.Max(most, line.Unread)));
            }

            slowest = Math.Min(slowest, host.Flood(Period, host.Changing));
            Assert.IsLessThan(ThreeLumps, least, $"The backlog did not run out after {second} s.");
        }

        Console.WriteLine($"at least {slowest:F1} frames a second, and at most {most} bytes waiting");
        Assert.IsGreaterThanOrEqualTo(1, slowest);
        AssertKeptUp(host);
    }

    private static void AssertKeptUp(TextHost host)
    {
        host.Bench.Send();
        Assert.AreEqual((0, 0, 0), (host.Bench.Board.LostBytes, host.Bench.Counters.Unknown, host.Bench.Counters.Rejected));
    }

    private static void AssertPrompt(string board, string protocol, Func<TextHost, byte[][]> framesFor)
    {
        TextHost host = new(board, protocol, HostFrames.LcddBaud);
        byte[][] frames = framesFor(host);
        int[] pictures = new TextHost(board, protocol, FastBaud, cpu: 0).Pictures(frames);
        double[] latencies = host.Latencies(frames, pictures, HostFrames.LcddInterval);
        double median = latencies[latencies.Length / 2];
        int missed = latencies.Count(double.IsInfinity);
        int slowness = TimingTestAttribute.Nanoseconds / Cpu.DefaultNanoseconds;

        // A slow interpreter may take twice as long, and so miss a frame when the whole screen changes.
        Console.WriteLine($"median {median:F0} ms, longest {latencies[^(missed + 1)]:F0} ms, {missed} of {latencies.Length} missed");
        Assert.IsLessThanOrEqualTo(Targets[board].LatencyMilliseconds * slowness, median);
        Assert.IsLessThanOrEqualTo(slowness == 1 ? 0 : latencies.Length / 20, missed);
    }
}
