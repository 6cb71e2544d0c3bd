namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Screenfuls of text for a host to send.</summary>
internal static class HostFrames
{
    public const int LcddBaud = 19_200;

    /// <summary>The milliseconds from one of LCDd's frames to the next.</summary>
    public const int LcddInterval = 125;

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

    /// <summary>The recording of LCDd, which begins each frame by setting the backlight.</summary>
    public static byte[][] OfLcdd()
    {
        byte[] stream = File.ReadAllBytes(Repository.Recording("lcdd-20x4.bin"));
        byte[] opening = [254, 153, 255];
        int[] starts = [0, .. Enumerable.Range(0, stream.Length).Where(at => stream.AsSpan(at).StartsWith(opening)), stream.Length];
        return [.. starts.Zip(starts.Skip(1), (start, end) => stream[start..end])];
    }
}
