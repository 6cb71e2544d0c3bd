using System.Globalization;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>Times drawings on the virtual clock, and holds the tables of docs/performance.md to them. A failure prints the new rows.</summary>
[TestClass]
public class DrawingTimeTests
{
    private const double Tolerance = 0.1;
    private const string Sentence = "The quick brown fox jumps over lazy dogs";

    [TestMethod]
    public void TheManualHasTheTimeOfALineOfTextAtEverySize() => AssertDocumented(
        from size in Enumerable.Range(1, 30)
        group size by Sentence.Length / size into sizes
        let name = sizes.Count() == 1 ? $"{sizes.Min()}" : $"{sizes.Min()} to {sizes.Max()}"
        select ($"Size {name}, {sizes.Key} a line", Figures(
            sizes.Max(size => Time("cyd", LineOfText(size))),
            sizes.Max(size => Time("cyd", LineOfText(size | Transparent))))));

    [TestMethod]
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
        ];

        AssertDocumented(drawings.Select(drawing =>
            (drawing.Name, Figures(Time("cyd", drawing.Command), Time("devkitc-mi0283qt", drawing.Command)))));
    }

    private static byte[] LineOfText(int style)
    {
        string text = Sentence[..(Sentence.Length / (style & ~Transparent))];
        return Bench.Bytes(CountedText + Fg, Words(0, 0), style, text.Length, text);
    }

    private static byte[] Picture(int mode, object data) => Bench.Bytes(Image, Words(0, 0, 40, 50), mode, data);

    private static double[] Figures(params (double Milliseconds, double Baud)[] times) =>
        [.. times.SelectMany(time => new[] { time.Milliseconds, time.Baud })];

    // From when the whole command is waiting to its last call on the bus; and the rate at which it would arrive in that time.
    private static (double Milliseconds, double Baud) Time(string board, byte[] command)
    {
        Bench bench = Blank(board);
        bench.Send(command);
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

    private static void AssertDocumented(IEnumerable<(string Name, double[] Figures)> rows)
    {
        string[] manual = File.ReadAllLines(Repository.PathOf("docs/performance.md"));
        string[] stale =
        [
            .. from row in rows
               let documented = manual.FirstOrDefault(line => line.StartsWith($"| {row.Name} |", StringComparison.Ordinal))?.Split('|')[2..^1]
               where documented == null || documented.Zip(row.Figures).Any(pair => !IsNear(pair.First, pair.Second))
               select $"| {row.Name} | {string.Join(" | ", row.Figures.Select(TwoDigits))} |",
        ];
        if (stale.Length > 0)
        {
            Assert.Fail($"\n{string.Join('\n', stale)}");
        }
    }

    private static bool IsNear(string cell, double figure) =>
        Math.Abs((double.Parse(cell, CultureInfo.InvariantCulture) / figure) - 1) <= Tolerance;

    private static string TwoDigits(double figure) => $"{double.Parse($"{figure:G2}", CultureInfo.InvariantCulture):#,0.#}";
}
