using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Adafruit;

[TestClass]
public class AdafruitTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = Open("adafruit", "16x2");

    [TestMethod]
    public void ItScrollsAsSoonAsTheLastCellIsFullUnlessThatIsSavedOff()
    {
        _bench.Send("first row       second row      ");
        _bench.AssertScreen("second row");

        _bench.Send(Cmd, 82);
        _bench.Restart();
        _bench.Send("first row       second row      F");
        _bench.AssertScreen("First row", "second row");
    }

    [TestMethod]
    [DataRow("\r")]
    [DataRow("\n")]
    [DataRow("\r\n")]
    public void ALineEndingBlanksTheRestOfOneRow(string ending)
    {
        _bench.Send("old text", Cmd, 72, "a");
        foreach (char code in ending)
        {
            _bench.Send(code);
        }

        _bench.Send("bx\b");
        _bench.AssertScreen("a", "b");
    }

    [TestMethod]
    [DataRow(81, "0123456789ABCDEF\nsecond", "0123456789ABCDEF", "second")]
    [DataRow(82, "0123456789ABCDEF\nsecond", "0123456789ABCDEF", "second")]
    [DataRow(81, "0123456789ABCDEF\n0123456789abcdef\nthird", "0123456789abcdef", "third")]
    [DataRow(82, "0123456789ABCDEF\n0123456789abcdef\n", "0123456789ABCDEF", "0123456789abcdef")]
    [DataRow(81, "0123456789ABCDEF\n\nthird", "", "third")]
    public void OneLineFeedAfterAFullRowDoesNothing(int scrolling, string text, string top, string bottom)
    {
        foreach (int chunk in new[] { 1, text.Length })
        {
            _bench.Send(Cmd, scrolling, Cmd, 88);
            text.Chunk(chunk).ToList().ForEach(part => _bench.Send(part));
            _bench.AssertScreen(top, bottom);
        }
    }

    [TestMethod]
    [DataRow(81, "")]
    [DataRow(81, "\n")]
    [DataRow(82, "\n")]
    public void WithFiveRowsDeclaredEightyCharactersFillTheFour(int scrolling, string ending)
    {
        string[] rows = [.. "abcd".Select(letter => new string(letter, 20))];
        Bench bench = Open("adafruit");
        bench.Send(Cmd, scrolling, Cmd, 209, 20, 5, "old", Cmd, 72, rows.Select(row => row + ending));
        bench.AssertScreen(rows);

        bench.Send(Cmd, 71, 20, 4, "!", Cmd, 72, "?");
        bench.AssertScreen("?" + rows[0][1..], rows[1], rows[2], rows[3][1..] + "!");
        Assert.AreEqual(0, bench.Counters.Rejected);
    }

    [TestMethod]
    public void TheFifthRowCountsInASplashAndIsGoneAfterARestart()
    {
        Bench bench = Open("adafruit");
        bench.Send(Cmd, 209, 20, 5, Cmd, 64, "splash".PadRight(80), new string('5', 20), "text");
        bench.AssertScreen("text");

        bench.Restart();
        bench.AssertScreen("splash");
        bench.Send(Cmd, 71, 20, 4, "!");
        bench.AssertScreen("", "", "!".PadLeft(20));
    }

    [TestMethod]
    public void AColumnPastTheEdgeCarriesAndEitherCommandHidesBothCursors()
    {
        _bench.Send(Cmd, 74, Cmd, 83, Cmd, 71, 19, 1);
        Assert.AreEqual("2,1_#", _bench.Cursor());
        _bench.Send(Cmd, 71, 1, 3, Cmd, 76);
        Assert.AreEqual("15,1_#", _bench.Cursor());
        _bench.Send(Cmd, 84);
        Assert.AreEqual("none", _bench.Cursor());
    }

    [TestMethod]
    public void BrightnessMultipliesTheColourAndBothRelightAndAreSaved()
    {
        _bench.Send(Cmd, 70);
        Assert.AreEqual(0, _bench.Light());
        _bench.Send(Cmd, 208, 0, 102, 51, Cmd, 70, Cmd, 153, 128);
        Assert.AreEqual(0.2, _bench.Light());
        _bench.Send(Cmd, 70);
        _bench.Restart();
        _bench.Send("a");
        Assert.AreEqual(0.2, _bench.Light());
    }

    [TestMethod]
    public void EachColourReachesItsOwnLedTimesTheBrightness()
    {
        Bench bench = OpenWithThreeLeds("adafruit");
        bench.Send(Cmd, 208, 255, 102, 51);
        Assert.AreEqual((1, 0.4, 0.2), bench.Leds());
        bench.Send(Cmd, 153, 128, Cmd, 70);
        Assert.AreEqual((0, 0, 0), bench.Leds());

        bench.Restart();
        bench.Send("a");
        Assert.AreEqual((0.5, 0.2, 0.1), bench.Leds());
        CollectionAssert.AreEqual(new[] { 0.5, 0.2, 0.1 }, bench.Board.Panel.BacklightRgb.Select(part => Math.Round(part, 2)).ToArray());
    }

    [TestMethod]
    [DataRow(60, -1)]
    [DataRow(122, 0)]
    [DataRow(220, 0)]
    [DataRow(255, 1)]
    public void TheUsualContrastsAreTheBoards(int value, int expected) => Assert.AreEqual(expected, _bench.ContrastAfter(Cmd, 80, value));

    [TestMethod]
    public void TheSplashBanksOutputsSizeAndBaudAreSaved()
    {
        _bench.Send(Cmd, 209, 8, 2, Cmd, 64, "My own  splash  ", Cmd, 193, 4, 7, Block, Cmd, 195, 2, 1, Cmd, 57, 16);
        _bench.Restart();
        _bench.AssertScreen("My own", "splash");
        Assert.AreEqual("0 1 0 0 0", _bench.Outputs());

        _bench.Send(7, Cmd, 192, 4, "2345678x", Cmd, 193, 5, 0, Block, 0, Cmd, 210);
        _bench.AssertScreen("█2345678", "x█");
        _bench.AssertReply("57600");
    }

    [TestMethod]
    public void AnOutputCommandWithNoNumberDoesNotSwallowTheNext()
    {
        _bench.Send(Cmd, 87, 4, Cmd, 87, 5, Cmd, 87, Cmd, 75, Cmd, 55, "a");
        _bench.AssertScreen("a");
        _bench.AssertReply();
        Assert.AreEqual(("1 0 0 1 0", 0, 0), (_bench.Outputs(), _bench.Counters.Unknown, _bench.Counters.Rejected));
    }

    [TestMethod]
    public void ValuesOutOfRangeAreRejected() => _bench.AssertRejects(
        [Cmd, 71, 0, 1], [Cmd, 209, 0, 2], [Cmd, 209, 16, 6], [Cmd, 57, 1], [Cmd, 192, 5], [Cmd, 195, 5, 1], [Cmd, 86, 'x'],
        [Cmd, 193, 0, 8, 1, 1, 1, 1, 1, 1, 1, 1], [Cmd, 78, 8, 1, 1, 1, 1, 1, 1, 1, 1]);

    [TestMethod]
    public void AdafruitsColourRelightsAndIsSavedWhole()
    {
        Bench bench = new(protocol: "adafruit", edits: ["display.backlight = 25 18 19"]);
        string Colour() => string.Join(' ', bench.Board.Panel.BacklightRgb.Select(level => $"{level:0.##}"));
        bench.Send(254, 70, 254, 208, 51, 102, 204);
        Assert.AreEqual("0.2 0.4 0.8", Colour());
        bench.Restart();
        bench.Send("x");
        Assert.AreEqual("0.2 0.4 0.8", Colour());
    }
}
