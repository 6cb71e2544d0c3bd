using System.Text.Json.Nodes;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

/// <summary>Frames and replies recorded from the original firmware.</summary>
[TestClass]
public class ConformanceTests
{
    [TestMethod]
    public void EveryRecordedStreamGivesTheOriginalsFrameAndReply()
    {
        JsonNode[] cases = [.. File.ReadLines(Repository.Recording("graphic.jsonl")).Select(line => JsonNode.Parse(line))];

        Assert.IsNotEmpty(cases);
        Assert.AreEqual("", string.Join(' ', cases.Where(recorded => !Matches(recorded)).Select(recorded => recorded["name"])));
    }

    private static bool Matches(JsonNode recorded)
    {
        Bench bench = new("cyd");
        bench.Send(Convert.FromHexString((string)recorded["send"]));
        return Convert.ToHexStringLower(bench.TakeReply()) == (string)recorded["reply"]
            && bench.Colour.FrameSha256 == (string)recorded["frame_sha256"];
    }
}
