using NanoBackpack.Simulator.Esp32;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Whatever the board is sending, and whatever the other link is doing, a host gets a word in.</summary>
[TestClass]
public class FairnessTests
{
    private const int Slave = 0x20;

    [TimingTest]
    public void TheEchoOfAnI2cHostCanBeTurnedOffOverSerial()
    {
        Bench bench = Text("mpth", 9600);
        bench.Send(0x80, 0x13, 1);
        Every(bench, 50, () => bench.Board.SendI2c(Slave, Bench.Bytes(new string('x', 80))));
        bench.Wait(3000);
        bench.Board.Send([0x80, 0x13, 0]);
        bench.Wait(1000);

        Assert.IsNotEmpty(bench.TakeReply());
        bench.Wait(1000);
        bench.AssertReply();
    }

    [TimingTest]
    public void TheEchoOfAnI2cHostDoesNotPutOffANewBaudRate()
    {
        Bench bench = Text("mpth", 9600);
        bench.Send(0x80, 0x13, 1);
        Every(bench, 50, () => bench.Board.SendI2c(Slave, Bench.Bytes(new string('x', 80))));
        bench.Wait(3000);
        bench.Board.Send([0x80, 0x06, 6]);
        bench.Wait(1000);

        Assert.AreEqual(115200, bench.Board.Baud);
    }

    [TimingTest]
    public void ReportsFasterThanTheLineDoNotStopTheHostBeingHeard()
    {
        Bench bench = Reporting();
        bench.Board.Send("Hi"u8);
        bench.Wait(600);

        bench.AssertScreen("Hi");
    }

    [TestMethod]
    public void ReportsFasterThanTheLineDoNotStopTheRescue()
    {
        Bench bench = Reporting();
        int starts = 0;
        bench.Board.Started += _ => starts++;
        bench.Hold(bench.Inputs.SetBoot, 3500);
        bench.Wait(25_000);

        Assert.AreEqual(1, starts);
    }

    [TimingTest]
    public void RepliesThatAnI2cHostSendsToSerialDoNotStopTheSerialHost()
    {
        Bench bench = Text("matrix-orbital", 1200);
        bench.Send(254, 160, 1);
        Every(bench, 50, () => bench.Board.SendI2c(Slave, Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 55), 20))));
        bench.Wait(3000);
        bench.Board.Send([254, 55, .. "Hi"u8]);
        bench.Wait(1000);

        bench.AssertScreen("Hi");
    }

    [TestMethod]
    public void AHostThatAsksFasterThanItCanBeAnsweredGetsEveryAnswer()
    {
        Bench bench = new("cyd", baud: 9600);

        CollectionAssert.AreEqual(Bench.Bytes(Enumerable.Repeat("0.08", 1000)), bench.Ask(Enumerable.Repeat(AskVersion, 1000)));
    }

    [TimingTest]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void ASerialHostThatOutrunsTheBoardLeavesTheI2cHostATurn(string protocol)
    {
        Bench bench = Text(protocol, 115200);
        bench.Board.Send(Bench.Bytes(new string('x', 12_000)));
        bench.Machine.Clock.Advance(VirtualClock.Second);
        bench.Board.SendI2c(Slave, "Hi"u8);
        bench.Wait(200);

        Assert.IsTrue(bench.Machine.I2cHost.IsDrained);
    }

    [TimingTest]
    [DataRow(Terminal)]
    [DataRow(Test)]
    [DataRow(Calibrate)]
    public void EitherLinkCanEndAModeAndTheReplyGoesToTheOneThatBeganIt(int mode)
    {
        Bench bench = Graphic();
        bench.Board.SendI2c(Slave, [(byte)mode]);
        bench.Wait(1000);
        bench.Send(0, Sync);
        bench.AssertReply(Sync);
        Assert.AreEqual(mode, bench.I2cRead(Slave, 1)[0]);

        bench.Board.Send([(byte)mode]);
        bench.Wait(1000);
        bench.I2cWrite(Slave, 0, Sync);
        bench.AssertReply(mode);
        Assert.AreEqual(Sync, bench.I2cRead(Slave, 1)[0]);
    }

    [TimingTest]
    public void OneLinksWaitForATouchHoldsUpOnlyItsOwnCommands()
    {
        Bench bench = Graphic();
        bench.I2cWrite(Slave, WaitPress, Sync);
        CollectionAssert.AreEqual(Bench.Bytes(Words(0), Sync), bench.Ask(TouchZ, Clear, Words(Red), Sync));
        Assert.AreEqual(Red, bench.Colour.Pixel(0, 0));
        Assert.AreEqual(0xFF, bench.I2cRead(Slave, 1)[0]);

        bench.Inputs.Touch(100, 50);
        bench.Wait(300);
        byte[] reply = bench.I2cRead(Slave, 6);
        Assert.AreEqual(100, WordsIn(reply)[0], delta: 2);
        CollectionAssert.AreEqual(new byte[] { Sync, 0xFF }, reply[4..]);
        bench.AssertReply();
    }

    [TimingTest]
    public void BothLinksMayWaitForTheSameTouch()
    {
        Bench bench = Graphic();
        bench.Send(WaitPress);
        bench.I2cWrite(Slave, WaitPress);
        bench.Inputs.Touch(100, 50);
        bench.Wait(300);

        Assert.AreEqual(100, WordsIn(bench.TakeReply())[0], delta: 2);
        Assert.AreEqual(100, WordsIn(bench.I2cRead(Slave, 2))[0], delta: 2);
    }

    [TimingTest]
    public void ASerialHostThatNeverStopsDrawingLeavesTheI2cHostATurn()
    {
        Bench bench = Graphic();
        bench.Board.Send(Bench.Bytes(Enumerable.Repeat(Bench.Bytes(Clear, Words(Red)), 300)));
        bench.Wait(200);
        bench.Board.SendI2c(Slave, [Sync]);
        bench.Wait(1000);

        Assert.AreEqual(Sync, bench.I2cRead(Slave, 1)[0]);
        Assert.IsFalse(bench.Board.IsCaughtUp);
    }

    private static Bench Text(string protocol, int baud) =>
        new(protocol: protocol, baud: baud, edits: ["host.i2c_sda = 18", "host.i2c_scl = 19", $"host.i2c_address = {Slave}"]);

    private static Bench Graphic() => Blank("cyd", "host.i2c_sda = 18", "host.i2c_scl = 19");

    // Fifty reports a second, where the line carries thirty.
    private static Bench Reporting()
    {
        Bench bench = new(protocol: "mpth", baud: 300);
        bench.Send(0x80, 0x11, 1);
        Every(bench, 20, () => bench.Pin(26).Drive(bench.Pin(26).Level ? false : null));
        bench.Wait(30_000);
        return bench;
    }

    private static void Every(Bench bench, int milliseconds, Action action) => bench.After(milliseconds, () =>
    {
        action();
        Every(bench, milliseconds, action);
    });
}
