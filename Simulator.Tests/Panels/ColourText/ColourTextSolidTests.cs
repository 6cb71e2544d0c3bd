using NanoBackpack.Simulator.Glass;
using NanoBackpack.Text;
using static NanoBackpack.Simulator.Tests.Panels.ColourTextRig;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The default style: strokes that hold together, and bars that join where icons do not.</summary>
[TestClass]
public sealed class ColourTextSolidTests
{
    public static IEnumerable<(bool, int)> Heights =>
        from hasButtons in new[] { true, false } from rows in new[] { 1, 2, 3, 4, 6, 8, 11, 16 } select (hasButtons, rows);

    [TestMethod]
    [DynamicData(nameof(Heights))]
    public void EverySizeReadsBackCentredLargeAndSpaced(bool hasButtons, int rows)
    {
        ColourTextRig rig = new("cyd", board => (LookOf(board).IsDotMatrix, board.Keys.HasTouchButtons) = (false, hasButtons));
        int height = hasButtons ? ColourTextGlass.ButtonsTop : UsualScreen.Height;
        byte[] codes = [.. Enumerable.Range(16, byte.MaxValue - 16).Select(code => (byte)code)];
        Random random = new(1);

        // Beside a piece of a graph, full blocks fill their cells.
        rig.Define(0, 0, 0, 0, 0, 31, 31, 31, 31);
        for (int columns = 8; columns <= TextFrame.MaxColumns; columns++)
        {
            string size = $"{columns}x{rows}";
            (rig.Frame.Columns, rig.Frame.Rows) = (columns, rows);
            (int[] xs, int[] ys) = LinesLitBy(rig, TextFrame.FullBlock, height);
            (int[] letterXs, int[] letterYs) = LinesLitBy(rig, (byte)'H', height);
            int spacing = letterXs[letterXs.Length / columns] - letterXs[(letterXs.Length / columns) - 1] - 1;

            // At 29 and 40 columns the margins go to a larger face. At 27 to 29, that face has only a pixel between letters.
            Assert.IsGreaterThanOrEqualTo(columns is 29 or 40 ? 0 : 4, xs[0], size);
            Assert.IsGreaterThanOrEqualTo(3, ys[0], size);
            Assert.AreEqual(xs[0], UsualScreen.Width - 1 - xs[^1], 1, size);
            Assert.AreEqual(ys[0], height - 1 - ys[^1], size);
            Assert.IsTrue(xs.Length > UsualScreen.Width * 3 / 4 || ys.Length > height * 3 / 4, size);
            Assert.IsGreaterThanOrEqualTo(columns is >= 27 and <= 29 ? 1 : Math.Max(2, xs.Length / columns / 7), spacing, size);

            // The largest letters are dots, of which a capital leaves the lowest row empty.
            Assert.AreEqual(letterYs[0], height - 1 - letterYs[^1], columns <= 10 ? 6 : 3, size);

            // The first letters replace blocks, and are sent in whole cells. The next are sent in bands.
            LinesLitBy(rig, TextFrame.FullBlock, height);
            for (int frame = 0; frame < 2; frame++)
            {
                random.GetItems<byte>(codes, rig.Frame.Cells);
                rig.Show();
            }

            string wanted = string.Concat(rig.Frame.Cells.Take(columns * rows).Select(code => CharacterRom.A00[code].Character));
            Assert.AreEqual(wanted, string.Concat(rig.Text), size);
        }
    }

    [TestMethod]
    [DataRow(20, 4, 23)]
    [DataRow(26, 8, 16)]
    [DataRow(16, 2, 28)]
    [DataRow(40, 4, 11)]
    public void ACapitalHasANaturalShape(int columns, int rows, int height)
    {
        ColourTextRig rig = Solid(columns, rows);
        rig.Put(0, "H");
        rig.Show();
        var shape = Assert.ContainsSingle(rig.Shapes());

        Assert.HasCount(height, shape.DistinctBy(pixel => pixel.Y));
        Assert.IsGreaterThan(height / 2, shape.DistinctBy(pixel => pixel.X).Count());
    }

