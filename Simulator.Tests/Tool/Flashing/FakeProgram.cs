namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>Stands in for a program on the tool's PATH. A script of that name hands each call over through a named pipe.</summary>
internal abstract class FakeProgram : IDisposable
{
    private const string Script = """
        #!/bin/sh
        if [ -t 1 ]; then output=terminal; else output=pipe; fi
        printf '%s\n' $output "$DOTNET_ROLL_FORWARD" "$@" > "$0.request"
        eval "$(/bin/cat "$0.reply")"
        """;

    private readonly string _path;
    private readonly Task _serving;

    protected FakeProgram(string path)
    {
        _path = path;

        // Written by another process: a file that this one holds open while it forks cannot be executed.
        ChildProcess.Run("sh", "-c", "mkfifo \"$0.request\" \"$0.reply\" && printf '%s\\n' \"$1\" > \"$0\" && chmod +x \"$0\"", path, Script);
        _serving = Task.Factory.StartNew(Serve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>Those that reach a board, which asking for the version does not.</summary>
    public List<string> Calls { get; } = [];

    /// <summary>Gives a call another ending than its own, or null.</summary>
    public Func<string, (int Status, string Output)?> Mishap { get; set; } = _ => null;

    protected bool IsOnTerminal { get; private set; }

    protected bool MayRollForward { get; private set; }

    protected string Folder => Path.GetDirectoryName(_path);

    public void Dispose()
    {
        if (!_serving.IsCompleted)
        {
            File.WriteAllText($"{_path}.request", "stop");
        }

        _serving.GetAwaiter().GetResult();
    }

    protected abstract (int Status, string Output) Answer(string[] words);

    private void Serve()
    {
        while (File.ReadAllLines($"{_path}.request") is [string output, string rollForward, .. string[] words])
        {
            (IsOnTerminal, MayRollForward) = (output == "terminal", rollForward == "Major");
            string call = string.Join(' ', words);
            if (call is not ("version" or "--version"))
            {
                Calls.Add(call);
            }

            (int status, string said) = Mishap(call) ?? Answer(words);
            File.WriteAllText($"{_path}.reply", $"printf '%s\\n' {Shell.Quote(said)}; exit {status % 256}");
        }
    }
}
