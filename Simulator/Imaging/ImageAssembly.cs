using System.Buffers.Binary;
using System.Text;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>One assembly of a firmware image, as nanoCLR's loader reads it (CLR_RECORD_ASSEMBLY).</summary>
/// <param name="Name">Its name.</param>
/// <param name="Version">Its version.</param>
/// <param name="NativeChecksum">What its half in the runtime must have, or 0 if it has none.</param>
/// <param name="Needs">The names of the assemblies that it refers to.</param>
/// <param name="Length">Its bytes, with the padding before the next.</param>
internal sealed record ImageAssembly(string Name, Version Version, uint NativeChecksum, string[] Needs, int Length)
{
    private const int HeaderCrcAt = 8;
    private const int BodyCrcAt = 12;
    private const int NativeChecksumAt = 20;
    private const int VersionAt = 28;
    private const int NameAt = 36;
    private const int TableStartsAt = 40;
    private const int HeaderLength = 124;

    private const int ReferenceTable = 0;
    private const int StringTable = 11;
    private const int EndOfTables = 15;
    private const int ReferenceLength = 12;

    // The highest string numbers stand for common words that the runtime holds.
    private const int CoreLibraryName = 0xFFFF - 0x32D;

    private const uint CrcPolynomial = 0x04C11DB7;

    /// <summary>Whether the bytes start with an intact header.</summary>
    public static bool IsAt(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < HeaderLength || !bytes.StartsWith("NFMRK1"u8))
        {
            return false;
        }

        byte[] header = bytes[..HeaderLength].ToArray();
        header.AsSpan(HeaderCrcAt, sizeof(uint)).Clear();
        return Crc(header) == Word(bytes, HeaderCrcAt);
    }

    /// <summary>The assembly that the bytes start with, or null where the runtime would skip them.</summary>
    public static ImageAssembly? Read(ReadOnlySpan<byte> bytes)
    {
        int length = IsAt(bytes) ? TableStart(bytes, EndOfTables) : 0;
        if (length < HeaderLength || length > bytes.Length || Crc(bytes[HeaderLength..length]) != Word(bytes, BodyCrcAt))
        {
            return null;
        }

        List<string> needs = [];
        for (int at = TableStart(bytes, ReferenceTable); at < TableStart(bytes, ReferenceTable + 1); at += ReferenceLength)
        {
            needs.Add(Text(bytes, Half(bytes, at)));
        }

        ReadOnlySpan<byte> version = bytes[VersionAt..];
        return new ImageAssembly(
            Text(bytes, Half(bytes, NameAt)),
            new Version(Half(version, 0), Half(version, 2), Half(version, 4), Half(version, 6)),
            Word(bytes, NativeChecksumAt),
            [.. needs],
            (length + 3) & ~3);
    }

    /// <summary>Corrects the two checksums of an assembly whose body has been changed.</summary>
    public static void Seal(Span<byte> assembly)
    {
        BinaryPrimitives.WriteUInt32LittleEndian(assembly[BodyCrcAt..], Crc(assembly[HeaderLength..TableStart(assembly, EndOfTables)]));
        assembly.Slice(HeaderCrcAt, sizeof(uint)).Clear();
        BinaryPrimitives.WriteUInt32LittleEndian(assembly[HeaderCrcAt..], Crc(assembly[..HeaderLength]));
    }

    private static string Text(ReadOnlySpan<byte> assembly, int number)
    {
        ReadOnlySpan<byte> strings = assembly[TableStart(assembly, StringTable)..TableStart(assembly, StringTable + 1)];
        return number == CoreLibraryName ? "mscorlib"
            : number >= strings.Length ? $"#{number}"
            : Encoding.UTF8.GetString(strings.Slice(number, strings[number..].IndexOf((byte)0)));
    }

    private static int TableStart(ReadOnlySpan<byte> assembly, int table) => (int)Word(assembly, TableStartsAt + (table * sizeof(uint)));

    private static uint Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt32LittleEndian(bytes[at..]);

    private static ushort Half(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    // High bit first, from 0, and not inverted: not the CRC-32 of the libraries.
    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = 0;
        foreach (byte value in bytes)
        {
            crc ^= (uint)value << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 == 0 ? 0 : CrcPolynomial);
            }
        }

        return crc;
    }
}
