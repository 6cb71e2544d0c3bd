using System.Text;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Tests.Tool.Probing;

/// <summary>The probe against a virtual board, on that board's clock.</summary>
[TestClass]
public sealed class ProbeTests
{
    [TestMethod]
    [DataRow("devkitc-st7032", "auto", 9600, 10)]
    [DataRow("devkitc-st7032", "mpth", 9600, 50)]
    [DataRow("devkitc-hd44780", "matrix-orbital", 19200, 37)]
    [DataRow("devkitc-hd44780-i2c", "matrix-orbital-v7", 115200, 20)]
    [DataRow("devkitc-hd44780", "usb2lcd", 19200, 80)]
    [DataRow("cyd", "matrix-orbital", 19200, 15)]
    [DataRow("cyd", "mi0283qt", 9600, 44)]
    [DataRow("devkitc-st7032", "adafruit", 9600, 30)]
    [DataRow("devkitc-hd44780", "crystalfontz", 115200, 30)]
    [DataRow("devkitc-st7032", "crystalfontz", 115200, 45)]
    [DataRow("devkitc-st7032", "crystalfontz", 19200, 45)]
    [DataRow("devkitc-st7032", "crystalfontz", 19200, 12)]
    [DataRow("cyd", "crystalfontz", 19200, 25)]
    [DataRow("devkitc-st7032", "matrix-orbital", 19200, 0)]
    public void ASoundBoardPassesAndItsSpeedIsFoundThroughASlowAdapter(string name, string protocol, int baud, int cpu)
    {
        byte[] file = Bench.BoardFile(name, [$"host.protocol={protocol}", $"host.baud={baud}"]);
        VirtualBoard board = Running(file, cpu);
        Findings found = new Probe(new SlowAdapter(new VirtualProbeLink(board)), file).Run();

        AssertPassed(board, found);
        Assert.AreEqual(cpu, found.Cpu.Value, 3 + (0.1 * cpu));
        Assert.AreEqual(baud / 10.0, found.Stream.BytesPerSecond, baud / 100.0);
        Assert.IsFalse(found.Stream.HasFallenBehind);
        Assert.IsInRange(1, 50, found.QueryMilliseconds[^1]);
    }

    [TestMethod]
    public void EveryProtocolCanBeProbed()
    {
        foreach (string protocol in Lists.Protocols)
        {
            foreach (string name in ProtocolList.Named(protocol).DrawsPixels ? ["cyd"] : new[] { "devkitc-st7032", "devkitc-hd44780" })
            {
                byte[] file = Bench.BoardFile(name, [$"host.protocol={protocol}"]);
                VirtualBoard board = Running(file);
                AssertPassed(board, new Probe(new VirtualProbeLink(board), file).Run());
                Assert.AreEqual((0, 0), (board.Backpack.Counters.Unknown, board.Backpack.Counters.Rejected), protocol);
            }
        }
    }

    [TestMethod]
    [DataRow("CFA533")]
    [DataRow("CFA635")]
    public void TheRepliesAreThoseOfTheBoardFilesModel(string model)
    {
        byte[] file = Bench.BoardFile("devkitc-st7032", ["host.protocol=crystalfontz", $"host.module_type={model}"]);
        VirtualBoard board = Running(file);
        Findings found = new Probe(new VirtualProbeLink(board), file).Run();

        AssertPassed(board, found);
        Assert.Contains(model, Encoding.ASCII.GetString(found.Replies[1].Expected));
    }

    [TestMethod]
    [DataRow("matrix-orbital", new byte[] { 254, 147, 1 }, DisplayName = "Remember is on")]
    [DataRow("matrix-orbital-v7", new byte[] { 254, 147, 1 }, DisplayName = "Remember is on in v7")]
    [DataRow("usb2lcd", new byte[] { 254, 147, 1 }, DisplayName = "Remember is on in usb2lcd")]
    [DataRow("mpth", new byte[] { 128, 19, 1 }, DisplayName = "Echo is on")]
    [DataRow("auto", new byte[] { 128, 18, 9 }, DisplayName = "auto has chosen MPTH")]
    public void WhatAHostLeftBehindDoesNotMatter(string protocol, byte[] sent)
    {
        byte[] file = Bench.BoardFile("devkitc-hd44780", [$"host.protocol={protocol}"]);
        VirtualBoard board = Running(file);
        board.Send(sent);
        board.Settle();
        int writes = board.FlashWrites;
        AssertPassed(board, new Probe(new VirtualProbeLink(board), file).Run(), writes);
    }

    [TestMethod]
    public void TheColourPictureIsAsDescribedWhateverTheByteOrderAndOrientation()
    {
        byte[] file = Bench.BoardFile("cyd", ["host.baud=115200"]);
        VirtualBoard board = Running(file);
        board.Send([0x05, 0x05, 1, 0x20, 90, 0x23, 1]);
        board.Settle();
        AssertPassed(board, new Probe(new VirtualProbeLink(board), file).Run());

        ColourPanel panel = (ColourPanel)board.Panel;
        (int X, int Y)[] places = [(0, 0), (319, 239), (5, 120), (60, 120), (160, 120), (260, 120)];
        Assert.AreEqual("FFFF FFFF 0000 F800 07E0 001F", string.Join(' ', places.Select(place => $"{panel.Pixel(place.X, place.Y):X4}")));
        Assert.AreEqual(1, board.Backlight, 0.001);
    }

