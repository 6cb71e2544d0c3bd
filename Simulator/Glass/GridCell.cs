namespace NanoBackpack.Simulator.Glass;

/// <summary>One cell of a terminal, as a viewer sees it. A reversed cell, or the cursor's, has its two colours exchanged.</summary>
/// <param name="Character"><see cref="GridReader.Unreadable"/> if the dots are no character.</param>
/// <param name="Ink">The colour of the lit dots, as the panel gives it. In a blank cell it equals the paper.</param>
/// <param name="Paper">The colour of the other dots.</param>
public sealed record GridCell(char Character, int Ink, int Paper)
{
    public bool IsBold { get; init; }

    public bool IsUnderlined { get; init; }
}
