using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Service;

/// <summary>Judges whether two board files can describe the same hardware.</summary>
internal static class WiringMatch
{
    /// <summary>
    /// The first way in which a backup contradicts a board's own file, or null. A pin that only one of them names is no
    /// contradiction, since a new board's file may leave out what is wired to it.
    /// </summary>
    public static string? Conflict(BoardReader own, BoardReader backup)
    {
        if (own.Board.Chip != backup.Board.Chip)
        {
            return $"its chip is an {ChipPins.Name(backup.Board.Chip)}, and the board's an {ChipPins.Name(own.Board.Chip)}";
        }

        if (own.Board.Display.Panel != backup.Board.Display.Panel)
        {
            return $"its panel is {backup.Board.Display.Panel}, and the board's {own.Board.Display.Panel}";
        }

        return (
            from ours in Pins(own)
            from theirs in Pins(backup)
            where (ours.Gpio == theirs.Gpio) != (ours.Name == theirs.Name && ours.Index == theirs.Index)
            select $"it has {theirs.Name} on GPIO{theirs.Gpio}, and the board has {ours.Name} on GPIO{ours.Gpio}").FirstOrDefault();
    }

    private static IEnumerable<(int Gpio, string Name, int Index)> Pins(BoardReader file) =>
        from pin in file.Claims.Index()
        where pin.Item != null
        select (pin.Index, $"{pin.Item.Section}.{pin.Item.Key}", pin.Item.Index);
}
