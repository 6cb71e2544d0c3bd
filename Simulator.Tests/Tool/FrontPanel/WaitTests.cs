using System.Net;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Ports;

namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

[TestClass]
public sealed class WaitTests
{
    [TestMethod]
    public async Task ItIsNeverStaleAfterWritesOverTcp()
    {
        using LiveBench bench = new(protocol: "matrix-orbital");
        await AssertFresh(bench, bytes => bench.Write(bytes));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    [OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
    public async Task ItIsNeverStaleAfterWritesToAPseudoTerminal(bool staysOpen)
    {
        using LiveBench bench = new(protocol: "matrix-orbital");
        using PseudoTerminal port = new(bench.Live);
        using FileStream holder = staysOpen ? PseudoTerminalTests.Open(port.Address) : null;
        await AssertFresh(bench, bytes =>
        {
            using FileStream host = PseudoTerminalTests.Open(port.Address);
            host.Write(bytes);
        });
    }

    [TestMethod]
    public async Task ItWaitsForBytesThatThePortIsHoldingBack()
    {
        using LiveBench bench = new(protocol: "matrix-orbital", edits: ["host.baud=57600"]);
        bench.Write(new string('x', 8000), 254, 88, "End");
        Assert.AreEqual("End             ", (string)(await bench.Get("wait"))["text"][0]);
    }

    [TestMethod]
    public async Task ItWaitsForAColourPanelToFinishDrawing()
    {
        using LiveBench bench = new("cyd");
        byte[] red = Bench.Bytes(0x28, 0xF8, 0x00);
        Bench twin = new("cyd");
        twin.Send(red);

        bench.Write(red);
        Assert.AreEqual(twin.Colour.FrameSha256, (string)(await bench.Get("wait"))["frame_sha256"]);
    }

    [TestMethod]
    public async Task ItWaitsForTextThatIsWrittenLater()
    {
        using LiveBench bench = new();
        Task<JsonNode> waiting = bench.Get("wait?text=Later&timeout=600");
        await bench.Post("send", "Not yet ");
        Assert.IsFalse(waiting.IsCompleted);

        bench.Write("Later");
        Assert.AreEqual("Not yet Later   ", (string)(await waiting)["text"][0]);
    }

    [TestMethod]
    [DataRow("wait?text=Absent&timeout=0.1", "\"Absent\" is not on the glass, which shows:\n┌")]
    [DataRow("wait?timeout=0.1", "still waiting for the wire")]
    public async Task ATimeOutSaysWhatWasMissing(string path, string cause)
    {
        using LiveBench bench = new();
        bench.Live.Send(new byte[200_000]);
        using HttpResponseMessage response = await bench.Http.GetAsync(path);
        Assert.AreEqual(HttpStatusCode.RequestTimeout, response.StatusCode);
        Assert.Contains(cause, (await response.Content.ReadAsStringAsync()).ReplaceLineEndings("\n"));
        bench.Live.PowerCycle();
    }

    [TestMethod]
    public async Task AnUnpluggedPanelIsBlankAndItsTextComesBackWithIt()
    {
        using LiveBench bench = new();
        await bench.Post("send", "Hello");
        await bench.Post("panel/unplug");
        JsonNode state = await bench.Get("state");
        Assert.IsFalse((bool)state["is_panel_plugged"]);
        Assert.DoesNotContain("Hello", (string)state["text"][0]);

        bench.Write(" again");
        await bench.Get("wait");
        await bench.Post("panel/plug");
        state = await bench.Get("wait?text=Hello again");
        Assert.IsTrue((bool)state["is_panel_plugged"]);
        Assert.IsEmpty(state["violations"].AsArray());
    }

    // Several short writes, as a host makes them. The query's reply makes TCP delay its acknowledgements.
    private static async Task AssertFresh(LiveBench bench, Action<byte[]> write)
    {
        for (int round = 0; round < 20; round++)
        {
            write(Bench.Bytes(254, 55));
            write(Bench.Bytes(254, 88));
            write(Bench.Bytes($"Round {round}"));
            Assert.AreEqual($"Round {round}".PadRight(16), (string)(await bench.Get("wait"))["text"][0]);
        }
    }
}
