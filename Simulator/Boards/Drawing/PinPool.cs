namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>The rows of a wiring table that no part has taken yet.</summary>
internal sealed class PinPool(IEnumerable<WiringRow> rows)
{
    private readonly List<WiringRow> _rows = [.. rows];

    /// <summary>Takes the pins of one key, such as <c>[host] rx</c>. A # in the name stands for the pin's place in its list.</summary>
    public Wire[] Take(string key, string name, Fitting fitting = Fitting.None, string value = "") =>
    [
        .. Remove(row => row.Key == key)
            .Select((row, index) => WireOf(row, name.Replace("#", $"{index + 1}", StringComparison.Ordinal), fitting, value)),
    ];

    /// <summary>Takes the pins of every key that starts so, under the names that the table gives them.</summary>
    public Wire[] TakeRest(string keyStart = "") =>
    [
        .. Remove(row => row.Key.StartsWith(keyStart, StringComparison.Ordinal))
            .Select(row => WireOf(row, row.ConnectsTo.Replace("panel ", "", StringComparison.Ordinal), Fitting.None, "")),
    ];

    public WiringRow[] Remove(Predicate<WiringRow> match)
    {
        WiringRow[] found = [.. _rows.FindAll(match)];
        _rows.RemoveAll(match);
        return found;
    }

    private static Wire WireOf(WiringRow row, string name, Fitting fitting, string value) =>
        fitting == Fitting.None && row.Caution.Contains("10 kOhm pull-up", StringComparison.Ordinal)
            ? new Wire($"GPIO{row.Gpio}", name, Fitting.PullUp, "10 kΩ")
            : new Wire($"GPIO{row.Gpio}", name, fitting, value, row.Caution);
}
