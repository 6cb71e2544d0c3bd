using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>The simulator as a rig that can fail a host's test.</summary>
[TestClass]
public sealed class StrictTests : ToolTest
{
    private const string Replay = "replay - --protocol matrix-orbital";

    [TestMethod]
    [DataRow("", "FE 02 FE 47 63 01", "UNKNOWN 02: matrix-orbital has no command 2")]
    [DataRow("--trace", "FE 47 63 01 FE 02", "REJECTED set-cursor 47 63 01: the column is 99, but must be from 1 to 16")]
    [DataRow("", "FE 58 FE 47 01", "ABANDONED FE 47 01: set-cursor takes 2 bytes after its code, and 1 came")]
    [DataRow("", "FE CA F5 A0 40 FE 58", "LOCKED FE 58: a data lock forbids clear")]
    [DataRow("--host-baud 9600", "48 69", "came at 9600 baud, and the board was at 19200")]
    public void AStrictReplayFailsWithTheFirstCause(string options, string bytes, string cause)
    {
        ChildProcess tool = Start($"{Replay} --strict {options}", Bench.Hex(bytes));
        tool.FailsWith(cause);
        Assert.AreEqual(1, tool.WaitForExit());
        Assert.Contains("└──", tool.Output);
    }

    [TestMethod]
    public void ALostByteFailsItAndTheJsonIsStillWhole()
    {
        ChildProcess tool = Start($"{Replay} --strict --json --baud 115200 --cpu 1000", Enumerable.Repeat(Bench.Bytes(254, 72), 20_000));
        tool.FailsWith("came while the input buffer was full");
        Assert.IsGreaterThan(0, (int)JsonNode.Parse(tool.Output)["lost_bytes"]);
    }

    [TestMethod]
    public void AGoodHostPassesAtTheBoardsRateAndIsGarbledAtAnother()
    {
        Assert.Contains("│Hello ", Start($"{Replay} --strict --host-baud 19200", 254, 88, "Hello").Succeeds());
        Assert.DoesNotContain("Hello", Start($"{Replay} --host-baud 9600", 254, 88, "Hello").Succeeds());
        Start($"{Replay} --host-baud 0").FailsWith("is not a rate");
    }

    // Both packets arrive before the board changes its rate, so only the answer to the second is misread.
    [TestMethod]
    public void AReplyThatTheHostMisreadsFailsItToo()
    {
        const string Strict = "replay - --board devkitc-hd44780-i2c --protocol crystalfontz --strict --host-baud 115200";
        byte[] takeSlowRate = Bench.Hex("21 01 00 F3 86");
        byte[] ping = Bench.Hex("00 00 47 0F");
        Assert.Contains("Reply: 6100ca73", Start(Strict, takeSlowRate).Succeeds());
        Start(Strict, takeSlowRate, ping).FailsWith("left at 19200 baud, and the host was at 115200");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public async Task AStrictBoardGarblesAHostUntilItTakesTheRightSpeed()
    {
        ChildProcess tool = Start("run --strict --protocol matrix-orbital");
        string port = Announced(tool, "Serial port");
        using FileStream host = PseudoTerminalTests.Open(port);
        ChildProcess.Run("stty", "-F", port, "115200");
        host.Write("Fast"u8);
        Assert.DoesNotContain("Fast", await Get(tool, "wait"));
        Assert.Contains("came at 115200 baud, and the board was at 19200", await Get(tool, "trace?problems=1"));

        ChildProcess.Run("stty", "-F", port, "19200");
        host.Write("Right"u8);
        Assert.Contains("Right", await Get(tool, "wait"));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public async Task AHostThatFollowsItsOwnBaudCommandHearsKeysAtTheNewRate()
    {
        const int Code57600 = 16;
        using LiveBench bench = new("devkitc-hd44780", "matrix-orbital", isStrict: true);
        using PseudoTerminal port = new(bench.Live);
        using FileStream host = PseudoTerminalTests.Open(port.Address);
        ChildProcess.Run("stty", "-F", port.Address, "19200");
        host.Write(Bench.Bytes(254, 57, Code57600));
        Assert.AreEqual(57600, (int)(await bench.Get("wait"))["baud"]);

        ChildProcess.Run("stty", "-F", port.Address, "57600");
        Eventually.True(() => bench.Live.Read(board => board.Machine.Serial.HostBaud) == 57600);
        await bench.Post("switches/key-1/press");
        CollectionAssert.AreEqual(Bench.Bytes("A"), Eventually.Read(host, 1));
        Assert.IsEmpty(bench.Live.ReadProblems());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task AStrictBoardIsDeafWhileItsRuntimeStarts(bool isPowerCycle)
    {
        using LiveBench bench = new(isStrict: true);
        long start = 0;

        // The host speaks on the board's clock, so that a slow computer cannot make it late.
        bench.Live.Operate(board =>
        {
            start = board.Now;
            if (isPowerCycle)
            {
                bench.Live.PowerCycle();
            }
            else
            {
                board.Machine.Reset();
            }

            board.Machine.Clock.At(start + (2 * VirtualClock.Second), () => board.Send("Early"u8));
        });
        Assert.AreEqual(5, (int)(await bench.Get("wait"))["lost_bytes"]);

        Assert.IsGreaterThanOrEqualTo(UsbBridge.StartUpTime, bench.Live.ReadTrace().Single(entry => entry.Kind == TraceKind.Restart).Time - start);
        Assert.EndsWith("came while the board was starting", bench.Live.ReadProblems()[0].Reason);
        bench.Write("Late");
        Assert.AreEqual("Late            ", (string)(await bench.Get("wait"))["text"][0]);
    }
}
