using System.Text;
using NanoBackpack.Simulator.Ports;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class PseudoTerminalTests
{
    private static readonly byte[] EveryByte = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    private readonly RecordingDevice _device = new();

    public static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);

    [TestMethod]
    public void EveryByteCrossesUnchangedBothWaysWithNoEcho()
    {
        string all = Encoding.Latin1.GetString(EveryByte);
        using PseudoTerminal port = new(_device);
        using FileStream host = Open(port.Address);
        _device.Reply(all);
        CollectionAssert.AreEqual(EveryByte, Eventually.Read(host, EveryByte.Length));

        host.Write(Bench.Bytes(EveryByte, "end"));
        Eventually.Contains("end", () => _device.Received);
        Assert.AreEqual(all + "end", _device.Received);
    }

    [TestMethod]
    public void RepliesLeftUnreadOrSentToNobodyDoNotGreetTheNextHost()
    {
        using PseudoTerminal port = new(_device);
        _device.LateReply = "late";
        using (FileStream first = Open(port.Address))
        {
            first.Write("first"u8);
            _device.Reply("unread");
        }

        Eventually.True(() => _device.Drains == 1);

        // Repeated, because the port is deaf to the device until it has quite finished with the first host.
        Eventually.True(() =>
        {
            _device.Reply("to nobody");
            return SpinWait.SpinUntil(() => _device.Drains > 1, Eventually.Limit / 20);
        });

        using FileStream second = Open(port.Address);
        second.Write("second"u8);
        Eventually.Contains("firstsecond", () => _device.Received);
        _device.Reply("!");
        CollectionAssert.AreEqual("!"u8.ToArray(), Eventually.Read(second, 1));
    }

    [TestMethod]
    public void AFastHostIsHeldBackAndLosesNothing()
    {
        byte[] flood = new byte[1_000_000];
        new Random(1).NextBytes(flood);
        _device.HasRoom = false;
        using PseudoTerminal port = new(_device);
        using FileStream host = Open(port.Address);
        Task writing = Task.Run(() => host.Write(flood));
        Assert.IsFalse(writing.Wait(200));
        Assert.AreEqual("", _device.Received);

        _device.HasRoom = true;
        Eventually.True(() => _device.Received.Length == flood.Length);
        Assert.AreEqual(Encoding.Latin1.GetString(flood), _device.Received);
    }

    [TestMethod]
    public void AHostsSpeedIsReportedAndLeavesWithIt()
    {
        using PseudoTerminal port = new(_device);
        ChildProcess.Run("sh", "-c", $"(stty 19200; printf a >&0) <> {port.Address}");
        Eventually.True(() => _device.Drains == 1);
        Assert.AreEqual(19200, _device.HostBaud);

        ChildProcess.Run("sh", "-c", $"echo b > {port.Address}");
        Eventually.Contains("ab\n", () => _device.Received);
        Assert.IsNull(_device.HostBaud);
    }

    [TestMethod]
    public void AStaleLinkIsReplacedAndAnotherBoardsIsLeft()
    {
        string link = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        File.CreateSymbolicLink(link, link + ".gone");
        using PseudoTerminal earlier = new(new RecordingDevice(), link);
        using (new PseudoTerminal(_device, link))
        {
            earlier.Dispose();
            using FileStream host = Open(link);
            host.Write("later"u8);
            Eventually.Contains("later", () => _device.Received);
        }

        Assert.IsNull(new FileInfo(link).LinkTarget);
    }
}
