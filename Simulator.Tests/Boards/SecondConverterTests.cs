using NanoBackpack.Boards;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Boards;

/// <summary>Wi-Fi, which the runtime always starts, takes ADC2.</summary>
[TestClass]
public sealed class SecondConverterTests : ToolTest
{
    private const int ReadAdc = 0x07;

    private const string S3 = """
        [board]
        chip = esp32-s3
        [host]
        rx = 41
        tx = 42
        [display]
        panel = ili9341
        clock = 21
        mosi = 38
        miso = 39
        cs = 40
        dc = 47
        """;

    [TestMethod]
    [DataRow("check board.ini")]
    [DataRow("flash --port none --board board.ini")]
    public void TheToolRefusesItsPins(string command)
    {
        File.WriteAllBytes(PathOf("board.ini"), Bench.BoardFile("cyd", ["controls.adc5 = 4"]));

        Start(command).FailsWith(
            ": GPIO4 is on ADC2, which Wi-Fi takes, and the runtime always starts Wi-Fi; give adc5 one of GPIO32 to 39");
    }

    [TestMethod]
    [DataRow("cyd", 4, 35)]
    [DataRow(S3, 11, 10)]
    public void ABoardThatHasSuchAFileStartsWithThatInputUnwired(string board, int second, int first)
    {
        Bench bench = new(board, edits: [$"controls.adc4 = {second}", $"controls.adc5 = {first}"]);
        bench.Pin(second).Analog = bench.Pin(first).Analog = 1;

        CollectionAssert.AreEqual(Bench.Bytes(0, 0, 3, 0xFF), bench.Ask(ReadAdc, 4, ReadAdc, 5));
        Assert.Contains($"GPIO{second} is on ADC2", bench.Board.Wiring.ToleratedFault);
        Assert.AreEqual(Board.NoPin, ControlWiring.Of(bench.Board.Wiring).Adc4);
    }
}
