using Spectre.Console;

namespace NanoBackpack.Simulator.Commands;

/// <summary>Prints tables of plain text.</summary>
internal static class Tables
{
    private const int UnlimitedWidth = 1000;

    public static void Print(string[] headings, IEnumerable<string[]> rows)
    {
        Table table = new Table().RoundedBorder().AddColumns(headings);
        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Paragraph(cell)));
        }

        // In a file or a pipe each row stays on one line, for grep's sake.
        IAnsiConsole console = AnsiConsole.Console;
        if (Console.IsOutputRedirected || console.Profile.Width <= 0)
        {
            console.Profile.Width = UnlimitedWidth;
        }

        console.Write(table);
    }
}
