using System.Diagnostics;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>Runs nanoff, nanoFramework's flasher, which shows its own progress.</summary>
internal sealed class Nanoff
{
    public const string Missing = "nanoff is not on PATH; install it with: dotnet tool install -g nanoff";

    private readonly string _path;

    private Nanoff(string path) => _path = path;

    public static Nanoff? Find() => Shell.FindProgram("nanoff") is { } path ? new Nanoff(path) : null;

    public static string CommandLine(FlashStep step) => $"nanoff {string.Join(' ', step.Arguments.Select(Shell.Quote))}";

    public void Run(FlashStep step)
    {
        for (int attempt = 1; !Succeeds(step, out int status); attempt++)
        {
            if (attempt == step.Attempts)
            {
                string code = status != 0 ? $" (status {status})" : "";
                throw new ToolException($"nanoff could not write {step.What}{code}; {step.Advice}");
            }

            Console.WriteLine($"Trying again ({attempt + 1} of {step.Attempts})");
        }
    }

    private bool Succeeds(FlashStep step, out int status)
    {
        // Unless its words must be read, nanoff gets the terminal itself, where it draws its progress in place.
        ProcessStartInfo start = new(_path, step.Arguments) { RedirectStandardOutput = step.FailureMark != null };
        using Process process = Process.Start(start) ?? throw new ToolException(Missing);
        bool hasComplained = false;
        while (step.FailureMark != null && process.StandardOutput.ReadLine() is { } line)
        {
            Console.WriteLine(line);
            hasComplained |= line.Contains(step.FailureMark, StringComparison.Ordinal);
        }

        process.WaitForExit();
        status = process.ExitCode;
        return status == 0 && !hasComplained;
    }
}
