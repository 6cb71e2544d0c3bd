using System.Diagnostics;
using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>A live board on a pseudo-terminal, for a real host program with its configuration from examples/.</summary>
internal sealed class HostBench : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nanobackpack-host-");
    private readonly PseudoTerminal _port;
    private ChildProcess _host;

    public HostBench(string board, string protocol, params string[] edits)
    {
        VirtualBoard Wired() => new(Bench.BoardFile(board, edits), protocol, 19200);

        WarmUp.Run(Wired());
        Live = new LiveBoard(Wired());
        _port = new PseudoTerminal(Live);
    }

    public LiveBoard Live { get; }

    public string Screen => Live.Read(board => string.Join('\n', ((CharacterPanel)board.Panel).Text));

    /// <summary>Copies an example, pointed at this board and with these of its "key=value" lines changed.</summary>
    public string Configure(string example, params (string Key, object Value)[] changes)
    {
        string text = File.ReadAllText(Repository.PathOf($"examples/{example}")).Replace("/tmp/lcd", _port.Address);
        foreach ((string key, object value) in changes)
        {
            Regex line = new($"^{key}=.*$", RegexOptions.Multiline);
            Assert.MatchesRegex(line, text);
            text = line.Replace(text, $"{key}={value}");
        }

        string path = Path.Combine(_folder.FullName, example);
        File.WriteAllText(path, text);

        // lcd4linux refuses a file that others can read.
        ChildProcess.Run("chmod", "600", path);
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

    public void Dispose()
    {
        _host?.Dispose();
        _port.Dispose();
        Live.Dispose();
        _folder.Delete(recursive: true);
    }

    private static string[] Misunderstood(VirtualBoard board) =>
        (board.Backpack.Counters.Unknown, board.Backpack.Counters.Rejected, board.LostBytes) is var counts && counts != (0, 0, 0)
            ? [$"Unknown, rejected and lost: {counts}"]
            : [];
}
