using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class CommandTraceTests
{
    private const int Capacity = 10;

    private VirtualBoard _board;
    private CommandTrace _trace;

    [TestMethod]
    public void TextThatArrivesInLumpsIsOneRunUntilItHasBeenRead()
    {
        PowerUp("devkitc-st7032", "mpth");
        Send(new string('a', 200));
        TraceEntry run = _trace.Read().Single();
        Assert.HasCount(200, run.Bytes);

        Send("b");
        CollectionAssert.AreEqual(Bench.Bytes("b"), _trace.Read(after: run.Id).Single().Bytes);
    }

    [TestMethod]
    public void OnlyTheLatestEntriesAreKept()
    {
        PowerUp("devkitc-st7032", "mpth");
        for (int cell = 0; cell < 32; cell++)
        {
            Send(0x80, 8, cell);
        }

        CollectionAssert.AreEqual(Enumerable.Range(22, Capacity).ToArray(), _trace.Read().Select(entry => (int)entry.Bytes[1]).ToArray());
    }

    [TestMethod]
    public void ItFollowsARestartAndTheOtherHalfOfAuto()
    {
        PowerUp("devkitc-st7032", "auto");
        Send(0x80, 8, 1);
        _board.PowerCycle();
        Send(0xFE, 71, 2, 1);
        Assert.AreEqual("Command 0801, Restart , Command 470201", Summary());
    }

    [TestMethod]
    public void ACommandRefusedByALockIsMarked()
    {
        const int CommandLock = 0x40;
        PowerUp("devkitc-st7032", "matrix-orbital");
        Send(0xFE, 202, 245, 160, CommandLock, 0xFE, 88);
        Assert.AreEqual("Command CAF5A040, Locked FE58", Summary());
    }

    [TestMethod]
    public void AReplyFollowsItsQuery()
    {
        PowerUp("devkitc-hd44780", "matrix-orbital");
        Send(0xFE, 55);
        Assert.AreEqual("Command 37, Reply 09", Summary());
    }

    [TestMethod]
    public void ItFollowsTheGraphicProtocol()
    {
        PowerUp("cyd", "mi0283qt");
        Send(0x28, 0xF8, 0x00, 0xEE, 0x28, 0xF8);
        _board.Settle();
        Assert.AreEqual("Command 28F800, Unknown EE, Abandoned 28F8", Summary());
    }

    [TestMethod]
    public void StreamedDataFollowsItsCommand()
    {
        PowerUp("cyd", "mi0283qt");
        Send(0x50, 0, 0, 0, 0, 1, (byte)'H', (byte)'i', 0, 0xFA);
        Assert.AreEqual("Command 500000000001, Data 486900, Command FA, Reply FA", Summary());
    }

    private void PowerUp(string board, string protocol)
    {
        _board = new VirtualBoard(ShippedBoards.Read(board), protocol);
        _trace = new CommandTrace(_board, Capacity);
        _board.PowerUp();
    }

    private void Send(params object[] parts)
    {
        _board.Send(Bench.Bytes(parts));
        _board.RunUntilCaughtUp();
    }

    private string Summary() => string.Join(", ", _trace.Read().Select(entry => $"{entry.Kind} {Convert.ToHexString(entry.Bytes)}"));
}
