using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Links.Rates;
using NanoBackpack.Simulator.Tests.Menu;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tests.Service;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>The host here obeys only after 256 more bytes.</summary>
[TestClass]
public class FlowControlTests
{
    private const int CtsPin = 18;
    private const int ReadyPin = 19;
    private const string XonXoff = "host.flow = xon-xoff";
    private const string Cts = "host.cts = 18";
    private const string Ready = "host.ready = 19";
    private const string Lcd = "devkitc-hd44780-i2c";
    private const byte AlmostFull = 254;
    private const byte AlmostEmpty = 255;
    private const int PixelCount = 2200;

    // Matrix Orbital's large digits, which take far longer to draw than to send.
    private static readonly byte[] TooFast = [.. Floods.Repeated([254, 35, 1, 8], 30_000), 254, 88, .. "End"u8];

    // Each clear takes 40 ms, so the host stands still for far longer than a half-sent command is kept.
    private static readonly byte[] ClearsThenPixels = Bench.Bytes(
        Enumerable.Repeat(Bench.Bytes(Clear, Words(Blue)), 120),
        Enumerable.Range(0, PixelCount).Select(index => Bench.Bytes(Pixel, Words(index % 100, index / 100, Red))));

    public static IEnumerable<(string, string)> ProtocolsAndWays =>
        from protocol in Lists.Protocols
        from way in new[] { XonXoff, Cts }
        where way == Cts || ProtocolList.Named(protocol).XonXoffClash is null
        select (protocol, way);

    [TestMethod]
    [DynamicData(nameof(ProtocolsAndWays))]
    public void AHostThatObeysLosesNothingAtTheFastestRate(string protocol, string way)
    {
        bool isPixels = Lists.PixelProtocols.Contains(protocol);
        Bench bench = new("cyd", protocol, 1_000_000, [way], cpu: TimingTestAttribute.SlowNanoseconds);
        Random random = new(2026);
        int mostUnread = 0;

        bench.Board.Send(isPixels
            ? [.. Enumerable.Range(0, 5000).SelectMany(_ => Bench.Bytes(Pixel, Words(random.Next(320), random.Next(240), random.Next(0x10000))))]
            : Noise.Structured(random, bench, 35_000, Noise.IsRepeatable));
        for (long end = bench.Board.Now + (60 * VirtualClock.Second); !bench.Board.IsCaughtUp && bench.Board.Now < end; bench.Wait(5))
        {
            mostUnread = Math.Max(mostUnread, bench.Machine.Serial.Unread);
        }

        Assert.IsTrue(bench.Board.IsCaughtUp, "The host was not told to go on.");
        Assert.AreEqual(0, bench.Board.LostBytes);
        Assert.IsGreaterThan(1000, mostUnread, "The host was never too fast.");
    }

    [TestMethod]
    [DataRow(XonXoff, 9600)]
    [DataRow(XonXoff, 1_000_000)]
    [DataRow(Cts, 9600)]
    [DataRow(Cts, 1_000_000)]
    public void AStopInsideACommandIsNotTakenForSilence(string way, int baud)
    {
        Bench bench = new("cyd", "mi0283qt", baud, [way]);

        bench.Send(ClearsThenPixels);

        AssertHasAllPixels(bench);
    }

    [TestMethod]
    public void WithoutFlowControlTheSameStreamLosesBytesAndNothingIsSent()
    {
        Bench bench = new(Lcd, "matrix-orbital", 1_000_000);

        bench.Send(TooFast);

        Assert.IsGreaterThan(0, bench.Board.LostBytes);
        bench.AssertReply();
    }

    [TestMethod]
    [DataRow(XonXoff)]
    [DataRow(Cts)]
    public void TheBufferOutlastsAStallOfASecondAt115200FromAnyLevel(string way)
    {
        for (int milliseconds = 50; milliseconds < 500; milliseconds += 20)
        {
            Bench bench = new(Lcd, "matrix-orbital", 115_200, [way]);
            bench.Board.Send(TooFast);
            bench.Wait(milliseconds);

            bench.Machine.Clock.Advance(VirtualClock.Second);
            bench.Wait(500);

            Assert.AreEqual(0, bench.Board.LostBytes, $"Stalled after {milliseconds} ms.");
        }
    }

