using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>The short cuts of drawing never show: paper under transparent text, surplus pixels, and a held chip select.</summary>
[TestClass]
public class ShortCutTests
{
    private const string Label = "Wg#";

    // Text with paper takes one window. Without, each stroke takes one, at up to six calls.
    private const int FewCalls = 10;

    [TestMethod]
    [DataRow("cyd", 1)]
    [DataRow("cyd-st7789", 2)]
    [DataRow("devkitc-mi0283qt", 3)]
    public void TransparentTextLeavesWhateverIsUnderIt(string board, int seed)
    {
        Random random = new(seed);
        Bench bench = Blank(board);
        ExpectedFrame expected = new();
        for (int step = 0; step < 600; step++)
        {
            bench.Send(AnyDrawing(random, expected));
            if (step % 10 == 0)
            {
                expected.AssertShownBy(bench, $"Step {step}.");
            }
        }
    }

    [TestMethod]
    public void TransparentTextIsQuickOnAButtonAndInsideAFrame()
    {
        Bench bench = Blank();
        bench.Send(Rect + Fg, Words(0, 0, 320, 240), FillRoundRect, Words(20, 20, 80, 30, 6, Red));

        Assert.IsLessThan(FewCalls, CallsFor(bench, Text(40, 30, Label)));
        Assert.IsLessThan(FewCalls, CallsFor(bench, Text(40, 100, Label)));
        Assert.IsGreaterThan(FewCalls, CallsFor(bench, Text(40, 100, Label)), "Text on text has no one paper.");
    }

    [TestMethod]
    public void ItStaysQuickToTheEndOfAScreenfulThatComesACharacterAtATime()
    {
        Bench bench = Blank();
        for (int cell = 0; cell < 30 * 10; cell++)
        {
            Assert.IsLessThan(FewCalls, CallsFor(bench, Text(cell % 10 * 8, cell / 10 * 8, "#")), $"Cell {cell}.");
        }
    }

    [TestMethod]
    public void ItLeavesPixelsThatRawCommandsWrote()
    {
        Bench bench = Blank();
        bench.Send(Pixel + Bg, Words(0, 0), Clear + Bg, Select, RawCommand, 0x2C, RawData, 0xF8, RawData, 0);

        bench.Send(Text(0, 0, " "));

        Assert.AreEqual(Red, bench.Colour.Pixel(0, 0));
    }

    [TestMethod]
    public void NoiseOnTheClockWhileTheChipIsSelectedCostsNoLaterDrawing()
    {
        Random random = new(1);
        Bench bench = Blank();
        ExpectedFrame expected = new();
        for (int step = 0; step < 60; step++)
        {
            bench.Colour.Controller.MiscountClock();
            bench.Send(AnyDrawing(random, expected));
            expected.AssertShownBy(bench, $"Step {step}.");
        }
    }

    private static byte[] Text(int x, int y, string text, int scale = 1, int ink = Black) =>
        Bench.Bytes(Foreground, Words(ink), CountedText + Fg, Words(x, y), Transparent + scale, text.Length, text);

    private static long CallsFor(Bench bench, byte[] command)
    {
        long before = bench.Board.BusCalls;
        bench.Send(command);
        return bench.Board.BusCalls - before;
    }

    // All is drawn in one corner, so that drawings often meet.
    private static byte[] AnyDrawing(Random random, ExpectedFrame expected)
    {
        (int x, int y, int width, int height) = (random.Next(90), random.Next(70), random.Next(1, 80), random.Next(1, 50));
        (int colour, int radius, bool isFilled) = (random.Next(0x10000), random.Next(9), random.Next(2) == 0);
        switch (random.Next(20))
        {
            case 0 or 1:
                expected.Box(0, 0, expected.Width, expected.Height, colour);
                return Bench.Bytes(Clear, Words(colour));
            case 2:
                expected.QuarterTurns = random.Next(4);
                return Bench.Bytes(Orientation, 9 * expected.QuarterTurns);
            case 3 or 4:
                expected.Box(x, y, x + width - 1, y + height - 1, colour);
                return Bench.Bytes(FillRect, Words(x, y, width, height, colour));
            case 5:
                expected.Rectangle(x, y, width, height, colour);
                return Bench.Bytes(Rect, Words(x, y, width, height, colour));
            case 6 or 7:
                expected.RoundRectangle(x, y, width, height, radius, colour, isFilled);
                return Bench.Bytes(isFilled ? FillRoundRect : RoundRect, Words(x, y, width, height, radius, colour));
            case 8:
                expected.Line(x, y, width, height, colour);
                return Bench.Bytes(Line, Words(x, y, width, height, colour));
            case 9:
                expected.Circle(x, y, radius, colour, isFilled);
                return Bench.Bytes(isFilled ? FillCircle : Circle, Words(x, y, radius, colour));
            case 10:
                expected.Ellipse(x, y, width, radius + 1, colour, isFilled);
                return Bench.Bytes(isFilled ? FillEllipse : Ellipse, Words(x, y, width, radius + 1, colour));
            case 11:
                expected.Box(x, y, x + 9, y + 9, colour);
                return Bench.Bytes(Image, Words(x, y, 10, 10), 16, Words([.. Enumerable.Repeat(colour, 100)]));
            default:
                int scale = 1 + (radius / 6);
                expected.Text(Label, x, y, scale, colour, paper: null);
                return Text(x, y, Label, scale, colour);
        }
    }
}
