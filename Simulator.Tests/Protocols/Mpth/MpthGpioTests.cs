using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Protocols.Mpth;

[TestClass]
public class MpthGpioTests
{
    private const int Cmd = 128;

    private readonly Bench _bench = new(protocol: "mpth");

    private Pin[] Pins => [.. MpthWiring.Of(_bench.Board.Wiring).GpioPins.Select(_bench.Pin)];

    [TestMethod]
    public void InputsArePulledUpAndReadByCode16()
    {
        Pins[2].Drive(false);
        _bench.Send(Cmd, 16, 0);
        _bench.AssertReply(0b1011);
    }

    [TestMethod]
    public void LevelsReachOnlyThePinsThatAreOutputs()
    {
        _bench.Send(Cmd, 15, 0b0101);
        Assert.IsFalse(Pins.Any(pin => pin.IsOutput));
        _bench.Send(Cmd, 13, 0b1000, Cmd, 16, 0);
        Assert.AreEqual("1 0 1 in", Levels());
        _bench.AssertReply(0b1101);
        _bench.Send(Cmd, 15, 0b0010);
        Assert.AreEqual("0 1 0 in", Levels());
        _bench.Send(Cmd, 13, 0b0011);
        Assert.AreEqual("in in 0 0", Levels());
    }

    [TestMethod]
    [DataRow(0, "in in in in")]
    [DataRow(1, "0 0 in in")]
    public void DirectionsAreSavedOnlyWhileCode14IsOn(int saves, string afterPowerCycle)
    {
        _bench.Send(Cmd, 14, saves, Cmd, 13, 0b1100);
        _bench.Restart();
        Assert.AreEqual(afterPowerCycle, Levels());
    }

    [TimingTest]
    public void ChangesAreReportedOnceTheyHaveHeldForTheDebounceTime()
    {
        _bench.Send(Cmd, 17, 1, Cmd, 18, 200);
        _bench.Restart();
        Pulse(1, milliseconds: 40);
        _bench.AssertReply();
        Pulse(1, milliseconds: 60);
        _bench.AssertReply(0b1101, 0b1111);

        _bench.Send(Cmd, 17, 0);
        Pulse(1, milliseconds: 60);
        _bench.AssertReply();
    }

    [TestMethod]
    public void NeitherOutputsNorThePwmPinCauseReports()
    {
        _bench.Send(Cmd, 17, 1, Cmd, 20, 1, Cmd, 13, 0b0011, Cmd, 15, 0b1100);
        Pulse(0, milliseconds: 60);
        _bench.AssertReply();
    }

    [TestMethod]
    public void PwmRunsAt1190HertzOnTheFirstPinWhileItIsAnOutput()
    {
        _bench.Send(Cmd, 20, 1, Cmd, 21, 51);
        Assert.IsFalse(Pins[0].IsOutput);
        _bench.Send(Cmd, 13, 0b1110);
        Assert.AreEqual(1190, Pins[0].Pwm.Value.Frequency);
        Assert.AreEqual(0.2, Pins[0].Duty, 0.001);

        _bench.Send(Cmd, 13, 0b1111, Cmd, 21, 255, Cmd, 1, 51);
        Assert.IsFalse(Pins[0].IsOutput);
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
        _bench.Send(Cmd, 13, 0b1110);
        Assert.AreEqual(1, Pins[0].Duty);
        _bench.Send(Cmd, 20, 0);
        Assert.AreEqual(0, Pins[0].Duty);
    }

    [TestMethod]
    public void PwmStaysOnOverAPowerCycle()
    {
        _bench.Send(Cmd, 20, 1);
        _bench.Restart();
        _bench.Send(Cmd, 13, 0, Cmd, 21, 102);
        Assert.AreEqual(0.4, Pins[0].Duty, 0.001);
    }

    private string Levels() => string.Join(' ', Pins.Select(pin => pin.IsOutput ? $"{pin.Duty}" : "in"));

    private void Pulse(int bit, int milliseconds) => _bench.Hold(low => Pins[bit].Drive(low ? false : null), milliseconds);
}
