using NanoBackpack.Simulator.Hardware;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class HandControlTests
{
    private readonly Bench _bench = Blank("devkitc-mi0283qt");

    public HandControlTests() => _bench.Send(Control, Enable, EncoderBit | NavigationBit);

    [TimingTest]
    [DataRow(3)]
    [DataRow(-5)]
    [DataRow(31)]
    [DataRow(-32)]
    public void TheEncoderGivesItsStepsSinceTheLastRead(int steps)
    {
        _bench.Inputs.Turn(steps);
        _bench.Send();
        _bench.Send(Status, EncoderPosition, EncoderPosition);

        _bench.AssertReply(EncoderBit, (byte)steps, 0, 0, 0);
    }

    [TimingTest]
    public void TheEncoderKeepsCountDuringDrawing()
    {
        _bench.Inputs.Turn(10);
        _bench.Send(Enumerable.Repeat(Clear + Fg, 5));
        _bench.Send(EncoderPosition);

        _bench.AssertReply(10, 0);
    }

    [TimingTest]
    [DataRow(50, 0)]
    [DataRow(150, 1)]
    [DataRow(1100, 3)]
    public void APressIsTimedAndLatchedUntilRead(int milliseconds, int state)
    {
        Push(ControlSwitch.Encoder, milliseconds);
        Push(ControlSwitch.Centre, milliseconds);
        _bench.Send(EncoderPosition + Switch, NavigationPosition + Switch, EncoderPosition + Switch, NavigationPosition + Switch);

        _bench.AssertReply(state, state, 0, 0);
    }

    [TimingTest]
    [DataRow(ControlSwitch.Right, 2, 0, 0x10)]
    [DataRow(ControlSwitch.Left, -2, 0, 0x20)]
    [DataRow(ControlSwitch.Up, 0, 2, 0x40)]
    [DataRow(ControlSwitch.Down, 0, -2, 0x80)]
    public void APushIsOneStepHoweverLongItIsHeld(ControlSwitch way, int across, int up, int state)
    {
        Push(way, 100);
        Push(way, 2000);
        _bench.Send(NavigationPosition, NavigationPosition);

        _bench.AssertReply((byte)across, (byte)up, state, 0, 0, 0);
    }

    [TimingTest]
    [DataRow(EncoderPosition, ControlSwitch.Encoder, 1)]
    [DataRow(NavigationPosition, ControlSwitch.Centre, 2)]
    public void TheWaitsAnswerAtThePressAndAtTheRelease(int position, ControlSwitch button, int axes)
    {
        _bench.Send(position + SwitchPress, position + SwitchRelease, Sync);
        _bench.Wait(5000);
        _bench.AssertReply();

        _bench.Inputs.SetSwitch(button, true);
        _bench.Wait(300);
        _bench.AssertReply(new byte[axes], 1);

        _bench.Inputs.SetSwitch(button, false);
        _bench.Wait(100);
        _bench.AssertReply(new byte[axes], 1, Sync);
    }

    [TimingTest]
    public void ADirectionEndsTheWaitForAPress()
    {
        _bench.Send(NavigationPosition + SwitchPress);
        Push(ControlSwitch.Up, 100);

        _bench.AssertReply(0, 1, 0x40);
    }

    [TimingTest]
    public void ABoardWithoutThemDoesNotAnswer()
    {
        Bench bench = Blank("cyd");
        bench.Send(Enumerable.Range(EncoderPosition, 4), Enumerable.Range(NavigationPosition, 4), Sync);

        bench.AssertReply(Sync);
    }

    private void Push(ControlSwitch control, int milliseconds) =>
        _bench.Hold(down => _bench.Inputs.SetSwitch(control, down), milliseconds);
}
