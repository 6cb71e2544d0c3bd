using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>The BOOT button's box over the picture.</summary>
[TestClass]
public class NoticeTests
{
    private readonly Bench _bench = Blank();
    private readonly ExpectedFrame _expected = new();

    [TestMethod]
    public void AShortPressOfBootShowsTheCountersLitAndThenWipesThem()
    {
        _bench.PressBoot();
        Assert.AreEqual(1, _bench.Board.Backlight);
        Assert.Contains(Black, Enumerable.Range(0, 100).Select(x => _bench.Colour.Pixel(x, 6)));

        _bench.Wait(20_000);
        _expected.AssertShownBy(_bench);
        Assert.AreEqual(0, _bench.Board.Backlight);
    }

    [TestMethod]
    [DataRow(Clear, new[] { Blue })]
    [DataRow(FillRect, new[] { 0, 0, 320, 240, Blue })]
    public void ItIsWipedWithTheColourThatLastCoveredTheScreen(int command, int[] arguments)
    {
        _expected.Box(0, 0, 319, 239, Blue);
        _bench.Send(command, Words(arguments));

        _bench.PressBoot();
        PressBootLater();
        _expected.AssertShownBy(_bench);
    }

    [TestMethod]
    public void OneThatAClearHasRemovedIsNotWipedOffTheNewPicture()
    {
        _expected.Text("new", 4, 4);

        _bench.PressBoot();
        _bench.Send(Clear + Bg, CountedText + Fg, Words(4, 4), 1, 3, "new");
        PressBootLater();
        _expected.AssertShownBy(_bench);
    }

    [TestMethod]
    [DataRow(Calibrate)]
    [DataRow(Test)]
    public void TheBoardsOwnScreensAreRedrawnAfterItAndAfterAReplug(int mode)
    {
        _bench.Send(mode);
        _bench.Wait(300);
        string whole = _bench.Colour.FrameSha256;

        _bench.PressBoot();
        PressBootLater();
        _bench.Wait(300);
        Assert.AreEqual(whole, _bench.Colour.FrameSha256);

        _bench.Board.Panel.Unplug();
        _bench.Board.Panel.Plug();
        _bench.Wait(7000);
        Assert.AreEqual(whole, _bench.Colour.FrameSha256);
    }

    [TestMethod]
    public void AnImageOfBitsKeepsItsColoursAndItsPlace()
    {
        _expected.Box(200, 100, 201, 103, Red);
        _expected.Box(200, 108, 201, 111, Red);

        _bench.Send(Foreground, Words(Red), Image, Words(200, 100, 2, 16), 3, 0xF0);
        _bench.PressBoot();
        PressBootLater();
        _bench.Send(0xF0, 0xF0, 0xF0);
        _expected.AssertShownBy(_bench);
    }

    // A second press at once would open the menu.
    private void PressBootLater()
    {
        _bench.Wait(500);
        _bench.PressBoot();
    }
}
