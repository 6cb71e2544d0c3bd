using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>The encoder and the navigation switch keep count, whatever the loop is doing.</summary>
[TestClass]
public class HandCountTests
{
    public enum Load
    {
        None,
        I2cSlave,
        LargeFills,

        /// <summary>The loop stands still, as it does in a native call that blocks.</summary>
        Stall,
    }

    public static IEnumerable<Load> Loads => Enum.GetValues<Load>();

    [TimingTest]
    [DynamicData(nameof(Loads))]
    public void TheEncoderMissesNoStep(Load load)
    {
        Bench bench = Start(load);
        foreach ((int steps, int stepsPerSecond) in new[] { (20, 20), (-100, 400) })
        {
            bench.Inputs.Turn(steps, stepsPerSecond);
            RunUnder(bench, load, 1000 * Math.Abs(steps) / stepsPerSecond);
            bench.Send(EncoderPosition);
            bench.AssertReply((byte)steps, 0);
        }
    }

    [TimingTest]
    [DynamicData(nameof(Loads))]
    public void TheNavigationSwitchMissesNoQuickPushAndCountsNoBounce(Load load)
    {
        Bench bench = Start(load);
        for (int push = 0; push < 12; push++)
        {
            ControlSwitch way = push % 4 == 0 ? ControlSwitch.Down : ControlSwitch.Right;
            Bounce(bench, push * 73, closed => bench.Inputs.SetSwitch(way, closed), true);
            Bounce(bench, (push * 73) + 35, closed => bench.Inputs.SetSwitch(way, closed), false);
        }

        RunUnder(bench, load, 900);
        bench.Send(NavigationPosition);
        bench.AssertReply(9, unchecked((byte)-3), 0x90);
    }

    [TimingTest]
    [DataRow(Load.I2cSlave)]
    [DataRow(Load.LargeFills)]
    public void APressIsSeenBetweenLongPasses(Load load)
    {
        Bench bench = Start(load);
        for (int start = 100; start < 140; start += 13)
        {
            bench.After(start, () => bench.Inputs.SetSwitch(ControlSwitch.Encoder, true));
            bench.After(start + 200, () => bench.Inputs.SetSwitch(ControlSwitch.Encoder, false));
            RunUnder(bench, load, 350);
            bench.Send(EncoderPosition + Switch);
            bench.AssertReply(1);
        }
    }

    [TestMethod]
    public void AStallDoesNotMakeAPressLong()
    {
        Bench bench = Start(Load.None);
        bench.Wait(50);
        bench.Machine.Clock.Advance(2 * VirtualClock.Second);
        bench.Hold(down => bench.Inputs.SetSwitch(ControlSwitch.Encoder, down), 150);
        bench.Send(EncoderPosition + Switch);

        bench.AssertReply(1);
    }

    // A capital closes that contact, and a small letter opens it.
    [TimingTest]
    [DataRow("ABab ABab ABab", 3)]
    [DataRow("BAba BAba ABab", -1)]
    [DataRow("Aa Bb ABba BAab", 0)]
    public void BounceAndRockingMakeNoSteps(string moves, int steps)
    {
        Bench bench = Start(Load.None);
        Pin a = bench.Pin(ControlWiring.Of(bench.Board.Wiring).EncoderA);
        Pin b = bench.Pin(ControlWiring.Of(bench.Board.Wiring).EncoderB);
        foreach ((int index, char move) in moves.Where(char.IsLetter).Index())
        {
            Bounce(bench, 15 * index, closed => (move is 'A' or 'a' ? a : b).Drive(closed ? false : null), char.IsUpper(move));
        }

        bench.Wait(15 * moves.Length);
        bench.Send(EncoderPosition);
        bench.AssertReply((byte)steps, 0);
    }

    [TimingTest]
    [DataRow(40, 0, 40)]
    [DataRow(127, 0, 127)]
    [DataRow(-127, 0, -127)]
    [DataRow(300, 0, 127)]
    [DataRow(-128, 0, -127)]
    [DataRow(200, -10, 117)]
    public void TheEncoderCountsTo127AndStopsThere(int steps, int thenSteps, int expected)
    {
        Bench bench = Start(Load.None);
        foreach (int turn in new[] { steps, thenSteps })
        {
            bench.Inputs.Turn(turn, stepsPerSecond: 500);
            bench.Send();
            bench.Wait(50);
        }

        bench.Send(EncoderPosition, EncoderPosition);
        bench.AssertReply((byte)expected, 0, 0, 0);
    }

    [TimingTest]
    [DataRow(ControlSwitch.Right, 127, 0, 0x10)]
    [DataRow(ControlSwitch.Down, 0, -127, 0x80)]
    public void SoDoesTheNavigationSwitch(ControlSwitch way, int across, int up, int state)
    {
        Bench bench = Start(Load.None);
        for (int push = 0; push < 130; push++)
        {
            bench.Hold(down => bench.Inputs.SetSwitch(way, down), 40);
        }

        bench.Send(NavigationPosition);
        bench.AssertReply((byte)across, (byte)up, state);
    }

    [TestMethod]
    public void MovesWhileTheFeaturesAreOffAreNeverReported()
    {
        Bench bench = Blank("devkitc-mi0283qt");
        bench.Inputs.Turn(5);
        bench.Hold(down => bench.Inputs.SetSwitch(ControlSwitch.Up, down), 200);
        bench.Send(EncoderPosition, NavigationPosition, Control, Enable, EncoderBit | NavigationBit);
        bench.Wait(50);
        bench.Send(Status, EncoderPosition, NavigationPosition);

        bench.AssertReply(new byte[11]);
    }

    private static Bench Start(Load load)
    {
        // The slave takes the pins of two ways that these tests do not push.
        Bench bench = load == Load.I2cSlave
            ? Blank("devkitc-mi0283qt", "controls.nav_up =", "controls.nav_left =", "host.i2c_sda = 26", "host.i2c_scl = 14")
            : Blank("devkitc-mi0283qt");
        Assert.AreEqual(load == Load.I2cSlave, bench.Machine.I2cHost.SlaveAddress != null);
        bench.Send(Control, Enable, EncoderBit | NavigationBit);
        return bench;
    }

    private static void RunUnder(Bench bench, Load load, int milliseconds)
    {
        long end = bench.Board.Now + (milliseconds * VirtualClock.Millisecond);
        while (load == Load.LargeFills && bench.Board.Now < end)
        {
            bench.Send(FillCircle + Fg, Words(160, 120, 2000));
        }

        if (load == Load.Stall)
        {
            bench.Machine.Clock.AdvanceTo(end);
        }

        bench.Board.RunUntil(end + (50 * VirtualClock.Millisecond));
    }

    // The contact chatters for 4 ms before it stays.
    private static void Bounce(Bench bench, int milliseconds, Action<bool> set, bool closed)
    {
        for (int edge = 0; edge < 5; edge++)
        {
            bool level = closed == (edge % 2 == 0);
            bench.After(milliseconds + edge, () => set(level));
        }
    }
}