    [TestMethod]
    public void AHostThatMissedTheStopIsToldAgain()
    {
        Bench bench = new(Lcd, "matrix-orbital", 115_200, [XonXoff]);
        (byte, byte)? obeyed = bench.Machine.Serial.Flow.Bytes;
        bench.Machine.Serial.Flow.Bytes = null;
        bench.After(600, () => bench.Machine.Serial.Flow.Bytes = obeyed);

        bench.Send(TooFast);

        Assert.AreEqual(0, bench.Board.LostBytes);
        bench.AssertScreen("End");
    }

    [TestMethod]
    [DataRow(9600)]
    [DataRow(1_000_000)]
    public void AHostThatMissedTheReleaseIsToldAgainBeforeItsCommandIsDropped(int baud)
    {
        Bench bench = new("cyd", "mi0283qt", baud, [XonXoff]);
        bench.Wait(1000);
        HostFlow flow = bench.Machine.Serial.Flow;
        int xons = 0;
        bench.Machine.Serial.Transmitting += sent => flow.Bytes = (HostFlow.Xoff, sent is [HostFlow.Xon] && xons++ == 0 ? (byte)0 : HostFlow.Xon);

        bench.Board.Send(ClearsThenPixels);
        bench.Wait(30_000);

        Assert.IsGreaterThan(1, xons);
        AssertHasAllPixels(bench);
    }

    [TestMethod]
    public void AnXonIsRepeatedOnlyAFewTimes()
    {
        Bench bench = new(Lcd, "matrix-orbital", 19_200, [XonXoff]);

        bench.Wait(10_000);

        bench.AssertReply(HostFlow.Xon, HostFlow.Xon, HostFlow.Xon, HostFlow.Xon);
    }

    [TestMethod]
    public void AHostThatHasChangedItsRateWhileStoppedIsReleasedAtTheNewOne()
    {
        // The command goes out among the late bytes, and the host changes its rate as soon as they have left.
        Bench bench = new("cyd", "mi0283qt", 115_200, [XonXoff]) { HostBaud = 115_200 };
        bench.Board.Send(Floods.Repeated(Bench.Bytes(Clear, Words(Blue)), 10_000));
        while (!bench.TakeReply().Contains(HostFlow.Xoff))
        {
            bench.Wait(1);
        }

        bench.Machine.Serial.DropBacklog();
        bench.Board.Send(Bench.Bytes(0, 0, Control, Baud, Words(0, 19_200)));
        bench.After(5, () => bench.HostBaud = 19_200);
        bench.Wait(40_000);
        bench.Send(new byte[HostFlow.LateBytes], Clear, Words(Red));

        Assert.AreEqual((19_200, Red), (bench.Board.Baud, bench.Colour.Pixel(0, 0)));
    }

    [TestMethod]
    [DataRow(XonXoff)]
    [DataRow(Cts)]
    public void AHostWaitsWhileItsResetRestartsTheBoard(string way)
    {
        Bench bench = new(Lcd, "usb2lcd", 19_200, [way]);

        bench.Board.Send([254, 2]);
        bench.Wait(250);
        Assert.IsTrue(bench.Board.IsStarting);
        bench.Board.Send("Again"u8);
        bench.Wait(2000);

        bench.AssertScreen("Again");
    }

    [TestMethod]
    [DataRow(XonXoff)]
    [DataRow(Cts)]
    public void AFastHostIsStoppedForAFlashWrite(string way)
    {
        // Rows are parsed faster than this host sends them, so nothing but the write makes it stop.
        Bench bench = new(Lcd, "matrix-orbital", 1_000_000, [way], cpu: 2);
        bench.Board.Send(Bench.Bytes(254, 145, 100, Floods.Repeated(Bench.Bytes(254, 71, 1, 1, "A row of twenty here"), 200_000), 254, 88, "End"));
        while (bench.Board.FlashWrites == 0)
        {
            bench.Wait(0.001);
        }

        Assert.IsFalse(bench.Machine.Serial.IsHostSending, "A longer write would have overflowed the buffer.");
        bench.Send();

        Assert.AreEqual(0, bench.Board.LostBytes);
        bench.AssertScreen("End");
    }

