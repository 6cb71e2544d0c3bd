namespace NanoBackpack.Simulator;

/// <summary>The tool's messages on standard error, each a single line.</summary>
internal static class Messages
{
    public static void Error(string message) => Write("error", message);

    public static void Warning(string message) => Write("warning", message);

    // A message may quote a file or an argument, whose control characters must not reach the terminal.
    private static void Write(string level, string message) =>
        Console.Error.WriteLine($"{level}: {string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter))}");
}
