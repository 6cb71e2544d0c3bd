namespace NanoBackpack.Simulator.Hosts;

/// <summary>A screen's size in characters, or that of its top left part.</summary>
internal readonly record struct ScreenArea(int Columns, int Rows)
{
    public ScreenArea ClippedTo(ScreenArea other) => new(Math.Min(Columns, other.Columns), Math.Min(Rows, other.Rows));

    public override string ToString() => $"{Columns}x{Rows}";
}
