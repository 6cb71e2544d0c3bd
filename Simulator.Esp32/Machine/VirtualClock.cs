namespace NanoBackpack.Simulator.Esp32;

/// <summary>The time that the chip and everything wired to it share. It moves only when something takes time.</summary>
public sealed class VirtualClock
{
    public const long Millisecond = 1_000;
    public const long Second = 1_000_000;

    /// <summary>Microseconds since the simulation began. It runs on through reboots and power cuts.</summary>
    public long Now { get; private set; }

    public void Advance(long microseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(microseconds);
        Now += microseconds;
    }

    /// <summary>Moves to a time, unless it has passed.</summary>
    public void AdvanceTo(long time) => Now = Math.Max(Now, time);
}
