using NanoBackpack.Simulator.Tests.Settings;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class TouchTests
{
    private const int TouchBit = 0x02;
    private const int InterruptBit = 0x20;
    private const int IrqPin = 23;

    private Bench _bench = Blank();

    [TestMethod]
    [DataRow(0, 50, 200)]
    [DataRow(9, 200, 269)]
    [DataRow(18, 269, 39)]
    [DataRow(27, 39, 50)]
    public void ThePositionFollowsTheOrientationAndOutlastsTheTouch(int orientation, int x, int y)
    {
        _bench.Send(Orientation, orientation, Control, Enable, TouchBit);
        Touch(50, 200);
        int[] pressed = WordsIn(_bench.Ask(TouchPosition, TouchX, TouchY, TouchZ));
        Release();

        Assert.IsInRange(201, 2046, pressed[2]);
        CollectionAssert.AreEqual(new[] { x, y, pressed[2], x, y, pressed[2] }, pressed);
        CollectionAssert.AreEqual(Words(x, y, 0), _bench.Ask(TouchPosition));
    }

    [TestMethod]
    public void NothingIsSampledUntilTheFeatureIsOn()
    {
        Touch(50, 60);

        CollectionAssert.AreEqual(new byte[7], _bench.Ask(TouchPosition, Status));
    }

    [TestMethod]
    public void AWaitHoldsLaterCommandsForAsLongAsItTakes()
    {
        _bench.Send(WaitPress, WaitRelease, Sync);
        _bench.Wait(60_000);
        _bench.AssertReply();

        Touch(10, 20);
        _bench.AssertReply(Words(10, 20));
        Touch(30, 40);
        Release();
        _bench.AssertReply(Words(30, 40), Sync);
    }

    [TestMethod]
    [DataRow(-20, 0, 0x01)]
    [DataRow(20, 19, 0x02)]
    [DataRow(-19, -20, 0x04)]
    [DataRow(50, 50, 0x0A)]
    [DataRow(3, 3, 0x00)]
    public void AMoveIsReportedAtItsRelease(int across, int down, int bits)
    {
        _bench.Send(WaitMove);
        Touch(100, 100);
        Touch(100 + across, 100 + down);
        _bench.AssertReply();

        Release();
        _bench.AssertReply(bits);
    }

    [TestMethod]
    [DataRow(5, false)]
    [DataRow(6, true)]
    public void ATouchRaisesTheStatusAndTheInterruptUntilItIsRead(int pinMode, bool active)
    {
        _bench.Send(Pin, pinMode, Control, Enable, TouchBit | InterruptBit);
        Assert.AreEqual(!active, _bench.Pin(IrqPin).Level);

        Touch(1, 1);
        Release();
        Assert.AreEqual(active, _bench.Pin(IrqPin).Level);

        _bench.Send(Status, Status);
        _bench.AssertReply(TouchBit, 0);
        Assert.AreEqual(!active, _bench.Pin(IrqPin).Level);
    }

    [TestMethod]
    public void CalibrationMapsTheTouchedPointsToItsTargetsAndIsKeptOnlyBySave()
    {
        CalibrateOffset();
        new ExpectedFrame().AssertShownBy(_bench);
        AssertReads(90, 105);
        _bench.Restart();
        AssertReads(100, 100);

        CalibrateOffset();
        _bench.Send(Control, Save);
        _bench.Restart();
        AssertReads(90, 105);
    }

    [TestMethod]
    [DataRow("display.spi_hz = 20,000,000", 90, 105)]
    [DataRow("touch.left = 200|touch.right = 3700", 219, 100)]
    public void ASavedCalibrationHoldsUntilTheBoardFilesIsEdited(string edits, int x, int y)
    {
        CalibrateOffset();
        _bench.Send(Control, Save);
        _bench.Settle();

        Bench saved = _bench;
        _bench = new Bench("cyd", edits: edits.Split('|'), beforePowerUp: board => BoardFileOverrideTests.CopyFlash(saved, board));
        AssertReads(x, y);
    }

    [TestMethod]
    [DataRow(90, 105, 229)]
    [DataRow(180, 229, 134)]
    [DataRow(270, 134, 90)]
    public void ASavedCalibrationTurnsWithThePicture(int rotation, int x, int y)
    {
        CalibrateOffset();
        _bench.Send(Control, Save);
        _bench.Settle();

        Bench saved = _bench;
        _bench = new Bench("cyd", edits: [$"display.rotation = {rotation}"], beforePowerUp: board => BoardFileOverrideTests.CopyFlash(saved, board));
        AssertReads(x, y);
    }

    // The targets are touched 10 pixels to the right on the glass and 5 above, as in the other calibrations here.
    [TestMethod]
    [DataRow(90, new[] { 309, 15, 169, 215, 29, 115 })]
    [DataRow(180, new[] { 309, 214, 29, 114, 169, 14 })]
    [DataRow(270, new[] { 30, 214, 170, 14, 310, 114 })]
    public void ACalibrationOfATurnedPictureHoldsWhenItIsTurnedBack(int rotation, int[] touches)
    {
        Bench saved = _bench = Blank("cyd", $"display.rotation = {rotation}");
        _bench.Send(Calibrate);
        foreach (int[] point in touches.Chunk(2))
        {
            Touch(point[0], point[1]);
            _bench.Wait(500);
            Release();
        }

        _bench.Send(Control, Save);
        _bench.Settle();
        _bench = new Bench("cyd", beforePowerUp: board => BoardFileOverrideTests.CopyFlash(saved, board));
        AssertReads(90, 105);
    }

    [TestMethod]
    public void AddingACalibrationKeyIsAnEditEvenAtItsDefault()
    {
        Bench saved = _bench = Blank("cyd", "touch.bottom =");
        CalibrateOffset();
        _bench.Send(Control, Save);
        _bench.Restart();
        AssertReads(90, 105);

        // By these edges every reading of the film lies above the screen.
        _bench = new Bench("cyd", edits: ["touch.bottom = 3900"], beforePowerUp: board => BoardFileOverrideTests.CopyFlash(saved, board));
        AssertReads(100, 0);
    }

    [TestMethod]
    public void ATouchLeavesNoStatusInterruptOrPressureOnceTheFeatureIsOff()
    {
        _bench.Send(Pin, 6, Control, Enable, TouchBit | InterruptBit);
        Touch(7, 8);
        _bench.Send(Control, Enable, InterruptBit);
        Release();

        Assert.IsFalse(_bench.Pin(IrqPin).Level);
        CollectionAssert.AreEqual(Bench.Bytes(0, Words(7, 8, 0)), _bench.Ask(Status, TouchPosition));
    }

    [TestMethod]
    public void ATouchInTheTestProgramDoesNotOutlastIt()
    {
        _bench.Send(Test);
        Touch(200, 200);
        _bench.Send(0);
        Release();

        CollectionAssert.AreEqual(Words(0), _bench.Ask(TouchZ));
    }

    [TestMethod]
    public void CalibrationRepeatsAfterUselessTouchesAndAZeroEndsIt()
    {
        _bench.Send(Calibrate, Sync);
        for (int target = 0; target < 3; target++)
        {
            Touch(100, 100);
            _bench.Wait(500);
            Release();
        }

        _bench.Send();
        _bench.AssertReply();
        Assert.AreEqual(Black, _bench.Colour.Pixel(20, 20), "The first target is back.");
        Assert.AreEqual(0.5, _bench.Board.Backlight, 0.01);

        _bench.Send(0);
        _bench.AssertReply(Calibrate);
        AssertReads(100, 100);
    }

    [TestMethod]
    public void TheTestProgramShowsBarsAndPaintsUnderTheFinger()
    {
        _bench.Send(Test, Sync);
        Touch(200, 200);
        CollectionAssert.AreEqual(
            new[] { Red, Green, Black, Blue }, new[] { 50, 150, 200, 300 }.Select(x => _bench.Colour.Pixel(x, 200)).ToArray());

        _bench.Send(0);
        _bench.AssertReply(Test);
        new ExpectedFrame().AssertShownBy(_bench);
    }

    // A film that sits 10 pixels to the right and 5 too high.
    private void CalibrateOffset()
    {
        _bench.Send(Orientation, 9, Calibrate);
        foreach ((int x, int y) in new[] { (30, 15), (310, 115), (170, 215) })
        {
            Touch(x, y);
            _bench.Wait(500);
            Release();
        }

        _bench.Send(Width);
        _bench.AssertReply(Calibrate, Words(320));
    }

    private void AssertReads(int x, int y)
    {
        Touch(100, 100);
        int[] point = WordsIn(_bench.Ask(WaitPress));
        Release();
        Assert.AreEqual(x, point[0], 1);
        Assert.AreEqual(y, point[1], 1);
    }

    private void Touch(int x, int y)
    {
        _bench.Inputs.Touch(x, y);
        _bench.Wait(100);
    }

    private void Release()
    {
        _bench.Inputs.ReleaseTouch();
        _bench.Wait(100);
    }
}
