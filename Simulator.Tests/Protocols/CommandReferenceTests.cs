using System.Globalization;
using System.Text.RegularExpressions;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols;

[TestClass]
public partial class CommandReferenceTests
{
    private static readonly string[] FormSuffixes = ["", "-fg", "-bg"];

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void APageListsEveryCommandWithItsNameAndLength(string protocol)
    {
        foreach (IGrouping<string, CommandTable> tables in new Bench("cyd", protocol).Board.Backpack.Device.Tables.GroupBy(table => table.Name))
        {
            Compare(tables.Key, tables);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void TheManualGivesItsDefaults(string protocol)
    {
        ProtocolRow row = ProtocolList.Named(protocol);

        Assert.MatchesRegex(
            $@"\n\| {protocol} \|[^|]+\| {row.Baud:N0} \| 0x{row.I2cAddress:X2} \|", File.ReadAllText(Repository.PathOf("docs/board-file.md")));
    }

    // A variant, as matrix-orbital-v7, may share a page, in which a section headed "`name` only" is for one of them.
    private static string PageOf(string protocol)
    {
        string path = Repository.PathOf($"docs/protocols/{protocol}.md");
        return File.Exists(path) || !protocol.Contains('-') ? File.ReadAllText(path) : PageOf(protocol[..protocol.LastIndexOf('-')]);
    }

    private static void Compare(string protocol, IEnumerable<CommandTable> tables)
    {
        IEnumerable<string> sections = PageOf(protocol).Split("\n## ")
            .Where(section => OnlyFor().Match(section) is not { Success: true } only || only.Groups[1].Value == protocol);
        NumberStyles radix = ProtocolList.Named(protocol).DrawsPixels ? NumberStyles.HexNumber : NumberStyles.Integer;
        IEnumerable<string> documented =
            from row in Row().Matches(string.Concat(sections))
            from form in row.Groups["code"].Captures.Index()
            let length = row.Groups[form.Index == 0 ? "length" : "shortLength"]
            let code = int.Parse(form.Item.Value, radix, null)
            let last = row.Groups["last"].Success ? int.Parse(row.Groups["last"].Value, radix, null) : code
            select $"{code:D3}-{last} {row.Groups["name"]}{FormSuffixes[form.Index]} {length}";
        IEnumerable<string> actual =
            from table in tables
            from command in table.Commands()
            select $"{command.Code:D3}-{command.LastCode} {command.Name} {command.Length}";

        Assert.AreEqual(string.Join('\n', actual.Order()), string.Join('\n', documented.Order()));
    }

    [GeneratedRegex(@"\A`([^`]+)` only\n")]
    private static partial Regex OnlyFor();

    // "| 28, 29, 2A | `clear` | 2 / 0", "| 3-7 | `size` | 0", or simpler.
    [GeneratedRegex(@"^\| (?:(?<code>[0-9A-F]+)(?:-(?<last>\d+))?,? )+\| `(?<name>[^`]+)` \| (?<length>\d+)(?: / (?<shortLength>\d+))?", RegexOptions.Multiline)]
    private static partial Regex Row();
}
