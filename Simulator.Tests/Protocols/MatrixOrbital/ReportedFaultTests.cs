namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

/// <summary>Faults that owners of other backpacks report.</summary>
[TestClass]
public class ReportedFaultTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = new("devkitc-hd44780", "matrix-orbital");

    [TestMethod]
    public void AnOutputCommandWithNoNumberLeavesNoStrayLetterAndEatsNone()
    {
        _bench.Send(Cmd, 86, Cmd, 66, 0, Cmd, 87, "text", Cmd, 87, "\nmore");
        _bench.AssertScreen("text", "more");
        Assert.AreEqual("1 0 0 0 0", MatrixOrbitalSystemTests.Outputs(_bench));

        _bench.Send(Cmd, 86);
        _bench.Settle();
        Assert.AreEqual("0 0 0 0 0", MatrixOrbitalSystemTests.Outputs(_bench));
        Assert.AreEqual(0, _bench.Counters.Abandoned);
    }

    [TestMethod]
    [DataRow(new[] { 66, 0 })]
    [DataRow(new[] { 70 })]
    [DataRow(new[] { 152, 100 })]
    [DataRow(new[] { 153, 254 })]
    public void TheIdentityComesAtOnceAfterABacklightCommand(int[] backlight)
    {
        _bench.Board.Send(Bench.Bytes(Cmd, backlight, Cmd, 55));
        _bench.Wait(11);
        _bench.AssertReply(0x09);
    }

    [TestMethod]
    [DataRow(81)]
    [DataRow(82)]
    public void WritingTheLastCellDoesNotMoveTheScreen(int scroll)
    {
        _bench.Send(Cmd, scroll, "top", Cmd, 71, 20, 4, "z", Cmd, 71, 4, 1, "!");
        _bench.AssertScreen("top!", "", "", "                   z");
    }

    [TestMethod]
    [DataRow("devkitc-st7032")]
    [DataRow("devkitc-hd44780")]
    [DataRow("devkitc-hd44780-i2c")]
    public void TheFirstCharacterAfterAClearIsKept(string board)
    {
        Bench bench = new(board, "matrix-orbital", 115200);
        bench.Send("old text");
        bench.Send(Cmd, 88, "New");
        bench.AssertScreen("New");
    }

    [TestMethod]
    [DataRow("devkitc-st7032")]
    [DataRow("devkitc-hd44780")]
    [DataRow("devkitc-hd44780-i2c")]
    public void RepeatedGlyphsSettingsAndTextSendThePanelNothing(string board)
    {
        Bench bench = new(board, "matrix-orbital");
        byte[] frame = Bench.Bytes(Cmd, 88, Cmd, 80, 122, Cmd, 153, 200, Cmd, 78, 1, "12345678", Cmd, 75, "CPU ", 1, 255);
        bench.Send(frame);
        long traffic = bench.Board.BusBytes;
        for (int repeat = 0; repeat < 10; repeat++)
        {
            bench.Send(frame);
        }

        Assert.AreEqual(traffic, bench.Board.BusBytes);
    }

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    public void NoSettingDisturbsTextOrCursor(string protocol)
    {
        int[][] settings =
        [
            [51, 0x60], [57, 51], [65], [66, 0], [67], [68], [69], [70], [74], [75], [79], [80, 130], [81], [82], [83],
            [84], [85, 9], [86, 1], [87, 1], [89, 1], [96], [104], [126, 1], [145, 130], [147, 1], [152, 9], [153, 9],
            [160, 1], [195, 1, 1], [202, 245, 160, 0], [78, 0, 1, 1, 1, 1, 1, 1, 1, 1], [194, 0, 1, 1, 1, 1, 1, 1, 1, 1],
        ];
        Bench bench = new(protocol: protocol);
        foreach (int[] setting in settings)
        {
            bench.Send(Cmd, 88, "top", Cmd, 71, 3, 2, "a");
            bench.Send(Cmd, setting);
            bench.Send("b");
            bench.AssertScreen("top", "  ab");
        }
    }

    [TestMethod]
    public void ARepeatedSavingCommandWritesTheFlashOnce()
    {
        for (int repeat = 0; repeat < 5; repeat++)
        {
            _bench.Send(Cmd, 152, 100, Cmd, 145, 128, Cmd, 57, 51);
            _bench.Settle();
        }

        Assert.AreEqual(1, _bench.Board.FlashWrites);
        _bench.PowerCycle();
        _bench.Send(Cmd, 152, 100);
        _bench.Settle();
        Assert.AreEqual(0, _bench.Board.FlashWrites);
    }
}
