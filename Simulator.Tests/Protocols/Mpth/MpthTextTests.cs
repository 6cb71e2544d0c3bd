using NanoBackpack.Core;

namespace NanoBackpack.Simulator.Tests.Protocols.Mpth;

[TestClass]
public class MpthTextTests
{
    private const int Cmd = 128;
    private const int PassThrough = 5;

    private readonly Bench _bench = new(protocol: "mpth");

    [TestMethod]
    public void TheSplashNamesTheConnectionUntilTheFirstByte()
    {
        _bench.Wait(5000);
        _bench.AssertScreen("nanoBackpack", $"mpth 9600 v{Product.Version}");
        Assert.AreEqual(1, _bench.Board.Backlight);
        _bench.Send("Hi");
        _bench.AssertScreen("Hi");
    }

    [TestMethod]
    public void TextGoesRoundToTheTopLeftWithoutBlanking()
    {
        _bench.Send("0123456789ABCDEFGHIJKLMNOPQRSTUVxy");
        _bench.AssertScreen("xy23456789ABCDEF", "GHIJKLMNOPQRSTUV");
    }

    [TestMethod]
    public void ControlCodesAreGlyphsAndCode255IsAFullBlock()
    {
        _bench.Send(Cmd, PassThrough, 0x50, Enumerable.Repeat(0x1E, 8), Cmd, 8, 0, "a", 10, 2, 255, "b");
        _bench.AssertScreen("a▉▉█b");
    }

    [TestMethod]
    public void Code1SetsTheBacklight()
    {
        _bench.Send(Cmd, 1, 51);
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
    }

    [TestMethod]
    [DataRow(new[] { 0x01 }, "x")]
    [DataRow(new[] { 0x02 }, "xbc")]
    [DataRow(new[] { 0x10, 0x10 }, "axc")]
    [DataRow(new[] { 0x14 }, "abc x")]
    [DataRow(new[] { 0x18 }, "bcx")]
    [DataRow(new[] { 0x1C }, " abcx")]
    [DataRow(new[] { 0x1C, 0x02 }, "xbc")]
    [DataRow(new[] { 0x07 }, "bcx")]
    [DataRow(new[] { 0x85 }, "abc  x")]
    [DataRow(new[] { 0x08 }, "")]
    [DataRow(new[] { 0x08, 0x0C }, "abcx")]
    [DataRow(new[] { 0x38, 0x14, 0x3F }, "abc x")]
    [DataRow(new[] { 0x00, 0xB0 }, "abcx")]
    public void PassThroughActsAsAnHd44780Would(int[] instructions, string firstRow)
    {
        _bench.Send("abc", instructions.Select(instruction => Bench.Bytes(Cmd, PassThrough, instruction)), "x");
        _bench.AssertScreen(firstRow);
    }

    [TestMethod]
    public void EntryModeCanWriteRightToLeftUntilAClear()
    {
        _bench.Send(Cmd, PassThrough, 0xC4, Cmd, PassThrough, 0x04, "abc");
        _bench.AssertScreen("", "  cba");
        _bench.Send(Cmd, PassThrough, 0x01, "abc");
        _bench.AssertScreen("abc");
    }

    [TestMethod]
    [DataRow(0x0C, false, false)]
    [DataRow(0x0D, false, true)]
    [DataRow(0x0E, true, false)]
    [DataRow(0x0F, true, true)]
    public void PassThroughShowsTheCursors(int instruction, bool underline, bool blink)
    {
        _bench.Send(Cmd, 8, 18, Cmd, PassThrough, instruction);
        Assert.AreEqual((underline, blink), (_bench.Characters.Cell(2, 1).HasUnderline, _bench.Characters.Cell(2, 1).HasBlink));
    }

    [TestMethod]
    public void TheRightHalfOfASplitPanelIsAddressedAsASecondLine()
    {
        Bench bench = new("devkitc-hd44780-i2c", "mpth", edits: ["display.size = 16x1", "display.split = yes"]);
        bench.Send(Cmd, PassThrough, 0xC1, "x");
        bench.AssertScreen("         x");
    }

    [TestMethod]
    [DataRow(0, 15, "               a", "", "", "")]
    [DataRow(1, 41, "", " a", "", "")]
    [DataRow(2, 61, "", "", "", " a")]
    [DataRow(3, 17, "", " a", "", "")]
    public void Code7SetsTheSizeThatCode8CountsBy(int size, int cell, string row1, string row2, string row3, string row4)
    {
        Bench bench = new("devkitc-hd44780-i2c", "mpth");
        bench.Send(Cmd, 7, size);
        bench.Restart();
        bench.Send(Cmd, 8, cell, "a");
        bench.AssertScreen(row1, row2, row3, row4);
    }

    [TestMethod]
    public void APanelSmallerThanTheScreenShowsItsTopLeft()
    {
        _bench.Send(Cmd, 7, 2, "first row, 20 wide..second row of twenty", "third");
        _bench.AssertScreen("first row, 20 wi", "second row of tw");
    }

    [TestMethod]
    [DataRow(0, "")]
    [DataRow(2, "My own splash!  ")]
    public void Codes9And10ChooseTheSplash(int choice, string shown)
    {
        _bench.Send(Cmd, 9, 77, "My own splash!  ", Cmd, 10, choice, "ok");
        _bench.AssertScreen("ok");
        _bench.Restart();
        _bench.AssertScreen(shown);
        _bench.Send("x");
        _bench.AssertScreen("x");
    }

    [TestMethod]
    public void Code11ChangesTheCommandCharacterAtOnceAndForGood()
    {
        _bench.Send(Cmd, 11, "$", "$", 8, 3, "a");
        _bench.AssertScreen("   a");
        _bench.Restart();
        _bench.Send(Cmd, "b$", 8, 16, "c");
        _bench.AssertScreen(" b", "c");
    }

    [TestMethod]
    public void Code19EchoesTextButNotCommands()
    {
        _bench.Send("a", Cmd, 19, 1, "bc", Cmd, 8, 0, "d");
        _bench.AssertReply("bcd");
        _bench.Restart();
        _bench.Send("e", Cmd, 19, 0, "f");
        _bench.AssertReply("e");
    }

    [TestMethod]
    [DataRow(6, 7)]
    [DataRow(7, 4)]
    [DataRow(8, 32)]
    [DataRow(10, 3)]
    [DataRow(12, 255)]
    [DataRow(14, 2)]
    [DataRow(17, 2)]
    [DataRow(19, 2)]
    [DataRow(20, 2)]
    public void AValueOutOfRangeIsCountedAndChangesNothing(int code, int value)
    {
        _bench.Send("a", Cmd, code, value, "b");
        _bench.Settle();
        _bench.AssertScreen("ab");
        _bench.AssertReply();
        Assert.AreEqual((1, 0, 9600), (_bench.Counters.Rejected, _bench.Board.FlashWrites, _bench.Board.Baud));
    }
}
