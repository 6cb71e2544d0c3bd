using static NanoBackpack.Simulator.Tests.Panels.ColourTextRig;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The default style: strokes that hold together, and bars that join where icons do not.</summary>
[TestClass]
public sealed class ColourTextSolidTests
{
    [TestMethod]
    [DataRow(16, 2)]
    [DataRow(20, 4)]
    public void TheStrokesOfALetterHoldTogether(int columns, int rows)
    {
        ColourTextRig rig = Solid(columns, rows);
        foreach (char letter in "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghklmnopqrstuvwxyz")
        {
            rig.Put(0, letter.ToString());
            rig.Show();

            Assert.HasCount(1, Shapes(rig), letter.ToString());
        }
    }

    [TestMethod]
    public void DescendersHangBelowTheLine()
    {
        ColourTextRig rig = Solid(20, 4);
        rig.Put(0, "a g p q y");
        rig.Show();
        int[] bottoms = [.. Shapes(rig).Select(shape => shape.Max(pixel => pixel.Y))];

        Assert.HasCount(5, bottoms);
        Assert.IsGreaterThan(bottoms[0], bottoms[1..].Min());
    }

    [TestMethod]
    [DataRow(16, 2, false)]
    [DataRow(20, 4, false)]
    [DataRow(20, 4, true)]
    [DataRow(40, 4, false)]
    public void ABarIsOneRectangleThatGrowsInEvenSteps(int columns, int rows, bool growsLeft)
    {
        ColourTextRig rig = Solid(columns, rows);
        for (int dots = 1; dots <= 5; dots++)
        {
            rig.Define(dots, [.. Enumerable.Repeat((byte)(growsLeft ? 31 >> (5 - dots) : 31 & ~(31 >> dots)), 8)]);
        }

        List<int> widths = [0];
        for (int dots = 1; dots <= 16; dots++)
        {
            // LCDd uses both the full block and a glyph like it.
            string bar = ("\u00FF\u0005\u00FF"[..(dots / 5)] + (dots % 5 == 0 ? ' ' : (char)(dots % 5))).PadRight(4);
            rig.Put(0, growsLeft ? string.Concat(bar.Reverse()) : bar);
            rig.Show();

            var shape = Assert.ContainsSingle(Shapes(rig));
            widths.Add(shape.DistinctBy(pixel => pixel.X).Count());
            Assert.HasCount(widths[^1] * shape.DistinctBy(pixel => pixel.Y).Count(), shape);
        }

        int[] steps = [.. widths.Zip(widths.Skip(1), (before, after) => after - before)];
        Assert.IsGreaterThan(0, steps.Min());
        Assert.IsLessThanOrEqualTo(1, steps.Max() - steps.Min());
    }

    [TestMethod]
    [DataRow(new byte[] { 0, 10, 31, 31, 31, 14, 4, 0 }, 3, DisplayName = "hearts")]
    [DataRow(new byte[] { 31, 17, 17, 17, 17, 17, 17, 0 }, 3, DisplayName = "a Cyrillic letter")]
    [DataRow(new byte[] { 31, 1, 1, 1, 1, 1, 1, 31 }, 3, DisplayName = "halves of thin digits")]
    [DataRow(new byte[] { 0, 0, 0, 0, 0, 31, 31, 31 }, 1, DisplayName = "upright bars")]
    [DataRow(new byte[] { 31, 31, 3, 3, 3, 3, 31, 31 }, 1, DisplayName = "pieces of large digits")]
    [DataRow(new byte[] { 27, 27, 27, 27, 0, 0, 0, 0 }, 1, DisplayName = "a stroke of LCDd's large digits")]
    [DataRow(new byte[] { 27, 27, 27, 27, 27, 27, 27, 0 }, 6, DisplayName = "pause signs")]
    public void OnlyPiecesOfALargerShapeJoinTheirNeighbours(byte[] glyph, int shapes)
    {
        ColourTextRig rig = Solid(20, 4);
        rig.Define(0, glyph);
        rig.Put(0, "\0\u0008\0");
        rig.Show();

        Assert.HasCount(shapes, Shapes(rig));
    }

    [TestMethod]
    public void TheStemOfAThinSevenStandsUnderItsCorner()
    {
        ColourTextRig rig = Solid(20, 4);
        rig.Define(0, 1, 1, 1, 1, 1, 1, 1, 1);
        rig.Put(20, "\0");
        rig.Show();
        rig.Define(1, 31, 1, 1, 1, 1, 1, 1, 1);
        rig.Put(0, "\u0001");
        rig.Show();

        Assert.ContainsSingle(Shapes(rig).Select(shape => shape.Max(pixel => pixel.X)).Distinct());
    }

    [TestMethod]
    public void FourRowsFillTheHeight()
    {
        foreach ((bool hasButtons, int height) in new[] { (true, ColourTextGlass.ButtonsTop), (false, UsualScreen.Height) })
        {
            ColourTextRig rig = new("cyd", board => (LookOf(board).IsDotMatrix, board.Keys.HasTouchButtons) = (false, hasButtons));
            rig.Show();

            Assert.IsGreaterThan(height * 0.85, rig.Glass.Bottom - rig.Glass.Top);
        }
    }

    [TestMethod]
    [DataRow("", 1)]
    [DataRow("dots", 2)]
    public void ByDefaultOnlyTheDotMatrixShowsItsUnlitDots(string style, int colours)
    {
        Bench bench = new("cyd", "matrix-orbital", edits: ["keys.touch_buttons = no", $"display.style = {style}"]);
        bench.Send(" ");

        Assert.HasCount(colours, bench.Colour.Frame().Rgb.Chunk(3).DistinctBy(Convert.ToHexString));
    }

    private static ColourTextRig Solid(int columns, int rows)
    {
        ColourTextRig rig = new("cyd", board => LookOf(board).IsDotMatrix = false);
        (rig.Frame.Columns, rig.Frame.Rows) = (columns, rows);
        return rig;
    }

    /// <summary>The groups of lit pixels that touch along an edge, from the left.</summary>
    private static List<List<(int X, int Y)>> Shapes(ColourTextRig rig)
    {
        HashSet<(int X, int Y)> lit =
        [
            .. from x in Enumerable.Range(0, UsualScreen.Width / 2)
               from y in Enumerable.Range(0, ColourTextGlass.ButtonsTop)
               where rig.Model.Pixel(x, y) == ColourTextGlass.Lit
               select (x, y),
        ];
        List<List<(int X, int Y)>> shapes = [];
        while (lit.Count > 0)
        {
            List<(int X, int Y)> shape = [lit.Min()];
            lit.Remove(shape[0]);
            for (int at = 0; at < shape.Count; at++)
            {
                (int x, int y) = shape[at];
                shape.AddRange(new[] { (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1) }.Where(lit.Remove));
            }

            shapes.Add(shape);
        }

        return shapes;
    }
}
