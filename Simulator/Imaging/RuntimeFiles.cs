using System.IO.Compression;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>A release of the nanoFramework runtime: its zip, or the folder that the zip unpacks to.</summary>
internal sealed class RuntimeFiles
{
    /// <summary>The flash that a file is laid out for unless another is asked for. It fits every supported board.</summary>
    public const int UsualMegabytes = 4;

    private const int MaxFileBytes = 4 * 1024 * 1024;

    private readonly SortedDictionary<int, PartitionTable> _tables = [];

    private RuntimeFiles(string path, Func<string, byte[]?> read)
    {
        Path = path;
        Bootloader = Image("bootloader.bin");
        Clr = Image("nanoCLR.bin");
        Chip = Clr.Chip is { } chip && chip == Bootloader.Chip
            ? chip
            : throw new ToolException($"{path} is not a runtime for an ESP32 or an ESP32-S3, or mixes the files of two chips");
        foreach (int megabytes in FlashSizes)
        {
            if (read(TableName(megabytes)) is { } bytes)
            {
                _tables[megabytes] = PartitionTable.Read(bytes) ?? throw Damaged(TableName(megabytes));
            }
        }

        EspImage Image(string name) =>
            EspImage.Read(read(name) ?? throw new ToolException($"{path} has no {name}, so it is not a nanoFramework runtime"))
            ?? throw Damaged(name);
    }

    /// <summary>The sizes of flash, in megabytes, for which a runtime may have a partition table.</summary>
    public static IReadOnlyList<int> FlashSizes { get; } = [4, 8, 16, 32];

    public string Path { get; }

    public Chip Chip { get; }

    public EspImage Bootloader { get; }

    public EspImage Clr { get; }

    /// <summary>By the megabytes of flash that each is for, the smallest first.</summary>
    public IReadOnlyDictionary<int, PartitionTable> Tables => _tables;

    public static RuntimeFiles Open(string path)
    {
        if (Directory.Exists(path))
        {
            return new RuntimeFiles(path, name => ReadIfThere(System.IO.Path.Combine(path, name)));
        }

        try
        {
            using ZipArchive zip = new(new MemoryStream(UserFiles.Read(path, 16 * MaxFileBytes)));
            return new RuntimeFiles(path, name => zip.Entries.Where(entry => entry.Name == name).Select(Unpack).FirstOrDefault());
        }
        catch (InvalidDataException)
        {
            throw new ToolException($"{path} is neither a folder nor a whole zip file");
        }
    }

    /// <summary>A release whose zip is in the current folder or in the tool, or null.</summary>
    public static RuntimeFiles? Bundled(ChipRuntime release) => Bundle.Find(release.ZipName) is { } path ? Open(path) : null;

    public void DemandChip(Chip chip)
    {
        if (chip != Chip)
        {
            throw new ToolException(
                $"{Path} is a runtime for the {ChipRuntime.NameOf(Chip)}, but the board has an {ChipRuntime.NameOf(chip)}");
        }
    }

    public PartitionTable Table(int megabytes) =>
        _tables.GetValueOrDefault(megabytes) ?? throw new ToolException($"{Path} has no {TableName(megabytes)}");

    private static string TableName(int megabytes) => $"partitions_{megabytes}mb.bin";

    private static byte[]? ReadIfThere(string path) => File.Exists(path) ? UserFiles.Read(path, MaxFileBytes) : null;

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        using BinaryReader reader = new(entry.Open());
        return reader.ReadBytes(MaxFileBytes);
    }

    private ToolException Damaged(string name) => new($"{name} in {Path} is damaged or cut short; download the runtime again");
}
