using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Tests.Protocols.Usb2Lcd;

[TestClass]
public class Usb2LcdTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = new("devkitc-hd44780", "usb2lcd");

    [TestMethod]
    [DataRow("8x4")]
    [DataRow("12x4")]
    [DataRow("16x4")]
    [DataRow("19x4")]
    public void EveryRowOfANarrowScreenCanBeReached(string size)
    {
        Bench bench = new("devkitc-hd44780", "usb2lcd", edits: [$"display.size = {size}"]);
        bench.Send(Enumerable.Range(1, 4).Select(row => Bench.Bytes(254, 71, 2, row, $"row {row}")));
        bench.AssertScreen(" row 1", " row 2", " row 3", " row 4");
    }

    [TestMethod]
    public void TextFollowsTheControllersAddressesAndReadsBackByRows()
    {
        _bench.Send(new string('1', 20), new string('3', 20), "2", Cmd, 71, 2, 9, "4", Cmd, 8, Cmd, 77, Cmd, 76, Cmd, 77, "!");
        _bench.AssertScreen(new string('1', 20), "2", new string('3', 20), " 4 !");
        _bench.AssertReply(new string('1', 20), "2".PadRight(20), new string('3', 20), " 4".PadRight(20));
    }

    [TestMethod]
    public void TheOriginalsParserBugsAreNotImitated()
    {
        _bench.Send("a", Cmd, Cmd, Cmd, 78, 0, new byte[8], "b", Cmd, 71, 0, 1, "c", Cmd, 87, 8, Cmd, 7, 8, Cmd, 8);
        Assert.AreEqual("61FE626320", Convert.ToHexString(_bench.TakeReply(), 0, 5));
        Assert.AreEqual(3, _bench.Counters.Rejected);
    }

    [TestMethod]
    public void AnUnknownCodeTakesNoArguments()
    {
        _bench.Send(Cmd, 153, "A");
        _bench.AssertScreen("A");
    }

    [TestMethod]
    [DataRow(new[] { 74 }, new[] { 3 }, 0x0E)]
    [DataRow(new[] { 83 }, new[] { 3 }, 0x0D)]
    [DataRow(new[] { 70 }, new[] { 3 }, 0x08)]
    [DataRow(new[] { 66, 7 }, new[] { 4 }, 7)]
    [DataRow(new[] { 80, 100 }, new[] { 5 }, 101)]
    [DataRow(new[] { 80, 101 }, new[] { 5 }, 101)]
    [DataRow(new[] { 80, 252 }, new[] { 5 }, 255)]
    [DataRow(new[] { 89, 77 }, new[] { 6 }, 77)]
    [DataRow(new[] { 152, 1 }, new[] { 6 }, 0)]
    [DataRow(new[] { 152, 254 }, new[] { 6 }, 255)]
    [DataRow(new[] { 87, 5 }, new[] { 9, 5 }, 1)]
    [DataRow(new[] { 102, 2, 40 }, new[] { 10, 2 }, 40)]
    [DataRow(new[] { 192, 2, 254 }, new[] { 10, 2 }, 255)]
    [DataRow(new[] { 72 }, new[] { 54 }, 0x20)]
    [DataRow(new[] { 72 }, new[] { 55 }, 0x5B)]
    [DataRow(new[] { 72 }, new[] { 22 }, 1)]
    public void CurrentSettingsReadBackAndAreNotSaved(int[] set, int[] read, int value)
    {
        _bench.Send(Cmd, set, Cmd, read);
        _bench.Settle();
        _bench.AssertReply(value);
        Assert.AreEqual(0, _bench.Board.FlashWrites);
    }

    [TestMethod]
    [DataRow(new[] { 147, 1, Cmd, 74, Cmd, 83 }, new[] { 13 }, new[] { 0x0F })]
    [DataRow(new[] { 147, 1, Cmd, 74 }, new[] { 13 }, new[] { 0x0E })]
    [DataRow(new[] { 147, 1, Cmd, 83 }, new[] { 13 }, new[] { 0x0D })]
    [DataRow(new[] { 147, 1, Cmd, 70 }, new[] { 13 }, new[] { 0x08 })]
    [DataRow(new[] { 147, 2, Cmd, 74 }, new[] { 13 }, new[] { 0x0C })]
    [DataRow(new[] { 147, 1, Cmd, 66, 9 }, new[] { 14 }, new[] { 9 })]
    [DataRow(new[] { 147, 1, Cmd, 80, 100 }, new[] { 15 }, new[] { 100 })]
    [DataRow(new[] { 145, 33 }, new[] { 16, Cmd, 6 }, new[] { 33, 33 })]
    [DataRow(new[] { 194, 7, 1, 2, 3, 4, 5, 6, 7, 8 }, new[] { 17, 7 }, new[] { 1, 2, 3, 4, 5, 6, 7, 8 })]
    [DataRow(new[] { 194, 7, 1, 2, 3, 4, 5, 6, 7, 8 }, new[] { 7, 7 }, new[] { 1, 2, 3, 4, 5, 6, 7, 8 })]
    [DataRow(new[] { 196, 3, 9 }, new[] { 19, 3, Cmd, 9, 3 }, new[] { 1, 1 })]
    [DataRow(new[] { 195, 3, 60 }, new[] { 20, 3, Cmd, 10, 3, Cmd, 9, 3 }, new[] { 60, 60, 0 })]
    [DataRow(new[] { 52, 1, 2, Cmd, 52, 3, 4 }, new[] { 53 }, new[] { 3, 4 })]
    [DataRow(new[] { 21, 3 }, new[] { 22 }, new[] { 3 })]
    public void SavedSettingsReadBackAfterAPowerCycle(int[] set, int[] read, int[] values)
    {
        _bench.Send(Cmd, set);
        _bench.Restart();
        _bench.Send(Cmd, read);
        _bench.AssertReply(values);
    }

    [TestMethod]
    public void OnAndOffSwitchTheTextAndLeaveTheBacklight()
    {
        _bench.Send("text", Cmd, 66, 2);
        _bench.Wait(61_000);
        _bench.Send(Cmd, 4);
        _bench.AssertReply(1);
        _bench.Wait(60_000);
        _bench.AssertScreen("");
        Assert.AreEqual(1, _bench.Board.Backlight);
        _bench.Send(Cmd, 66, 0);
        _bench.AssertScreen("text");
    }

    [TestMethod]
    public void ADutyShowsOnlyWhileItsOutputIsOn()
    {
        _bench.Send(Cmd, 102, 1, 51, Cmd, 102, 2, 51, Cmd, 87, 2, Cmd, 87, 5, Cmd, 196, 3, 1);
        Assert.AreEqual("0 0.2 0 0 1", MatrixOrbitalSystemTests.Outputs(_bench));
    }

    [TestMethod]
    public void ButtonsReportBothEdgesAndCanBeAsked()
    {
        _bench.Inputs.SetKey(4, true);
        _bench.Wait(50);
        _bench.Send(Cmd, 193, 5, Cmd, 193, 1, Cmd, 193, 6);
        _bench.PressKey(4);
        _bench.AssertReply("EEae");
    }

    [TestMethod]
    public void AFortyByFourHasItsMessagesInTwoHalves()
    {
        string[] rows = ["one".PadRight(40), "two".PadRight(40), "three".PadRight(40), "four".PadRight(40)];
        Bench bench = new("devkitc-hd44780", "usb2lcd", edits: ["display.size = 40x4", "display.enable2 = 15"]);
        bench.Send(Cmd, 64, rows[0], rows[1], Cmd, 25, rows[2], rows[3]);
        bench.Restart();
        bench.Send(Cmd, 22, Cmd, 18, Cmd, 24, Cmd, 71, 1, 4, "F", Cmd, 8, Cmd, 23);
        bench.AssertScreen("one", "two", "three", "Four");
        bench.AssertReply(2, rows, rows[..3], "Four".PadRight(40));
    }

    [TestMethod]
    public void ManyLongRepliesInARowAllArrive()
    {
        _bench.Send("x", Enumerable.Repeat(Bench.Bytes(Cmd, 8, Cmd, 23), 20));
        _bench.AssertReply(Enumerable.Repeat("x".PadRight(160), 20));
    }

    [TestMethod]
    public void ResetSavesAnswersAndReallyRestarts()
    {
        Backpack before = _bench.Board.Backpack;
        _bench.Send("text", Cmd, 64, "Booted".PadRight(80), Cmd, 55, Cmd, 2, "lost");
        Assert.AreNotSame(before, _bench.Board.Backpack);
        _bench.AssertReply(0x5B);
        _bench.AssertScreen("Booted");
    }

    [TestMethod]
    public void FirmwareUpdateSavesSaysHowAndWaits()
    {
        _bench.Send(Cmd, 145, 51, Cmd, 1, "ignored");
        _bench.Wait(60_000);
        _bench.Send(Cmd, 88, Cmd, 55);
        _bench.AssertScreen("Run nanobackpack", "flash over USB");
        _bench.AssertReply();
        Assert.AreEqual(1, _bench.Board.FlashWrites);
    }
}
