using NanoBackpack.Boards;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>One flashing of one board: through esptool where that and a runtime's files are at hand, or else through nanoff.</summary>
internal sealed class FlashJob(FlashLink link, byte[] boardFile, FirmwareImage image)
{
    public bool IsDryRun { get; init; }

    /// <summary>Whether to replace the board file and keep the runtime.</summary>
    public bool IsBoardOnly { get; init; }

    /// <summary>Whether the user named the image, so that a fault in it must not be passed over.</summary>
    public bool IsImageGiven { get; init; }

    /// <summary>The runtime's name, or null for the chip's usual one.</summary>
    public string? Target { get; init; }

    /// <summary>The runtime's version, or the path of its files, or null for the usual version.</summary>
    public string? Runtime { get; init; }

    /// <summary>The layout of the flash, or null to leave that to the flasher.</summary>
    public int? Megabytes { get; init; }

    /// <summary>Why the port cannot be used, or null.</summary>
    public string? PortProblem { get; init; }

    // A version starts with a digit, and may end with anything, as 1.17.0-preview.3 does.
    private bool IsRuntimeAPath =>
        Runtime is [char first, ..] and not NanoffFlasher.Latest && (Path.Exists(Runtime) || !char.IsAsciiDigit(first));

    /// <summary>Returns whether the board has restarted with the new file.</summary>
    public bool Run()
    {
        if (Target != null && Target.Contains("S3", StringComparison.OrdinalIgnoreCase) != (link.Chip == Chip.Esp32S3))
        {
            throw new ToolException($"--target {Target} is not for the chip that the board file names");
        }

        ChipRuntime usual = ChipRuntime.Of(link.Chip);
        ChipRuntime release = usual with { Target = Target ?? usual.Target, Version = Runtime ?? usual.Version };
        Esptool? esptool = Esptool.Find();
        if (IsRuntimeAPath)
        {
            RuntimeFiles given = RuntimeFiles.Open(Runtime!);
            Demand(Target == null ? null : "--runtime names the files, so leave out --target");
            Demand(esptool == null ? $"esptool is not on PATH, and only it can write a runtime's files; {Esptool.Source}" : null);
            return ThroughEsptool(esptool, given);
        }

        // An image of an older release has no room for the board's text, and needs the debugger to copy the file.
        RuntimeFiles? bundled = image.TextProblem == null ? RuntimeFiles.Bundled(release) : null;
        if (esptool == null || bundled == null)
        {
            string advice = bundled == null ? Nanoff.Missing : $"neither esptool nor nanoff is on PATH. For esptool, {Esptool.Source}";
            return ThroughNanoff(release.Target, advice);
        }

        return ThroughEsptool(esptool, bundled)
            || ThroughNanoff(release.Target, "the board has another runtime than this tool's, so leave out --board-only");
    }

    /// <summary>Returns false if only the board file was asked for, and the board has another runtime.</summary>
    private bool ThroughEsptool(Esptool? esptool, RuntimeFiles runtime)
    {
        Demand(PortProblem);
        FlashImage.Check(runtime, image, BoardFile.Parse(boardFile));
        Console.WriteLine("The runtime's native assemblies suit the firmware.");

        EsptoolFlasher flasher = new(link, runtime, IsDryRun ? null : esptool) { IsRuntimeChosen = IsRuntimeAPath };
        if (IsBoardOnly)
        {
            return flasher.TryWriteFirmware(image.Carrying(CarriedText.Stamped(boardFile)));
        }

        flasher.WriteEverything(image.Carrying(CarriedText.Of(boardFile)), Megabytes);
        Console.WriteLine("If the board had this same text before, its file keeps any later edits; --board-only undoes them.");
        return true;
    }

    private bool ThroughNanoff(string target, string missingAdvice)
    {
        Nanoff? nanoff = Nanoff.Find();
        bool needsImage = !IsBoardOnly || IsImageGiven;
        Demand(nanoff == null ? missingAdvice : null);
        Demand(PortProblem);
        Demand(needsImage ? image.Problem : null);
        if (needsImage && image.Doubt is { } doubt)
        {
            Messages.Warning(doubt);
        }

        nanoff = IsDryRun ? null : nanoff;
        nanoff?.CheckVersion();
        NanoffFlasher flasher = new(new NanoffPlan(link, target, Megabytes), image, boardFile, nanoff);
        if (IsBoardOnly)
        {
            return flasher.WriteBoardFile();
        }

        if (Megabytes == null)
        {
            Console.WriteLine(
                "nanoff lays the flash out for its whole size. A board with 8 MB or more that was set up from one file, or in a "
                + $"browser, keeps its settings only with --flash-size {RuntimeFiles.UsualMegabytes}MB.");
        }

        flasher.WriteEverything(Runtime);
        return true;
    }

    /// <summary>Stops for what is lacking before anything is written. A dry run only warns.</summary>
    private void Demand(string? problem)
    {
        if (problem != null)
        {
            Messages.Warning(IsDryRun ? problem : throw new ToolException(problem));
        }
    }
}