    [TestMethod]
    [DataRow(Lcd, "matrix-orbital", XonXoff)]
    [DataRow("cyd", "matrix-orbital", Cts)]
    [DataRow("cyd", "mi0283qt", XonXoff)]
    public void NothingIsLostWhileTheOwnerWalksThroughTheMenu(string board, string protocol, string way)
    {
        Bench bench = new(board, protocol, 1_000_000, [way], cpu: TimingTestAttribute.SlowNanoseconds);
        byte[] unit = protocol == "mi0283qt" ? Bench.Bytes(Pixel, Words(1, 1, Red)) : Bench.Bytes(254, 71, 1, 1, "A row of twenty here");
        bench.Board.Send(Floods.Repeated(unit, 2_000_000));

        foreach (int at in new[] { 0, 250 }.Concat(Enumerable.Range(1, 14).Select(press => press * 1000)))
        {
            bench.After(at, () => bench.Inputs.SetBoot(true));
            bench.After(at + 120, () => bench.Inputs.SetBoot(false));
        }

        bench.Wait(15_000);

        Assert.IsTrue(new Owner(bench).IsOpen);
        Assert.IsGreaterThan(0, bench.Machine.Serial.Backlog, "The host had finished.");
        Assert.AreEqual((0, 0), (bench.Board.LostBytes, bench.Counters.Abandoned));
    }

    [TestMethod]
    public void AHostThatWasStoppedBeforeAPowerCutIsReleasedAfterIt()
    {
        Bench bench = new(Lcd, "matrix-orbital", 115_200, [XonXoff]);
        bench.Board.Send(Floods.Repeated(Bench.Bytes("a\f"), 8000));
        while (bench.Machine.Serial.IsHostSending)
        {
            bench.Wait(1);
        }

        Assert.IsGreaterThan(0, bench.Machine.Serial.Backlog);
        bench.PowerCycle();
        bench.Send("End");

        bench.AssertScreen("End");
    }

    [TestMethod]
    public void AnXoffInAReplyDoesNotStopTheHostForGood()
    {
        Bench bench = new(Lcd, "matrix-orbital", 19_200, [XonXoff]);
        bench.TakeReply();

        bench.Send(254, 52, HostFlow.Xoff, 1);

        bench.AssertReply(HostFlow.Xoff, 1, HostFlow.Xon);
        bench.Send(Floods.Repeated(Bench.Bytes("a"), 400), 254, 88, "End");
        bench.AssertScreen("End");
    }

    [TestMethod]
    public void TheServiceChannelWorksThroughXonXoff()
    {
        Bench bench = new(Lcd, "matrix-orbital", 115_200, [XonXoff]);

        // The tool's port does not obey them.
        bench.Machine.Serial.Flow.Bytes = null;
        bench.Wait(1100);
        new ServiceBench(bench).Set("display.contrast=19");

        Assert.AreEqual(19, bench.Board.RunningWiring.Display.Contrast);
    }

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    [DataRow("auto")]
    public void MatrixOrbitalsOwnFlowControlStopsAndReleasesTheHost(string protocol)
    {
        Bench bench = new(Lcd, protocol, 1_000_000);
        bench.Machine.Serial.Flow.Bytes = (AlmostFull, AlmostEmpty);

        byte[] signals = bench.Ask(254, 58, 20, 5, TooFast);

        Assert.AreEqual(0, bench.Board.LostBytes);
        bench.AssertScreen("End");
        CollectionAssert.AreEquivalent(new[] { AlmostFull, AlmostEmpty }, signals.Distinct().ToArray());
        Assert.AreEqual((AlmostFull, AlmostEmpty), (signals[0], signals[^1]));
        Assert.IsEmpty(bench.Ask(254, 59).Concat(bench.Ask(TooFast[..4000])));
    }

    [TestMethod]
    public void SwitchingItOffReleasesAHostThatItHasStopped()
    {
        Bench bench = new(Lcd, "matrix-orbital", 1_000_000);
        bench.Machine.Serial.Flow.Bytes = (AlmostFull, AlmostEmpty);

        bench.Send(254, 58, 20, 5, TooFast[..400], 254, 59, TooFast[^6005..]);

        bench.AssertScreen("End");
    }

