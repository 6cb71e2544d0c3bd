namespace NanoBackpack.Simulator.Flashing;

/// <summary>One call of nanoff.</summary>
/// <param name="What">What it writes.</param>
/// <param name="Arguments">What nanoff is given.</param>
/// <param name="Advice">What to try if it fails.</param>
/// <param name="FailureMark">Words by which nanoff reports a failure while still exiting with status 0.</param>
/// <param name="Attempts">How often it may be tried.</param>
internal sealed record FlashStep(string What, string[] Arguments, string Advice, string? FailureMark = null, int Attempts = 1);
