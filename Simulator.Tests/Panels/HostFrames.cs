namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Screenfuls of text for a host to send.</summary>
internal static class HostFrames
{
    // No protocol takes these for a command, and every character set has them.
    private const string Characters = "!#%&()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    /// <summary>Rows of mixed characters. Each cell differs from that of the 79 frames before.</summary>
    public static string[] Changing(int frame, int columns, int rows) =>
    [
        .. Enumerable.Range(0, columns * rows)
            .Select(cell => Characters[(frame + (7 * cell)) % Characters.Length])
            .Chunk(columns)
            .Select(row => new string(row)),
    ];
}
