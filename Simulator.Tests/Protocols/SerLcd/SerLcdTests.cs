using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.SerLcd;

[TestClass]
public class SerLcdTests
{
    private const int Set = 124;
    private const int Cmd = 254;

    private readonly Bench _bench = Open("serlcd", "16x2");

    [TestMethod]
    public void TextGoesRoundAndObeysBackspaceAndReturn()
    {
        _bench.Send("abx\b\nc\r0123456789ABCDEFz", Set, Set);
        _bench.AssertScreen("z|c", "0123456789ABCDEF");
        _bench.Send(Set, 45, "\b!");
        _bench.AssertScreen("", "               !");
    }

    [TestMethod]
    [DataRow(0x13, "19,0_")]
    [DataRow(0x14, "0,2_")]
    [DataRow(0x41, "1,1_")]
    [DataRow(0x67, "19,3_")]
    [DataRow(0x28, "0,0_")]
    [DataRow(0x7E, "0,0_")]
    public void AnAddressPlacesTheCursor(int address, string cursor)
    {
        Bench bench = Open("serlcd");
        bench.Send("abc", Cmd, 0x0E, Cmd, 0x80 + address);
        Assert.AreEqual(cursor, bench.Cursor());
    }

    [TestMethod]
    public void TextPastTheEdgeComesInAsTheDisplayShifts()
    {
        _bench.Send("stays", Cmd, 0xC0 + 16, Cmd, 7, "abc");
        _bench.AssertScreen("ys", "             abc");
        _bench.Send(Cmd, 6, Cmd, 0x80 + 20, "far", Cmd, 0x18, Cmd, 0x18, Cmd, 0x18, Cmd, 0x18);
        _bench.AssertScreen("             far", "         abc");
    }

    [TestMethod]
    public void AddressesReachAllOfAWideRow()
    {
        Bench bench = Open("serlcd", "40x2");
        bench.Send(Cmd, 0x0E, Cmd, 0xC0 + 39);
        Assert.AreEqual("39,1_", bench.Cursor());
    }

    [TestMethod]
    [DataRow("yes")]
    [DataRow("no")]
    public void TheRightHalfOfA16x1IsAlsoTheSecondLine(string split)
    {
        Bench bench = Open("serlcd", "16x1", $"display.split = {split}");
        bench.Send(Cmd, 0x80, "01234567", Cmd, 0xC0, "89ABCDEF", Cmd, 0x80 + 14, "e");
        bench.AssertScreen("0123456789ABCDeF");
    }

    [TestMethod]
    [DataRow(12, 11)]
    [DataRow(16, 15)]
    [DataRow(24, 23)]
    [DataRow(32, 31)]
    [DataRow(40, 23)]
    public void InVersion25RowsThreeAndFourFollowOneAndTwo(int columns, int column)
    {
        Bench bench = Open("serlcd", $"{columns}x4", $"display.enable2 = {(columns > 20 ? 15 : null)}", "host.module_type = 2.5");
        int[] starts = [0x80, 0xC0, 0x80 + columns, 0xC0 + columns];
        bench.Send(starts.Select((start, row) => Bench.Bytes(Cmd, start, 'a' + row, Cmd, start + column, '1' + row)));
        bench.AssertScreen([.. Enumerable.Range(0, 4).Select(row => $"{(char)('a' + row)}".PadRight(column) + (row + 1))]);
    }

    [TestMethod]
    [DataRow("16x4", "", "OpenLCD")]
    [DataRow("40x4", "15", "")]
    public void InOpenLcdTheyStartAt20And84WhateverTheWidth(string size, string enable2, string model)
    {
        Bench bench = Open("serlcd", size, $"display.enable2 = {enable2}", $"host.module_type = {model}");
        bench.Send(Cmd, 0x80 + 20, "three", Cmd, 0x80 + 84, "four");
        bench.AssertScreen("", "", "three", "four");
    }

    [TestMethod]
    [DataRow(128, 0)]
    [DataRow(142, 0.48)]
    [DataRow(157, 1)]
    [DataRow(159, 1)]
    [DataRow(160 + 14, 0.48)]
    public void InVersion25OneCodeDimsAllThreeColours(int code, double level)
    {
        Bench bench = Open("serlcd", "20x4", "display.backlight = 13 2 15", "host.module_type = 2.5");
        bench.Send(Set, 129, Set, code);
        Assert.AreEqual((level, level, level), bench.Leds());

        bench.Restart();
        bench.Send("a");
        Assert.AreEqual((level, level, level), bench.Leds());
    }

