namespace NanoBackpack.Simulator.Glass;

/// <summary>A character cell's dots: a byte a row, top row first, with bit 4 on the left.</summary>
public static class Dots
{
    public const int Width = 5;
    public const int Height = 8;
    public const byte FullRow = 0x1F;

    public static bool IsLit(byte row, int column) => ((row >> (Width - 1 - column)) & 1) != 0;
}
