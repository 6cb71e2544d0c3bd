using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;

namespace NanoBackpack.Simulator.Site;

/// <summary>ESP Web Tools, which flashes from a browser. The page serves its own copy, taken from the npm package.</summary>
public static class WebTools
{
    public const string Version = "10.4.0";
    public const string PackageName = $"esp-web-tools-{Version}.tgz";

    // The package's "integrity" in the npm registry.
    private const string Sha512 = "3pwkeFFm5Fj7UQo8SJNYK5RXrtNCpq6X9QoI6bMT4GBZWgrJqjn0YvM9ihG74BtMoSFYXfmDtkehuxe50PTMPQ==";

    private const string BundledScripts = "package/dist/web/";
    private const int MaxBytes = 16 * 1024 * 1024;

    /// <summary>Its scripts and its licence, by file name.</summary>
    /// <param name="given">The package, or null to look in the current folder and in the tool.</param>
    public static Dictionary<string, byte[]> Read(string? given)
    {
        const string Advice = $"get it with: npm pack esp-web-tools@{Version}";
        string path = given ?? Bundle.Find(PackageName) ?? throw new ToolException($"{PackageName} is not in this folder; {Advice}");
        byte[] package = UserFiles.Read(path, MaxBytes);
        if (Convert.ToBase64String(SHA512.HashData(package)) != Sha512)
        {
            throw new ToolException($"{path} is not the package of ESP Web Tools {Version}; {Advice}");
        }

        Dictionary<string, byte[]> files = [];
        using TarReader archive = new(new GZipStream(new MemoryStream(package), CompressionMode.Decompress));
        while (archive.GetNextEntry() is { } entry)
        {
            string? name = entry.Name == "package/LICENSE" ? "LICENSE.txt"
                : entry.Name.StartsWith(BundledScripts, StringComparison.Ordinal) ? Path.GetFileName(entry.Name)
                : null;
            if (name != null && entry.DataStream is { } content)
            {
                files[name] = new byte[entry.Length];
                content.ReadExactly(files[name]);
            }
        }

        return files;
    }
}