    [TestMethod]
    [DataRow(20, 4)]
    [DataRow(26, 8)]
    [DataRow(16, 2)]
    public void ALetterDoesNotTouchTheBarsBesideIt(int columns, int rows)
    {
        ColourTextRig rig = Solid(columns, rows);
        rig.Put(0, "\u00FFH\u00FF");
        rig.Show();

        Assert.HasCount(3, rig.Shapes());
    }

    [TestMethod]
    [DataRow(20, 4)]
    [DataRow(8, 2)]
    public void TheCursorsAreDrawnAndAnUnderlinedLetterStaysLegible(int columns, int rows)
    {
        ColourTextRig rig = Solid(columns, rows);
        rig.Put(0, "HH");
        rig.Show();
        string plain = rig.Model.FrameSha256;
        (rig.Frame.Cursor, rig.Frame.HasUnderline) = (1, true);
        rig.Show();
        Assert.AreNotEqual(plain, rig.Model.FrameSha256);
        Assert.StartsWith("HH ", rig.Text[0]);

        rig.Frame.HasBlink = true;
        rig.Show();
        var block = rig.Shapes()[^1];
        Assert.HasCount(block.DistinctBy(pixel => pixel.X).Count() * block.DistinctBy(pixel => pixel.Y).Count(), block);
        Assert.StartsWith("H  ", rig.Text[0]);

        rig.Frame.Cursor = TextFrame.NoCursor;
        rig.Show();
        Assert.AreEqual(plain, rig.Model.FrameSha256);
    }

    [TestMethod]
    [DataRow(16, 2)]
    [DataRow(20, 4)]
    [DataRow(26, 8)]
    public void TheStrokesOfALetterHoldTogether(int columns, int rows)
    {
        ColourTextRig rig = Solid(columns, rows);
        foreach (char letter in "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghklmnopqrstuvwxyz")
        {
            rig.Put(0, letter.ToString());
            rig.Show();

            Assert.HasCount(1, rig.Shapes(), letter.ToString());
        }
    }

    [TestMethod]
    public void DescendersHangBelowTheLine()
    {
        ColourTextRig rig = Solid(20, 4);
        rig.Put(0, "a g p q y");
        rig.Show();
        int[] bottoms = [.. rig.Shapes().Select(shape => shape.Max(pixel => pixel.Y))];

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

            var shape = Assert.ContainsSingle(rig.Shapes());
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

        Assert.HasCount(shapes, rig.Shapes());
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

        var seven = Assert.ContainsSingle(rig.Shapes());
        Assert.AreEqual(seven.Max(pixel => pixel.X), seven.MaxBy(pixel => (pixel.Y, pixel.X)).X);
    }

    [TestMethod]
    public void FourRowsFillTheHeight()
    {
        foreach ((bool hasButtons, int height) in new[] { (true, ColourTextGlass.ButtonsTop), (false, UsualScreen.Height) })
        {
            ColourTextRig rig = new("cyd", board => (LookOf(board).IsDotMatrix, board.Keys.HasTouchButtons) = (false, hasButtons));
            rig.Put(0, new string('\u00FF', 80));
            rig.Show();

            int lit = Enumerable.Range(0, height).Count(y => rig.Model.Pixel(UsualScreen.Width / 2, y) == ColourTextGlass.Lit);
            Assert.IsGreaterThan(height * 0.85, lit);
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

    /// <summary>Fills the screen with one code, and gives the columns and rows of pixels in which any is lit.</summary>
    private static (int[] Xs, int[] Ys) LinesLitBy(ColourTextRig rig, byte code, int height)
    {
        Array.Fill(rig.Frame.Cells, code);
        rig.Show();
        int[] xs = [.. Enumerable.Range(0, UsualScreen.Width)];
        int[] ys = [.. Enumerable.Range(0, height)];
        bool IsLit(int x, int y) => rig.Model.Pixel(x, y) == ColourTextGlass.Lit;
        return ([.. xs.Where(x => ys.Any(y => IsLit(x, y)))], [.. ys.Where(y => xs.Any(x => IsLit(x, y)))]);
    }
}
