namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz634;

/// <summary>The ends of ranges, and the less common settings.</summary>
[TestClass]
public class Crystalfontz634EdgeTests
{
    private const string FourRows = "devkitc-hd44780";

    [TestMethod]
    public void AShownLineWrapsWhateverTheFlow()
    {
        Bench bench = new("devkitc-hd44780-i2c", "crystalfontz-634", 19200, ["display.size = 8x2"]);
        bench.Send(24, 31);
        bench.AssertScreen("632 v2.0", " 19200bd");
    }

    [TestMethod]
    [DataRow(new[] { 4, 19, 23 })]
    [DataRow(new[] { 5, 20, 23 })]
    [DataRow(new[] { 6, 19, 24 })]
    public void A634sSavedStateHasItsCursorScrollAndWrap(int[] modes)
    {
        static string Behaviour(Bench bench)
        {
            bench.Send(Enumerable.Range(0, 85).Select(cell => 'A' + (cell % 26)), 1);
            return $"{string.Join('|', bench.Text)} {bench.Characters.Cell(0, 0).HasUnderline} {bench.Characters.Cell(0, 0).HasBlink}";
        }

        Bench bench = new(FourRows, "crystalfontz-634");
        bench.Send(modes, 9, 5, 9, 4);
        string before = Behaviour(bench);
        bench.Restart();
        Assert.AreEqual(before, Behaviour(bench));
    }

    [TestMethod]
    public void A634HasEightGlyphCodes()
    {
        Bench bench = new(FourRows, "crystalfontz-634");
        bench.Send(4, Enumerable.Range(0, 8).Select(slot => Bench.Bytes(25, slot, Enumerable.Repeat(0x3F, 8))), Enumerable.Range(128, 9));
        Assert.AreEqual(8, bench.Text[0].Count(cell => cell == '█'));
    }

    [TestMethod]
    [DataRow(new[] { 18, 3, 255, 0, 19, 6, 3 }, 0)]
    [DataRow(new[] { 18, 4, 255, 0, 19, 6, 3 }, 1)]
    [DataRow(new[] { 18, 3, 255, 0, 20, 6, 3 }, 1)]
    [DataRow(new[] { 18, 3, 255, 0, 19, 6, 4 }, 1)]
    [DataRow(new[] { 28, 1, 16, '9' }, 0)]
    [DataRow(new[] { 28, 1, 17, '9' }, 1)]
    [DataRow(new[] { 28, 2, 0, '9' }, 1)]
    [DataRow(new[] { 28, 0, 0, '9' + 1 }, 1)]
    [DataRow(new[] { 28, 0, 0, '0' - 1 }, 1)]
    public void A634sBarsAndDigitsStopAtTheEndsOfTheirRanges(int[] command, int rejected)
    {
        Bench bench = new(FourRows, "crystalfontz-634");
        bench.Send(4, command);
        Assert.AreEqual((rejected, rejected == 0), (bench.Counters.Rejected, bench.Text.Any(row => row.Trim().Length > 0)));
    }

    [TestMethod]
    public void A634sMarqueeMovesEveryCellOfItsRow()
    {
        const string Row = "abcdefghijklmnopqrst";
        Bench bench = new(FourRows, "crystalfontz-634");
        bench.Send(4, Row, 21, 0, "U", 22, 0, 6, 96);
        bench.Wait(1500);
        bench.AssertScreen(Row[1..] + "U");
    }
}
