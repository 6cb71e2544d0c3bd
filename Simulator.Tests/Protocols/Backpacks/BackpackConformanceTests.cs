using System.Text.Json.Nodes;

namespace NanoBackpack.Simulator.Tests.Protocols.Backpacks;

/// <summary>Screens and replies from the originals' firmware, or from their manuals.</summary>
[TestClass]
public class BackpackConformanceTests
{
    [TestMethod]
    [DataRow("devkitc-hd44780")]
    [DataRow("devkitc-hd44780-i2c")]
    public void EveryStreamGivesItsScreenAndAnyReplyThatItStates(string board)
    {
        JsonNode[] cases = [.. File.ReadLines(Repository.Recording("backpacks.jsonl")).Select(line => JsonNode.Parse(line))];

        Assert.IsNotEmpty(cases);
        Assert.IsEmpty(cases.Select(recorded => Difference(board, recorded)).OfType<string>());
    }

    private static string Difference(string board, JsonNode recorded)
    {
        Bench bench = new(board, (string)recorded["protocol"], edits: [$"display.size = {recorded["size"]}"]);
        bench.Send(Convert.FromHexString((string)recorded["hex"]));
        bench.Settle();
        string screen = string.Join('|', bench.Text.Select(row => row.TrimEnd()));
        string statedScreen = string.Join('|', recorded["text"].AsArray().Select(row => ((string)row).TrimEnd()));
        if (screen != statedScreen)
        {
            return $"{recorded["id"]} shows {screen}, not {statedScreen}";
        }

        string reply = Convert.ToHexStringLower(bench.TakeReply());
        return (string)recorded["reply"] is string statedReply && reply != statedReply
            ? $"{recorded["id"]} replies {reply}, not {statedReply}"
            : null;
    }
}
