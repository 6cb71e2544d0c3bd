using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The flash from offset 0 to the end of the firmware's partition. The board's files lie behind it, and stay.</summary>
/// <remarks>
/// With 4 MB the image ends at 0x3A0000, and the files start at 0x3C0000. Every larger layout has the files at 0x490000,
/// so a change between the two loses the saved settings.
/// </remarks>
internal static class FlashImage
{
    public const int SectorBytes = 4096;

    /// <summary>Whether a file is one that <see cref="Build"/> made. A dump of a whole chip is longer, as it has the settings too.</summary>
    public static bool IsAt(string path)
    {
        const int TableEnd = PartitionTable.Address + PartitionTable.MaxLength;
        byte[] flash = UserFiles.Read(path, RuntimeFiles.FlashSizes[^1] << 20);
        return flash.Length >= TableEnd && PartitionTable.Read(flash[PartitionTable.Address..TableEnd])?.Deployment.End == flash.Length;
    }

    /// <summary>Stops unless this firmware can carry a board's text, and would run on this runtime with this wiring.</summary>
    public static void Check(RuntimeFiles runtime, FirmwareImage firmware, Board board)
    {
        runtime.DemandChip(board.Chip);
        if ((firmware.Problem ?? firmware.Doubt ?? firmware.TextProblem) is { } problem)
        {
            throw new ToolException(problem);
        }

        NativeAssemblies.In(runtime.Clr, firmware).Check(firmware, board, runtime.Path);
    }

    /// <param name="runtime">Its bootloader, partition table and nanoCLR go in.</param>
    /// <param name="megabytes">Chooses the partition table.</param>
    /// <param name="firmware">The assemblies, with the board's text in them.</param>
    public static byte[] Build(RuntimeFiles runtime, int megabytes, byte[] firmware)
    {
        PartitionTable table = runtime.Table(megabytes);
        int bootloaderAddress = runtime.Chip == Chip.Esp32 ? 0x1000 : 0;
        (string Name, byte[] Bytes, Partition Room)[] parts =
        [
            ("the bootloader", runtime.Bootloader.ForFlashOf(megabytes), new(bootloaderAddress, PartitionTable.Address - bootloaderAddress)),
            ("the partition table", table.Bytes, new(PartitionTable.Address, PartitionTable.MaxLength)),
            ("nanoCLR", runtime.Clr.Bytes, table.Runtime),
            ("the firmware", firmware, table.Deployment),
        ];

        int end = 0;
        foreach ((string name, byte[] bytes, Partition room) in parts)
        {
            end = room.Address >= end && bytes.Length <= room.Length && room.End <= Math.Min(table.Files.Address, megabytes << 20)
                ? room.End
                : throw new ToolException($"{name} does not fit the layout for {megabytes} MB in {runtime.Path}");
        }

        // The runtime loads any assembly that it finds in its partition, so all that a longer image left must be erased.
        byte[] flash = new byte[end];
        Array.Fill(flash, byte.MaxValue);
        foreach ((_, byte[] bytes, Partition room) in parts)
        {
            bytes.CopyTo(flash, room.Address);
        }

        return flash;
    }
}
