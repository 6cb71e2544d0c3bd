using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class BacklightTests
{
    private const int LightSensorBit = 0x10;

    private readonly Bench _bench = Blank();

    [TestMethod]
    public void TheLightSensorDimsAndBrightensUpToTheHostsLevel()
    {
        _bench.Send(Led, 80, Control, Enable, LightSensorBit);
        foreach ((double light, double backlight) in new[] { (0, 0.1), (1, 0.8), (0.4, 0.51) })
        {
            _bench.Inputs.SetLight(light);
            AssertSettlesAt(backlight);
        }

        _bench.Send(Led, 255, Led, 200, Led, 255);
        _bench.AssertReply(80, 100);
    }

    [TestMethod]
    public void WithoutTheSensorTheHostsLevelIsBackAndTheDarkIsForgotten()
    {
        _bench.Inputs.SetLight(0);
        _bench.Send(Led, 80, Control, Enable, LightSensorBit);
        AssertSettlesAt(0.1);

        _bench.Send(Control, Enable, 0);
        Assert.AreEqual(0.8, _bench.Board.Backlight, 0.01);

        _bench.Inputs.SetLight(1);
        _bench.Send(Control, Enable, LightSensorBit);
        _bench.Wait(600);
        Assert.AreEqual(0.8, _bench.Board.Backlight, 0.01);
    }

    [TestMethod]
    [DataRow(Calibrate, 0, 0.5)]
    [DataRow(Calibrate, 80, 0.8)]
    [DataRow(Test, 0, 0.5)]
    [DataRow(Test, 80, 0.8)]
    public void TheSensorDoesNotDimTheBoardsOwnScreens(int mode, int level, double backlight)
    {
        _bench.Inputs.SetLight(0);
        _bench.Send(Led, level, Control, Enable, LightSensorBit);
        _bench.Wait(3000);
        _bench.Send(mode);
        AssertSettlesAt(backlight);

        _bench.Send(0);
        AssertSettlesAt(0.1);
    }

    private void AssertSettlesAt(double backlight)
    {
        _bench.Wait(5000);
        Assert.AreEqual(backlight, _bench.Board.Backlight, 0.01);
    }
}
