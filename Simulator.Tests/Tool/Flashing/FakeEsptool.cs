namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>esptool 5.1, with its words as its source has them, and a board on its port that needs BOOT held.</summary>
internal sealed class FakeEsptool(string folder) : FakeProgram(Path.Combine(folder, "esptool"))
{
    public int MajorVersion { get; set; } = 5;

    public string Chip { get; set; } = "ESP32";

    public int CrystalMegahertz { get; set; } = 40;

    public byte[] Flash { get; set; } = [.. Enumerable.Repeat(byte.MaxValue, 16 << 20)];

    public int TimesBootWasHeld { get; private set; }

    public bool IsInLoader { get; set; }

    protected override (int Status, string Output) Answer(string[] words)
    {
        string Spelt(string word) => MajorVersion == 4 ? word.Replace('-', '_') : word;
        string[] After(string word) => [.. words.SkipWhile(other => other != word).Skip(1)];

        if (words is ["version"])
        {
            return (0, MajorVersion == 5 ? "esptool v5.1.0\n5.1.0" : $"esptool.py v{MajorVersion}.7.0");
        }

        if (After("--before").FirstOrDefault() != Spelt("no-reset"))
        {
            TimesBootWasHeld++;
        }
        else if (!IsInLoader)
        {
            return (2, "A fatal error occurred: Failed to connect to ESP32: No serial data received.");
        }

        IsInLoader = true;
        if (!Chip.Replace("-", "").Equals(After("--chip")[0], StringComparison.OrdinalIgnoreCase))
        {
            return (2, $"A fatal error occurred: This chip is {Chip}, not {After("--chip")[0].ToUpperInvariant()}. Wrong chip argument?");
        }

        if (After(Spelt("read-flash")) is [string from, string length, string dump])
        {
            File.WriteAllBytes(dump, Flash.AsSpan(Number(from), Number(length)));
        }
        else if (After(Spelt("write-flash")) is [string to, string written, ..])
        {
            File.ReadAllBytes(written).CopyTo(Flash, Number(to));
        }
        else if (After(Spelt("verify-flash")) is [string at, string compared])
        {
            if (!Flash.AsSpan(Number(at)).StartsWith(File.ReadAllBytes(compared)))
            {
                return (2, "Verification failed (digest mismatch).");
            }
        }
        else if (words[^1] != Spelt("read-mac"))
        {
            return (2, "No such command");
        }

        IsInLoader = After("--after").FirstOrDefault() == Spelt("no-reset");
        return (0, $"Crystal frequency:  {CrystalMegahertz}MHz");
    }

    private static int Number(string hex) => Convert.ToInt32(hex, 16);
}
