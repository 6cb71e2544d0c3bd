using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>The ends of ranges, and the counts and timings, of the MPTH, Matrix Orbital and USB2LCD+ dialects.</summary>
[TestClass]
public class TextEdgeTests
{
    private const int Cmd = 254;

    [TestMethod]
    [DataRow("matrix-orbital", 80, "A")]
    [DataRow("usb2lcd", 45, "Aa")]
    public void EveryPressThatOutlastsTheDebouncingByTwoScansIsSeen(string protocol, int milliseconds, string codes)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        for (int press = 0; press < 10; press++)
        {
            bench.PressKey(0, milliseconds);
            bench.AssertReply(codes);
        }
    }

    [TestMethod]
    public void EachCommandThatTheCommandLockSkipsIsCounted()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 202, 245, 160, 64, Cmd, 88, Cmd, 71, 1, 1);
        Assert.AreEqual(2, bench.Counters.Rejected);
    }

    [TestMethod]
    [DataRow(31, "ab", 1)]
    [DataRow(32, "a b", 0)]
    public void ASpaceIsTheFirstByteThatIsNoOutputNumber(int next, string shown, int rejected)
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send("a", Cmd, 87, next, "b");
        bench.AssertScreen(shown);
        Assert.AreEqual(rejected, bench.Counters.Rejected);
    }

    [TestMethod]
    public void ABarKeepsNoClaimOnCellsThatItHasGivenUp()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Cmd, 104, Cmd, 124, 1, 1, 0, 40, Cmd, 124, 1, 1, 0, 10, Cmd, 71, 5, 1, 255, Cmd, 124, 1, 1, 0, 5);
        bench.AssertScreen("█   █");
    }

    [TestMethod]
    public void AUtf8CharacterWithTwoPrefixBytesChoosesNothingInAuto()
    {
        Bench bench = new();
        bench.Send(0xE2, 0x80, 0x80, "\r\n", Cmd, 88, "Hi");
        bench.AssertScreen("Hi");
    }

    [TestMethod]
    public void ABackspaceCrossesToTheRowAboveAndStopsAtHome()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send("0123456789abcdef", 8, Cmd, 71, 16, 2, "z", Cmd, 72, 8, "X");
        bench.AssertScreen("X123456789abcde", "               z");
    }

    [TestMethod]
    public void AFortyByFourIsAnLk404() =>
        Assert.AreEqual(0x0A, new Bench("cyd", "matrix-orbital", edits: ["display.size = 40x4"]).Ask(Cmd, 55).Single());

    [TestMethod]
    public void AnOutputSavedAsOnIsAtFullDutyAndLeavesItsNeighboursDuty()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital");
        bench.Send(Cmd, 195, 2, 51, Cmd, 195, 3, 51, Cmd, 147, 1, Cmd, 90, 0, 0);
        bench.Restart();
        Assert.AreEqual("1 1 0.2 0 0", MatrixOrbitalSystemTests.Outputs(bench));
    }

    [TestMethod]
    public void ABlankGlyphThatAHostSavedInADigitBankStaysBlank()
    {
        Bench bench = new(protocol: "matrix-orbital-v7");
        bench.Send(Cmd, 193, 4, 7, new byte[8]);
        bench.Restart();
        bench.Send(Cmd, 192, 4, 7);
        bench.AssertScreen("");
    }

    [TestMethod]
    public void AnMpthHostInAutoGetsItsOwnTextFlow()
    {
        Bench bench = new();
        bench.Send(Cmd, 147, 1, Cmd, 68);
        bench.Restart();
        bench.Send(128, 5, 1, "0123456789abcdefgh");
        bench.AssertScreen("0123456789abcdef", "gh");
    }

    [TestMethod]
    [DataRow(0, 16)]
    [DataRow(1, 80)]
    [DataRow(2, 80)]
    [DataRow(3, 32)]
    public void AnMpthsSizeSetsItsLastCell(int size, int cells)
    {
        Bench bench = new(protocol: "mpth");
        bench.Send(128, 7, size, 128, 8, cells - 1, "ab", 128, 8, cells);
        Assert.AreEqual(('b', 1), (bench.Text[0][0], bench.Counters.Rejected));
    }

    [TestMethod]
    public void AnMpthsCustomSplashIsBlankUntilOneIsSaved()
    {
        Bench bench = new(protocol: "mpth");
        bench.Send(128, 10, 2);
        bench.Restart();
        bench.AssertScreen("");
    }

    [TestMethod]
    public void AUsb2LcdRebootsAgainOnceItsSavesAreAMinuteOld()
    {
        Bench bench = new(protocol: "usb2lcd");
        Backpack first = bench.Board.Backpack;
        bench.Send(Cmd, 145, 51);
        bench.Settle();
        bench.Send(Cmd, 2);
        Assert.AreSame(first, bench.Board.Backpack);

        bench.Wait(61_000);
        bench.Send(Cmd, 2);
        Assert.AreNotSame(first, bench.Board.Backpack);
    }
}
