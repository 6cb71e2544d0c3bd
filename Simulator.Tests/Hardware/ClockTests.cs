using System.Collections.Concurrent;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Esp32.Interpreter;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Hardware;

/// <summary>The time that the interpreter takes, and the world that does not wait for it.</summary>
[TestClass]
public class ClockTests
{
    private static readonly byte[] Diagonal = Bench.Bytes(Wire.Line + Wire.Fg, Wire.Words(0, 0, 319, 239));
    private static readonly ConcurrentQueue<int> SpeedsSeen = [];

    public static IEnumerable<string> Boards => ShippedBoards.Names;

    [TestMethod]
    [DataRow(25)]
    [DataRow(50)]
    public void ADrawingTakesItsInstructionsTimeLongerThanWithAFreeInterpreter(int cpu)
    {
        (long freeTime, _) = Draw(Blank(0));
        (long time, long instructions) = Draw(Blank(cpu));

        Assert.IsGreaterThan(500_000, instructions);
        Assert.AreEqual(freeTime + (instructions * cpu / 1000), time, delta: (time / 20) + (2 * VirtualClock.Millisecond));
    }

    [TestMethod]
    public void BoardsKeepTheSameTimeOnOneThreadOrOnMany()
    {
        (long, long) alone = Draw(Blank());
        Bench[] benches = [.. Enumerable.Range(0, 4).Select(_ => Blank())];

        // Each was started on this thread, and draws on another.
        CollectionAssert.AreEqual(Enumerable.Repeat(alone, benches.Length).ToArray(), benches.AsParallel().Select(Draw).ToArray());
    }

    [TestMethod]
    public void WatchingABoardCostsItNothing()
    {
        Bench watched = Blank(beforePowerUp: board => _ = new CommandTrace(board));
        Assert.IsTrue(watched.Board.IsCaughtUp);
        Bench plain = Blank();

        Assert.AreEqual((plain.Board.Now, plain.Machine.Cpu.Instructions), (watched.Board.Now, watched.Machine.Cpu.Instructions));
    }

    [TestMethod]
    public void AProfileHoldsEveryInstructionAndChangesNoTime()
    {
        Bench bench = Blank();
        (long Time, long Instructions) drawn = default;
        Profile profile = InstructionCount.ProfileOf(_ => drawn = Draw(bench));

        Assert.AreEqual(Draw(Blank()), drawn);
        Assert.AreEqual(drawn.Instructions, profile.Total, delta: drawn.Instructions / 100);
        Assert.Contains("SpiDevice.Write", profile.Methods.Select(method => method.Method));
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void NoPanelNeedsASlowInterpreterToKeepItsDatasheetsWaits(string board)
    {
        byte[] stream = Bench.Bytes(254, 78, 0, Enumerable.Repeat(21, 8), 254, 88, "Hello", 0, 255, 254, 74);
        Bench free = new(board, "matrix-orbital", cpu: 0);
        Bench timed = new(board, "matrix-orbital");
        free.Send(stream);
        timed.Send(stream);

        CollectionAssert.AreEqual(timed.Board.Panel.Render().Rgb, free.Board.Panel.Render().Rgb);
    }

    [TestMethod]
    public void EventsHappenOnTimeAndInOrderInsideAStall()
    {
        VirtualClock clock = new();
        List<string> seen = [];
        clock.At(700, () => seen.Add($"c{clock.Now}"));
        clock.At(300, () => clock.At(clock.Now + 100, () => seen.Add($"a{clock.Now}")));
        clock.At(700, () => seen.Add($"d{clock.Now}"));
        clock.At(1001, () => seen.Add("late"));
        clock.Advance(1000);

        Assert.AreEqual("a400 c700 d700", string.Join(' ', seen));
        Assert.AreEqual(1000, clock.Now);
    }

    [TestMethod]
    public void TheKnobDoesNotWaitForTheFirmware()
    {
        Bench bench = new("devkitc-mi0283qt");
        long start = bench.Board.Now;
        List<long> edges = [];
        bench.Pin(ControlWiring.Of(bench.Board.Wiring).EncoderA).Changed += () => edges.Add(bench.Board.Now - start);
        bench.Inputs.Turn(2, stepsPerSecond: 50);

        // The loop stands still, as it does in a native call that blocks.
        bench.Machine.Clock.Advance(VirtualClock.Second);
        CollectionAssert.AreEqual(new long[] { 0, 10_000, 20_000, 30_000 }, edges);
    }

    [TimingTest]
    public void ATimingTestRunsAtBothSpeeds()
    {
        SpeedsSeen.Enqueue(new Bench().Machine.Cpu.Nanoseconds);
        CollectionAssert.AreEqual(new[] { 25, 50 }[..SpeedsSeen.Count], SpeedsSeen);
    }

    private static Bench Blank(int? cpu = null, Action<VirtualBoard> beforePowerUp = null)
    {
        Bench bench = new("cyd", baud: 1_000_000, beforePowerUp: beforePowerUp, cpu: cpu);
        bench.Send(Wire.Clear + Wire.Bg);
        return bench;
    }

    private static (long Time, long Instructions) Draw(Bench bench)
    {
        (long start, long before) = (bench.Board.Now, bench.Machine.Cpu.Instructions);
        bench.Send(Diagonal);
        return (bench.Board.Now - start, bench.Machine.Cpu.Instructions - before);
    }
}
