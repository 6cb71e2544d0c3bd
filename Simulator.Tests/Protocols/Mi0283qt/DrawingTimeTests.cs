using NanoBackpack.Simulator.Esp32;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>Times drawings on the virtual clock, and holds the tables of docs/performance.md to them.</summary>
[TestClass]
public class DrawingTimeTests
{
    private const string Sentence = "The quick brown fox jumps over lazy dogs";

    private static byte[] Dashboard => File.ReadAllBytes(Repository.Recording("dashboard.bin"));

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasTheTimeOfALineOfTextAtEverySize() => PerformancePage.AssertTable(
        "A line of text on `cyd`",
        from size in Enumerable.Range(1, 30)
        group size by Sentence.Length / size into sizes
        let name = sizes.Count() == 1 ? $"{sizes.Min()}" : $"{sizes.Min()} to {sizes.Max()}"
        let opaque = sizes.Max(size => Time("cyd", LineOfText(size)))
        let overText = sizes.Max(size => Time("cyd", LineOfText(size | Transparent), over: LineOfText(size)))
        select Row(
            $"Size {name}, {sizes.Key} a line",
            sizes.Max(size => Time("cyd", LineOfText(size), cpu: 0)).Milliseconds, opaque.Milliseconds, opaque.Baud,
            sizes.Max(size => Time("cyd", LineOfText(size | Transparent), over: Bench.Bytes(Clear + Bg))).Milliseconds,
            overText.Milliseconds, overText.Baud));

    [TestMethod]
    public void FortyTransparentCharactersOnAClearedScreenTakeUnder20Milliseconds() =>
        Assert.IsLessThan(20, Time("cyd", LineOfText(1 | Transparent), over: Bench.Bytes(Clear, Words(Red))).Milliseconds);

    // The picture is the one that came of sending each window exactly its pixels.
    [TestMethod]
    public void ARecordedDashboardIsDrawnRightAndInTime()
    {
        Bench bench = Blank();
        bench.Send(Dashboard);

        Assert.AreEqual("824bec5b0255d6bdaa6f8066e3bd03f13b82f4ba8a06592b138b3c99bbe8d3fe", bench.Colour.FrameSha256);
        Assert.IsLessThan(3000, Time("cyd", Dashboard).Milliseconds);
    }

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasTheTimeOfEachShapeAndImage()
    {
        (string Name, byte[] Command)[] drawings =
        [
            ("Clear", Bench.Bytes(Clear, Words(Red))),
            ("Pixel", Bench.Bytes(Pixel, Words(5, 5, Red))),
            ("Level line", Bench.Bytes(Line, Words(0, 5, 319, 5, Red))),
            ("Diagonal", Bench.Bytes(Line, Words(0, 0, 319, 239, Red))),
            ("Filled square, side 100", Bench.Bytes(FillRect, Words(5, 5, 100, 100, Red))),
            ("Circle, radius 100", Bench.Bytes(Circle, Words(160, 120, 100, Red))),
            ("Filled circle, radius 100", Bench.Bytes(FillCircle, Words(160, 120, 100, Red))),
            ("1-bit image", Picture(1, Noise.Uniform(new Random(1), 250))),
            ("8-bit image", Picture(9, Noise.Uniform(new Random(1), 2000))),
            ("RGB565 image", Picture(16, Noise.Uniform(new Random(1), 4000))),
            ("RGB888 image", Picture(24, Noise.Uniform(new Random(1), 6000))),
            ("RGB565 image in runs of 20", Picture(16 | RunLength, Enumerable.Range(0, 100).Select(run => Bench.Bytes(Marker, Marker, 20, run, 1)))),
            ("A dashboard's set-up and ten frames", Dashboard),
        ];

        PerformancePage.AssertTable(
            "Drawing",
            from drawing in drawings
            let fast = Time("cyd", drawing.Command)
            let slow = Time("devkitc-mi0283qt", drawing.Command)
            select Row(
                drawing.Name,
                Time("cyd", drawing.Command, cpu: 0).Milliseconds, fast.Milliseconds, fast.Baud,
                Time("devkitc-mi0283qt", drawing.Command, cpu: 0).Milliseconds, slow.Milliseconds, slow.Baud));
    }

    private static byte[] LineOfText(int style)
    {
        string text = Sentence[..(Sentence.Length / (style & ~Transparent))];
        return Bench.Bytes(CountedText + Fg, Words(0, 0), style, text.Length, text);
    }

    private static byte[] Picture(int mode, object data) => Bench.Bytes(Image, Words(0, 0, 40, 50), mode, data);

    private static string[] Row(string name, params double[] figures) =>
        [name, .. figures.Select(figure => PerformancePage.Rounded(figure))];

    // From when the whole command is waiting to its last call on the bus; and the rate at which it would arrive in that time.
    // It has been drawn once before, so that its colours are ready. Something else may then be drawn, for it to go over.
    private static (double Milliseconds, double Baud) Time(
        string board, byte[] command, int cpu = Cpu.DefaultNanoseconds, byte[] over = null)
    {
        Bench bench = Blank(board);
        bench.Machine.Cpu.Nanoseconds = cpu;
        bench.Send(command, over ?? []);
        bench.Board.Send(command);
        bench.Machine.Clock.Advance(1000 * (2 + (command.Length / 100)));
        (long start, long end, long calls) = (bench.Board.Now, bench.Board.Now, bench.Board.BusCalls);
        do
        {
            bench.Board.RunFor(1);
            if (bench.Board.BusCalls != calls)
            {
                (end, calls) = (bench.Board.Now, bench.Board.BusCalls);
            }
        }
        while (!bench.Board.IsCaughtUp);

        Assert.AreEqual(0, bench.Board.LostBytes);
        return ((end - start) / 1000.0, Math.Min(1_000_000, command.Length * 1e7 / (end - start)));
    }
}
