namespace NanoBackpack.Simulator.Chips;

/// <summary>The part of a controller's memory that a glass is bonded to, with memory access control at 0.</summary>
/// <param name="Rows">Its long side, which is its width at rotation 0.</param>
/// <param name="Columns">Its short side.</param>
/// <param name="FirstRow">The first row of memory that it shows.</param>
/// <param name="FirstColumn">The first column of memory that it shows.</param>
public sealed record ColourGlass(int Rows, int Columns, int FirstRow, int FirstColumn)
{
    // The places are those at which Adafruit's ST7789 library draws.
    private static readonly ColourGlass[] Small =
    [
        new(240, 240, FirstRow: 0, FirstColumn: 0),
        new(280, 240, FirstRow: 20, FirstColumn: 0),
        new(240, 135, FirstRow: 40, FirstColumn: 52),
        new(320, 170, FirstRow: 0, FirstColumn: 35),
        new(320, 172, FirstRow: 0, FirstColumn: 34),
    ];

    /// <summary>The glass of that size, or else one that shows all of the chip's memory.</summary>
    public static ColourGlass Of(ColourChip chip, int width = 0, int height = 0) =>
        Array.Find(Small, glass => (glass.Rows, glass.Columns) == (width, height)) ?? new(chip.Rows, chip.Columns, 0, 0);
}
