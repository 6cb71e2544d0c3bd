namespace NanoBackpack.Simulator.Chips;

/// <summary>What sets one colour controller, on its usual glass, apart from another.</summary>
/// <param name="Name">For violations.</param>
/// <param name="MaximumWriteHertz">What panels are known to take in practice, which is above the datasheet.</param>
/// <param name="MirrorsColumns">Whether memory column 0 is at the bottom of the glass in orientation 0.</param>
/// <param name="HasLcmControl">Whether command 0xC0 can reverse the meaning of MADCTL's colour order, as a reset leaves it.</param>
/// <param name="Parameters">The least and the most parameters of each command that writes.</param>
public sealed record ColourChip(
    string Name, int MaximumWriteHertz, bool MirrorsColumns, bool HasLcmControl,
    IReadOnlyDictionary<int, (int Least, int Most)> Parameters)
{
    /// <summary>The short side of its memory.</summary>
    public int Columns { get; init; } = 240;

    /// <summary>The long side of its memory.</summary>
    public int Rows { get; init; } = 320;

    /// <summary>Whether its own commands, from 0xB0 on, are locked until command 0xF0 opens them.</summary>
    public bool HasCommandLock { get; init; }

    /// <summary>Whether chip select must have been high just before each command, but for those that draw.</summary>
    public bool NeedsSelectPulses { get; init; }

    public static ColourChip Ili9341 { get; } = new("ILI9341", 40_000_000, MirrorsColumns: true, HasLcmControl: false, Table(
        (1, 1, [0x26, 0xB0, 0xB4, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBE, 0xBF, 0xC0, 0xC1, 0xC7, 0xF2, 0xF7]),
        (2, 2, [0xB1, 0xB2, 0xB3, 0xC5, 0xD0, 0xEA]),
        (3, 3, [0xCF, 0xD1, 0xE8, 0xE9, 0xF6]),
        (3, 4, [0xB6]),
        (4, 4, [0xB5, 0xED]),
        (5, 5, [0xCB]),
        (15, 15, [0xE0, 0xE1]),
        (16, 16, [0xE2]),
        (64, 64, [0xE3]),
        (128, 128, [0x2D])));

    public static ColourChip St7789 { get; } = new("ST7789", 80_000_000, MirrorsColumns: false, HasLcmControl: true, Table(
        (1, 1, [0x26, 0xB5, 0xB7, 0xBA, 0xBB, 0xBC, 0xBD, 0xC0, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xCA, 0xCC, 0xD2, 0xE7, 0xE8]),
        (1, 2, [0xC2]),
        (2, 2, [0xB0, 0xD0]),
        (3, 3, [0xB1, 0xB3, 0xC1, 0xE4, 0xE9]),
        (4, 4, [0xB8, 0xDF]),
        (5, 5, [0xB2]),
        (14, 14, [0xE0, 0xE1]),
        (64, 64, [0xE2, 0xE3])))
    {
        NeedsSelectPulses = true,
    };

    public static ColourChip St7796 { get; } = new("ST7796", 40_000_000, MirrorsColumns: true, HasLcmControl: false, Table(
        (1, 1, [0xB0, 0xB4, 0xB7, 0xC1, 0xC2, 0xC5, 0xC6, 0xF0, 0xFB]),
        (2, 2, [0xB1, 0xB2, 0xB3, 0xC0, 0xD0]),
        (3, 3, [0xB6, 0xD1]),
        (4, 4, [0xB5]),
        (8, 8, [0xE8]),
        (14, 14, [0xE0, 0xE1]),
        (64, 64, [0xE2, 0xE3])))
    {
        Columns = 320,
        Rows = 480,
        HasCommandLock = true,
        NeedsSelectPulses = true,
    };

    /// <summary>A chip's own commands, added to those of the MIPI command set that all have.</summary>
    private static Dictionary<int, (int, int)> Table(params (int Least, int Most, int[] Commands)[] own)
    {
        (int Least, int Most, int[] Commands)[] standard =
        [
            (0, 0, [0x00, 0x01, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x28, 0x29, 0x34, 0x38, 0x39]),
            (1, 1, [0x35, 0x36, 0x3A, 0x51, 0x53, 0x55, 0x5E]),
            (2, 2, [0x37, 0x44]),
            (4, 4, [0x2A, 0x2B, 0x30]),
            (6, 6, [0x33]),
        ];
        return standard.Concat(own)
            .SelectMany(row => row.Commands, (row, command) => (command, (row.Least, row.Most)))
            .ToDictionary();
    }
}