    [TestMethod]
    [DataRow(Set, 45)]
    [DataRow(Cmd, 1)]
    public void EitherClearMakesTextRunLeftToRight(int prefix, int code)
    {
        _bench.Send(Cmd, 4, prefix, code, "abc");
        _bench.AssertScreen("abc");
    }

    [TestMethod]
    [DataRow(8)]
    [DataRow(9)]
    [DataRow(11)]
    public void AStrayPrefixBeforeDisplayOffLeavesTheText(int off)
    {
        _bench.Send("abc", Set, Cmd, off);
        _bench.AssertScreen();
        _bench.Send(Cmd, 12, "d", Set, Cmd, "e");
        _bench.AssertScreen("abcde");
        Assert.AreEqual(1, _bench.Counters.Unknown);
    }

    [TestMethod]
    public void TheCursorCrossesRowsAndTheDisplayShifts()
    {
        _bench.Send(Cmd, 0x0D, Cmd, 0x10);
        Assert.AreEqual("15,1#", _bench.Cursor());
        _bench.Send(Cmd, 0x14, Cmd, 0x38, "abc", Cmd, 0x18);
        _bench.AssertScreen("bc");
        _bench.Send(Cmd, 2, Cmd, 0x85, Cmd, 4, "xy", Cmd, 8);
        _bench.AssertScreen();
        _bench.Send(Cmd, 12);
        _bench.AssertScreen("abc yx");
        Assert.AreEqual(0, _bench.Counters.Unknown);
    }

    [TestMethod]
    public void AGlyphByAddressMayHaveControlCodesAsRows()
    {
        _bench.Send("a", Cmd, 0x48, 8, 10, 13, 12, 1, 2, 3, 4, Cmd, 0x81, 1, Set, 36);
        Assert.AreEqual(("080A0D0C01020304", "080A0D0C01020304"), (_bench.Characters.Cell(1, 0).Pattern(), _bench.Characters.Cell(2, 0).Pattern()));
        Assert.AreEqual('a', _bench.Text[0][0]);
    }

    [TestMethod]
    public void NoSettingCoversTheTextAndEachIsSaved()
    {
        _bench.Send(Set, 46, "keep", Set, 34, Block, Set, 43, 0, 51, 0, Set, 26, Set, 24, 200, Set, 17);
        _bench.AssertScreen("keep");
        _bench.Restart();

        Assert.AreEqual((57600, 0.2, -1), (_bench.Board.Baud, _bench.Light(), _bench.ContrastAfter(7)));
        _bench.AssertScreen("█");
    }

    [TestMethod]
    [DataRow(0, 0)]
    [DataRow(5, 0)]
    [DataRow(40, 0)]
    [DataRow(80, -1)]
    public void TheMakersContrastsAreTheBoardsAndHigherIsFainter(int value, int expected) =>
        Assert.AreEqual(expected, _bench.ContrastAfter(Set, 24, value));

    [TestMethod]
    public void RedIsTheWholeLightUntilAnotherColourIsSet()
    {
        Assert.AreEqual((0, 1, 0, 1, 0.48), (Light(128), Light(157), Light(2), Light(1), Light(142)));
        Assert.AreEqual((1, 0.48, 1), (Light(158), Light(188), Light(187)));

        double Light(int code)
        {
            _bench.Send(Set, code);
            return _bench.Light();
        }
    }

    [TestMethod]
    public void EachColourReachesItsOwnLedAndIsSaved()
    {
        Bench bench = OpenWithThreeLeds("serlcd");
        Assert.AreEqual(((0, 1, 1), (0, 0.48, 1), (0, 0.48, 0)), (Leds(128), Leds(158 + 14), Leds(188)));
        Assert.AreEqual(((1, 1, 1), (0, 0, 0), (1, 0.4, 0.2)), (Leds(1), Leds(2), Leds(43, 255, 102, 51)));

        bench.Restart();
        Assert.AreEqual((1, 0.4, 0.2), Leds(45));
        CollectionAssert.AreEqual(new[] { 1, 0.4, 0.2 }, bench.Board.Panel.BacklightRgb.Select(part => Math.Round(part, 2)).ToArray());

        (double, double, double) Leds(params int[] command)
        {
            bench.Send(Set, command);
            return bench.Leds();
        }
    }

