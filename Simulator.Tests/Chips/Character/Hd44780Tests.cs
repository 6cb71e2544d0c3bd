using NanoBackpack.Boards;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class Hd44780Tests : Hd44780Bench
{
    [TestMethod]
    [DataRow(8, 2, new[] { 0x00, 0x40 })]
    [DataRow(16, 1, new[] { 0x00 })]
    [DataRow(40, 2, new[] { 0x00, 0x40 })]
    [DataRow(16, 4, new[] { 0x00, 0x40, 0x10, 0x50 })]
    [DataRow(20, 4, new[] { 0x00, 0x40, 0x14, 0x54 })]
    public void EachRowStartsAtItsAddress(int columns, int rows, int[] addresses)
    {
        Start(columns, rows);
        string[] text = [.. addresses.Select((_, row) => $"{row}".PadRight(columns - 1, '.') + "$")];
        foreach ((int address, string row) in addresses.Zip(text))
        {
            Instruct(0x80 | address);
            Print(row);
        }

        AssertText(Lcd, text);
        AssertNoViolation();
    }

    [TestMethod]
    public void TheRightHalfOfASplitPanelIsTheSecondLine()
    {
        Wiring.Abilities |= PanelAbilities.SplitRow;
        Start(16, 1);
        Print("12345678hidden");
        Instruct(0xC0);
        Print("right");
        AssertText(Lcd, "12345678right");
    }

    [TestMethod]
    public void TheLowerHalfOfA40x4HasItsOwnController()
    {
        Wiring.SecondEnable = 15;
        Start(40, 4);
        Print("top");
        Enable = 15;
        Initialise();
        Instruct(0xC1);
        Print("bottom");
        AssertText(Lcd, "top", "", "", " bottom");
        AssertNoViolation();
    }

    [TestMethod]
    public void TheAddressGoesFromLineToLineInBothDirections()
    {
        Start();
        Instruct(0x80 | 0x27);
        Print("xa");
        Instruct(0x80 | 0x67);
        Print("xb");
        AssertText(Lcd, "b", "a");
        Instruct(0x10, 0x10);
        Assert.AreEqual(0x67, Lcd.Controllers[0].Address);
    }

    [TestMethod]
    public void AShiftRotatesEachLineAndHomeUndoesIt()
    {
        Start();
        Print("abc");
        Instruct(0x80 | 0x67);
        Print("z");
        Instruct(0x1C);
        AssertText(Lcd, " abc", "z");
        Instruct(0x02);
        Wait(2160);
        Instruct(0x83, 0x07);
        Print("de");
        AssertText(Lcd, "cde", "");
    }

    [TestMethod]
    public void OneLineModeAndDisplayOffBlankTheGlass()
    {
        Start();
        Print("a");
        Instruct(0xC0);
        Print("b");
        Instruct(0x20);
        AssertText(Lcd, "a", "");
        Instruct(0x28, 0x08);
        AssertText(Lcd, "", "");
        Assert.AreEqual((2L, 1L), (Lcd.Flicker.LineModeChanges, Lcd.Flicker.Blankings));
    }

    [TestMethod]
    public void OnlyAVisibleCellThatSoonChangesBackIsAReversal()
    {
        Start();
        Lcd.Flicker.Reset();
        Lcd.Traffic.Reset();
        foreach ((int address, string text, int wait) in new[]
        {
            (0, "a", 200_000), (0, " ", 0), (0, "a", 0), (0, "a", 0), (16, "a", 0), (16, " ", 0),
        })
        {
            Instruct(0x80 | address);
            Print(text);
            Wait(wait);
        }

        Assert.AreEqual((3L, 1L, 0L), (Lcd.Flicker.CellChanges, Lcd.Flicker.Reversals, Lcd.Flicker.Clears));
        Assert.AreEqual((12L, 24L), (Lcd.Traffic.Bytes, Lcd.Traffic.Calls));
    }

    [TestMethod]
    [DataRow(0x80, 52, true)]
    [DataRow(0x80, 53, false)]
    [DataRow(0x01, 2159, true)]
    [DataRow(0x01, 2160, false)]
    public void ItIsAsSlowAsTheDatasheetAllows(int instruction, int gap, bool isTooSoon)
    {
        Start();
        SendNibble(isData: false, instruction >> 4);
        SendNibble(isData: false, instruction & 0x0F);
        Wait(gap - 3);
        SendNibble(isData: true, 4);
        Assert.AreEqual(isTooSoon, Machine.Violations.Count > 0);
    }

    [TestMethod]
    [DataRow(39_000, 4100, 100, "starting up")]
    [DataRow(40_000, 4000, 100, "function set of the start-up")]
    [DataRow(40_000, 4100, 60, "function set of the start-up")]
    public void EachWaitOfTheStartUpIsChecked(int first, int second, int third, string violation)
    {
        Attach();
        foreach (int wait in new[] { first, second, third })
        {
            Wait(wait);
            SendNibble(isData: false, 3);
        }

        AssertViolation(violation);
    }

    [TestMethod]
    public void ThePowerOnResetIsNotToBeTrusted()
    {
        Attach();
        Wait(40_000);
        SendNibble(isData: false, 2);
        Wait(5000);
        Print("a");
        AssertViolation("before initialisation");
    }

    // A letter raises RS, E or D7, its lower case lowers it, and a dot waits a microsecond.
    [TestMethod]
    [DataRow("RE.e", "changed as E rose")]
    [DataRow("E.R.e", "while E was high")]
    [DataRow("E.eR", "while E was high or falling")]
    [DataRow("Ee", "E pulse too short")]
    [DataRow("E.De", "data changed as E fell")]
    [DataRow("E.eD", "data changed as E fell")]
    [DataRow("E.e.R.E.e", "between the two nibbles")]
    public void PinTimingIsChecked(string edges, string violation)
    {
        Start();
        foreach (char edge in edges)
        {
            if (edge == '.')
            {
                Wait(1);
                continue;
            }

            int pin = char.ToUpperInvariant(edge) switch { 'R' => RegisterSelect, 'E' => Enable, _ => FirstData + 3 };
            SetPin(pin, char.IsUpper(edge));
        }

        AssertViolation(violation);
    }

    [TestMethod]
    public void AFloatingDataPinIsAViolation()
    {
        Start();
        Machine.Pins[FirstData + 3].SetFromChip(drive: null);
        SetPin(Enable, true);
        Wait(1);
        SetPin(Enable, false);
        AssertViolation("floating");
    }

    [TestMethod]
    public void TheStartUpRepairsAnyScrambleInAnyPhase()
    {
        Start();
        Hd44780 chip = (Hd44780)Lcd.Controllers[0];
        HashSet<(bool, bool)> phases = [];
        for (int seed = 0; seed < 200; seed++)
        {
            Lcd.Scramble(seed);
            Print(seed % 2 == 0 ? "blind" : "");
            phases.Add((chip.IsFourBit, chip.IsMidByte));
            Initialise();
            Print("ok");
            AssertText(Lcd, "ok", "");
            Assert.IsFalse(Lcd.IsUpset);
        }

        Assert.HasCount(3, phases);
        AssertNoViolation();
    }

    [TestMethod]
    public void APanelThatWasAbsentAtStartNeedsItsOwnStartUp()
    {
        Attach();
        Lcd.Unplug();
        Initialise();
        Lcd.Plug();
        Print("lost");
        AssertText(Lcd, "", "");
        Initialise();
        Print("ok");
        AssertText(Lcd, "ok", "");
        AssertNoViolation();
    }
}
