using System.Buffers.Binary;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>Where a nanoFramework board keeps its runtime, its firmware and its files (esp_partition_info_t).</summary>
internal sealed record PartitionTable(byte[] Bytes, Partition Runtime, Partition Deployment, Partition Files)
{
    public const int Address = 0x8000;
    public const int MaxLength = 0xC00;

    private const int EntryLength = 32;
    private const int AddressAt = 4;
    private const int LengthAt = 8;
    private const int LabelAt = 12;

    /// <summary>Null for a blank chip's, or another firmware's.</summary>
    public static PartitionTable? Read(byte[] bytes) =>
        bytes.Length <= MaxLength
        && Find(bytes, "factory\0"u8) is { } runtime
        && Find(bytes, "deploy\0"u8) is { } deployment
        && Find(bytes, "config\0"u8) is { } files
            ? new PartitionTable(bytes, runtime, deployment, files)
            : null;

    private static Partition? Find(ReadOnlySpan<byte> rest, ReadOnlySpan<byte> label)
    {
        for (; rest is [0xAA, 0x50, ..] && rest.Length >= EntryLength; rest = rest[EntryLength..])
        {
            if (rest[LabelAt..].StartsWith(label))
            {
                return new Partition(
                    BinaryPrimitives.ReadInt32LittleEndian(rest[AddressAt..]), BinaryPrimitives.ReadInt32LittleEndian(rest[LengthAt..]));
            }
        }

        return null;
    }
}
