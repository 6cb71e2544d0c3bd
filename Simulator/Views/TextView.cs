namespace NanoBackpack.Simulator.Views;

/// <summary>A character screen as plain text.</summary>
internal static class TextView
{
    public static string Frame(string[] rows)
    {
        string edge = new('─', rows[0].Length);
        return string.Join(Environment.NewLine, [$"┌{edge}┐", .. rows.Select(row => $"│{row}│"), $"└{edge}┘"]);
    }
}
