using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Bars, graphs, large digits and icons as hosts send them, on a whole Cheap Yellow Display.</summary>
[TestClass]
public sealed class ColourTextGraphTests
{
    private const byte Prefix = 254;
    private const string Block = "\u00FF";

    [TestMethod]
    [DataRow("20x4", 'v', 30)]
    [DataRow("20x4", 'v', 32)]
    [DataRow("20x4", 's', 30)]
    [DataRow("26x8", 'v', 61)]
    [DataRow("40x16", 'v', 125)]
    public void AnUprightBarIsOneRectangle(string size, char bank, int height)
    {
        Bench bench = Start(size);
        bench.Send(Prefix, bank, Prefix, '=', 3, height);

        var bar = Assert.ContainsSingle(Shapes(bench));
        Assert.HasCount(bar.DistinctBy(pixel => pixel.X).Count() * bar.DistinctBy(pixel => pixel.Y).Count(), bar);
    }

    [TestMethod]
    public void AnUprightBarGrowsAtEveryStep()
    {
        Bench bench = Start("20x4");
        bench.Send(Prefix, 'v');
        int[] areas = [.. Enumerable.Range(1, 18).Select(height =>
        {
            bench.Send(Prefix, '=', 3, height);
            return Assert.ContainsSingle(Shapes(bench)).Count;
        })];

        Assert.IsTrue(areas.Zip(areas.Skip(1)).All(step => step.Second > step.First), string.Join(' ', areas));
    }

    [TestMethod]
    [DataRow("20x4")]
    [DataRow("26x8")]
    [DataRow("40x11")]
    [DataRow("40x16")]
    public void LevelBarsOnNeighbouringRowsStayApart(string size)
    {
        Bench bench = Start(size);
        bench.Send(Prefix, 'h', Prefix, '|', 1, 1, 0, 23, Prefix, '|', 1, 2, 0, 15);

        Assert.HasCount(2, Shapes(bench));
        Assert.AreEqual(("████▋", "███"), (bench.Text[0].TrimEnd(), bench.Text[1].TrimEnd()));
    }

    [TestMethod]
    public void LcddsTitleDoesNotJoinTheGraphUnderIt()
    {
        Bench bench = Start("20x4");
        bench.Send(Prefix, 'v', Prefix, '=', 1, 24, Prefix, 'H', Block, Block, " -");

        Assert.HasCount(3, Shapes(bench));
    }

    [TestMethod]
    [DataRow('n', new byte[] { Prefix, (byte)'#', 1 })]
    [DataRow('m', new byte[] { Prefix, (byte)'o', 1, 1 })]
    public void EachOfMatrixOrbitalsDigitsIsOneShape(char bank, byte[] place)
    {
        Bench bench = Start("20x4");
        bench.Send(Prefix, bank);
        for (int digit = 0; digit <= 9; digit++)
        {
            bench.Send(place, digit);

            Assert.HasCount(1, Shapes(bench), $"{digit}");
        }
    }

    // The recording is of LCDd 0.5.9 with widgets of the type num: 0 to 9, and a colon.
    [TestMethod]
    public void LcddsDigitsAreDrawnAsTheDigitsThatTheyAre()
    {
        Bench bench = Start("40x4");
        bench.Send(File.ReadAllBytes(Repository.Recording("lcdd-digits-40x4.bin")));
        var shapes = Shapes(bench);

        Assert.HasCount(10 + 2, shapes);
        Assert.AreEqual(
            "abcdef ef abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg",
            string.Join(' ', shapes.Take(10).Select(shape => SegmentsOf(shape, shapes[8].Max(pixel => pixel.X) - shapes[8].Min(pixel => pixel.X)))));
    }

