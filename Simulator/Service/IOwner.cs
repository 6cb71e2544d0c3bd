namespace NanoBackpack.Simulator.Service;

/// <summary>The person for whom a board is being looked after.</summary>
public interface IOwner
{
    /// <summary>Asks for something to be done at the board.</summary>
    void Prompt(string request);

    void Warn(string doubt);

    /// <summary>Warns of a change after which the tool cannot reach the board.</summary>
    /// <returns>Whether to go on.</returns>
    bool Confirm(string danger);
}
