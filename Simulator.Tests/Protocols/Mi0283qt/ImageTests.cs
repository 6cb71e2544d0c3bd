using CsCheck;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class ImageTests
{
    public static IEnumerable<int> Modes => [1, 2, 3, 4, 8, 9, 10, 11, 16, 24, 99];

    [TestMethod]
    [DynamicData(nameof(Modes))]
    public void AnImageFillsColumnsAndIsClippedHoweverItsDataIsSplit(int mode) => Seeded.Check(Gen.Int, 24, seed =>
    {
        Random random = new(seed);
        Bench bench = Blank();
        ExpectedFrame expected = new() { QuarterTurns = random.Next(4) };
        (int x, int y) = (random.Next(-30, expected.Width), random.Next(-30, expected.Height));
        (int width, int height, bool hasRuns) = (random.Next(90), random.Next(90), random.Next(2) == 0);

        List<byte> data = [];
        for (int drawn = 0; drawn < width * height;)
        {
            byte[] unit = random.GetItems<byte>([Marker, Marker, 0, (byte)random.Next(), 0xFF], mode == 24 ? 3 : mode >= 16 ? 2 : 1);
            byte[] marker = unit.Length == 2 ? [Marker, Marker] : [Marker];
            bool isRun = hasRuns && (unit.AsSpan().StartsWith(marker) || random.Next(9) == 0);
            int count = isRun && random.Next(4) == 0 ? random.Next(1, 256) : 1;
            data.AddRange(isRun ? [.. marker, (byte)count, .. unit] : unit);
            foreach (int colour in Enumerable.Repeat(ColoursOf(mode, unit), count).SelectMany(colours => colours).Take((width * height) - drawn))
            {
                expected.Pixel(x + (drawn / height), y + (drawn++ % height), colour);
            }
        }

        bench.Send(Foreground, Words(Red), Background, Words(Blue), Orientation, 9 * expected.QuarterTurns);
        byte[] stream = Bench.Bytes(Image, Words(x, y, width, height), hasRuns ? mode | RunLength : mode, data, Sync);
        foreach (byte[] chunk in stream.Chunk(1 + (stream.Length / random.Next(1, 40))))
        {
            bench.Send(chunk);
        }

        expected.AssertShownBy(bench);
        bench.AssertReply(Sync);
    });

    [TestMethod]
    [DynamicData(nameof(Modes))]
    public void EveryValueOfAUnitHasItsColours(int mode)
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        byte[][] units = [.. Enumerable.Range(0, 512).Select(index => UnitOf(mode, index))];
        int[] colours = [.. units.SelectMany(unit => ColoursOf(mode, unit))];
        Paint(expected, 0, 0, 128, colours);

        bench.Send(Foreground, Words(Red), Background, Words(Blue), Image, Words(0, 0, colours.Length / 128, 128), mode, units);
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    [DataRow(9, false)]
    [DataRow(16, false)]
    [DataRow(16, true)]
    public void RunsOfEveryLengthEndWithTheImage(int mode, bool isLowByteFirst)
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        int[] counts = [.. Enumerable.Range(1, 255)];
        IEnumerable<int> colours = counts.SelectMany((count, run) => Enumerable.Repeat(ColoursOf(mode, UnitOf(mode, run))[0], count));
        Paint(expected, 0, 0, 200, colours.Take(163 * 200));
        IEnumerable<byte> InOrder(byte[] bytes) => isLowByteFirst ? bytes.Chunk(2).SelectMany(Enumerable.Reverse) : bytes;
        IEnumerable<byte[]> runs = counts.Select((count, run) =>
            Bench.Bytes(Enumerable.Repeat(Marker, mode == 16 ? 2 : 1), count, InOrder(UnitOf(mode, run))));

        // The last run is cut short. What follows it would pass for one more, but is an unknown code or two and replies.
        bench.Send(
            Control, ByteOrder, isLowByteFirst ? 1 : 0, Image, InOrder(Words(0, 0, 163, 200)), mode | RunLength,
            runs, Marker, Marker, Sync, Sync, Sync);
        expected.AssertShownBy(bench);
        bench.AssertReply(Sync, Sync, Sync);
    }

    // A check of the panel closes the image's rectangle: every 30 s, for a host that never pauses for 3.
    [TestMethod]
    [DataRow(10, 16)]
    [DataRow(10, 9)]
    [DataRow(10, 1)]
    [DataRow(-40, 16)]
    [DataRow(-40, 9)]
    [DataRow(-40, 1)]
    public void AnImageGoesOnAtTheRightPixelAfterACheckOfThePanel(int x, int mode)
    {
        const int Height = 101;
        Bench bench = Blank();
        ExpectedFrame expected = new();
        byte[][] units = [.. Enumerable.Range(0, 56 * Height / (mode == 1 ? 8 : 1)).Select(index => UnitOf(mode, index * 7))];
        Paint(expected, x, 5, Height, units.SelectMany(unit => ColoursOf(mode, unit)));

        bench.Send(Image, Words(x, 5, 56, Height), mode);
        long idleCalls = 0;
        foreach (byte[][] portion in units.Chunk((units.Length / 48) + 1))
        {
            bench.Send(portion);
            long before = bench.Board.BusCalls;
            bench.Wait(1500);
            idleCalls += bench.Board.BusCalls - before;
        }

        Assert.IsGreaterThan(0, idleCalls, "The panel was never checked.");
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    [DataRow(320, false)]
    [DataRow(400, true)]
    public void RunsAcrossTheBottomEdgeAreAllDrawnBeforeTheNextCommand(int width, bool isStopped)
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        expected.Box(0, 239, 99, 239, Black);
        expected.Box(100, 239, 319, 239, 0x8410);
        expected.Pixel(319, 239, Red);

        bench.Send(
            Image, Words(0, 239, width, 2), 11 | RunLength, Marker, 200, 0, Marker, 220, 0x80, Marker, 220, 0x80,
            isStopped ? new byte[] { Marker, 0 } : [], Pixel, Words(319, 239, Red));
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    public void ByteOrderAppliesToRgb565ButNotToRgb888()
    {
        Bench bench = Blank();
        bench.Send(Control, ByteOrder, 1, Image, 0, 0, 0, 0, 1, 0, 1, 0, 16, 0x34, 0x12, Image, 1, 0, 0, 0, 1, 0, 1, 0, 24, 0xFF, 0, 0);

        Assert.AreEqual((0x1234, Red), (bench.Colour.Pixel(0, 0), bench.Colour.Pixel(1, 0)));
    }

    [TestMethod]
    public void ACountOfZeroEndsTheImageAndLeavesTheRest()
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        expected.Box(0, 0, 0, 2, Black);

        bench.Send(Image, Words(0, 0, 5, 5), 11 | RunLength, Marker, 3, 0, Marker, 0, Sync);
        expected.AssertShownBy(bench);
        bench.AssertReply(Sync);
    }

    [TimingTest]
    public void AFullScreenAtAMillionBaudLosesNothing()
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        int[] pixels = [.. Enumerable.Range(0, 320 * 240).Select(index => (index * 7) & White)];
        foreach ((int index, int colour) in pixels.Index())
        {
            expected.Pixel(index / 240, index % 240, colour);
        }

        bench.Send(Image, Words(0, 0, 320, 240), 16, Words(pixels));
        expected.AssertShownBy(bench);
    }

    [TimingTest]
    public void AnImageMayTakeAnyTimeButEndsAfterTwoSecondsOfSilence()
    {
        Bench bench = Blank();
        bench.Send(Image, Words(0, 0, 0xFFFF, 0xFFFF), 11);
        for (int pixel = 0; pixel < 4; pixel++)
        {
            bench.Wait(1900);
            bench.Send(Sync);
        }

        bench.AssertReply();
        Assert.AreEqual((0xFFDF, White), (bench.Colour.Pixel(0, 3), bench.Colour.Pixel(0, 4)));

        bench.Wait(2100);
        bench.Send(Sync);
        bench.AssertReply(Sync);
        Assert.AreEqual(1, bench.Counters.Abandoned);
    }

    private static byte[] UnitOf(int mode, int index) =>
        new[] { (byte)index, (byte)(index * 3), (byte)(index * 5) }[..(mode == 24 ? 3 : mode >= 16 ? 2 : 1)];

    private static void Paint(ExpectedFrame frame, int x, int y, int height, IEnumerable<int> colours)
    {
        foreach ((int index, int colour) in colours.Index())
        {
            frame.Pixel(x + (index / height), y + (index % height), colour);
        }
    }

    private static int[] ColoursOf(int mode, byte[] unit)
    {
        int value = unit[0];
        int[] Bits(int one, int zero) => [.. Enumerable.Range(0, 8).Select(bit => ((value << bit) & 0x80) != 0 ? one : zero)];
        static int[] Rgb(int red, int green, int blue) => [(red << 11) | (green << 5) | blue];

        return mode switch
        {
            1 => Bits(Black, White),
            2 => Bits(White, Black),
            3 => Bits(Red, Blue),
            4 => Bits(Blue, Red),
            8 => Rgb(4 * (value / 32), 21 * (value / 8 % 4), 4 * (value % 8)),
            9 => Rgb(4 * (value / 32), 9 * (value / 4 % 8), 10 * (value % 4)),
            10 => Rgb(10 * (value / 64), 9 * (value / 8 % 8), 4 * (value % 8)),
            11 => Rgb(value / 8, value / 4, value / 8),
            24 => Rgb(value / 8, unit[1] / 4, unit[2] / 8),
            _ => WordsIn(unit),
        };
    }
}