    [TestMethod]
    public void InADotMatrixLcddsDigitsHaveEvenStrokesToo()
    {
        (int lit, int unlit, int background) = ColourTextGlass.Colours;
        string[] colours = [$"display.foreground = #{lit:X6}", $"display.unlit = #{unlit:X6}", $"display.background = #{background:X6}"];
        Bench bench = new("cyd", "matrix-orbital", edits: ["display.style = dots", .. colours]);
        bench.Send(File.ReadAllBytes(Repository.Recording("lcdd-clock-20x4.bin")));
        ColourTextGlass glass = new(bench.Colour, 20, 4);

        // The second digit is a 0. Of each row of cells, these are the first and the last row of dots.
        string RowOfDots(int row, int dot) => string.Concat(
            Enumerable.Range(3, 3).SelectMany(column => glass.Cell(column, row)).Select(dots => ((dots >> dot) & 1) != 0 ? '#' : ' '));
        CollectionAssert.AreEqual(
            (string[])["  ###########  ", .. Enumerable.Repeat("  ###     ###  ", 6), "  ###########  "],
            Enumerable.Range(0, 4).SelectMany(row => new[] { RowOfDots(row, 0), RowOfDots(row, 7) }).ToArray());
    }

    [TestMethod]
    [DataRow(new byte[] { 31, 21, 10, 14, 14, 21, 27, 31 }, DisplayName = "the heart")]
    [DataRow(new byte[] { 31, 21, 0, 0, 0, 17, 27, 31 }, DisplayName = "the open heart")]
    [DataRow(new byte[] { 0, 0, 31, 17, 17, 17, 31, 0 }, DisplayName = "the box")]
    [DataRow(new byte[] { 0, 10, 31, 31, 14, 4, 0, 0 }, DisplayName = "a heart that is not LCDd's")]
    public void AnIconIsAboutAsHighAsWide(byte[] glyph)
    {
        Bench bench = Start("20x4");
        bench.Send(Prefix, 'N', 0, glyph, 0);

        var icon = Assert.ContainsSingle(Shapes(bench));
        Assert.AreEqual(icon.DistinctBy(pixel => pixel.X).Count(), icon.DistinctBy(pixel => pixel.Y).Count(), 3);
        Assert.StartsWith("▒ ", bench.Text[0]);
    }

    [TestMethod]
    public void TheStateHasTheTextThatThePixelsShow()
    {
        Bench bench = Start("20x4");
        bench.Send("Hello");
        Assert.AreEqual("Hello".PadRight(20), (string)BoardState.Of(bench.Board)["text"][0]);

        bench.Colour.Scramble(1);
        Assert.DoesNotContain("Hello", (string)BoardState.Of(bench.Board)["text"][0]);
    }

    [TestMethod]
    [DataRow("16x2")]
    [DataRow("16x4")]
    [DataRow("29x8")]
    [DataRow("40x11")]
    [DataRow("40x16")]
    public void TheHeapsFloorHoldsAtTheLargestSizeOfEachFace(string size)
    {
        Bench bench = new("cyd", "auto", edits: [$"display.size = {size}"]);
        bench.Send(Prefix, 'X', "Hello");

        bench.AssertHeapFloor(size);
    }

    private static Bench Start(string size)
    {
        Bench bench = new("cyd", "matrix-orbital", edits: [$"display.size = {size}"]);
        bench.Send(Prefix, 'X');
        return bench;
    }

    private static List<List<(int X, int Y)>> Shapes(Bench bench) => ColourTextGlass.Shapes(bench.Colour, bench.Colour.Pixel(0, 0));

    // The segments of a seven-segment digit, a to g, that a shape covers. A lone upright counts as the left one.
    private static string SegmentsOf(List<(int X, int Y)> shape, int width)
    {
        (int left, int top) = (shape.Min(pixel => pixel.X), shape.Min(pixel => pixel.Y));
        int height = shape.Max(pixel => pixel.Y) - top;
        (int X, int Y)[] places =
        [
            (width / 2, 0), (width, height / 4), (width, 3 * height / 4), (width / 2, height),
            (0, 3 * height / 4), (0, height / 4), (width / 2, (height / 2) - 1),
        ];
        return string.Concat(places.Index().Where(place => shape.Contains((left + place.Item.X, top + place.Item.Y))).Select(place => (char)('a' + place.Index)));
    }
}
