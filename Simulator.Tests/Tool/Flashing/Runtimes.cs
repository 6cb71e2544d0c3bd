using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>Makes stand-ins for a runtime's files, in ESP-IDF's formats and with nf-interpreter's layouts. They hold no code.</summary>
internal static class Runtimes
{
    public const int Esp32 = 0;
    public const int Esp32S3 = 9;
    public const int ClrAddress = 0x10000;

    private const uint ConstantsAddress = 0x3F400020;

    /// <summary>The halves that <see cref="Images.Firmware"/> needs.</summary>
    public static Dictionary<string, uint> SuitableAssemblies => new()
    {
        ["mscorlib"] = 0x1549C856,
        ["System.Device.Gpio"] = 0x097E7BC5,
        ["System.Device.I2c.Slave"] = 0x4238164B,
    };

    public static int DeploymentAddress(int chip) => chip == Esp32 ? 0x1E0000 : 0x1B0000;

    public static int FilesAddress(int megabytes) => megabytes == 4 ? 0x3C0000 : 0x490000;

    public static Dictionary<string, byte[]> Files(int chip = Esp32, Dictionary<string, uint> assemblies = null) => new()
    {
        ["bootloader.bin"] = Program(chip, 0x3FFF0030, [.. "a bootloader"u8]),
        ["nanoCLR.bin"] = Program(chip, ConstantsAddress, Constants(assemblies ?? SuitableAssemblies)),
        ["partitions_4mb.bin"] = Table(chip, FilesAddress(4), 0x40000),
        ["partitions_8mb.bin"] = Table(chip, FilesAddress(8), 0x200000),
        ["partitions_16mb.bin"] = Table(chip, FilesAddress(16), 0x300000),
    };

    /// <summary>Writes a zip if the path names one, and else a folder.</summary>
    public static void Write(string path, Dictionary<string, byte[]> files)
    {
        string folder = Directory.CreateDirectory(path.EndsWith(".zip", StringComparison.Ordinal) ? $"{path}.files" : path).FullName;
        foreach ((string name, byte[] bytes) in files)
        {
            File.WriteAllBytes(Path.Combine(folder, name), bytes);
        }

        if (folder != path)
        {
            ZipFile.CreateFromDirectory(folder, path);
        }
    }

    public static byte[] Table(int chip, int filesAddress, int filesLength)
    {
        static byte[] Entry(byte type, byte subtype, int address, int length, string label) =>
            [0xAA, 0x50, type, subtype, .. Words((uint)address, (uint)length), .. Encoding.ASCII.GetBytes(label.PadRight(20, '\0'))];

        int deployment = DeploymentAddress(chip);
        int deploymentEnd = filesAddress == FilesAddress(4) ? 0x3A0000 : filesAddress;
        byte[] entries =
        [
            .. Entry(1, 2, 0x9000, 0x6000, "nvs"),
            .. Entry(0, 0, ClrAddress, deployment - ClrAddress, "factory"),
            .. Entry(1, 0x84, deployment, deploymentEnd - deployment, "deploy"),
            .. Entry(1, 0x83, filesAddress, filesLength, "config"),
        ];
        return [.. entries, .. Enumerable.Repeat(byte.MaxValue, 0xC00 - entries.Length)];
    }

    // The names, and then a record for each: its name's address, its checksum, its methods' address, and version 100.2.0.0.
    // Before each record comes a stray pointer to the name, as the runtime's code has.
    private static byte[] Constants(Dictionary<string, uint> assemblies)
    {
        const int NameLength = 32;
        IEnumerable<byte> records = assemblies.Values.SelectMany((checksum, index) =>
        {
            uint name = ConstantsAddress + (uint)(index * NameLength);
            return Words(name, 0x12345678, 0, name, checksum, ConstantsAddress, 0x0002_0064, 0);
        });
        return [.. assemblies.Keys.SelectMany(name => Encoding.ASCII.GetBytes(name.PadRight(NameLength, '\0'))), .. records];
    }

    // One segment, for 2 MB of flash in DIO mode at 80 MHz, with a checksum and a digest.
    private static byte[] Program(int chip, uint address, byte[] segment)
    {
        byte[] start =
        [
            0xE9, 1, 2, 0x1F, .. Words(0x40080000), 0xEE, 0, 0, 0, (byte)chip, 0, 0, 0, 0, 0xFF, 0xFF, 0, 0, 0, 0, 1,
            .. Words(address, (uint)segment.Length), .. segment,
        ];
        byte[] image = [.. start, .. new byte[15 - (start.Length % 16)], segment.Aggregate((byte)0xEF, (sum, next) => (byte)(sum ^ next))];
        return [.. image, .. SHA256.HashData(image)];
    }

    private static byte[] Words(params uint[] words) => [.. words.SelectMany(BitConverter.GetBytes)];
}
