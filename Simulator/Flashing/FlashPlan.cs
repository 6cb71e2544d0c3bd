using System.Text.Json.Nodes;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>The calls of nanoff 2.5 that set up one chip on one port.</summary>
internal sealed class FlashPlan(Chip chip, string port, string? target)
{
    private const string LoaderAdvice =
        "check that you may open the port and that no other program has, and hold BOOT while nanoff connects";

    // A runtime that has just been written needs a while to start, and formats its file system first.
    private const int CopyAttempts = 3;

    // Left to choose, nanoff gives a recent ESP32 an image that runs at 160 MHz instead of 240.
    private readonly string _target = target switch
    {
        null => chip == Chip.Esp32 ? "ESP32_REV0" : "ESP32_S3_QUAD",
        _ when target.Contains("S3", StringComparison.OrdinalIgnoreCase) == (chip == Chip.Esp32S3) => target,
        _ => throw new ToolException($"--target {target} is not for the chip that the board file names"),
    };

    // The deployment partition. nanoff assumes the S3's address, which on an ESP32 lies inside the runtime.
    private readonly string _address = chip == Chip.Esp32 ? "0x1E0000" : "0x1B0000";

    public FlashStep Runtime(string? version)
    {
        string[] pinned = version == null ? [] : ["--fwversion", version];

        // At its usual verbosity an update moves the cursor up a line, and fails halfway if there is no terminal.
        string[] quiet = Console.IsOutputRedirected || Console.IsInputRedirected ? ["--verbosity", "minimal"] : [];
        return new FlashStep(
            "the runtime",
            ["--target", _target, "--serialport", port, "--update", .. pinned, .. quiet],
            $"it needs the network; also {LoaderAdvice}");
    }

    /// <summary>A call of its own, because together with --update nanoff ignores the address.</summary>
    public FlashStep Firmware(string image) => new(
        "the firmware",
        ["--target", _target, "--serialport", port, "--deploy", "--image", image, "--address", _address],
        LoaderAdvice);

    /// <summary>Writes into a folder the file and the list that nanoff needs to copy it to the board.</summary>
    public FlashStep Wiring(byte[] content, string folder)
    {
        string source = Path.Combine(folder, "board.ini");
        string list = Path.Combine(folder, "files.json");
        JsonObject file = new() { ["DestinationFilePath"] = BoardFile.Path, ["SourceFilePath"] = source };
        File.WriteAllBytes(source, content);
        File.WriteAllText(list, new JsonObject { ["SerialPort"] = port, ["Files"] = new JsonArray(file) }.ToJsonString());

        // With --nanodevice nanoff would return before it looks at the list, and with --target it would enter the loader.
        return new FlashStep(
            "the board file",
            ["--serialport", port, "--filedeployment", list],
            "the runtime must be running for this, so press the board's reset button and try again",
            FailureMark: "deploying content file",
            CopyAttempts);
    }
}
