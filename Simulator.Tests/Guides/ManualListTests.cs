using System.Text.RegularExpressions;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Tests.Service;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Guides;

/// <summary>Compares the manual's lists with the product's, so that neither grows without the other.</summary>
[TestClass]
public sealed class ManualListTests : ToolTest
{
    [TestMethod]
    public void EveryChoiceThatTheBoardFileOffersIsNamed()
    {
        string page = Page("board-file.md");
        string[] offered =
        [
            .. (from board in ShippedBoards.Names
                from section in KeyList.SectionsOf(BoardKeys.All())
                from key in Names.Distinct(KeyList.KeysOf(BoardKeys.All(), section))
                where key != "module_type" // The protocols' pages list the models.
                from choice in ChoicesOf(board, section, key)
                select choice).Distinct(),
        ];
        string[] missing = [.. offered.Where(choice => !Regex.IsMatch(page, $@"[` ]{Regex.Escape(choice)}[` ,.]"))];

        CollectionAssert.IsSubsetOf(new[] { "amber", "mjkdz", "grove-v5" }, offered);
        Assert.IsEmpty(missing, string.Join(", ", missing));
    }

    [TestMethod]
    public void EveryCounterHasARow()
    {
        string[] counters =
        [
            .. from field in typeof(Counters).GetFields()
               where field.FieldType == typeof(int)
               select Regex.Replace(field.Name, "(?<=.)[A-Z]", " $0").ToLowerInvariant(),
        ];

        CollectionAssert.AreEquivalent(counters, Table("troubleshooting.md", "Counter").SelectMany(row => NamesIn(row[0])).ToArray());
    }

    [TestMethod]
    public void EveryFieldOfInfoHasARow()
    {
        string[] fields = [.. new ServiceBench(new Bench()).Tool.Info().ToJson().Select(field => field.Key)];

        CollectionAssert.AreEquivalent(fields, Table("service.md", "Field | Meaning").SelectMany(row => NamesIn(row[0])).ToArray());
    }

    [TestMethod]
    [DataRow("lcdd", 1)]
    [DataRow("lcd4linux", 2)]
    [DataRow("lcd-smartie", 3)]
    public void AHostHasADriverForExactlyTheProtocolsThatItSpeaks(string host, int column)
    {
        string[] listed = [.. Table("hosts.md", "Protocol | LCDd").Where(row => row[column] != "").SelectMany(row => NamesIn(row[0]))];

        ChildProcess tool = Start($"config {host} --port COM5 --board cyd --protocol mi0283qt");
        tool.FailsWith("does not speak mi0283qt");

        CollectionAssert.AreEquivalent(Regex.Match(tool.Errors, "only ([^;]+)").Groups[1].Value.Split(", "), listed);
    }

    private static string Page(string name) => File.ReadAllText(Repository.PathOf($"docs/{name}"));

    /// <summary>The cells of each row of the table whose header starts with the given text.</summary>
    private static IEnumerable<string[]> Table(string page, string header) =>
        Page(page).Split('\n')
            .SkipWhile(line => !line.StartsWith($"| {header} |", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|'))
            .Skip(2)
            .Select(line => line[1..].Split('|', StringSplitOptions.TrimEntries));

    private static IEnumerable<string> NamesIn(string cell) => Regex.Matches(cell, "`([^`]+)`").Select(name => name.Groups[1].Value);

    /// <summary>The values that the parser suggests when it refuses another, if it gives a list.</summary>
    private static string[] ChoicesOf(string board, string section, string key)
    {
        try
        {
            BoardFile.Parse(BoardEditor.With(ShippedBoards.Read(board), section, key, "????????"));
            return [];
        }
        catch (BoardFileException refusal)
        {
            Match list = Regex.Match(refusal.Message, @"use (?<name>[\w.-]+)(, (?<name>[\w.-]+))* or (?<name>[\w.-]+)$");
            return [.. list.Groups["name"].Captures.Select(name => name.Value)];
        }
    }
}
