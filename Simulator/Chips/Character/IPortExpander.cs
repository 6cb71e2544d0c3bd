using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The chip on the back of an HD44780, which also switches its light.</summary>
public interface IPortExpander : II2cTarget
{
    /// <summary>The levels last written for its pins.</summary>
    byte Latch { get; }

    bool IsLightOn { get; }
}