    [TestMethod]
    [DataRow("matrix-orbital", "mi0283qt", "no reply in mi0283qt at 19200 baud")]
    [DataRow("mi0283qt", "auto", "not that of auto")]
    [DataRow("mpth", "usb2lcd", "no reply in usb2lcd")]
    [DataRow("usb2lcd", "matrix-orbital", "the reply to 'version' was 20")]
    public void ABoardWithAnotherProtocolIsExplainedAndKeepsItsSettings(string actual, string assumed, string cause)
    {
        static byte[] Speaking(string protocol) => Bench.BoardFile("cyd", [$"host.protocol={protocol}", "host.baud=19200"]);

        VirtualBoard board = Running(Speaking(actual));
        string message = Assert.ThrowsExactly<ToolException>(() => new Probe(new VirtualProbeLink(board), Speaking(assumed)).Run()).Message;
        Assert.Contains(cause, message);
        Assert.Contains("--protocol and --baud", message);
        board.Settle();
        Assert.AreEqual(0, board.FlashWrites);
    }

    [TestMethod]
    public void ABoardOfAnotherSizeIsAProblem()
    {
        VirtualBoard board = Running(Bench.BoardFile("devkitc-hd44780", []));
        Findings found = new Probe(new VirtualProbeLink(board), Bench.BoardFile("devkitc-st7032", [])).Run();
        Assert.Contains("'module type'", found.Problems.Single());
    }

    [TestMethod]
    public void BurstsThatBeatTheWireAreNotedThoughABareQueryDoesNot()
    {
        static byte[] At(int baud) => Bench.BoardFile("devkitc-st7032", ["host.protocol=matrix-orbital", $"host.baud={baud}"]);

        Assert.IsTrue(new Probe(new VirtualProbeLink(Running(At(23000))), At(19200)).Run().IsAheadOfWire);
    }

    [TestMethod]
    public void ABoardThatIsStillStartingIsWaitedFor()
    {
        byte[] file = Bench.BoardFile("devkitc-st7032", []);
        VirtualBoard board = Running(file);
        VirtualProbeLink link = new(board);
        AssertPassed(board, new Probe(new SlowAdapter(link) { DeafUntil = link.Now + TimeSpan.FromSeconds(4) }, file).Run());
    }

    [TestMethod]
    [DataRow("devkitc-hd44780-i2c", "matrix-orbital")]
    [DataRow("cyd", "mi0283qt")]
    public void AStreamThatOverrunsTheBoardShowsAndSavesNothing(string name, string protocol)
    {
        byte[] file = Bench.BoardFile(name, [$"host.protocol={protocol}", "host.baud=1000000"]);
        VirtualBoard board = Running(file, cpu: 200);
        Findings found = new Probe(new VirtualProbeLink(board), file).Run();
        board.Settle();

        Assert.IsGreaterThan(0, board.LostBytes);
        Assert.IsTrue(found.Stream?.HasFallenBehind ?? found.Problems.Single().Contains("overflows"));
        Assert.AreEqual(0, board.FlashWrites);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void OpeningAndClosingThePortNeverResetsTheBoard(bool isWindows)
    {
        VirtualBoard board = Running(Bench.BoardFile("devkitc-st7032", ["host.port=usb"]));
        bool isRaised = SerialProbeLink.RaisesDtrAndRts(isWindows);

        // Unix raises both lines at opening, and .NET then sets DTR and RTS in turn. At closing, Windows lowers them in turn.
        (bool Dtr, bool Rts)[] steps = isWindows
            ? [(isRaised, isRaised), (false, isRaised), (false, false)]
            : [(true, true), (isRaised, true), (isRaised, isRaised), (false, false)];
        foreach ((bool dtr, bool rts) in steps)
        {
            board.Machine.Bridge.SetLines(dtr, rts);
            Assert.AreEqual(MachineState.Running, board.Machine.State);
        }
    }

    private static VirtualBoard Running(byte[] file, int cpu = 25)
    {
        VirtualBoard board = new(file);
        board.Machine.Cpu.Nanoseconds = cpu;
        board.PowerUp();
        return board;
    }

    private static void AssertPassed(VirtualBoard board, Findings found, int earlierWrites = 0)
    {
        board.Settle();
        Assert.AreEqual("", string.Join('\n', found.Problems.Concat(board.Violations)));
        Assert.IsFalse(found.IsAheadOfWire);
        Assert.AreEqual(earlierWrites, board.FlashWrites);
        if (board.Panel is CharacterPanel panel)
        {
            Assert.AreEqual(string.Join('\n', panel.Text), string.Join('\n', found.Picture[1..^1].Select(row => row[1..^1])));
        }
    }

    /// <summary>Hands over what it has received only every 16 ms, as an FTDI adapter does.</summary>
    private sealed class SlowAdapter(IProbeLink wire) : IProbeLink
    {
        private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(16);

        private readonly Queue<byte> _held = [];
        private TimeSpan _due;

        public TimeSpan DeafUntil { get; init; }

        public TimeSpan Now => wire.Now;

        public bool TrySetBaud(int baud) => wire.TrySetBaud(baud);

        public void Send(byte[] bytes) => wire.Send(Now < DeafUntil ? [] : bytes);

        public byte? Read(TimeSpan until)
        {
            if (_held.Count == 0)
            {
                if (wire.Read(until) is not byte first)
                {
                    return null;
                }

                _held.Enqueue(first);
                _due = Period * Math.Ceiling(Now / Period);
                while (wire.Read(_due) is byte more)
                {
                    _held.Enqueue(more);
                }
            }

            return _held.Dequeue();
        }
    }
}