    [TestMethod]
    public void TheOldLightOffCommandPutsOutAnyColour()
    {
        _bench.Send(Set, 43, 10, 200, 30, Set, 2);
        Assert.AreEqual(0, _bench.Light());
    }

    [TestMethod]
    public void ASplashHasNothingLeftOfAnEarlierAndLargerOne()
    {
        Bench bench = Open("serlcd");
        bench.Send(new string('x', 80), Set, 10, Set, 4, Set, 6, "new", Set, 10, Set, 3, Set, 5, Set, 8);
        bench.AssertScreen("new");
    }

    [TestMethod]
    public void ASplashLargerThanThePanelShowsItsTopLeft()
    {
        _bench.Send(Set, 3, Set, 5, "a row of twenty long", "and another\rthird", Set, 10, Set, 8);
        _bench.Wait(2500);
        _bench.AssertScreen("a row of twenty", "and another");
    }

    [TestMethod]
    public void TheSizeClearsAndIsSaved()
    {
        Bench bench = Open("serlcd");
        bench.Send("old", Set, 4, Set, 6);
        bench.AssertScreen();
        bench.Restart();
        bench.Send("0123456789ABCDEF0123456789abcdefZ");
        bench.AssertScreen("Z123456789ABCDEF", "0123456789abcdef");
    }

    [TestMethod]
    public void TheScreenBecomesASplashThatCanBeSwitchedOff()
    {
        _bench.Send(Set, 27, Block, "My ", 0, "\rsplash", Set, 10);
        _bench.Restart();
        _bench.AssertScreen("My █", "splash");
        _bench.Send("a");
        _bench.AssertScreen("a");

        _bench.Send(Set, 49, Set, 8);
        _bench.AssertScreen();
        _bench.Send(Set, 9, Set, 8);
        _bench.AssertScreen("My █", "splash");
    }

    [TestMethod]
    public void AResetUndoesModesAndLosesNoInput()
    {
        _bench.Send("old", Cmd, 4, Cmd, 8, Set, 8, "new");
        _bench.AssertScreen("new");
    }

    [TestMethod]
    public void TheVersionShowsForHalfASecondWhileTextIsStillTaken()
    {
        _bench.Send("a", Set, 44, "b");
        _bench.AssertScreen("Firmware v1.4");
        _bench.Wait(800);
        _bench.AssertScreen("ab");
    }

    [TestMethod]
    public void ACommandMaySpanI2cTransfersAndTheAddressIsSaved()
    {
        Bench bench = OpenWithI2c("serlcd");
        Assert.IsTrue(bench.I2cWrite(0x72, "a", Set) && bench.I2cWrite(0x72, 25) && bench.I2cWrite(0x72, 0x50));
        bench.Restart();
        Assert.IsTrue(bench.I2cWrite(0x50, Set, 25, 200));
        bench.Settle();
        Assert.IsTrue(bench.I2cWrite(0x72, "b"));
        bench.AssertScreen("b");
    }

    // SparkFun's libraries wait that long.
    [TimingTest]
    public void ANewAddressAnswersWithin50Milliseconds()
    {
        for (int phase = 0; phase < 30; phase += 3)
        {
            Bench bench = OpenWithI2c("serlcd");
            bool isAcknowledged = false;
            bench.After(phase, () => bench.Board.SendI2c(0x72, Bench.Bytes(Set, 25, 0x50)));
            bench.After(phase + 50, () => isAcknowledged = bench.Board.SendI2c(0x50, "a"u8));
            bench.Wait(200);

            Assert.IsTrue(isAcknowledged, $"Sent {phase} ms into a look at the queue.");
            bench.AssertScreen("a");
        }
    }

    [TestMethod]
    public void ARateThatTheUsbSocketCannotHaveIsRejected() => Open("serlcd", "16x2", "host.port = usb").AssertRejects([Set, 20], [Set, 22]);
}
