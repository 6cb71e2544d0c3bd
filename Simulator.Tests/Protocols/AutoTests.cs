namespace NanoBackpack.Simulator.Tests.Protocols;

[TestClass]
public class AutoTests
{
    private readonly Bench _bench = new();

    [TestMethod]
    public void PlainTextNeedsNoPrefix()
    {
        _bench.AssertScreen("nanoBackpack", "auto 9600 baud");
        _bench.Send("Hello\r\nworld");
        _bench.AssertScreen("Hello", "world");
    }

    [TestMethod]
    public void TheFirstPrefixDecidesUntilARestart()
    {
        _bench.Send("a", 128, 8, 16, "b", 254, "7");
        _bench.AssertScreen("a", "b 7");
        _bench.AssertReply();

        _bench.PowerCycle();
        _bench.Send("a", 254, 55, 128, "bc");
        _bench.AssertScreen("a bc");
        _bench.AssertReply(0x34);
    }

    [TestMethod]
    public void AnMpthHostsSavedSettingsHoldFromPowerUp()
    {
        _bench.Send(128, 9, 0, "Custom splash   ", 128, 10, 2, 128, 19, 1, 128, 11, "$");
        _bench.Restart();
        _bench.AssertScreen("Custom splash");
        _bench.Send("a$", 8, 3, "b");
        _bench.AssertScreen("a  b");
        _bench.AssertReply("ab");
    }

    [TestMethod]
    public void EachHostFindsItsOwnSettingsAndNotTheOthers()
    {
        _bench.Send(254, 64, "Start-up screen".PadRight(32), 254, 152, 51);
        _bench.Restart();
        _bench.AssertScreen("Start-up screen");
        _bench.Send(128, 7, 0, "mpth");
        _bench.AssertScreen("mpth");
        Assert.AreEqual(1, _bench.Board.Backlight);

        _bench.Restart();
        _bench.Send(254, 71, 1, 2, "orbital");
        _bench.AssertScreen("", "orbital");
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
    }
}
