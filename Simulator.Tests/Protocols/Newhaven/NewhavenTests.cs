using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Newhaven;

[TestClass]
public class NewhavenTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = Open("newhaven");

    [TestMethod]
    public void TextFillsRowsOneThreeTwoFourAndHasNoControlCharacters()
    {
        _bench.Send(Cmd, 0x54, 2, Block, "one".PadRight(20), "three".PadRight(20), "two".PadRight(20), "four\n");
        _bench.AssertScreen("one", "two", "three", "four█");
    }

    [TestMethod]
    public void TheCursorMovesByAddressAndBackspaceErases()
    {
        _bench.Send(Cmd, 0x47, Cmd, 0x4B, Cmd, 0x45, 0x54, "abc", Cmd, 0x4E, Cmd, 0x49, Cmd, 0x49, Cmd, 0x4A);
        _bench.AssertScreen("", "", "", "ab");
        Assert.AreEqual("1,3_#", _bench.Cursor());
        _bench.Send(Cmd, 0x48, Cmd, 0x46);
        Assert.AreEqual("0,0#", _bench.Cursor());
        _bench.Send(Cmd, 0x4C);
        Assert.AreEqual("none", _bench.Cursor());
    }

    [TestMethod]
    public void TheDisplayShiftsAndKeepsItsTextWhileOff()
    {
        _bench.Send("abc", Cmd, 0x56, Cmd, 0x56, Cmd, 0x55, Cmd, 0x42);
        _bench.AssertScreen();
        _bench.Send(Cmd, 0x41);
        _bench.AssertScreen(" abc");
        _bench.Send(Cmd, 0x46, "A");
        _bench.AssertScreen("Abc");
    }

    [TestMethod]
    [DataRow(1, 0, 1, -1)]
    [DataRow(5, 0.57, 40, 0)]
    [DataRow(8, 1, 50, 1)]
    public void TheLightHasEightStepsAndContrastFifty(int step, double light, int contrast, int expected) =>
        Assert.AreEqual((expected, light), (_bench.ContrastAfter(Cmd, 0x53, step, Cmd, 0x52, contrast), _bench.Light()));

    [TestMethod]
    public void TheBaudAndAddressAreSavedAndCanBeShown()
    {
        Bench bench = OpenWithI2c("newhaven");
        Assert.IsTrue(bench.I2cWrite(0x28, Cmd, 0x61, 5, Cmd, 0x62, 0x60));
        bench.Restart();
        Assert.IsTrue(bench.I2cWrite(0x30, "old", Cmd, 0x72));
        bench.AssertScreen("I2C 0x60");
        bench.Send(Cmd, 0x71);
        bench.AssertScreen("14400 baud");
        bench.Send(Cmd, 0x70);
        bench.AssertScreen("nanoBackpack");
    }

    [TestMethod]
    public void ValuesOutOfRangeAreRejected() => _bench.AssertRejects(
        [Cmd, 0x45, 0x28], [Cmd, 0x45, 0x80], [Cmd, 0x52, 0], [Cmd, 0x52, 51], [Cmd, 0x53, 0], [Cmd, 0x53, 9], [Cmd, 0x61, 0],
        [Cmd, 0x61, 9], [Cmd, 0x62, 0x51]);
}