    [TestMethod]
    [DataRow(0, 0)]
    [DataRow(1, 2)]
    public void ItOutlastsARestartOnlyWithRemember(int remembers, int kindsOfSignal)
    {
        Bench bench = new(Lcd, "matrix-orbital", 1_000_000);
        bench.Send(254, 147, remembers, 254, 58, 20, 5);

        bench.Settle();
        bench.TakeReply();
        bench.PowerCycle();

        bench.AssertReply();
        Assert.HasCount(kindsOfSignal, bench.Ask(TooFast[..4000]).Distinct());
    }

    [TestMethod]
    public void CtsHoldsAHostThatTalksFromPowerUp()
    {
        Bench bench = new(Lcd, "matrix-orbital", 115_200, [Cts], board => board.Send(Bench.Bytes(254, 71, 3, 2, "Early")));

        bench.AssertScreen("", "  Early");
        Assert.AreEqual((0, 0), (bench.Board.LostBytes, bench.Counters.Abandoned));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void AHostThatWaitsForReadyIsHeardFromItsFirstByte(string protocol)
    {
        bool isPixels = Lists.PixelProtocols.Contains(protocol);
        byte[] setUp = isPixels ? Bench.Bytes(Clear, Words(0xF800)) : [.. TestHost.Of(protocol).Start, .. TestHost.Of(protocol).Write(20, 1, "Set up")];
        Bench patient = new("cyd", protocol, 115_200);
        patient.Send(setUp);
        int edges = 0;

        Bench bench = new("cyd", protocol, 115_200, [Ready], board => board.Machine.Pins[ReadyPin].Changed += () =>
        {
            edges++;
            board.Send(setUp);
        });
        patient.Settle();

        Assert.AreEqual((1, true), (edges, bench.Pin(ReadyPin).Level));
        Assert.AreEqual((0, 0), (bench.Board.LostBytes, bench.Counters.Abandoned));
        Assert.AreEqual(patient.Colour.FrameSha256, bench.Colour.FrameSha256);
    }

    [TestMethod]
    public void BothPinsAreDrivenToWaitBeforeARestart()
    {
        Bench bench = new(Lcd, "usb2lcd", 19_200, [Cts, Ready]);
        List<(int Pin, bool Level, MachineState State)> changes = [];
        foreach (Pin pin in new[] { bench.Pin(CtsPin), bench.Pin(ReadyPin) })
        {
            pin.Changed += () => changes.Add((pin.Number, pin.Level, bench.Machine.State));
        }

        bench.Send(254, 2);
        bench.Settle();

        const MachineState Running = MachineState.Running;
        CollectionAssert.AreEqual(new[] { (CtsPin, true, Running), (ReadyPin, false, Running), (CtsPin, false, Running), (ReadyPin, true, Running) }, changes);
    }

    [TestMethod]
    public void XonXoffIsRefusedWhereEveryReplyHasACrc()
    {
        BoardFileException refusal = Assert.ThrowsExactly<BoardFileException>(() => new Bench(Lcd, "crystalfontz", edits: [XonXoff]));

        Assert.Contains("has a CRC in every reply, so it cannot use xon-xoff; use cts", refusal.Message);
    }

    [TestMethod]
    public void TheWiringNamesBothPinsAndWarnsOfOneThatStartsHigh()
    {
        IReadOnlyList<WiringRow> rows = WiringTable.Of(Bench.BoardFile(Lcd, [Cts, "host.ready = 14"]));

        Assert.Contains(new WiringRow(CtsPin, "host's CTS, low is send", "out", "[host] cts", ""), rows);
        Assert.Contains(
            new WiringRow(14, "host's input or reset, high is ready", "out", "[host] ready", "may go high before the firmware listens"), rows);
    }

    private static void AssertHasAllPixels(Bench bench)
    {
        Assert.AreEqual((0, 0, 0), (bench.Board.LostBytes, bench.Counters.Abandoned, bench.Counters.Unknown));
        Assert.IsTrue(Enumerable.Range(0, PixelCount).All(index => bench.Colour.Pixel(index % 100, index / 100) == Red));
    }
}
