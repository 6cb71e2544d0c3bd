using CsCheck;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class ShapeTests
{
    // A no-operation goes before each of a window's three commands, which is quicker than sending single bytes.
    private const int Padding = 3;

    private static readonly int[] Shapes =
        [Pixel, Line, Rect, FillRect, RoundRect, FillRoundRect, Circle, FillCircle, Ellipse, FillEllipse];

    private static readonly int[] Extremes = [0, 1, 2, 239, 240, 319, 320, 700, 16_000, 0x7FFF, 0x8000, 0xFF00, 0xFFFE, 0xFFFF];

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("cyd-st7789")]
    [DataRow("devkitc-mi0283qt")]
    public void ShapesOnAndAroundTheScreenFollowTheRules(string board) =>
        Seeded.Check(Gen.Int, 40, seed => DrawAtRandom(board, new Random(seed), random => random.Next(-60, 380), 130));

    [TestMethod]
    public void ShapesOfAnySizeFollowTheRules() => Seeded.Check(Gen.Int, 100, seed => DrawAtRandom(
        "cyd", new Random(seed), random => random.Next(3) == 0 ? random.Next(320) : Extremes[random.Next(Extremes.Length)], 0));

    [TestMethod]
    [DataRow(Circle, new[] { 5 }, "5,0 5,1 5,2 4,3 3,4 0,5 1,5 2,5")]
    [DataRow(Ellipse, new[] { 5, 3 }, "5,0 5,1 3,2 4,2 0,3 1,3 2,3")]
    [DataRow(Ellipse, new[] { 0, 2 }, "0,0 0,1 0,2")]
    [DataRow(Ellipse, new[] { 0, 0 }, "0,0")]
    public void AQuarterArcHasTheOriginalsPixels(int shape, int[] radii, string pixels)
    {
        Bench bench = Blank();
        bench.Send(shape + Fg, Words([0, 0, .. radii]));

        Assert.AreEqual(pixels, string.Join(' ',
            from y in Enumerable.Range(0, 9)
            from x in Enumerable.Range(0, 9)
            where bench.Colour.Pixel(x, y) == Black
            select $"{x},{y}"));
    }

    // The bottom right corner of the screen, from 312, 234.
    [TestMethod]
    [DataRow(Rect, new[] { 313, 235, 5, 4 }, "........ .#####.. .#...#.. .#...#.. .#####.. ........")]
    [DataRow(Rect, new[] { 315, 236, 50, 50 }, "........ ........ ...##### ...#...# ...#...# ...#####")]
    [DataRow(Rect, new[] { 319, 236, 50, 2 }, "........ ........ .......# .......# ........ ........")]
    [DataRow(Rect, new[] { 320, 235, 5, 3 }, "........ ........ ........ ........ ........ ........")]
    [DataRow(Rect, new[] { 313, 240, 5, 3 }, "........ ........ ........ ........ ........ ........")]
    [DataRow(RoundRect, new[] { 313, 235, 50, 50, 2 }, "........ ..###### .#...... .#.....# .#.....# .#.#####")]
    [DataRow(RoundRect, new[] { 313, 238, 50, 50, 2 }, "........ ........ ........ ........ ..###### .#......")]
    public void StraightSidesArePulledOntoTheEdgeAndCornersAreNot(int shape, int[] arguments, string picture)
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        bench.Send(shape + Fg, Words(arguments));
        Draw(expected, shape, arguments, Black);

        Assert.AreEqual(picture, string.Join(' ', Enumerable.Range(234, 6).Select(y =>
            string.Concat(Enumerable.Range(312, 8).Select(x => bench.Colour.Pixel(x, y) == Black ? '#' : '.')))));
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    public void LinesOfEverySlopeFollowTheRule() => Seeded.Check(Gen.Int, 4, seed =>
    {
        Random random = new(seed);
        Bench bench = Blank();
        ExpectedFrame expected = new();
        for (int line = 0; line < 60; line++)
        {
            (int x, int y, int reach) = (random.Next(-20, 320), random.Next(-20, 240), 1 << random.Next(1, 9));
            int[] ends = [x, y, x + random.Next(-reach, reach), y + random.Next(-reach, reach)];
            bench.Board.Send(Bench.Bytes(Line, Words([.. ends, line])));
            Draw(expected, Line, ends, line);
        }

        bench.Send();
        expected.AssertShownBy(bench);
    });

    [TestMethod]
    public void ShapesAreTheSameAfterARawCommand()
    {
        const int NormalMode = 0x13;
        Bench bench = Blank();
        ExpectedFrame expected = new();
        expected.Line(0, 0, 90, 70, Black);
        expected.Circle(100, 100, 30, Black, isFilled: false);

        bench.Send(Select, RawCommand, NormalMode, Line + Fg, Words(0, 0, 90, 70), Circle + Fg, Words(100, 100, 30));
        expected.AssertShownBy(bench);
    }

    [TestMethod]
    public void AChainCountsSegmentsAndStaysOpen()
    {
        Bench bench = Blank();
        ExpectedFrame expected = new();
        expected.Line(10, 10, 90, 30, Red);
        expected.Line(90, 30, 40, 200, Red);

        bench.Send(Lines, Words(Red), 2, Words(10, 10, 90, 30, 40, 200), Lines + Fg, 0, Words(5, 5), Sync);
        expected.AssertShownBy(bench);
        bench.AssertReply(Sync);
    }

    // The first figure is the original's where no lower limit is set.
    [TestMethod]
    [DataRow(153_611, Clear, new int[0])]
    [DataRow(20_011 + Padding, FillRect, new[] { 10, 10, 100, 100 })]
    [DataRow(13 + Padding, Pixel, new[] { 10, 10 })]
    [DataRow(4160, Line, new[] { 0, 0, 319, 239 })]
    [DataRow(1000, Line, new[] { 0, 0, 319, 20 })]
    [DataRow(7384, Circle, new[] { 160, 120, 100 })]
    [DataRow(66_000, FillCircle, new[] { 160, 120, 100 })]
    [DataRow(49_000, FillEllipse, new[] { 160, 120, 120, 60 })]
    [DataRow(19_712, FillEllipse, new[] { 160, 120, 60, 30 })]
    [DataRow(41_649, FillRoundRect, new[] { 10, 10, 200, 100, 20 })]
    public void AShapeKeepsToItsBusBudget(int budget, int shape, int[] arguments) =>
        AssertBusBytes(budget, shape + Fg, Words(arguments));

    [TestMethod]
    [DataRow(5600, 0x01)]
    [DataRow(9035, 0x81)]
    public void ALineOfTextKeepsToItsBusBudget(int budget, int size) =>
        AssertBusBytes(budget, CountedText + Fg, Words(0, 8), size, 40, "The quick brown fox jumps over lazy dogs");

    [TestMethod]
    public void AnImageKeepsToItsBusBudget() => AssertBusBytes(20_011 + Padding, Image, Words(10, 10, 100, 100), 16, new byte[20_000]);

    [TestMethod]
    public void ARepeatedWindowIsNotSentAgain()
    {
        Bench bench = Blank();
        bench.Send(Pixel + Fg, Words(3, 4));
        long before = bench.Board.BusBytes;
        bench.Send(Pixel + Bg, Words(3, 4));

        Assert.AreEqual(4, bench.Board.BusBytes - before, "A padded command, and the pixel.");
    }

    [TestMethod]
    public void InputThatArrivesDuringLongDrawingsIsKept()
    {
        Bench bench = Blank("devkitc-mi0283qt");
        ExpectedFrame expected = new();
        expected.Box(0, 0, 319, 7, Black);

        bench.Send(
            Enumerable.Repeat(Clear + Bg, 20),
            Enumerable.Range(0, 8 * 320).Select(index => Bench.Bytes(Pixel + Fg, Words(index % 320, index / 320))));
        expected.AssertShownBy(bench);
        Assert.AreEqual(0, bench.Board.LostBytes);
    }

    private static void AssertBusBytes(int budget, params object[] command)
    {
        Bench bench = Blank();
        long before = bench.Board.BusBytes;
        bench.Send(command);

        Assert.IsInRange(1, budget, bench.Board.BusBytes - before);
    }

    private static void DrawAtRandom(string board, Random random, Func<Random, int> number, int largestSize)
    {
        Bench bench = Blank(board);
        ExpectedFrame expected = new() { QuarterTurns = random.Next(4) };
        bool isLittleEndian = random.Next(2) == 0;
        byte[] InOrder(params int[] words) => isLittleEndian ? [.. Words(words).Chunk(2).SelectMany(Enumerable.Reverse)] : Words(words);
        bench.Send(Orientation, 9 * expected.QuarterTurns, Control, ByteOrder, isLittleEndian ? 1 : 0);

        foreach (int shape in Shapes)
        {
            int Size() => largestSize > 0 ? random.Next(largestSize) : number(random);
            int[] arguments = shape switch
            {
                Pixel => [number(random), number(random)],
                Line => [number(random), number(random), number(random), number(random)],
                Circle or FillCircle => [number(random), number(random), Size()],
                RoundRect or FillRoundRect => [number(random), number(random), Size(), Size(), Size() / 4],
                _ => [number(random), number(random), Size(), Size()],
            };
            (int form, int colour) = (random.Next(3), random.Next(White));
            long busBytes = bench.Board.BusBytes;
            bench.Send(form == 0
                ? Bench.Bytes(shape, InOrder([.. arguments, colour]))
                : Bench.Bytes(form == Fg ? Foreground : Background, InOrder(colour), shape + form, InOrder(arguments)));

            Draw(expected, shape, arguments, colour);
            expected.AssertShownBy(bench, $"Shape {shape:X2} of {string.Join(", ", arguments)}");
            Assert.IsLessThan(170_000, bench.Board.BusBytes - busBytes, "No shape is much more work than a clear.");
        }
    }

    private static void Draw(ExpectedFrame frame, int shape, int[] arguments, int colour)
    {
        (int x, int y) = ((short)arguments[0], (short)arguments[1]);
        Action draw = shape switch
        {
            Pixel => () => frame.Pixel(x, y, colour),
            Line => () => frame.Line(x, y, (short)arguments[2], (short)arguments[3], colour),
            Rect => () => frame.Rectangle(x, y, arguments[2], arguments[3], colour),
            FillRect => () => frame.Box(x, y, x + arguments[2] - 1, y + arguments[3] - 1, colour),
            Circle or FillCircle => () => frame.Circle(x, y, arguments[2], colour, shape == FillCircle),
            Ellipse or FillEllipse => () => frame.Ellipse(x, y, arguments[2], arguments[3], colour, shape == FillEllipse),
            _ => () => frame.RoundRectangle(x, y, arguments[2], arguments[3], arguments[4], colour, shape == FillRoundRect),
        };
        draw();
    }
}
