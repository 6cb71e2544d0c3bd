using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Tests.Hardware;

[TestClass]
public class VirtualBoardTests
{
    private const byte Prefix = 0xFE;
    private const byte SetAndSaveContrast = 0x91;

    [TestMethod]
    public void TextReachesTheGlassAndOnlyItsTrafficIsCounted()
    {
        Bench bench = new();
        Assert.AreEqual(0, bench.Board.BusBytes);

        bench.Send("Hello");
        bench.AssertScreen("Hello");
        Assert.IsGreaterThan(0, bench.Board.BusCalls);
    }

    [TestMethod]
    public void AWrongScreenFailsWithBothPictures()
    {
        Bench bench = new();
        bench.Send("Hello");
        string message = Assert.ThrowsExactly<AssertFailedException>(() => bench.AssertScreen("Help")).Message;
        Assert.Contains("|Help            |", message);
        Assert.Contains("|Hello           |", message);
    }

    [TestMethod]
    public void AViolationFailsTheTest()
    {
        Bench bench = new();
        bench.Machine.Violations.Add("Test: an objection");
        Assert.ThrowsExactly<AssertFailedException>(() => bench.Wait(1));
    }

    [TestMethod]
    public void AnExceptionThatTheLoopCaughtIsAViolation()
    {
        Bench bench = new();
        bench.Counters.Faults++;
        bench.Counters.LastFault = new InvalidOperationException("a bug");
        bench.Board.RunFor(VirtualClock.Millisecond);
        Assert.Contains("a bug", bench.Board.Violations.Single());
    }

    [TestMethod]
    public void OverridesAndEditsReachTheFirmware()
    {
        Assert.AreEqual(19_200, new Bench(protocol: "matrix-orbital").Board.Baud);
        Assert.AreEqual(2400, new Bench(protocol: "matrix-orbital", baud: 2400).Board.Baud);
        Assert.AreEqual(300, new Bench(edits: ["host.baud = 300"]).Board.Baud);
    }

    [TestMethod]
    public void ASlowHostsLastBytesAreAwaited()
    {
        Bench bench = new(baud: 300);
        bench.Send("slow");
        bench.AssertScreen("slow");
    }

    [TestMethod]
    public void SendStopsShortOfASaveAndSettleDoesNot()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(Prefix, SetAndSaveContrast, 100);
        Assert.AreEqual(0, bench.Board.FlashWrites);

        bench.Settle();
        Assert.AreEqual(1, bench.Board.FlashWrites);

        bench.PowerCycle();
        Assert.AreEqual(0, bench.Board.FlashWrites);
    }

    [TestMethod]
    public void APowerCutInASaveLeavesTheBoardDarkAndIsNoFault()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Machine.Flash.CutPowerAtStep(1);
        bench.Send(Prefix, SetAndSaveContrast, 100);
        bench.Settle();
        Assert.AreEqual(MachineState.Off, bench.Machine.State);
        Assert.AreEqual(0, bench.Board.Backlight);

        bench.PowerCycle();
        bench.Send("back");
        bench.AssertScreen("back");
    }

    [TestMethod]
    public void ARebootStartsNewFirmware()
    {
        int starts = 0;
        Bench bench = new(beforePowerUp: board => board.Started += _ => starts++);
        bench.PressBoot(milliseconds: 4000);
        bench.Settle();
        Assert.AreEqual(2, starts);

        bench.Send("again");
        bench.AssertScreen("again");
    }

    [TestMethod]
    public async Task ABoardMayMoveBetweenThreads()
    {
        Bench first = new();
        Bench second = new();
        await Task.Run(() => first.Send("one"), CancellationToken.None);
        first.Send("!");
        second.Send("two");
        first.AssertScreen("one!");
        second.AssertScreen("two");
    }

    [TestMethod]
    public void AnEncoderStepIsFourTransitionsWithALeading()
    {
        Bench bench = new("devkitc-mi0283qt");
        Pin a = bench.Pin(ControlWiring.Of(bench.Board.Wiring).EncoderA);
        Pin b = bench.Pin(ControlWiring.Of(bench.Board.Wiring).EncoderB);
        List<string> levels = [];
        void Record() => levels.Add($"{(a.Level ? 1 : 0)}{(b.Level ? 1 : 0)}");
        a.Changed += Record;
        b.Changed += Record;

        bench.Inputs.Turn(1);
        bench.Settle();
        bench.Inputs.Turn(-1);
        bench.Settle();
        Assert.AreEqual("01 00 10 11 10 00 01 11", string.Join(' ', levels));
    }

    [TestMethod]
    public void AnInputThatIsNotWiredIsRefusedByName()
    {
        BoardInputs inputs = new Bench().Inputs;
        Assert.AreEqual("This board has no encoder.", Assert.Throws<ArgumentException>(() => inputs.Turn(1)).Message);
        Assert.Throws<ArgumentException>(() => inputs.SetKey(0, down: true));
        Assert.Throws<ArgumentException>(() => inputs.Touch(0, 0));
    }
}
