using System.Buffers.Binary;
using System.Security.Cryptography;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>A bootloader or an application, in the format that an ESP32 starts from (esp_image_header_t).</summary>
internal sealed class EspImage
{
    private const byte Magic = 0xE9;
    private const int SegmentCountAt = 1;
    private const int FlashModeAt = 2;
    private const int FlashSizeAndSpeedAt = 3;
    private const int ChipIdAt = 12;
    private const int HasDigestAt = 23;
    private const int HeaderLength = 24;
    private const int SegmentHeaderLength = 8;

    private const byte DualIoMode = 2;
    private const byte FortyMegahertz = 0;

    private readonly List<(uint Address, ReadOnlyMemory<byte> Bytes)> _segments = [];
    private int _digestAt;

    private EspImage(byte[] bytes) => Bytes = bytes;

    public byte[] Bytes { get; }

    /// <summary>Null for a chip that the firmware does not run on.</summary>
    public Chip? Chip => BinaryPrimitives.ReadUInt16LittleEndian(Bytes.AsSpan(ChipIdAt)) switch
    {
        0 => NanoBackpack.Boards.Chip.Esp32,
        9 => NanoBackpack.Boards.Chip.Esp32S3,
        _ => null,
    };

    /// <summary>Each with the address at which the running program sees it.</summary>
    public IReadOnlyList<(uint Address, ReadOnlyMemory<byte> Bytes)> Segments => _segments;

    private bool HasDigest => Bytes[HasDigestAt] == 1;

    /// <summary>Null if the bytes are not such an image, or are damaged or cut short.</summary>
    public static EspImage? Read(byte[] bytes)
    {
        EspImage image = new(bytes);
        return bytes is [Magic, ..] && bytes.Length > HeaderLength && image.ReadSegments() && image.IsIntact() ? image : null;
    }

    /// <summary>
    /// A bootloader set up as nanoff would write it. It refuses partitions that lie beyond the size in its header, and no
    /// flasher corrects a header in the middle of a file.
    /// </summary>
    public byte[] ForFlashOf(int megabytes)
    {
        byte[] bytes = [.. Bytes];
        bytes[FlashModeAt] = DualIoMode;
        bytes[FlashSizeAndSpeedAt] = (byte)((int.Log2(megabytes) << 4) | FortyMegahertz);
        if (HasDigest)
        {
            SHA256.HashData(bytes.AsSpan(.._digestAt), bytes.AsSpan(_digestAt..));
        }

        return bytes;
    }

    private bool ReadSegments()
    {
        int at = HeaderLength;
        while (_segments.Count < Bytes[SegmentCountAt])
        {
            int room = Bytes.Length - at - SegmentHeaderLength;
            if (room < 0 || Word(at + sizeof(uint)) > room)
            {
                return false;
            }

            _segments.Add((Word(at), Bytes.AsMemory(at + SegmentHeaderLength, (int)Word(at + sizeof(uint)))));
            at += SegmentHeaderLength + _segments[^1].Bytes.Length;
        }

        // Padding and a checksum byte fill the last 16 bytes.
        _digestAt = (at + 16) & ~15;
        return _digestAt <= Bytes.Length;
    }

    private bool IsIntact() => !HasDigest || Bytes.AsSpan(_digestAt..).StartsWith(SHA256.HashData(Bytes.AsSpan(.._digestAt)));

    private uint Word(int at) => BinaryPrimitives.ReadUInt32LittleEndian(Bytes.AsSpan(at));
}
