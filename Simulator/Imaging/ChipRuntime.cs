using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The stock runtime for a chip.</summary>
/// <param name="Target">The image's name.</param>
/// <param name="Version">A release with the native assemblies of our packages; docs/flashing.md says how that is known.</param>
/// <param name="DeploymentAddress">Where the firmware goes.</param>
/// <param name="DeploymentBytes">The room there with 4 MB of flash. More flash only adds to it.</param>
public sealed record ChipRuntime(string Target, string Version, int DeploymentAddress, int DeploymentBytes)
{
    public string ZipName => $"{Target}-{Version}.zip";

    public string Url =>
        $"https://dl.cloudsmith.io/public/net-nanoframework/nanoframework-images/raw/names/{Target}/versions/{Version}/{ZipName}";

    // Left to choose, nanoff gives a recent ESP32 an image that runs at 160 MHz instead of 240.
    public static ChipRuntime Of(Chip chip) => chip == Chip.Esp32
        ? new("ESP32_REV0", "1.16.0.677", 0x1E0000, 0x1C0000)
        : new("ESP32_S3_OCTAL", "1.17.0.257", 0x1B0000, 0x1F0000);

    /// <summary>As Espressif spells it, and so as esptool and ESP Web Tools do.</summary>
    public static string NameOf(Chip chip) => chip == Chip.Esp32 ? "ESP32" : "ESP32-S3";

    /// <summary>What to tell someone who lacks a runtime's files.</summary>
    public static string Lacking(Chip chip) =>
        $"there is no runtime for the {NameOf(chip)}; download {Of(chip).Url} into this folder, or name one with --runtime";
}
