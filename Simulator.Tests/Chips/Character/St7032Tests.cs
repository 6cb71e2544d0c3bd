using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class St7032Tests : ChipBench
{
    private const int ResetPin = 4;

    private St7032Panel _panel = null!;

    [TestMethod]
    public void TheDatasheetsStartUpShowsReadableText()
    {
        Start();
        Print("Hello");
        Instruct(0xC2);
        Print("world");
        AssertText(_panel, "Hello", "  world");
        Assert.AreEqual(5.61, _panel.St7032.DriveVolts, 0.001);
        Assert.IsTrue(_panel.IsReadable);
        AssertNoViolation();
    }

    [TestMethod]
    [DataRow(0x70, 0x56, 0x6A, 3.366)]
    [DataRow(0x7F, 0x57, 0x6F, 6.6)]
    [DataRow(0x7F, 0x53, 0x6F, 3.3)]
    public void TooLittleOrTooMuchDriveIsUnreadable(int contrast, int power, int follower, double volts)
    {
        Start();
        Instruct(0x39, (byte)contrast, (byte)power, (byte)follower);
        Assert.AreEqual(volts, _panel.St7032.DriveVolts, 0.001);
        Assert.IsFalse(_panel.IsReadable);
    }

    [TestMethod]
    public void AStreamAt400KilohertzLosesBytesUnlessControlBytesSpaceIt()
    {
        Start();
        Send(400_000, [0xC0, .. "a"u8, 0xC0, .. "b"u8]);
        AssertNoViolation();
        Send(400_000, [0x40, .. "cd"u8]);
        AssertViolation("busy with the byte before");
        AssertText(_panel, "abc", "");
    }

    [TestMethod]
    public void TheTypicalChipsWaitAfterAClearIsTooShort()
    {
        Start();
        Instruct(0x01);
        Wait(1080 - 180);
        Print("ab");
        AssertViolation("busy with clear or home");
    }

    [TestMethod]
    [DataRow(new byte[] { 0x01, 0x38 }, "not a control byte")]
    [DataRow(new byte[] { 0x00, 0x00 }, "not an instruction")]
    [DataRow(new byte[] { 0x00, 0x3A }, "must be 0")]
    [DataRow(new byte[] { 0x00, 0x3C }, "double height")]
    [DataRow(new byte[] { 0x40, 0x08 }, "code 8")]
    [DataRow(new byte[] { 0x80, 0xA8, 0x40, 0x41 }, "address 0x28")]
    [DataRow(new byte[] { 0x00, 0x08, 0x39, 0x60, 0x6D, 0x0C }, "200 ms")]
    public void ForbiddenBytesAreViolations(byte[] transfer, string violation)
    {
        Start();
        Send(100_000, transfer);
        AssertViolation(violation);
    }

    [TestMethod]
    public void ItIsWriteOnlyAtOneAddressUpTo400Kilohertz()
    {
        Start();
        Assert.IsFalse(_panel.St7032.Port.Start(0x3F, read: false, 100_000));
        AssertNoViolation();
        Assert.IsFalse(_panel.St7032.Port.Start(0x3E, read: true, 1_000_000));
        AssertViolation("cannot be read");
        AssertViolation("1000000 Hz");
    }

    [TestMethod]
    public void TheBoosterIsForbiddenAtFiveVolts()
    {
        Choose<St7032Module>("st7032").Abilities |= PanelAbilities.FiveVoltSupply;
        Start();
        AssertViolation("booster");
    }

    [TestMethod]
    public void ItNeedsFortyMillisecondsAfterPower()
    {
        Start();
        _panel.PowerCycle();
        Wait(39_000);
        Instruct(0x38);
        AssertViolation("starting up");
    }

    [TestMethod]
    [DataRow(100, "reset pulse too short")]
    [DataRow(101, "")]
    public void TheResetPinNeedsMoreThan100Microseconds(int low, string violation)
    {
        Start();
        Print("gone");
        SetPin(ResetPin, false);
        Wait(low);
        SetPin(ResetPin, true);
        Initialise();
        AssertText(_panel, "", "");
        Assert.AreEqual(violation, string.Concat(Machine.Violations).Replace("ST7032: ", ""));
    }

    [TestMethod]
    public void AGlyphAddressChangesTheContrastInTheExtendedTable()
    {
        Start();
        Instruct(0x39, 0x78);
        Assert.AreEqual(40, _panel.St7032.ContrastSetting);
        Instruct(0x38, 0x78);
        Send(100_000, [0x40, .. Enumerable.Repeat((byte)0x1F, 8)]);
        Instruct(0x80);
        Print("\x07\xFF\x84\x1E\xE1");
        AssertText(_panel, "█‾äΩ▨", "");
        Assert.AreEqual(8, _panel.Flicker.GlyphWrites);
    }

    [TestMethod]
    public void DoubleHeightSpreadsTheFirstLineOverBothRows()
    {
        Start();
        Print("\xFF");
        Instruct(0x34);
        CollectionAssert.AreEqual(new byte[] { 0x1F, 0x1F, 0, 0, 0, 0, 0, 0 }, _panel.Cell(0, 0).Dots.ToArray());
        CollectionAssert.AreEqual(new byte[8], _panel.Cell(0, 1).Dots.ToArray());
    }

    [TestMethod]
    public void AfterAReplugNothingIsBlamedUntilItHasBeenSetUpAgain()
    {
        Start();
        _panel.Unplug();
        Assert.IsFalse(_panel.St7032.Port.Start(0x3E, read: false, 100_000));
        _panel.Plug();
        Print("lost");
        AssertText(_panel, "", "");
        Initialise();
        AssertNoViolation();
        Instruct(0x01, 0x02);
        AssertViolation("busy");
    }

    [TestMethod]
    public void AStartUpRepairsAnyScramble()
    {
        Start();
        for (int seed = 0; seed < 100; seed++)
        {
            _panel.Scramble(seed);
            Print("blind");
            Assert.IsTrue(_panel.IsUpset);
            Initialise();
            Print("ok");
            AssertText(_panel, "ok", "");
            Assert.IsFalse(_panel.IsUpset);
        }

        AssertNoViolation();
    }

    private void Start()
    {
        St7032Module wiring = Choose<St7032Module>("st7032");
        (wiring.Columns, wiring.Rows, wiring.Reset) = (16, 2, ResetPin);
        _panel = (St7032Panel)Panel.Attach(Board, Machine);
        Initialise();
    }

    private void Initialise()
    {
        Wait(40_000);
        Instruct(0x38, 0x39, 0x14, 0x70, 0x56, 0x6D);
        Wait(200_000);
        Instruct(0x38, 0x0C, 0x06, 0x01);
        Wait(1200);
    }

    private void Instruct(params byte[] instructions) => Send(100_000, [0x00, .. instructions]);

    private void Print(string text) => Send(100_000, [0x40, .. text.Select(character => (byte)character)]);

    // The address byte takes no time here, so that the waits in the tests are close to what the chip sees.
    private void Send(int hertz, byte[] bytes)
    {
        Assert.IsTrue(_panel.St7032.Port.Start(0x3E, read: false, hertz));
        foreach (byte value in bytes)
        {
            Wait(9_000_000 / hertz);
            _panel.St7032.Port.Write(value);
        }

        _panel.St7032.Port.EndTransfer();
    }
}
