using System.Text.Json.Nodes;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>The calls of nanoff 2.5 that set up one chip on one port, with the files that they need in a folder.</summary>
internal sealed class NanoffPlan(Chip chip, string port, string? target, string folder)
{
    private const string LoaderAdvice =
        "check that you may open the port and that no other program has, and hold BOOT while nanoff connects";

    private const string DebuggerAdvice = "the runtime must be running for this, so press the board's reset button and try again";

    private const int SectorBytes = 4096;
    private const int NoiseBytes = SectorBytes / 8;

    private readonly string _target = target switch
    {
        null => ChipRuntime.Of(chip).Target,
        _ when target.Contains("S3", StringComparison.OrdinalIgnoreCase) == (chip == Chip.Esp32S3) => target,
        _ => throw new ToolException($"--target {target} is not for the chip that the board file names"),
    };

    public ChipRuntime Usual { get; } = ChipRuntime.Of(chip);

    /// <param name="version">Null for the latest.</param>
    public NanoffStep Runtime(string? version)
    {
        string[] pinned = version == null ? [] : ["--fwversion", version];

        // At its usual verbosity an update moves the cursor up a line, and fails halfway if there is no terminal.
        string[] quiet = Console.IsOutputRedirected || Console.IsInputRedirected ? ["--verbosity", "minimal"] : [];
        return new NanoffStep(
            "write the runtime",
            ["--target", _target, "--serialport", port, "--update", .. pinned, .. quiet],
            $"it needs the network; also {LoaderAdvice}");
    }

    /// <summary>Overwrites the whole deployment partition, since the runtime loads any assembly that it finds there.</summary>
    public NanoffStep Clear()
    {
        // nanoff compresses, and gives the chip 3 s for the last 16 KB. Blank sectors alone would all fit in that one block,
        // and take longer to write. With some noise in each, a block is about 120 KB.
        byte[] filler = new byte[Usual.DeploymentBytes];
        Array.Fill(filler, byte.MaxValue);
        Random noise = new(Seed: 0);
        for (int end = SectorBytes; end <= filler.Length; end += SectorBytes)
        {
            noise.NextBytes(filler.AsSpan(end - NoiseBytes, NoiseBytes));
        }

        return Deploy("clear the old firmware", Write("blank.bin", filler));
    }

    public NanoffStep Details() =>
        new("ask what the runtime holds", ["--nanodevice", "--serialport", port, "--devicedetails"], DebuggerAdvice)
        {
            UsesDebugger = true,
            IsQuiet = true,
        };

    public NanoffStep Wiring(byte[] content)
    {
        JsonObject file = new() { ["DestinationFilePath"] = BoardStore.Path, ["SourceFilePath"] = Write("board.ini", content) };
        string list = Path.Combine(folder, "files.json");
        File.WriteAllText(list, new JsonObject { ["SerialPort"] = port, ["Files"] = new JsonArray(file) }.ToJsonString());

        // With --nanodevice nanoff would return before it looks at the list, and with --target it would enter the loader.
        return new NanoffStep("write the board file", ["--serialport", port, "--filedeployment", list], DebuggerAdvice)
        {
            UsesDebugger = true,
        };
    }

    public NanoffStep Firmware(string image) => Deploy("write the firmware", image);

    // A call of its own, because with --update nanoff ignores the address. Its default lies inside an ESP32's runtime.
    private NanoffStep Deploy(string task, string image) => new(
        task,
        ["--target", _target, "--serialport", port, "--deploy", "--image", image, "--address", $"0x{Usual.DeploymentAddress:X}"],
        LoaderAdvice);

    private string Write(string name, byte[] content)
    {
        string path = Path.Combine(folder, name);
        File.WriteAllBytes(path, content);
        return path;
    }
}
