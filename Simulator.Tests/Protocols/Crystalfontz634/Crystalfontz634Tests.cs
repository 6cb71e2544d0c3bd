using NanoBackpack.Core;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;

using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz634;

[TestClass]
public class Crystalfontz634Tests
{
    private readonly Bench _bench = Open("crystalfontz-634");

    [TestMethod]
    [DataRow(23, 19, "", "", "                  ab", "cd")]
    [DataRow(23, 20, "cd", "", "", "                  ab")]
    [DataRow(24, 19, "", "", "", "                  ab")]
    public void WrapAndScrollDecideWhatFollowsTheLastCell(int wrap, int scroll, params string[] rows)
    {
        _bench.Send(wrap, scroll, 17, 18, 3, "abcd");
        _bench.AssertScreen(rows);
    }

    [TestMethod]
    public void ALineFeedKeepsTheColumnAndScrollsOrGoesRound()
    {
        _bench.Send(17, 0, 3, "a\nb", 20, "\nc\rdx", 8, "e", 27, "[D", 11, 27, "[A", 27, "[B", 27, "[C", "f");
        _bench.AssertScreen("d c", "  f", "a", " b");
    }

    [TestMethod]
    [DataRow(0, "1,0#")]
    [DataRow(4, "none")]
    [DataRow(5, "1,0_")]
    [DataRow(6, "1,0#")]
    [DataRow(2, "none")]
    public void TheCursorBlinksUntilAnotherIsChosen(int code, string cursor)
    {
        _bench.Send("a", code);
        Assert.AreEqual(cursor, _bench.Cursor());
    }

    [TestMethod]
    public void ItsOwnCharacterSetIsTranslated()
    {
        _bench.Send(25, 1, Block, 160, 162, 196, 250, 252, 255, 123, 126, 143, 214, 129, 30, 1, 128, 30, 1, 130, 30, 1, 29, 30, 1, 31);
        _bench.AssertScreen("@$_[]}äüμ██°2^█");
    }

    [TestMethod]
    public void TheControllerTakesAddressesAndGlyphRows()
    {
        _bench.Send(30, 0, 0x48, Block.SelectMany(row => new byte[] { 30, 1, row }), 30, 0, 0x80 + 0x42, 30, 2, 31, 30, 1, 1);
        _bench.AssertScreen("", "", "  █");
    }

    [TestMethod]
    [DataRow(new[] { 1 })]
    [DataRow(new[] { 12 })]
    [DataRow(new[] { 17, 0, 0 })]
    public void PlacingTheCursorEndsGlyphRows(int[] command)
    {
        _bench.Send(30, 0, 0x40, command, 30, 1, 31);
        _bench.AssertScreen("█");
    }

    [TestMethod]
    public void ACursorSavedPastTheEdgeStaysThere()
    {
        _bench.Send(24, 17, 19, 0, "a", 9, 5, 12, 9, 6, "lost");
        _bench.AssertScreen("                   a");
    }

    [TestMethod]
    public void ABarRewritesItsSpanFromEitherEnd()
    {
        _bench.Send("0123456789", 18, 0, 255, 1, 6, 14, 0, 18, 1, 0xF0, 0, 3, 256 - 7, 1, "x");

        Assert.AreEqual(("0██", "   789x"), (_bench.Text[0][..3], _bench.Text[0][4..].TrimEnd()));
        Assert.AreEqual("1818181818181818", _bench.Characters.Cell(3, 0).Pattern());
        Assert.AreEqual(
            "0000000000000000 0101010100000000 1F1F1F1F00000000",
            string.Join(' ', Enumerable.Range(1, 3).Select(column => _bench.Characters.Cell(column, 1).Pattern())));
    }

    [TestMethod]
    public void LargeDigitsAreThreeOrFourCellsWide()
    {
        _bench.Send(28, 0, 0, '2', 28, 1, 4, '0', 28, 0, 17, '7');
        string Shape(int row) => string.Concat(Enumerable.Range(0, 20).Select(column => _bench.Characters.Cell(column, row).Pattern() switch
        {
            "1F1F1F1F00000000" => '^',
            "000000001F1F1F1F" => '_',
            "1F1F1F1F1F1F1F1F" => '#',
            _ => ' ',
        }));

        CollectionAssert.AreEqual(
            new[] { "^^# #^^#         ^^#", "__# #  #           #", "#   #  #           #", "^^^ ^^^^           ^" },
            Enumerable.Range(0, 4).Select(Shape).ToArray());
    }

    [TimingTest]
    public void TheMarqueeMovesACellForEachSixDotsAndStops()
    {
        // Three dots every 48/96 s are a cell a second.
        Bench bench = Open("crystalfontz-634");
        bench.Send(4, "still", 17, 0, 1, "moving", 21, 0, 'X', 21, 1, 'Y', 22, 1, 3, 48);
        bench.Wait(2500);
        bench.AssertScreen("still", "ving              XY");
        bench.Wait(38_000);
        bench.Send(22, 255, 1, 5);
        bench.Wait(2000);
        bench.AssertScreen("still", "moving");
    }

    [TestMethod]
    [DataRow(1, $"nanoBackpack {Product.Version}", $"nanoBackpack {Product.Version}", "a")]
    [DataRow(2, "saved█", "", "a")]
    [DataRow(3, "saved█", "saved█", "a")]
    [DataRow(4, "saved█", "saved█", "saved█a")]
    public void TheSavedStateShowsAtPowerUpAsTheModeSays(int mode, string atOnce, string later, string afterAByte)
    {
        _bench.Send(25, 0, Block, "saved", 128, 14, 40, 9, 5, 9, mode);
        _bench.Restart();
        string first = _bench.Text[0].TrimEnd();
        _bench.Wait(5500);
        string second = _bench.Text[0].TrimEnd();
        _bench.Send("a");

        Assert.AreEqual((atOnce, later, afterAByte, 0.4), (first, second, _bench.Text[0].TrimEnd(), _bench.Light()));
    }

    [TestMethod]
    public void ARecallBringsBackTheCursorAndTheFlowAndAResetTheDefaults()
    {
        _bench.Send(24, 5, 17, 19, 0, 9, 5, 23, 4, 12, "other", 9, 6);
        Assert.AreEqual("19,0_", _bench.Cursor());
        _bench.Send("ab");
        _bench.AssertScreen("                   a");

        _bench.Send(14, 0, 26, 26, 17, 19, 0, "ab");
        _bench.AssertScreen("                   a", "b");
        Assert.AreEqual(1, _bench.Light());
    }

    [TestMethod]
    [DataRow(20, -1)]
    [DataRow(50, 0)]
    [DataRow(100, 1)]
    public void FiftyIsTheBoardsContrast(int value, int expected) => Assert.AreEqual(expected, _bench.ContrastAfter(15, value));

    [TestMethod]
    public void ItShowsItsModelAndRate()
    {
        _bench.Send("old", 31);
        _bench.AssertScreen("634 v2.0 9600bd");
    }

    [TestMethod]
    public void ValuesOutOfRangeAreRejected() => _bench.AssertRejects(
        [9, 7], [9, 6], [14, 101], [15, 101], [17, 20, 0], [17, 0, 4], [18, 4, 255, 0, 1, 5, 0], [18, 0, 255, 2, 1, 5, 0],
        [18, 0, 255, 0, 20, 5, 0], [21, 20, 'x'], [22, 4, 1, 5], [22, 0, 0, 5], [22, 0, 1, 4], [26, 0], [27, '[', 'E'],
        [28, 1, 17, '1'], [28, 0, 0, 1], [30, 3, 0]);
}
