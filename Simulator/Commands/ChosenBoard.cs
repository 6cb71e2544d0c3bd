using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Commands;

/// <summary>A valid board file, with the command line's overrides written into it.</summary>
internal sealed record ChosenBoard(string Name, byte[] Content, Board Wiring)
{
    public string Summary => $"{Name}, {Link}";

    public string Link => $"{Wiring.Host.Protocol} at {Wiring.Host.Baud} baud{(Wiring.Host.IsUsb ? " on the USB socket" : "")}";

    /// <summary>Prints the file's warnings. Call it once, on the board that a command goes on to use.</summary>
    public ChosenBoard Warned()
    {
        foreach (string warning in Wiring.Warnings?.Split('\n') ?? [])
        {
            Messages.Warning($"{Name}: {warning}");
        }

        return this;
    }
}
