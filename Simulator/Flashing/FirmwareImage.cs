namespace NanoBackpack.Simulator.Flashing;

/// <summary>The file that holds the firmware's assemblies.</summary>
internal sealed class FirmwareImage
{
    public const string FileName = "Firmware.bin";

    // The ESP32's deployment partition with 4 MB of flash. The settings lie right behind it.
    private const int MaxBytes = 1792 * 1024;

    private const string Advice = $"download {FileName} from a release or build nanoFramework.sln, and name it with --image";

    private FirmwareImage(string path) => FullPath = Path.GetFullPath(path);

    public string FullPath { get; }

    /// <summary>Why it cannot be flashed, or null.</summary>
    public string? Problem =>
        !File.Exists(FullPath) ? $"there is no firmware image {FullPath}; {Advice}"
        : new FileInfo(FullPath).Length is 0 or > MaxBytes ? $"{FullPath} is empty or too big to be the firmware; {Advice}"
        : null;

    /// <summary>A warning if it does not start as a nanoFramework assembly does, or null.</summary>
    public string? Doubt => Problem != null || File.ReadAllBytes(FullPath).AsSpan().StartsWith("NFMRK"u8)
        ? null
        : $"{FullPath} does not look like a nanoFramework image";

    /// <summary>The given file, or else the first one in the usual places.</summary>
    public static FirmwareImage Find(string? given)
    {
        string[] folders = [".", Path.Combine("Firmware", "bin", "Release"), AppContext.BaseDirectory];
        return new FirmwareImage(
            given is { Length: > 0 }
                ? given
                : folders.Select(folder => Path.Combine(folder, FileName)).FirstOrDefault(File.Exists) ?? FileName);
    }
}
