using CsCheck;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Text;
using static NanoBackpack.Simulator.Tests.Panels.ColourTextRig;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class ColourTextPanelTests
{
    // On a 20x4 screen, a cell of dots and a solid letter have this many pixels.
    private const int CellPixels = 15 * 40;
    private const int BandPixels = 15 * 31;
    private const int Margin = 6;
    private const int BlinkMilliseconds = 410;

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void EveryDotMatrixReadsBackCentredLargeAndSpaced(bool hasButtons)
    {
        ColourTextRig rig = new("cyd", board => board.Keys.HasTouchButtons = hasButtons);
        int height = hasButtons ? ColourTextGlass.ButtonsTop : UsualScreen.Height;
        Random random = new(1);
        foreach (int rows in new[] { 1, 2, 3, 4, 8, TextFrame.MaxRows })
        {
            for (int columns = 8; columns <= TextFrame.MaxColumns; columns++)
            {
                (rig.Frame.Columns, rig.Frame.Rows) = (columns, rows);
                random.NextBytes(rig.Frame.Cells);
                rig.Show();

                ColourTextGlass glass = AssertShowsFrame(rig);
                string size = $"{columns}x{rows}";
                int width = glass.Right - glass.Left;
                Assert.IsGreaterThanOrEqualTo(Math.Max(2, width / columns / 7), glass.LetterSpacing, size);

                // At 26 columns, one pixel of each margin makes the dots twice as wide.
                Assert.IsGreaterThanOrEqualTo(columns == 26 ? Margin - 1 : Margin, glass.Left, size);
                Assert.IsGreaterThanOrEqualTo(rows <= TextFrame.LcdRows ? Margin : Margin / 2, glass.Top, size);
                Assert.AreEqual(glass.Left, UsualScreen.Width - 1 - glass.Right, 2, size);
                Assert.AreEqual(glass.Top, height - 1 - glass.Bottom, 1, size);
                Assert.IsTrue(width > UsualScreen.Width * 3 / 4 || glass.Bottom - glass.Top > height * 3 / 4, size);
            }
        }
    }

    [TestMethod]
    [DataRow(0, "26x8")]
    [DataRow(90, "20x4")]
    public void CellsOfTwelvePixelsHaveDotsOfTwo(int rotation, string size)
    {
        Bench bench = new("cyd", "matrix-orbital", edits: ["display.style = dots", $"display.rotation = {rotation}", $"display.size = {size}"]);
        bench.Send(" ");
        byte[] blank = bench.Colour.Upright().Rgb;
        bench.Send("H");
        Picture picture = bench.Colour.Upright();

        var changedXs = Enumerable.Range(0, blank.Length).Where(at => blank[at] != picture.Rgb[at]).Select(at => at / 3 % picture.Width);
        Assert.HasCount(2 * 5, changedXs.Distinct());
    }

    [TestMethod]
    public void EveryColumnOfDotsCanBeDrawn()
    {
        ColourTextRig rig = new();
        rig.Put(0, "\0");
        for (int dots = 0; dots < 256; dots++)
        {
            rig.Define(0, [.. Enumerable.Range(0, 8).Select(row => (byte)(((dots >> row) & 1) << 4))]);
            rig.Show();

            CollectionAssert.AreEqual(new byte[] { (byte)dots, 0, 0, 0, 0 }, rig.Glass.Cell(0, 0));
        }
    }

    [TestMethod]
    public void OnlyChangedCellsAreSent()
    {
        ColourTextRig rig = new();
        rig.Put(0, "12:59");
        Assert.AreEqual(UsualScreen.Width * UsualScreen.Height, rig.Show(), "Start-up paints each pixel once.");

        rig.Model.Traffic.Reset();
        rig.Frame.Contrast++;
        rig.Frame.GlyphRevision++;
        rig.Show();
        Assert.AreEqual(0, rig.Model.Traffic.Bytes);

        rig.Put(0, "13:00");
        Assert.AreEqual(3 * CellPixels, rig.Show());
        Assert.StartsWith("13:00 ", rig.Glass.Text[0]);
    }

    [TestMethod]
    [DataRow(false, CellPixels, 28)]
    [DataRow(true, BandPixels, 17)]
    public void AChangedRowIsOneWindowAndATransferForEachCell(bool isSolid, int pixelsOfACell, double milliseconds)
    {
        // A window is three commands of two bytes and two ranges of four.
        const int WindowCalls = 5, WindowBytes = 14;
        ColourTextRig rig = isSolid ? Solid(20, 4) : new();
        rig.Show();
        rig.Model.Traffic.Reset();
        long start = rig.Now;
        rig.Put(20, "AWholeRowHasChanged!");
        rig.Show();

        Assert.AreEqual((WindowCalls + 20, WindowBytes + (20 * 2 * pixelsOfACell)), (rig.Model.Traffic.Calls, rig.Model.Traffic.Bytes));
        Assert.IsLessThanOrEqualTo(milliseconds, (rig.Now - start) / 1000.0);
    }

    [TestMethod]
    public void ARedefinedGlyphIsRedrawnWhereItShowsAndNowhereElse()
    {
        ColourTextRig rig = new();
        rig.Put(0, "\u0002a\u000A\u0003");
        rig.Put(79, "\u0002");
        rig.Show();

        rig.Define(2, 0x10, 0x08, 0x04, 0x02, 0x01, 0, 0, 0x11);
        Assert.AreEqual(3 * CellPixels, rig.Show());
        CollectionAssert.AreEqual(new byte[] { 0x81, 0x02, 0x04, 0x08, 0x90 }, rig.Glass.Cell(2, 0));
        AssertShowsFrame(rig);

        rig.Define(2, 0xF0);
        rig.Define(5, 0x1F);
        Assert.AreEqual(0, rig.Show(), "Neither the top three bits nor an unused glyph can be seen.");
    }

    [TestMethod]
    public void TheUnderlineMovesWithTheCursor()
    {
        ColourTextRig rig = new();
        rig.Put(0, "LL");
        (rig.Frame.Cursor, rig.Frame.HasUnderline) = (0, true);
        rig.Show();
        rig.Frame.Cursor = 1;

        Assert.AreEqual(2 * CellPixels, rig.Show());
        CollectionAssert.AreEqual(ColourTextGlass.Shape('L'), rig.Glass.Cell(0, 0));
        CollectionAssert.AreEqual(new byte[] { 0xFF, 0xC0, 0xC0, 0xC0, 0xC0 }, rig.Glass.Cell(1, 0));
    }

    [TestMethod]
    public void TheBlockBlinksWhileThePanelStaysCaughtUp()
    {
        ColourTextRig rig = new();
        rig.Put(0, "AB");
        rig.Show();
        (rig.Frame.Cursor, rig.Frame.HasBlink) = (1, true);
        rig.Show();
        rig.Wait(BlinkMilliseconds / 2);

        string seen = "";
        for (int phase = 0; phase < 4; phase++)
        {
            seen += rig.Glass.Text[0][..2];
            rig.Show();
            rig.Wait(BlinkMilliseconds, () => Assert.IsTrue(rig.Panel.IsCaughtUp));
        }

        Assert.AreEqual("A\u00FFABA\u00FFAB", seen);
    }

    [TestMethod]
    public void TextOffHidesTextAndCursorUntilItIsOnAgain()
    {
        ColourTextRig rig = new();
        rig.Put(0, "Hello");
        (rig.Frame.Cursor, rig.Frame.HasUnderline) = (30, true);
        rig.Show();
        string before = rig.Model.FrameSha256;

        rig.Frame.IsVisible = false;
        Assert.AreEqual(6 * CellPixels, rig.Show());
        Assert.AreEqual("", string.Concat(rig.Glass.Text).Trim(' '));

        rig.Frame.IsVisible = true;
        rig.Show();
        Assert.AreEqual(before, rig.Model.FrameSha256);
    }

    [TestMethod]
    public void TheBacklightWaitsForThePictureAndThenFollowsTheFrame()
    {
        ColourTextRig rig = new();
        rig.Panel.Show(rig.Frame);
        rig.Wait(1000, () => Assert.AreEqual(rig.Panel.IsCaughtUp ? 1 : 0, rig.Model.Backlight));
        Assert.AreEqual(1, rig.Model.Backlight);

        rig.Frame.Backlight = 51;
        Assert.AreEqual(0, rig.Show());
        Assert.AreEqual(0.2, rig.Model.Backlight, 0.01);
    }

    [TestMethod]
    [DataRow(1_000_000, 8, false)]
    [DataRow(1_000_000, 20, true)]
    [DataRow(3_000_000, 20, true)]
    [DataRow(10_000_000, 20, false)]
    [DataRow(10_000_000, 16, true)]
    public void ASlowBusGetsShorterSlices(int hertz, int columns, bool isSolid)
    {
        ColourTextRig rig = new("cyd", board => (((TftModule)board.Display).SpiHertz, LookOf(board).IsDotMatrix) = (hertz, !isSolid));
        rig.Frame.Columns = columns;
        rig.Put(0, "Slow but sure");
        rig.Show();
        rig.Wait(8000);
        rig.Put(0, "Sure but slow");
        rig.Show();

        Assert.AreEqual("Sure but slow", string.Concat(rig.Text).TrimEnd());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void AnyHistoryEndsOnThePictureOfItsLastFrame(bool isSolid) => Seeded.Check(
        Gen.Int,
        6,
        seed =>
        {
            Random random = new(seed);
            ColourTextRig rig = new("cyd", board => LookOf(board).IsDotMatrix = !isSolid);
            TextFrame frame = rig.Frame;
            for (int step = 0; step < 30; step++)
            {
                if (random.Next(8) == 0)
                {
                    (frame.Columns, frame.Rows) = (random.Next(8, 41), random.Next(1, TextFrame.MaxRows + 1));
                }

                int cells = frame.Columns * frame.Rows;
                rig.Put(random.Next(cells - 4), new string(random.GetItems<char>("\0\u0001\u0009 ab\u00FF", 5)));
                rig.Define(random.Next(3), random.GetItems<byte>([0, 0b00001, 0b01010, 0b11000, 0b11111], 2));
                frame.LightColour = random.Next(8) == 0 ? random.Next(0x1000000) : frame.LightColour;
                frame.Cursor = random.Next(2) == 0 ? random.Next(cells) : Math.Min(frame.Cursor, cells - 1);
                (frame.HasUnderline, frame.HasBlink) = (random.Next(2) == 0, random.Next(2) == 0);
                frame.IsVisible = random.Next(5) > 0;
                rig.Show();

                // The next frame arrives in the middle of a blink or of upkeep.
                rig.Wait(random.Next(4000));
                for (int idle = 0; idle < BlinkMilliseconds && !rig.Poll(); idle++)
                {
                }
            }

            (frame.Cursor, frame.IsVisible) = (TextFrame.NoCursor, true);
            rig.Show();
            string picture = rig.Model.FrameSha256;
            ColourTextRig fresh = new("cyd", board => LookOf(board).IsDotMatrix = !isSolid);
            (fresh.Frame.Columns, fresh.Frame.Rows, fresh.Frame.LightColour) = (frame.Columns, frame.Rows, frame.LightColour);
            frame.Cells.CopyTo(fresh.Frame.Cells, 0);
            fresh.Define(0, frame.Glyphs);
            fresh.Show();
            Assert.AreEqual(fresh.Model.FrameSha256, picture);
        });

    private static ColourTextGlass AssertShowsFrame(ColourTextRig rig)
    {
        TextFrame frame = rig.Frame;
        ColourTextGlass glass = rig.Glass;
        for (int cell = 0; cell < frame.Columns * frame.Rows; cell++)
        {
            int code = frame.Cells[cell];
            CollectionAssert.AreEqual(
                code < 16 ? Transposed(frame.Glyphs.Chunk(8).ElementAt(code % 8)) : ColourTextGlass.Shape(code),
                glass.Cell(cell % frame.Columns, cell / frame.Columns),
                $"cell {cell} of {frame.Columns}x{frame.Rows}");
        }

        return glass;
    }

    private static byte[] Transposed(byte[] rows) =>
        [.. Enumerable.Range(0, 5).Select(x => (byte)rows.Select((row, y) => ((row >> (4 - x)) & 1) << y).Sum())];
}
