using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>The calls of nanoff 2.5 that set up one chip on one port.</summary>
/// <param name="link">The chip and its port.</param>
/// <param name="target">The runtime's name.</param>
/// <param name="megabytes">The layout of the flash, or null for that of its whole size.</param>
internal sealed class NanoffPlan(FlashLink link, string target, int? megabytes)
{
    private const string LoaderAdvice =
        "check that you may open the port and that no other program has, and hold BOOT while nanoff connects";

    private const string DebuggerAdvice = "the runtime must be running for this, so press the board's reset button and try again";

    private const int SectorBytes = FlashImage.SectorBytes;
    private const int NoiseBytes = SectorBytes / 8;

    private readonly string[] _toLoader = ["--target", target, "--serialport", link.Port];
    private readonly string[] _speed = ["--baud", $"{link.Baud}"];

    public ChipRuntime Usual { get; } = ChipRuntime.Of(link.Chip);

    /// <param name="version">Null for the latest.</param>
    public NanoffStep Runtime(string? version)
    {
        string[] pinned = version == null ? [] : ["--fwversion", version];
        string[] layout = megabytes == null ? [] : ["--partitiontablesize", $"{megabytes}"];

        // At its usual verbosity an update moves the cursor up a line, and fails halfway if there is no terminal.
        string[] quiet = Console.IsOutputRedirected || Console.IsInputRedirected ? ["--verbosity", "minimal"] : [];
        return new NanoffStep(
            "write the runtime",
            [.. _toLoader, "--update", .. pinned, .. layout, .. _speed, .. quiet],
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

        return Deploy("clear the old firmware", link.Stage("blank.bin", filler));
    }

    public NanoffStep Details() =>
        new("ask what the runtime holds", ["--nanodevice", "--serialport", link.Port, "--devicedetails"], DebuggerAdvice)
        {
            UsesDebugger = true,
            IsQuiet = true,
        };

    /// <param name="content">The board file.</param>
    /// <param name="forgetsImageText">Makes the text of any later image count as new. Only for a board with no firmware.</param>
    public NanoffStep Wiring(byte[] content, bool forgetsImageText = false)
    {
        JsonObject Copy(string path, string name, byte[] bytes) =>
            new() { ["DestinationFilePath"] = path, ["SourceFilePath"] = link.Stage(name, bytes) };

        JsonArray files = [Copy(BoardStore.Path, "board.ini", content)];
        if (forgetsImageText)
        {
            // The firmware forgets it too, on starting with no text, but that of an older release does not.
            files.Add(Copy(BoardStore.TakenPath, "board.taken", [.. "none"u8]));
        }

        string list = Path.Combine(link.Folder, "files.json");
        File.WriteAllText(list, new JsonObject { ["SerialPort"] = link.Port, ["Files"] = files }.ToJsonString());

        // With --nanodevice nanoff would return before it looks at the list, and with --target it would enter the loader.
        return new NanoffStep("write the board file", ["--serialport", link.Port, "--filedeployment", list], DebuggerAdvice)
        {
            UsesDebugger = true,
        };
    }

    public NanoffStep Firmware(string image) => Deploy("write the firmware", image);

    // A call of its own, because with --update nanoff ignores the address. Its default lies inside an ESP32's runtime.
    private NanoffStep Deploy(string task, string image) => new(
        task,
        [.. _toLoader, "--deploy", "--image", image, "--address", $"0x{Usual.DeploymentAddress:X}", .. _speed],
        LoaderAdvice);
}
