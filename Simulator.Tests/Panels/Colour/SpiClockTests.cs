using NanoBackpack.Panels.Colour;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Every value that <c>spi_hz</c> accepts must give a picture.</summary>
[TestClass]
public sealed class SpiClockTests
{
    [TestMethod]
    [DataRow("cyd", 1_000_000, 1_000_000)]
    [DataRow("cyd", 40_000_000, 40_000_000)]
    [DataRow("cyd", 40_000_001, 40_000_000)]
    [DataRow("cyd", 80_000_000, 40_000_000)]
    [DataRow("devkitc-mi0283qt", 80_000_000, 40_000_000)]
    [DataRow("cyd-st7789", 80_000_000, 80_000_000)]
    [DataRow("cyd-st7789", 80_000_000, 40_000_000, "display.clock = 18")]
    public void AClockTooFastForTheChipOrThePinsIsLoweredWithAWarning(string board, int asked, int used, params string[] edits)
    {
        Bench bench = Blank(board, [$"display.spi_hz = {asked}", .. edits]);
        bench.Send(Clear, Words(Red));

        Assert.AreEqual(Red, bench.Colour.Pixel(319, 239));
        Assert.AreEqual(used, ((TftModule)bench.Board.Wiring.Display).SpiHertz);
        Assert.AreEqual(asked != used, bench.Board.Wiring.Warnings?.Contains("40,000,000 is used") == true);
    }
}
