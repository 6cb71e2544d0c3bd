using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>Runs nanoff, nanoFramework's flasher, which shows its own progress.</summary>
internal sealed partial class Nanoff
{
    /// <summary>The release whose source our calls follow.</summary>
    public const string PinnedVersion = "2.5.162";

    public const string Missing = $"nanoff is not on PATH; install it with: dotnet tool install -g nanoff {InstallOptions}";

    private const string InstallOptions = $"--version {PinnedVersion} --allow-roll-forward";
    private const string Reinstall = $"dotnet tool update -g nanoff {InstallOptions} --allow-downgrade";

    // Before this, copying a file enters the ROM loader, where nothing can take it. From 3.0 the options are others.
    private static readonly Version Oldest = new(2, 5, 157);

    private readonly string _path;

    private Nanoff(string path) => _path = path;

    public static Nanoff? Find() => Shell.FindProgram("nanoff") is { } path ? new Nanoff(path) : null;

    public static string CommandLine(NanoffStep step) => $"nanoff {string.Join(' ', step.Arguments.Select(Shell.Quote))}";

    /// <summary>Stops unless it starts, and is a release that our calls suit.</summary>
    public void CheckVersion()
    {
        (int status, string output) = OutsideProgram.Capture(StartInfo(["--version"]));
        if (status != 0 || !Version.TryParse(VersionNumber().Match(output).Value, out Version? version))
        {
            throw new ToolException($"nanoff does not start, or does not tell its version (status {status}); mend it with: {Reinstall}");
        }

        if (version < Oldest || version.Major > Oldest.Major)
        {
            throw new ToolException($"nanoff {version} cannot be used, only {Oldest} or a later 2.x; get {PinnedVersion} with: {Reinstall}");
        }
    }

    public NanoffResult Run(NanoffStep step)
    {
        // Unless its words must be read, nanoff gets the terminal itself, where it draws its progress in place.
        if (!step.UsesDebugger)
        {
            return new NanoffResult(OutsideProgram.Show(StartInfo(step.Arguments)), "");
        }

        (int status, string output) = OutsideProgram.Capture(StartInfo(step.Arguments), step.IsQuiet ? null : Console.WriteLine);
        if (step.IsQuiet && status != 0)
        {
            Console.WriteLine(output);
        }

        return new NanoffResult(status, output);
    }

    [GeneratedRegex(@"\d+\.\d+\.\d+")]
    private static partial Regex VersionNumber();

    // nanoff is built for .NET 8, and by itself refuses any later one.
    private ProcessStartInfo StartInfo(string[] arguments) => new(_path, arguments) { Environment = { ["DOTNET_ROLL_FORWARD"] = "Major" } };
}
