using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Tests.Protocols;

[TestClass]
public partial class CommandReferenceTests
{
    private static readonly string[] FormSuffixes = ["", "-fg", "-bg"];

    [TestMethod]
    [DataRow("mpth", "mpth", "")]
    [DataRow("matrix-orbital", "matrix-orbital", "`matrix-orbital-v7` only")]
    [DataRow("matrix-orbital-v7", "matrix-orbital", "`matrix-orbital` only")]
    [DataRow("usb2lcd", "usb2lcd", "")]
    [DataRow("mi0283qt", "mi0283qt", "")]
    public void APageListsEveryCommandWithItsNameAndLength(string protocol, string page, string otherSection)
    {
        IEnumerable<string> sections = File.ReadAllText(Repository.PathOf($"docs/protocols/{page}.md")).Split("\n## ")
            .Where(section => !section.StartsWith(otherSection + "\n", StringComparison.Ordinal));
        NumberStyles radix = protocol == "mi0283qt" ? NumberStyles.HexNumber : NumberStyles.Integer;
        IEnumerable<string> documented =
            from row in Row().Matches(string.Concat(sections))
            from form in row.Groups["code"].Captures.Index()
            let length = row.Groups[form.Index == 0 ? "length" : "shortLength"]
            select $"{int.Parse(form.Item.Value, radix, null):D3} {row.Groups["name"]}{FormSuffixes[form.Index]} {length}";
        IEnumerable<string> actual = new Bench("cyd", protocol).Board.Backpack.Device.Tables[0].Commands.Skip(1)
            .Select(command => $"{command.Code:D3} {command.Name} {command.Length}");

        Assert.AreEqual(string.Join('\n', actual.Order()), string.Join('\n', documented.Order()));
    }

    // "| 28, 29, 2A | `clear` | 2 / 0", or simpler.
    [GeneratedRegex(@"^\| (?:(?<code>[0-9A-F]+),? )+\| `(?<name>[^`]+)` \| (?<length>\d+)(?: / (?<shortLength>\d+))?", RegexOptions.Multiline)]
    private static partial Regex Row();
}
