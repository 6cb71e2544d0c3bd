using System.Diagnostics;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>Runs nanoff, nanoFramework's flasher, passing its progress through.</summary>
internal sealed class Nanoff
{
    public const string Missing = "nanoff is not on PATH; install it with: dotnet tool install -g nanoff";

    // When it cannot copy a file to the board, nanoff says so in these words and still exits with status 0.
    private static readonly string[] FailureMarks = ["Error deploying content file", "Exception deploying content file"];

    private readonly string _path;

    private Nanoff(string path) => _path = path;

    public static Nanoff? Find() => Shell.FindProgram("nanoff") is { } path ? new Nanoff(path) : null;

    public static string CommandLine(FlashStep step) => $"nanoff {string.Join(' ', step.Arguments.Select(Shell.Quote))}";

    public void Run(FlashStep step)
    {
        ProcessStartInfo start = new(_path, step.Arguments) { RedirectStandardOutput = true };
        using Process process = Process.Start(start) ?? throw new ToolException(Missing);
        using StringWriter said = new();

        // Not by lines: nanoff redraws a percentage in place.
        char[] chunk = new char[256];
        while (process.StandardOutput.Read(chunk) is > 0 and int count)
        {
            Console.Out.Write(chunk, 0, count);
            said.Write(chunk, 0, count);
        }

        process.WaitForExit();
        if (process.ExitCode != 0 || FailureMarks.Any(said.ToString().Contains))
        {
            string status = process.ExitCode != 0 ? $" (status {process.ExitCode})" : "";
            throw new ToolException($"nanoff could not write {step.What}{status}; {step.Advice}");
        }
    }
}
