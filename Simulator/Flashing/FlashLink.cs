using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>The chip to flash, and the way to its ROM loader.</summary>
/// <param name="Chip">What the board file says it is.</param>
/// <param name="Port">The serial port.</param>
/// <param name="Baud">The speed of writing.</param>
/// <param name="Folder">For the files that the flashing program is given.</param>
internal sealed record FlashLink(Chip Chip, string Port, int Baud, string Folder)
{
    // Linux limits a plain CP2102 to 1,000,000 without saying so, and CH340s are reported unreliable above this.
    public const int UsualBaud = 460_800;

    /// <summary>Writes a file in the folder, and returns its path.</summary>
    public string Stage(string name, byte[] content)
    {
        string path = Path.Combine(Folder, name);
        File.WriteAllBytes(path, content);
        return path;
    }
}
