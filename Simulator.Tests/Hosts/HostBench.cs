using System.Diagnostics;
using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Tests.Tool;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>A live board on a pseudo-terminal, for a real host program with the configuration that the tool prints.</summary>
internal sealed class HostBench : IDisposable
{
    // Each of these means something in one host's configuration or the other's.
    private const string AwkwardName = """Bob's "LCD" #1; [a=b] \n é {""";

    private readonly string _boardFile;
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nanobackpack-host-");
    private readonly PseudoTerminal _port;
    private ChildProcess _host;

    public HostBench(string board, string protocol, params string[] edits)
        : this(board, protocol, isStrict: false, edits)
    {
    }

    /// <summary>On a strict bench the host keeps the rate that it gives its port.</summary>
    public HostBench(string board, string protocol, bool isStrict, params string[] edits)
    {
        byte[] file = Bench.BoardFile(board, [$"host.protocol={protocol}", "host.baud=19200", .. edits]);
        _boardFile = Path.Combine(_folder.FullName, "board.ini");
        File.WriteAllBytes(_boardFile, file);

        WarmUp.Run(new VirtualBoard(file));
        Live = new LiveBoard(new VirtualBoard(file), isStrict);
        if (Live.Read(running => running.Wiring.Host.IsUsb))
        {
            Live.Operate(ResetThroughSocket);
        }

        _port = new PseudoTerminal(Live, Path.Combine(_folder.FullName, AwkwardName));
    }

    public LiveBoard Live { get; }

    public string Screen => Live.Read(board => string.Join('\n', BoardState.TextOf(board)));

    /// <summary>Saves what <c>nanobackpack config</c> prints for this board, with the rest of some lines changed.</summary>
    public string Configure(string host, params (string Start, object Value)[] changes)
    {
        string text = ToolTest.Run("config", host, "--port", _port.Address, "--board", _boardFile);
        foreach ((string start, object value) in changes)
        {
            Regex line = new($"(?<=^ *{start}).*$", RegexOptions.Multiline);
            Assert.MatchesRegex(line, text);
            text = line.Replace(text, $"{value}");
        }

        // lcd4linux refuses a file that others can read.
        string path = Save($"{host}.conf", text);
        ChildProcess.Run("chmod", "600", path);
        return path;
    }

    /// <summary>Like <see cref="Configure"/>, for a host that expects another protocol and rate than the board has.</summary>
    public string ConfigureFor(string protocol, int baud, string host, params (string Start, object Value)[] changes)
    {
        byte[] file = BoardEditor.With(File.ReadAllBytes(_boardFile), "host", "protocol", protocol);
        File.WriteAllBytes(_boardFile, BoardEditor.With(file, "host", "baud", $"{baud}"));
        return Configure(host, changes);
    }

    /// <summary>Saves a file for a host, and returns its path.</summary>
    public string Save(string name, string text)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, text + '\n');
        return path;
    }

    /// <summary>Starts the host, in place of any that is running.</summary>
    public ChildProcess Start(string program, params string[] arguments)
    {
        _host?.Dispose();
        return _host = new ChildProcess(new ProcessStartInfo(program, arguments));
    }

    public void WaitForScreen(string part) => Eventually.Contains(part, () => Screen);

    /// <summary>Works a switch for long enough, on the board's clock, to pass its debouncing.</summary>
    public void Press(Action<BoardInputs> down, Action<BoardInputs> up)
    {
        foreach (Action<BoardInputs> move in new[] { down, up })
        {
            Live.Operate(board =>
            {
                move(board.Inputs);
                board.RunFor(150_000);
            });
        }
    }

    public void AssertAllWasUnderstood() => Assert.AreEqual(
        "",
        string.Join('\n', [.. Live.Read(board => board.Violations.ToArray()), .. Live.Read(Misunderstood)]));

    public void AssertNoViolation() => Assert.IsEmpty(Live.Read(board => board.Violations.ToArray()));

    public void Dispose()
    {
        _host?.Dispose();
        _port.Dispose();
        Live.Dispose();
        _folder.Delete(recursive: true);
    }

    // An earlier host's leaving has reset the board, and this one waits for the splash, as the manual says.
    private static void ResetThroughSocket(VirtualBoard board)
    {
        UsbBridge bridge = board.Machine.Bridge;
        bridge.DropsDtrFirst = true;
        bridge.Open();
        bridge.Close();
        Assert.AreEqual(MachineState.Rebooting, board.Machine.State);
        board.RunFor(UsbBridge.StartUpTime + VirtualClock.Second);
        bridge.Open();
    }

    private static string[] Misunderstood(VirtualBoard board) =>
        (board.Backpack.Counters.Unknown, board.Backpack.Counters.Rejected, board.LostBytes) is var counts && counts != (0, 0, 0)
            ? [$"Unknown, rejected and lost: {counts}"]
            : [];
}
