namespace NanoBackpack.Simulator.Imaging;

/// <summary>A range of the flash.</summary>
internal sealed record Partition(int Address, int Length)
{
    public int End => Address + Length;
}
