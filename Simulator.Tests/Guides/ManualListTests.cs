using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Tests.Menu;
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
    public void EveryFieldOfTheSimulatorsStateHasARow()
    {
        // Between them, these boards have a character panel, a coloured light and a colour panel.
        string[] boards = ["devkitc-grove-rgb", "cyd"];
        string[] fields =
        [
            .. boards.SelectMany(board => JsonNode.Parse(Start($"replay - --json --board {board}", "Hi").Succeeds()).AsObject())
                .Select(field => field.Key).Distinct(),
        ];

        CollectionAssert.AreEquivalent(fields, Table("simulator.md", "Field | Meaning").SelectMany(row => NamesIn(row[0])).ToArray());
    }

    [TestMethod]
    public void EveryEntryOfTheMenuHasARow()
    {
        string[] entries = [.. MenuEntriesOf("devkitc-hd44780").Union(MenuEntriesOf("cyd"))];

        CollectionAssert.AreEquivalent(entries, Table("menu.md", "Entry").SelectMany(row => row[0].Split(", ")).ToArray());
    }

    [TestMethod]
    public void EveryHostProgramHasItsProtocolAndRate()
    {
        ChildProcess tool = Start("config nothing");
        tool.FailsWith("is not a host program");
        string[] hosts = Regex.Match(tool.Errors, @"use (.+\w)").Groups[1].Value.Split(", ");
        string[][] rows = [.. Table("hosts.md", "`--for`")];

        CollectionAssert.AreEquivalent(hosts, rows.SelectMany(row => NamesIn(row[0])).ToArray());
        foreach (string[] row in rows)
        {
            foreach (string host in NamesIn(row[0]))
            {
                Assert.Contains(
                    $"--protocol {NamesIn(row[1]).Single()} --baud {row[2].Replace(",", "")}", Start($"config {host} --port /dev/lcd").Succeeds());
            }
        }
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

    private static IEnumerable<string> MenuEntriesOf(string board)
    {
        Owner owner = new Owner(new Bench(board, "matrix-orbital")).Open();
        for (int step = 0; !owner.Page.StartsWith("Exit", StringComparison.Ordinal); step++, owner.Next())
        {
            Assert.IsLessThan(25, step, "The menu has no Exit.");

            // The title is followed by its place in the list, such as 2/11.
            yield return Regex.Replace(owner.Lines[0], @" *\d+/\d+$", "");
        }
    }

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
