namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class MatrixOrbitalScreenTests
{
    private const int Cmd = 254;

    private static readonly byte[] FourColumns = [.. Enumerable.Repeat<byte>(0x1E, 8)];

    private readonly Bench _bench = new("devkitc-hd44780", "matrix-orbital");

    [TestMethod]
    public void CursorCommandsCrossRowEndsAndGoRound()
    {
        _bench.Send(Cmd, 71, 20, 2, Cmd, 77, "a", Cmd, 72, Cmd, 76, "z", Cmd, 77, "b", Cmd, 71, 21, 1, Cmd, 71, 1, 0, "c");
        _bench.AssertScreen(" bc", "", "a", "                   z");
        Assert.AreEqual(2, _bench.Counters.Rejected);
    }

    [TestMethod]
    public void ControlCharactersMoveAndErase()
    {
        _bench.Send("junk", 12, "one!", 8, "\r\ntwo\nxhree\rt\n\nO");
        _bench.AssertScreen("One", "two", "three");
    }

    [TestMethod]
    public void ACurrentModuleScrollsByDefault()
    {
        Bench bench = new(protocol: "matrix-orbital-v7");
        bench.Send("one\ntwo\nthree");
        bench.AssertScreen("two", "three");
    }

    [TestMethod]
    public void TheTwoCursorsAreIndependent()
    {
        _bench.Send("ab", Cmd, 74, Cmd, 83, Cmd, 75);
        Assert.AreEqual((false, true), (_bench.Characters.Cell(2, 0).HasUnderline, _bench.Characters.Cell(2, 0).HasBlink));
        _bench.Send(Cmd, 74, Cmd, 84);
        Assert.AreEqual((true, false), (_bench.Characters.Cell(2, 0).HasUnderline, _bench.Characters.Cell(2, 0).HasBlink));
    }

    [TestMethod]
    public void RedefiningAGlyphChangesTheCellsThatShowIt()
    {
        _bench.Send("a", 3, Cmd, 78, 3, FourColumns, "b", Cmd, 78, 8, FourColumns);
        _bench.AssertScreen("a▉b");
        Assert.AreEqual(1, _bench.Counters.Rejected);
    }

    [TestMethod]
    public void HorizontalBarsGrowAndShrinkWithoutHarmingTheirNeighbours()
    {
        _bench.Send(Cmd, 104, "CPU          label", Cmd, 124, 5, 1, 0, 38, Cmd, 124, 18, 2, 0, 255, "!");
        _bench.AssertScreen("CPU ███████▋ label!", "                 ███");
        _bench.Send(Cmd, 124, 5, 1, 0, 6, Cmd, 124, 18, 2, 1, 7);
        _bench.AssertScreen("CPU █▎       label!", "                ▒█");
        Assert.AreEqual(0b00011, _bench.Characters.Cell(16, 1).Dots[0]);
    }

    [TestMethod]
    [DataRow(new[] { Cmd, 88 })]
    [DataRow(new[] { 12 })]
    [DataRow(new[] { Cmd, 253, 77, 79, 117, 110, Cmd, 104 })]
    [DataRow(new[] { Cmd, 81, 10, 10, 10, 10 })]
    public void ABarThatHasLeftTheScreenErasesNothing(int[] wipe)
    {
        _bench.Send(Cmd, 104, Cmd, 124, 1, 1, 0, 100, wipe);
        _bench.Send(Cmd, 124, 11, 1, 0, 45, Cmd, 71, 5, 1, 255, Cmd, 124, 1, 1, 0, 10);
        _bench.AssertScreen("██  █     █████████");
    }

    [TestMethod]
    public void ABarDoesNotEraseWhatHasBeenDrawnOverIt()
    {
        _bench.Send(Cmd, 104, Cmd, 124, 1, 4, 0, 100, Cmd, 124, 20, 4, 1, 15, Cmd, 61, 10, 8, Cmd, 71, 6, 4, 3, "x");
        _bench.Send(Cmd, 124, 1, 4, 0, 10);
        _bench.AssertScreen("", "", "", "██   ▉x  █       ███");
    }

    [TestMethod]
    public void LoadingAnotherBankEndsTheNarrowBars()
    {
        _bench.Send(Cmd, 115, Cmd, 104, Cmd, 61, 1, 8);
        _bench.AssertScreen("", "", "", "█");
    }

    [TestMethod]
    public void LargeDigitsThreeColumnsApartDoNotTouch()
    {
        _bench.Send(Cmd, 110, Cmd, 35, 1, 2, Cmd, 35, 4, 0, Cmd, 35, 7, 2, Cmd, 35, 10, 6);

        // Every third row of dots.
        string[] expected =
        [
            "..###########....###########....###########....###########..",
            "..........###....###.....###............###....###..........",
            "..........###....###.....###............###....###..........",
            "..........###....###.....###............###....###..........",
            "..........###....###.....###............###....###..........",
            "..###########....###.....###....###########....###########..",
            "..###............###.....###....###............###.....###..",
            "..###............###.....###....###............###.....###..",
            "..###............###.....###....###............###.....###..",
            "..###............###.....###....###............###.....###..",
            "..###########....###########....###########....###########..",
        ];
        IEnumerable<string> actual = Enumerable.Range(0, expected.Length).Select(line => string.Concat(Enumerable.Range(0, 60).Select(
            x => (_bench.Characters.Cell(x / 5, 3 * line / 8).Dots[3 * line % 8] & (0x10 >> (x % 5))) != 0 ? '#' : '.')));
        Assert.AreEqual(string.Join('\n', expected), string.Join('\n', actual));
    }

    [TestMethod]
    [DataRow(0, "1E1212121212121E 0000000000000000", 0)]
    [DataRow(1, "1E12121212121212 1E1212121212121E", 0)]
    [DataRow(2, "0000000000000000 1E12121212121212", 0)]
    [DataRow(3, "0000000000000000 0000000000000000", 1)]
    public void AMediumDigitIsClippedAtTheTopAndTheBottom(int row, string cells, int rejected)
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 109, Cmd, 111, row, 1, 8);
        string Dots(int y) => Convert.ToHexString([.. bench.Characters.Cell(0, y).Dots]);
        Assert.AreEqual(cells, $"{Dots(0)} {Dots(1)}");
        Assert.AreEqual(rejected, bench.Counters.Rejected);
    }

    [TestMethod]
    public void VerticalBarsRiseFromTheBottomRow()
    {
        _bench.Send(Cmd, 118, Cmd, 61, 1, 32, Cmd, 61, 2, 32, Cmd, 61, 2, 11, Cmd, 61, 3, 9, Cmd, 61, 3, 0);
        _bench.AssertScreen("█", "█", "█▃", "██");
        _bench.Send(Cmd, 115, Cmd, 61, 1, 9);
        Assert.AreEqual("0606060606060606", Convert.ToHexString([.. _bench.Characters.Cell(0, 3).Dots]));
        Assert.AreEqual("0000000000000006", Convert.ToHexString([.. _bench.Characters.Cell(0, 2).Dots]));
    }

    [TestMethod]
    [DataRow(0, "abcdef")]
    [DataRow(1, "bc")]
    [DataRow(2, "abdeg")]
    [DataRow(3, "abcdg")]
    [DataRow(4, "bcfg")]
    [DataRow(5, "acdfg")]
    [DataRow(6, "acdefg")]
    [DataRow(7, "abc")]
    [DataRow(8, "abcdefg")]
    [DataRow(9, "abcdfg")]
    public void MediumAndLargeDigitsLightTheRightSegments(int digit, string segments)
    {
        _bench.Send(Cmd, 109, Cmd, 111, 2, 5, digit);
        Assert.AreEqual(segments, LitSegments(4, 8, [(2, 0), (3, 3), (3, 12), (2, 15), (0, 12), (0, 3), (2, 7), (2, 8)]));

        _bench.Send(Cmd, 88, Cmd, 110, Cmd, 35, 5, digit, Cmd, 74);
        Assert.AreEqual(segments, LitSegments(4, 0, [(7, 0), (11, 6), (11, 18), (7, 31), (3, 18), (3, 6), (7, 13), (7, 13)]));
        Assert.IsTrue(_bench.Characters.Cell(6, 3).HasUnderline);
    }

    [TestMethod]
    public void ACurrentModuleSavesAndLoadsGlyphBanks()
    {
        Bench bench = new(protocol: "matrix-orbital-v7");
        bench.Send(Cmd, 193, 3, 1, FourColumns, Cmd, 194, 2, FourColumns, 1, 2);
        bench.AssertScreen("");
        bench.Restart();
        bench.Send(1, 2);
        bench.AssertScreen(" ▉");
        bench.Send(Cmd, 192, 3, Cmd, 88, 1);
        bench.AssertScreen("▉");
    }

    [TestMethod]
    public void TheStartUpScreenStaysUntilItIsOverwritten()
    {
        _bench.Send(Cmd, 64, "Hello".PadRight(60), "world".PadRight(20), "x");
        _bench.AssertScreen("x");
        _bench.Restart();
        _bench.Send("J");
        _bench.AssertScreen("Jello", "", "", "world");
    }

    [TestMethod]
    public void TheBacklightTimerRunsInMinutesAndOnly66Relights()
    {
        _bench.Send("a", Cmd, 153, 102, Cmd, 66, 2);
        _bench.Wait(119_000);
        Assert.AreEqual(0.4, _bench.Board.Backlight, 0.001);
        _bench.Wait(2000);
        Assert.AreEqual(0, _bench.Board.Backlight);
        _bench.Send(Cmd, 153, 51);
        Assert.AreEqual(0, _bench.Board.Backlight);
        _bench.Send(Cmd, 66, 0);
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
        _bench.Send(Cmd, 70);
        Assert.AreEqual(0, _bench.Board.Backlight);
        _bench.AssertScreen("a");
    }

    [TestMethod]
    public void ContrastDarkensTheGlassAndOnly145SavesIt()
    {
        double normal = _bench.Characters.Contrast;
        _bench.Send(Cmd, 145, 180);
        double saved = _bench.Characters.Contrast;
        _bench.Send(Cmd, 80, 60);
        Assert.IsTrue(_bench.Characters.Contrast < normal && normal < saved);
        _bench.Restart();
        Assert.AreEqual(saved, _bench.Characters.Contrast);
    }

    // Samples one dot in each of the segments a to f, and two that can be g.
    private string LitSegments(int column, int top, (int X, int Y)[] dots) => string.Concat(
        dots.Select((dot, index) => (Dot: dot, Name: "abcdefgg"[index]))
            .Where(each => (_bench.Characters.Cell(column + (each.Dot.X / 5), (top + each.Dot.Y) / 8)
                .Dots[each.Dot.Y % 8] & (0x10 >> (each.Dot.X % 5))) != 0)
            .Select(each => each.Name)
            .Distinct());
}
