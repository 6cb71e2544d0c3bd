using System.Security.Cryptography;
using System.Text;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>A board file as an image carries it, in the form that <see cref="ImageText"/> describes.</summary>
/// <param name="Header">The stamp and the digest.</param>
/// <param name="Body">A character for each byte of the file.</param>
public sealed record CarriedText(string Header, string Body)
{
    // A string ends at its first 0 on the board, which keeps only the low byte of each character.
    private const char Zero = '\u0100';

    /// <summary>It replaces the board's file unless the image that ran before carried the same settings.</summary>
    public static CarriedText Of(byte[] boardFile) => Of(boardFile, new string(ImageText.NoStamp, ImageText.StampLength));

    /// <summary>It replaces the board's file once, whatever the board has taken before.</summary>
    public static CarriedText Stamped(byte[] boardFile) => Of(boardFile, RandomNumberGenerator.GetHexString(ImageText.StampLength));

    public override string ToString() => Header + Body;

    /// <summary>As an assembly's table of strings holds it.</summary>
    public byte[] ToBytes() => Encoding.UTF8.GetBytes($"{this}\0");

    private static CarriedText Of(byte[] boardFile, string stamp)
    {
        IniReader.CheckLength(boardFile.Length);
        return new CarriedText(
            stamp + DigestOf(boardFile),
            string.Concat(boardFile.Select(value => value == 0 ? Zero : (char)value)));
    }

    // Only the settings count. A release that rewords a shipped board's comments must not undo its owners' edits.
    private static string DigestOf(byte[] boardFile)
    {
        List<string> settings = [];
        for (IniReader ini = new(boardFile); ini.Next();)
        {
            if (ini.Key != null || ini.Fault != null)
            {
                settings.Add(ini.Fault ?? $"[{ini.Section}] {ini.Key} = {ini.Value}");
            }
        }

        byte[] sorted = Encoding.UTF8.GetBytes(string.Join('\n', settings.Order(StringComparer.Ordinal)));
        return Convert.ToHexString(SHA256.HashData(sorted))[..ImageText.DigestLength];
    }
}
