namespace NanoBackpack.Simulator.Flashing;

/// <summary>One call of nanoff.</summary>
/// <param name="Task">What it does, as an order: "write the runtime".</param>
/// <param name="Arguments">What nanoff is given.</param>
/// <param name="Advice">What to try if it fails.</param>
internal sealed record NanoffStep(string Task, string[] Arguments, string Advice)
{
    /// <summary>Whether it speaks to the runtime's debugger, and not to the chip's ROM loader.</summary>
    public bool UsesDebugger { get; init; }

    /// <summary>Whether its output is for us and not for the user, unless it fails.</summary>
    public bool IsQuiet { get; init; }
}
