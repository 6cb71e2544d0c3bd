using System.Diagnostics;
using System.Text.RegularExpressions;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>Runs esptool, Espressif's flasher, of version 4 or 5. Calls are spelt as for 5.</summary>
internal sealed partial class Esptool
{
    public const string Source = "install it with pip install esptool, or download it from github.com/espressif/esptool/releases";

    private readonly string _path;
    private readonly Lazy<int> _majorVersion;

    private Esptool(string path)
    {
        _path = path;
        _majorVersion = new Lazy<int>(AskMajorVersion);
    }

    public static Esptool? Find() => (Shell.FindProgram("esptool") ?? Shell.FindProgram("esptool.py")) is { } path ? new Esptool(path) : null;

    public static string ChipArgument(Chip chip) => ChipRuntime.NameOf(chip).Replace("-", "").ToLowerInvariant();

    public static string CommandLine(string[] arguments) => $"esptool {string.Join(' ', arguments.Select(Shell.Quote))}";

    /// <summary>Runs it on the terminal, where it shows its progress. Returns whether it succeeded.</summary>
    public bool Show(string[] arguments) => OutsideProgram.Show(StartInfo(arguments)) == 0;

    /// <summary>Runs it, and both shows and returns what it prints.</summary>
    public (int Status, string Output) Ask(string[] arguments) => OutsideProgram.Capture(StartInfo(arguments), Console.WriteLine);

    [GeneratedRegex(@"esptool(?:\.py)? v(\d+)\.")]
    private static partial Regex Banner();

    // Version 4 knows these words only with an underscore.
    [GeneratedRegex("^((read|write|verify)-flash|(default|no|hard)-reset|read-mac)$")]
    private static partial Regex RenamedWord();

    private int AskMajorVersion()
    {
        string output = OutsideProgram.Capture(new ProcessStartInfo(_path, ["version"])).Output;
        return int.TryParse(Banner().Match(output).Groups[1].Value, out int major) && major >= 4
            ? major
            : throw new ToolException($"{_path} does not start, or is older than version 4; {Source}");
    }

    private ProcessStartInfo StartInfo(string[] arguments) =>
        new(_path, arguments.Select(word => _majorVersion.Value == 4 && RenamedWord().IsMatch(word) ? word.Replace('-', '_') : word))
        {
            // Into a pipe, Python would hold "Connecting" back until the call had ended.
            Environment = { ["PYTHONUNBUFFERED"] = "1" },
        };
}
