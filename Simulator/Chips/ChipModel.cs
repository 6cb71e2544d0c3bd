using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A chip that sees only its pins and bus, objects to what its datasheet forbids, and can fail.</summary>
public abstract class ChipModel(string name, VirtualClock clock, Violations violations)
{
    /// <summary>A time before any wait that a datasheet asks for.</summary>
    protected const long LongAgo = long.MinValue / 2;

    public bool IsPlugged { get; private set; } = true;

    /// <summary>
    /// Whether a fault has changed the chip behind the firmware's back. Until the firmware has set it up again, what
    /// is wrong only because of the chip's state is not a violation.
    /// </summary>
    public bool IsUpset { get; protected set; }

    protected long Now => clock.Now;

    /// <summary>Power returns to the whole board, so the firmware knows.</summary>
    public void PowerCycle()
    {
        IsUpset = false;
        PowerOn();
    }

    public virtual void Unplug() => IsPlugged = false;

    /// <summary>Brings an unplugged chip back, in its power-on state.</summary>
    public void Plug()
    {
        if (!IsPlugged)
        {
            IsPlugged = true;
            IsUpset = true;
            PowerOn();
        }
    }

    /// <summary>Fills memory and modes with noise, as interference does.</summary>
    public void Scramble(Random random)
    {
        IsUpset = true;
        Randomise(random);
    }

    /// <summary>Records what is wrong in any state of the chip.</summary>
    internal void Forbid(string what) => violations.Add($"{name}: {what}");

    /// <summary>Records what is wrong in the chip's present state, if the firmware can know that state.</summary>
    internal void Complain(string what)
    {
        if (!IsUpset)
        {
            Forbid(what);
        }
    }

    protected static bool Toss(Random random) => random.Next(2) == 0;

    protected abstract void PowerOn();

    protected abstract void Randomise(Random random);
}
