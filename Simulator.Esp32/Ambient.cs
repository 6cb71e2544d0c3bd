namespace NanoBackpack.Simulator.Esp32.Native;

/// <summary>
/// The chip that the device API talks to. There is one a thread, so that several boards can run side by side.
/// </summary>
public static class Ambient
{
    [ThreadStatic]
    private static INativeChip? _chip;

    public static INativeChip Chip
    {
        get => _chip ?? throw new InvalidOperationException("No virtual ESP32 is running on this thread.");
        set => _chip = value;
    }
}
