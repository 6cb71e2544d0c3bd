using System.Text;

namespace NanoBackpack.Simulator.Hosts;

/// <summary>LCDproc's server, 0.5.9.</summary>
internal sealed class Lcdd : HostProgram
{
    private const int LongestValue = 200;

    public override string Name => "lcdd";

    public override string Title => "LCDd (LCDproc)";

    /// <summary>The lines of a driver that dims the light.</summary>
    public static string[] Brightness(TargetBoard board) => [$"Brightness={PerMille(board.Wiring.Display.Brightness)}", "OffBrightness=0"];

    /// <summary>Converts a level from 0 to 255. It rounds up, since LCDd rounds down on the way back.</summary>
    public static int PerMille(int level) => ((level * 1000) + byte.MaxValue - 1) / byte.MaxValue;

    public override LcddDriver? DriverFor(string protocol) => Find<LcddDriver>(protocol);

    public override string Configure(TargetBoard board, string port)
    {
        LcddDriver driver = DriverFor(board.Wiring.Host.Protocol)!;
        LcddSettings settings = driver.SetUp(board);
        const string Command = "LCDd -f -c LCDd.conf";
        string[] link = driver.UsesStandardStreams ? [] : [$"Device={Value(port)}", $"Speed={board.Wiring.Host.Baud}"];
        string command = driver.UsesStandardStreams ? $"({Getty.Stty(board)} && TERM=vt220 {Command}) <> {Shell.Quote(port)} >&0" : Command;
        return $"""
            # {Purpose(board)}
            # Save it as LCDd.conf, and run: {command}

            [server]
            DriverPath={Value(DriverFolder(driver.Name))}
            Driver={driver.Name}
            Bind=127.0.0.1
            Port=13666
            # With open, clients control the light: lcdproc puts it out at a low load, and blinks it at a high one.
            # With on it stays lit, for a screen that cannot be read without it.
            Backlight={(driver.CanSwitchLight && board.IsReadableUnlit ? "open" : "on")}

            [{driver.Name}]
            {string.Join('\n', [.. link, $"Size={UsableArea(board, settings.Reach)}", .. settings.Lines])}
            """.TrimEnd();
    }

    private static string Value(string text) =>
        Encoding.UTF8.GetByteCount(text) > LongestValue ? throw new ToolException($"LCDd takes no path of over {LongestValue} bytes")
        : text.Any(" \"'\\#;=[]".Contains) ? $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\""
        : text;

    private static string DriverFolder(string driver)
    {
        // Debian has a folder for each architecture.
        string[] debian = Directory.Exists("/usr/lib") ? Directory.GetDirectories("/usr/lib", "*-linux-gnu*") : [];
        string[] libraries = [.. debian.Order(), "/usr/lib64", "/usr/lib", "/usr/local/lib", "/opt/homebrew/lib"];
        if (libraries.FirstOrDefault(folder => File.Exists($"{folder}/lcdproc/{driver}.so")) is { } found)
        {
            return $"{found}/lcdproc/";
        }

        Messages.Warning($"LCDd's {driver}.so is not on this computer, so DriverPath is a guess; install lcdproc "
            + "(on Debian some drivers are in lcdproc-extra-drivers) and run this again");
        return $"{debian.Max() ?? "/usr/lib"}/lcdproc/";
    }
}
