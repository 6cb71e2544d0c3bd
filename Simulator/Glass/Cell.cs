namespace NanoBackpack.Simulator.Glass;

/// <summary>One cell of a character panel, as seen at one moment.</summary>
/// <param name="Code">The code in display RAM.</param>
/// <param name="Character">What stands for the cell in a row of text.</param>
/// <param name="Pattern">The dots without any cursor.</param>
public sealed record Cell(byte Code, char Character, IReadOnlyList<byte> Pattern)
{
    /// <summary>A cell that is not being driven.</summary>
    public static Cell Blank { get; } = new((byte)' ', ' ', new byte[Glass.Dots.Height]);

    public bool HasUnderline { get; init; }

    public bool HasBlink { get; init; }

    /// <summary>Whether the blinking block is in its lit half.</summary>
    public bool IsBlinkLit { get; init; }

    /// <summary>The dots with both cursors.</summary>
    public IReadOnlyList<byte> Dots =>
    [
        .. Pattern.Select((dots, row) =>
            IsBlinkLit || (HasUnderline && row == Pattern.Count - 1) ? Glass.Dots.FullRow : dots),
    ];
}
