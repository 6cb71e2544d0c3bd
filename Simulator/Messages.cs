namespace NanoBackpack.Simulator;

/// <summary>The tool's messages on standard error, each a single line.</summary>
internal static class Messages
{
    private static HashSet<string>? _warnings;

    public static void Error(string message) => Write("error", message);

    public static void Warning(string message)
    {
        if (_warnings?.Add(message) != false)
        {
            Write("warning", message);
        }
    }

    /// <summary>From here on, gives each warning only once. For a command that runs on one thread.</summary>
    public static void SkipRepeatedWarnings() => _warnings = [];

    // A message may quote a file or an argument, whose control characters must not reach the terminal.
    private static void Write(string level, string message) =>
        Console.Error.WriteLine($"{level}: {string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter))}");
}
