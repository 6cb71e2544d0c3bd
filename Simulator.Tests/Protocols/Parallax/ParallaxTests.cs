using NanoBackpack.Simulator.Tests.Outputs;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Parallax;

[TestClass]
public class ParallaxTests
{
    private readonly Bench _bench = Open("parallax", "16x2");

    [TestMethod]
    public void TheCursorMovesWithoutErasing()
    {
        _bench.Send("abc", 8, 8, 10, "d", 13, 9, "X");
        _bench.AssertScreen("aXc", " d");
        _bench.Send(12, 128 + 20 + 15, "yz");
        _bench.AssertScreen("z", "               y");
    }

    [TestMethod]
    [DataRow(17, "1,0_")]
    [DataRow(22, "none")]
    [DataRow(23, "1,0#")]
    [DataRow(24, "1,0_")]
    [DataRow(25, "1,0_#")]
    public void TheCursorIsAnUnderlineUntilAnotherIsChosen(int code, string cursor)
    {
        _bench.Send("a", code);
        Assert.AreEqual(cursor, _bench.Cursor());
    }

    [TestMethod]
    public void TextIsTakenWhileTheDisplayIsOffAndTheLightIsSeparate()
    {
        _bench.Send(21, 255, Block, "a", 7, 18);
        _bench.AssertScreen();
        _bench.Send(22);
        _bench.AssertScreen("a█");
        Assert.AreEqual(0, _bench.Light());
        _bench.Send(17);
        Assert.AreEqual(1, _bench.Light());
    }

    [TestMethod]
    public void GlyphZeroIsABackslashUntilItIsDefined()
    {
        _bench.Send(0);
        Assert.AreEqual("0010080402010000", _bench.Characters.Cell(0, 0).Pattern());
        _bench.Send(248, Block);
        _bench.AssertScreen("█");
    }

    [TestMethod]
    public void OtherBytesAreCountedAndNotesNeedNoBuzzer()
    {
        _bench.Send("a", 11, 27, 233, 210, 216, 220, "b");
        _bench.Settle();
        _bench.AssertScreen("ab");
        Assert.AreEqual((3, 0), (_bench.Counters.Unknown, _bench.Board.FlashWrites));
    }

    [TimingTest]
    public void ATunePlaysWhileTextGoesOn()
    {
        Bench bench = new(protocol: "parallax", edits: ["outputs.buzzer = 4"]);
        BuzzerEar ear = new(bench);
        bench.Send(220, 210, 215, 223, 232, 208, 219, 231, 211, 217, 221, "a");
        bench.AssertScreen("a");
        bench.Wait(1200);

        ear.AssertHeard((440, 500), (262, 125), (0, 125), (6645, 31), (932, 250));
    }

    [TestMethod]
    public void AHalfSentGlyphIsDropped()
    {
        _bench.Send("a", 248, 1, 2);
        _bench.Settle();
        _bench.Send("b");
        _bench.AssertScreen("ab");
        Assert.AreEqual(1, _bench.Counters.Abandoned);
    }

    [TestMethod]
    public void APlaceOffTheScreenIsRejected() => _bench.AssertRejects([128 + 16], [128 + 40]);
}
