using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace NanoBackpack.Simulator.Service;

/// <summary>A board file and saved settings, and the JSON file that holds them (docs/service.md).</summary>
/// <param name="Firmware">The version of the board that it came from. It is only a note.</param>
public sealed record Backup(string Firmware, byte[] BoardFile, SettingsImage Settings)
{
    public const string FormatName = "nanobackpack-backup";
    public const int FormatVersion = 1;

    /// <summary>Far more than the longest board file and settings take.</summary>
    public const int MaxBytes = 1024 * 1024;

    private const int BytesPerRow = 32;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Reads a backup in UTF-8, or in UTF-16 with its mark, and with any line ends.</summary>
    /// <exception cref="ToolException">It is not a backup, or is newer, damaged or edited.</exception>
    public static Backup Parse(string name, byte[] file)
    {
        string text = TextOf(file);
        if (!text.Contains(FormatName, StringComparison.Ordinal))
        {
            throw new ToolException($"{name} is not a backup; nanobackpack backup writes one");
        }

        try
        {
            int version = JsonSerializer.Deserialize<Header>(text, Options)!.FormatVersion;
            if (version != FormatVersion)
            {
                throw new ToolException(
                    $"{name} is a backup of format version {version}, and this tool reads only version {FormatVersion}; use a newer tool");
            }

            Stored stored = JsonSerializer.Deserialize<Stored>(text, Options)!;
            Backup backup = new(
                stored.Firmware,
                Encoding.GetEncoding(stored.BoardFileEncoding).GetBytes(string.Join('\n', stored.BoardFile)),
                new SettingsImage(new(stored.Settings.Select(
                    section => KeyValuePair.Create(section.Key, Convert.FromHexString(string.Concat(section.Value)))))));
            return backup.Digest().Equals(stored.Sha256, StringComparison.OrdinalIgnoreCase)
                ? backup
                : throw new ToolException(
                    $"{name} has been edited or damaged: its checksum is wrong. To change a key, restore the original and use set");
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException or NotSupportedException)
        {
            string place = error is JsonException { LineNumber: long line } ? $" at line {line + 1}" : "";
            throw new ToolException($"{name} is damaged{place}, or has been edited");
        }
    }

    /// <summary>Whether a file is a backup, of any version and in any state.</summary>
    public static bool Resembles(byte[] file) => TextOf(file).Contains(FormatName, StringComparison.Ordinal);

    public byte[] ToFile()
    {
        // A comment may be in a legacy code page, and Latin-1 carries any bytes unchanged.
        Encoding encoding = Utf8.IsValid(BoardFile) ? Encoding.UTF8 : Encoding.Latin1;
        Stored stored = new(
            FormatName,
            FormatVersion,
            Firmware,
            encoding.WebName,
            encoding.GetString(BoardFile).Split('\n'),
            new(Settings.Sections.Select(section =>
                KeyValuePair.Create(section.Key, section.Value.Chunk(BytesPerRow).Select(row => Convert.ToHexStringLower(row)).ToArray()))),
            Digest());
        return [.. JsonSerializer.SerializeToUtf8Bytes(stored, Options), (byte)'\n'];
    }

    private static string TextOf(byte[] file)
    {
        using StreamReader reader = new(new MemoryStream(file));
        return reader.ReadToEnd();
    }

    // The sections are sorted, so that a program which sorts a JSON object's keys does no damage.
    private string Digest()
    {
        IEnumerable<string> sections = Settings.Sections.OrderBy(section => section.Key, StringComparer.Ordinal)
            .Select(section => $"\n{section.Key}={Convert.ToHexStringLower(section.Value)}");
        return Convert.ToHexStringLower(SHA256.HashData([.. BoardFile, .. Encoding.UTF8.GetBytes(string.Concat(sections))]));
    }

    private sealed record Header(int FormatVersion);

    private sealed record Stored(
        string Format,
        int FormatVersion,
        string Firmware,
        string BoardFileEncoding,
        string[] BoardFile,
        OrderedDictionary<string, string[]> Settings,
        string Sha256);
}
