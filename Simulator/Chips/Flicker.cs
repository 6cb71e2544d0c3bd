using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>Counts what a viewer might see as flicker. Colour panels count only <see cref="Blankings"/>.</summary>
public sealed class Flicker
{
    /// <summary>A cell that changes back within this time has flickered; a slower change is taken as meant.</summary>
    public const long ReversalWindow = 100 * VirtualClock.Millisecond;

    public long Clears { get; internal set; }

    /// <summary>Times that a display which was on has been switched off, reset or sent to sleep.</summary>
    public long Blankings { get; internal set; }

    /// <summary>Changes between one line and two, for however short a time, while the display was on.</summary>
    public long LineModeChanges { get; internal set; }

    /// <summary>Times that a visible cell has taken another code.</summary>
    public long CellChanges { get; internal set; }

    /// <summary>Times that a visible cell has changed and changed back within <see cref="ReversalWindow"/>.</summary>
    public long Reversals { get; internal set; }

    /// <summary>Bytes written to glyph memory, eight to a glyph.</summary>
    public long GlyphWrites { get; internal set; }

    public void Reset() =>
        (Clears, Blankings, LineModeChanges, CellChanges, Reversals, GlyphWrites) = (0, 0, 0, 0, 0, 0);
}
