using System.Text;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The file that holds the firmware's assemblies, one after another.</summary>
internal sealed class FirmwareImage
{
    public const string FileName = "Firmware.bin";

    // The ESP32's deployment partition with 4 MB of flash. The settings lie behind it.
    private const int MaxBytes = 1792 * 1024;

    private const string Advice = $"download {FileName} from a release or build nanoFramework.sln, and name it with --image";

    private const string MainAssembly = "Firmware";
    private const string TextAssembly = "Firmware.ImageText";

    private readonly List<ImageAssembly> _assemblies = [];
    private readonly byte[] _bytes = [];

    public FirmwareImage(string path)
    {
        FullPath = Path.GetFullPath(path);
        if (!File.Exists(FullPath))
        {
            Problem = $"there is no firmware image {FullPath}; {Advice}";
            return;
        }

        _bytes = UserFiles.Read(FullPath, MaxBytes + 1);
        Problem = Read(_bytes);
    }

    public string FullPath { get; }

    public IReadOnlyList<ImageAssembly> Assemblies => _assemblies;

    /// <summary>Why it cannot be flashed, or null.</summary>
    public string? Problem { get; }

    /// <summary>A warning if it is in no format that we know, or null.</summary>
    public string? Doubt => Problem == null && _assemblies.Count == 0 ? $"{FullPath} does not look like a nanoFramework image" : null;

    /// <summary>Why it cannot carry a board's text, or null.</summary>
    public string? TextProblem =>
        !_assemblies.Exists(assembly => assembly.Name == MainAssembly) ? $"{FullPath} is not nanoBackpack's firmware; {Advice}"
        : TextAt < 0 ? $"{FullPath} has no room for a board's text, so it is other firmware or an older release; {Advice}"
        : null;

    /// <summary>Where the assembly that carries the text starts.</summary>
    public int TextAssemblyAt => _assemblies.TakeWhile(assembly => assembly.Name != TextAssembly).Sum(assembly => assembly.Length);

    /// <summary>Where the room for the text starts, or -1.</summary>
    public int TextAt =>
        _assemblies.Exists(assembly => assembly.Name == TextAssembly)
        && _bytes.AsSpan(TextAssemblyAt).IndexOf(Encoding.ASCII.GetBytes(ImageText.Read())) is >= 0 and int at
            ? TextAssemblyAt + at
            : -1;

    /// <summary>Whether a file starts as an image of any version does.</summary>
    public static bool IsAt(string path)
    {
        ReadOnlySpan<byte> mark = "NFMRK"u8;
        return UserFiles.HasContent(path) && mark.SequenceEqual(UserFiles.Read(path, mark.Length));
    }

    /// <summary>The given file, or else the first one in the usual places.</summary>
    public static FirmwareImage Find(string? given)
    {
        string[] folders = [".", Path.Combine("Firmware", "bin", "Release"), AppContext.BaseDirectory];
        return new FirmwareImage(
            given is { Length: > 0 }
                ? given
                : folders.Select(folder => Path.Combine(folder, FileName)).FirstOrDefault(File.Exists) ?? FileName);
    }

    /// <summary>The image with a board's text in it. It must have no <see cref="TextProblem"/>.</summary>
    public byte[] Carrying(CarriedText text)
    {
        byte[] image = [.. _bytes];
        text.ToBytes().CopyTo(image.AsSpan(TextAt, ImageText.Capacity));
        ImageAssembly.Seal(image.AsSpan(TextAssemblyAt));
        return image;
    }

    /// <summary>Collects the assemblies, and returns what is wrong with them, if anything.</summary>
    private string? Read(ReadOnlySpan<byte> rest)
    {
        if (rest.Length is 0 or > MaxBytes)
        {
            return $"{FullPath} is empty or too big to be the firmware; {Advice}";
        }

        while (ImageAssembly.Read(rest) is { } assembly)
        {
            _assemblies.Add(assembly);
            rest = rest[Math.Min(assembly.Length, rest.Length)..];
        }

        // The packages bring their own assemblies ready made, so a preview's may come after sound ones.
        if (rest.IndexOf("NFMRK2"u8) >= 0)
        {
            return $"{FullPath} is an NFMRK2 image, made by the nanoFramework 2.0 preview, and the runtime loads only NFMRK1; "
                + $"build it with the stable extension, or download {FileName} from a release";
        }

        if (_assemblies.Count == 0 ? ImageAssembly.IsAt(rest) : rest.ContainsAnyExcept(byte.MinValue, byte.MaxValue))
        {
            return $"{FullPath} is damaged or cut short, in its assembly number {_assemblies.Count + 1}; {Advice}";
        }

        string[] lacking = [.. _assemblies.SelectMany(assembly => assembly.Needs).Except(_assemblies.Select(assembly => assembly.Name))];
        return lacking.Length > 0 ? $"{FullPath} needs {string.Join(", ", lacking)}, which it does not hold; {Advice}" : null;
    }
}
