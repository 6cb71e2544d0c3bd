using System.Diagnostics.CodeAnalysis;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Finds the outside programs that tests drive. Without one a test skips or, where CI is set, fails.</summary>
internal static class Installed
{
    /// <summary>The path of the first of the programs that is on PATH, or among Debian's daemons.</summary>
    public static string Program(params string[] names) =>
        names.Select(name => Shell.FindProgram(name) ?? $"/usr/sbin/{name}").FirstOrDefault(File.Exists) ?? Lacks(names[0]);

    /// <summary>The path of esptool 5, whose commands are spelt otherwise than those before.</summary>
    public static string Esptool() =>
        Program("esptool") is var path && ChildProcess.Run(path, "version").Contains("v5.") ? path : Lacks("esptool 5");

    /// <summary>Ends the test.</summary>
    [DoesNotReturn]
    public static string Lacks(string what)
    {
        string message = $"{what} is not installed; .ci/run installs it.";
        throw string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"))
            ? new AssertInconclusiveException($"Skipped: {message}")
            : new AssertFailedException(message);
    }
}
