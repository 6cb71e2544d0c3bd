using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The stock runtime for a chip.</summary>
/// <param name="Target">The image's name.</param>
/// <param name="Version">A release with the native assemblies of our packages.</param>
/// <param name="DeploymentAddress">Where the firmware goes.</param>
/// <param name="DeploymentBytes">The room there with 4 MB of flash. More flash only adds to it.</param>
public sealed record ChipRuntime(string Target, string Version, int DeploymentAddress, int DeploymentBytes)
{
    public string ZipName => $"{Target}-{Version}.zip";

    public string Url =>
        $"https://dl.cloudsmith.io/public/net-nanoframework/nanoframework-images/raw/names/{Target}/versions/{Version}/{ZipName}";

    // ESP32_REV0 runs every revision at 240 MHz. Left to choose, nanoff gives a recent ESP32 an image that runs at 160.
    // ESP32_S3_OCTAL finds the PSRAM of an N8R8 or N16R8, and also starts without any.
    //
    // In nf-interpreter, the checksums of our packages are unchanged from April 2025 to a3e8139 (24 July 2026), which spans
    // all of 1.16.0. The ESP32's version is the last 1.16.0 of its nightly job. The S3's target begins with 1.17.0, and this
    // version was built on 27 July 2026. Both numbers are reported in nanoframework/Home#1824, for other targets of the same jobs.
    //
    // Before changing a version, run Firmware.Tests on it: InliningTests fails if that runtime's collector can crash.
    public static ChipRuntime Of(Chip chip) => chip == Chip.Esp32
        ? new("ESP32_REV0", "1.16.0.677", 0x1E0000, 0x1C0000)
        : new("ESP32_S3_OCTAL", "1.17.0.257", 0x1B0000, 0x1F0000);

    /// <summary>As Espressif spells it, and so as esptool and ESP Web Tools do.</summary>
    public static string NameOf(Chip chip) => chip == Chip.Esp32 ? "ESP32" : "ESP32-S3";

    /// <summary>What to tell someone who lacks a runtime's files.</summary>
    public static string Lacking(Chip chip) =>
        $"there is no runtime for the {NameOf(chip)}; download {Of(chip).Url} into this folder, or name one with --runtime";
}
