using System.Text.Json.Nodes;
using BigGustave;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class ReplayTests : ToolTest
{
    [TestMethod]
    public void PrintsTheScreenThatAFileLeaves()
    {
        File.WriteAllText(PathOf("@hello.bin"), "Hello");
        Assert.AreEqual(
            "┌────────────────┐\n│Hello           │\n│                │\n└────────────────┘",
            Start("replay @hello.bin").Succeeds());
    }

    [TestMethod]
    public void JsonIsOneObjectEvenWithATraceAndAPicture()
    {
        JsonNode state = Replay("--protocol mpth --baud 19200 --trace --png screen.png", 0x80, 19, 1, "Hi", 0xFF);

        Assert.AreEqual("Hi█             ", (string)state["text"][0]);
        Assert.AreEqual("4869ff", (string)state["reply"]);
        Assert.AreEqual(19200, (int)state["baud"]);
        Assert.AreEqual(1, (double)state["backlight"]);
        Assert.AreEqual(0, (int)state["lost_bytes"]);
        Assert.AreEqual(1, (int)state["flash_writes"]);
        Assert.IsTrue((int)state["bus_bytes"] > (int)state["bus_calls"] && (int)state["bus_calls"] > 0);
        Assert.IsEmpty(state["violations"].AsArray());
        Assert.AreEqual("1301", (string)state["trace"][0]["bytes"]);
        Assert.IsGreaterThan(16 * 5, Png.Open(PathOf("screen.png")).Width);
    }

    [TestMethod]
    public void CellChangesCountFromTheFirstHostByte()
    {
        Assert.AreEqual(0, (int)Replay("")["cell_changes"]);

        // A saved start-up screen stays, and a cell that keeps its code is no change.
        Replay("--protocol matrix-orbital --flash flash", 254, 64, "AB".PadRight(32));
        Assert.AreEqual(2, (int)Replay("--protocol matrix-orbital --flash flash", 254, 72, "Axy")["cell_changes"]);
    }

    [TestMethod]
    public void ASlowInterpreterLosesBytesThatAFreeOneDoesNot()
    {
        byte[] moves = Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 72), 20_000));
        const string Fast = "--protocol matrix-orbital --baud 115200";

        Assert.AreEqual(0, (int)Replay($"{Fast} --cpu 0", moves)["lost_bytes"]);
        Assert.IsGreaterThan(0, (int)Replay($"{Fast} --cpu 1000", moves)["lost_bytes"]);
    }

    [TestMethod]
    public void AColourPanelGivesAHashAndAPicture()
    {
        const int Clear = 0x28;
        JsonNode state = Replay("--board cyd --png screen.png", Clear, 0xF8, 0x00);

        Assert.MatchesRegex("^[0-9a-f]{64}$", (string)state["frame_sha256"]);
        Assert.IsNull(state["text"]);
        Pixel corner = Png.Open(PathOf("screen.png")).GetPixel(319, 239);
        Assert.AreEqual((255, 0, 0), (corner.R, corner.G, corner.B));
    }

    [TestMethod]
    public void TheFlashFolderKeepsSettingsBetweenRuns()
    {
        Replay("--protocol mpth --flash flash", 0x80, 6, 5);
        Assert.AreEqual(57600, (int)Replay("--protocol mpth --flash flash")["baud"]);
        Assert.AreEqual(9600, (int)Replay("--protocol mpth")["baud"]);
    }

    [TestMethod]
    public void TheTraceMarksProblemsAndEscapesText()
    {
        string output = Start("replay - --protocol mpth --trace", "a", 0x1B, 0x80, 99, 0, 0x80, 6, 200, 0x80, 8).Succeeds();
        Assert.MatchesRegex(
            @"text +""a\\x1B""\n.* UNKNOWN +63 00  \(.+\)\n.* REJECTED \S+ +06 C8  \(.+\)\n.* ABANDONED +80 08  \(.+\)\n", output);
    }

    [TestMethod]
    [DataRow("--json", "\"bytes\":\"48\"")]
    [DataRow("", " 48\n")]
    public void ATraceLargerThanTheToolsMemoryIsPrintedWhole(string format, string mark)
    {
        const int Commands = 150_000;
        HeapLimit = 24 * 1024 * 1024;
        byte[] homes = Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 72), Commands));
        string output = Start($"replay - --trace {format} --protocol matrix-orbital --baud 1000000 --cpu 0", homes).Succeeds();

        Assert.AreEqual(Commands, output.AsSpan().Count(mark));
    }

    [TestMethod]
    public void TheJsonTraceEndsWithTheLastRunAndMayBeEmpty()
    {
        Assert.IsEmpty(Replay("--trace")["trace"].AsArray());
        JsonArray trace = Replay("--trace", 254, 88, new string('a', 200))["trace"].AsArray();
        Assert.AreEqual(
            "1 58, 2 " + string.Concat(Enumerable.Repeat("61", 200)),
            string.Join(", ", trace.Select(entry => $"{entry["id"]} {entry["bytes"]}")));
    }

    private JsonNode Replay(string options, params object[] input) =>
        JsonNode.Parse(Start($"replay - --json {options}", input).Succeeds());
}
