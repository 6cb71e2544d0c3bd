using System.Diagnostics;
using System.Text;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>Runs nanoff, nanoFramework's flasher, which shows its own progress.</summary>
internal sealed class Nanoff
{
    public const string Missing = "nanoff is not on PATH; install it with: dotnet tool install -g nanoff";

    private readonly string _path;

    private Nanoff(string path) => _path = path;

    public static Nanoff? Find() => Shell.FindProgram("nanoff") is { } path ? new Nanoff(path) : null;

    public static string CommandLine(NanoffStep step) => $"nanoff {string.Join(' ', step.Arguments.Select(Shell.Quote))}";

    public NanoffResult Run(NanoffStep step)
    {
        // Unless its words must be read, nanoff gets the terminal itself, where it draws its progress in place.
        ProcessStartInfo start = new(_path, step.Arguments) { RedirectStandardOutput = step.UsesDebugger };
        using Process process = Process.Start(start) ?? throw new ToolException(Missing);
        StringBuilder output = new();
        while (step.UsesDebugger && process.StandardOutput.ReadLine() is { } line)
        {
            output.AppendLine(line);
            if (!step.IsQuiet)
            {
                Console.WriteLine(line);
            }
        }

        process.WaitForExit();
        if (step.IsQuiet && process.ExitCode != 0)
        {
            Console.Write(output);
        }

        return new NanoffResult(process.ExitCode, output.ToString());
    }
}
