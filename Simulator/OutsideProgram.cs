using System.Diagnostics;

namespace NanoBackpack.Simulator;

/// <summary>Runs another program to its end.</summary>
internal static class OutsideProgram
{
    /// <summary>Gives it the terminal, where it can draw its own progress. Returns its exit status.</summary>
    public static int Show(ProcessStartInfo start)
    {
        using Process process = Start(start);
        process.WaitForExit();
        return process.ExitCode;
    }

    /// <summary>Keeps what it prints on both streams, and passes each line to <paramref name="echo"/> as it comes.</summary>
    public static (int Status, string Output) Capture(ProcessStartInfo start, Action<string>? echo = null)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        List<string> lines = [];
        while (process.StandardOutput.ReadLine() is { } line)
        {
            lines.Add(line);
            echo?.Invoke(line);
        }

        foreach (string line in errors.GetAwaiter().GetResult().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            lines.Add(line);
            echo?.Invoke(line);
        }

        process.WaitForExit();
        return (process.ExitCode, string.Join('\n', lines));
    }

    private static Process Start(ProcessStartInfo start) => Process.Start(start) ?? throw new ToolException($"cannot start {start.FileName}");
}
