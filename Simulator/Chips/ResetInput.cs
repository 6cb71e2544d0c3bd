using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A chip's active-low reset pin, which the module pulls up.</summary>
internal sealed class ResetInput
{
    private long _fellAt;

    /// <param name="pin">Null if the reset is not wired.</param>
    /// <param name="clock">Times the pulse.</param>
    /// <param name="minimumLow">The shortest pulse that resets the chip, in microseconds.</param>
    /// <param name="reset">Called at both ends of a pulse, as the chip's waits run from the second.</param>
    public ResetInput(Pin? pin, VirtualClock clock, long minimumLow, Action reset)
    {
        if (pin == null)
        {
            return;
        }

        pin.Pull(true);
        pin.Changed += () =>
        {
            IsLow = !pin.Level;
            WasTooShort = !IsLow && clock.Now - _fellAt < minimumLow;
            _fellAt = clock.Now;
            reset();
        };
    }

    public bool IsLow { get; private set; }

    /// <summary>Whether the last pulse left the chip undefined. A glitch before a proper pulse does no harm.</summary>
    public bool WasTooShort { get; private set; }

    /// <summary>What is wrong with using the chip now, if anything.</summary>
    public string? Fault => IsLow ? "written to while reset is low" : WasTooShort ? "reset pulse too short" : null;

    public void PowerOn() => WasTooShort = false;
}
