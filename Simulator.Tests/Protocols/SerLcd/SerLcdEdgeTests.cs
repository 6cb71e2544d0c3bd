namespace NanoBackpack.Simulator.Tests.Protocols.SerLcd;

/// <summary>The ends of ranges, and the less common settings.</summary>
[TestClass]
public class SerLcdEdgeTests
{
    private const string FourRows = "devkitc-hd44780";

    [TestMethod]
    public void ASerLcdsResetKeepsTheSavedRateAndHidesTheCursor()
    {
        Bench bench = new(FourRows, "serlcd");
        bench.Send(254, 0x0F, 124, 16);
        bench.Send(124, 8);
        bench.Send("a");
        Glass.Cell next = bench.Characters.Cell(1, 0);
        Assert.AreEqual((38400, false, false), (bench.Board.Baud, next.HasUnderline, next.HasBlink));
    }

    [TestMethod]
    public void ASerLcdsGlyphShowsAtOnceAndItsColourSavesNothingElse()
    {
        Bench bench = new(FourRows, "serlcd");
        bench.Send(124, 27, Enumerable.Repeat(0x1F, 8), 124, 35, 124, 43, 255, 255, 255, "a");
        bench.AssertScreen("█a");
        bench.Restart();
        bench.Send(124, 35, "a");
        bench.AssertScreen("█a");
    }
}
