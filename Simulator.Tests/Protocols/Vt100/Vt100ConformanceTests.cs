using System.Text;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>Screens on which independent terminal emulators agree. All that is compared is read from the glass.</summary>
[TestClass]
public class Vt100ConformanceTests
{
    private const int Default = -1;

    private static readonly Dictionary<string, JsonNode> Recorded =
        File.ReadLines(Repository.Recording("terminal.jsonl")).Select(line => JsonNode.Parse(line)).ToDictionary(node => (string)node["name"]);

    // These are the default text and background, and then the 16 colours, as the glass shows them.
    private static readonly Lazy<int[]> Colours = new(() =>
    {
        Bench bench = Vt100Bench.Open();
        bench.Print("\e[7m \e[m " + string.Concat(Enumerable.Range(0, 16).Select(colour => $"\e[48;5;{colour}m ")));
        return [.. bench.Cells()[0].Take(18).Select(cell => cell.Paper)];
    });

    public static IEnumerable<(string, string)> Cases =>
        from recorded in Recorded.Values
        let size = (string)recorded["size"]
        from board in new[] { "cyd", "devkitc-ssd1306", "devkitc-hd44780" }.Take(size switch { "20x4" => 3, "21x8" => 2, _ => 1 })
        select ((string)recorded["name"], board);

    [TestMethod]
    public void TheSixteenColoursDiffer() => Assert.HasCount(16, Colours.Value[2..].Distinct());

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheGlassAndTheRepliesAreThoseOfOtherEmulators(string name, string board)
    {
        JsonNode recorded = Recorded[name];
        Bench bench = Vt100Bench.Open((string)recorded["size"], board);
        bench.Send(Convert.FromHexString((string)recorded["hex"]));

        bool isLcd = board == "devkitc-hd44780";
        IEnumerable<string> rows = recorded["text"].AsArray().Select(row => isLcd ? WithoutLines((string)row) : (string)row);
        Assert.AreEqual(string.Join('\n', rows), string.Join('\n', BoardState.TextOf(bench.Board).Select(row => row.TrimEnd())));
        string reply = Convert.ToHexStringLower(bench.TakeReply());
        Assert.AreEqual((string)recorded["reply"] ?? reply, reply);

        if (recorded["cursor"] is not JsonArray cursor)
        {
            return;
        }

        (int Column, int Row) at = ((int)cursor[0], (int)cursor[1]);
        bool isVisible = (bool)recorded["cursor_visible"];
        if (isLcd)
        {
            Assert.AreEqual(isVisible, bench.Characters.Cell(at.Column, at.Row).HasUnderline);
        }
        else
        {
            AssertStyles(bench.Cells(), recorded["attrs"].AsArray(), isVisible ? at : (-1, -1), isColour: board == "cyd");
        }

        Assert.AreEqual($"\e[{at.Row + 1};{at.Column + 1}R", Encoding.ASCII.GetString(bench.Ask("\e[6n")));
    }

    // The model of an LCD names the ROM's micro sign as the Greek letter.
    private static string WithoutLines(string row) =>
        string.Concat(row.Select(character => character switch { '─' => '-', '│' => '|', >= '┌' and <= '┼' => '+', 'µ' => 'μ', _ => character }));

    private static void AssertStyles(GridCell[][] cells, JsonArray runs, (int Column, int Row) cursor, bool isColour)
    {
        foreach ((int row, GridCell[] line) in cells.Index())
        {
            foreach ((int column, GridCell cell) in line.Index())
            {
                JsonNode run = runs.SingleOrDefault(run => (int)run[0] == row && column >= (int)run[1] && column < (int)run[1] + (int)run[2]);
                (int ink, int paper, string flags) = run == null ? (Default, Default, "") : ((int)run[3], (int)run[4], (string)run[5]);
                ink = !isColour ? 1 : ink == Default ? Colours.Value[0] : Colours.Value[2 + (flags.Contains('b') ? ink | 8 : ink)];
                paper = !isColour ? 0 : Colours.Value[2 + paper];
                bool isCursor = (column, row) == cursor;
                (ink, paper) = flags.Contains('r') != isCursor ? (paper, ink) : (ink, paper);

                // A case gives no text colour for a space, and the cursor shows in that colour. Lines are never thickened.
                bool isLetter = char.IsLetterOrDigit(cell.Character);
                GridCell expected = new(cell.Character, cell.Character == ' ' ? cell.Ink : ink, paper)
                {
                    IsBold = isLetter ? isColour && flags.Contains('b') : cell.IsBold,
                    IsUnderlined = isColour && flags.Contains('u'),
                };
                if (isCursor && cell.Character == ' ' && isColour && !flags.Contains('r'))
                {
                    Assert.AreNotEqual(ink, cell.Paper, "The cursor does not show.");
                    continue;
                }

                Assert.AreEqual(expected, cell, $"Row {row}, column {column}");
            }
        }
    }
}
