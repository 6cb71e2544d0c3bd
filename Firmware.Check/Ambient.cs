namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>What the device API needs to compile: the simulator's own version is written for .NET.</summary>
    internal static class Ambient
    {
        public static INativeChip Chip { get; set; }
    }
}
