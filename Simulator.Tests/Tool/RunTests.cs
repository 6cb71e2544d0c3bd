using System.Net;
using System.Net.Sockets;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class RunTests : ToolTest
{
    [TestMethod]
    [DataRow("")]
    [DataRow("--link port")]
    [DataRow("run --tcp 0")]
    public async Task TheLineToTryPutsTextOnTheGlass(string commandLine)
    {
        ChildProcess tool = Start(commandLine);
        ChildProcess.Run("sh", "-c", Announced(tool, "Try"));
        Eventually.Contains("│Hello           │", () => tool.Output);

        Assert.Contains("Hello", await Get(tool, "state"));
        tool.Signal("TERM");
        tool.Succeeds();
        Assert.AreEqual("", tool.Errors);
    }

    [TestMethod]
    public async Task TheLineToTryDrawsOnAColourPanel()
    {
        ChildProcess tool = Start("run --board cyd");
        ChildProcess.Run("sh", "-c", Announced(tool, "Try"));
        Assert.Contains("\"backlight\":1,", await Get(tool, "wait"));
        Assert.Contains("Hello", await Get(tool, "trace"));
        Assert.AreEqual("[]\n", await Get(tool, "trace?problems=1"));
    }

    [TestMethod]
    [DataRow("TERM")]
    [DataRow("HUP")]
    public void ASignalRemovesTheLinkAndLetsASaveFinish(string signal)
    {
        ChildProcess tool = Start("run --link port --protocol mpth --flash flash");
        using (FileStream host = PseudoTerminalTests.Open(Announced(tool, "Serial port")))
        {
            // Turns echo on, which is a saved setting. The echo shows that the board has seen it.
            host.Write(Bench.Bytes(0x80, 19, 1, "x"));
            Eventually.Read(host, 1);
        }

        tool.Signal(signal);
        tool.Succeeds();
        Assert.IsNull(new FileInfo(PathOf("port")).LinkTarget);
        Assert.Contains("Reply: 79", Start("replay - --protocol mpth --flash flash", "y").Succeeds());
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void OnATerminalTheScreenIsShownAndCtrlCStopsTheBoard()
    {
        const int CtrlC = 3;
        ChildProcess tool = StartOnTerminal("run --link port");
        Eventually.Contains("Ctrl+C", () => tool.Output);
        ChildProcess.Run("sh", "-c", "printf Hello > \"$0\"", PathOf("port"));
        Eventually.Contains("Hello           ", () => tool.Output);

        tool.Type(CtrlC);
        tool.Succeeds();
        Assert.IsNull(new FileInfo(PathOf("port")).LinkTarget);
    }

    [TestMethod]
    public async Task AHostAtTheWrongSpeedIsWarnedAboutAndStillHeard()
    {
        ChildProcess tool = Start("run");
        ChildProcess.Run("sh", "-c", $"(stty 115200; printf Fast >&0) <> {Announced(tool, "Serial port")}");
        Eventually.Contains("115200 baud but the board is at 9600", () => tool.Errors);
        Eventually.Contains("│Fast ", () => tool.Output);
        Assert.Contains("115200 baud", await Get(tool, "trace"));
    }

    [TestMethod]
    public void TheLinkNeverReplacesAFileOrALinkToOne()
    {
        File.WriteAllText(PathOf("notes"), "keep");
        Start("run --link notes").FailsWith("not a symbolic link");
        File.CreateSymbolicLink(PathOf("shortcut"), "notes");
        Start("run --link shortcut").FailsWith("is a link to notes");
        Assert.AreEqual("keep", File.ReadAllText(PathOf("shortcut")));
    }

    [TestMethod]
    [DataRow("--tcp")]
    [DataRow("--http")]
    public void APortInUseIsAnError(string option)
    {
        using TcpListener rival = new(IPAddress.Loopback, 0);
        rival.Start();
        Start($"run {option} {((IPEndPoint)rival.LocalEndpoint).Port}").FailsWith($"choose another with {option}");
    }
}
