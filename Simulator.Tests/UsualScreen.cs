namespace NanoBackpack.Simulator.Tests;

/// <summary>The size in pixels of the colour panel on <c>cyd</c>, and of the original adapter's.</summary>
internal static class UsualScreen
{
    public const int Width = 320;
    public const int Height = 240;
}
