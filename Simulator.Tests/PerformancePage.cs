using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Tests;

/// <summary>Holds the documented tables of figures to what is measured, or with UPDATE_PERFORMANCE=1 writes them.</summary>
internal static partial class PerformancePage
{
    /// <summary>The category of the tests that have such a table.</summary>
    public const string Category = "PerformancePage";

    private const double Tolerance = 0.1;

    private static readonly Lock Editing = new();

    /// <param name="heading">The first cell of the table's header.</param>
    /// <param name="rows">The cells of all its rows. Each number in them may be off by a tenth.</param>
    /// <param name="file">The page that has the table.</param>
    public static void AssertTable(string heading, IEnumerable<string[]> rows, string file = "docs/performance.md")
    {
        string path = Repository.PathOf(file);
        string[] measured = [.. rows.Select(cells => $"| {string.Join(" | ", cells)} |")];
        Console.WriteLine(string.Join('\n', measured));
        lock (Editing)
        {
            string[] page = File.ReadAllLines(path);
            int header = Array.FindIndex(page, line => line.StartsWith($"| {heading} |", StringComparison.Ordinal));
            Assert.IsGreaterThanOrEqualTo(0, header, $"No table is headed \"{heading}\".");
            int first = header + 2;
            string[] documented = [.. page.Skip(first).TakeWhile(line => line.StartsWith('|'))];
            if (Environment.GetEnvironmentVariable("UPDATE_PERFORMANCE") == "1")
            {
                File.WriteAllLines(path, [.. page[..first], .. measured, .. page[(first + documented.Length)..]]);
            }
            else if (documented.Length != measured.Length || !documented.Zip(measured, IsNear).All(isNear => isNear))
            {
                Assert.Fail($"Run this test with UPDATE_PERFORMANCE=1 to write:\n{string.Join('\n', measured)}");
            }
        }
    }

    /// <summary>Rounds a figure to so many significant digits.</summary>
    public static string Rounded(double figure, int digits = 2) =>
        Parse(figure.ToString($"G{digits}", CultureInfo.InvariantCulture)).ToString("#,0.##", CultureInfo.InvariantCulture);

    private static bool IsNear(string documented, string measured) =>
        Number().Replace(documented, "") == Number().Replace(measured, "")
        && Number().Matches(documented).Zip(Number().Matches(measured))
            .All(pair => Math.Abs(Parse(pair.First.Value) - Parse(pair.Second.Value)) <= Tolerance * Parse(pair.Second.Value));

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+([,.]\d+)*")]
    private static partial Regex Number();
}
