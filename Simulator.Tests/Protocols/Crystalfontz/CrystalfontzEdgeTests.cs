namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz;

/// <summary>The ends of ranges, and the less common settings.</summary>
[TestClass]
public class CrystalfontzEdgeTests
{
    private const string FourRows = "devkitc-hd44780";

    [TestMethod]
    [DataRow("16x2", 18)]
    [DataRow("20x4", 22)]
    public void APacketIsAnsweredUpToItsModelsLongest(string size, int longest)
    {
        Bench bench = new(FourRows, "crystalfontz", edits: [$"display.size = {size}"]);
        CollectionAssert.AreEqual(Packets.Of(0xC0), bench.Ask(Packets.Of(0, Enumerable.Repeat(255, longest))));
        Assert.IsEmpty(bench.Ask(Packets.Of(0, Enumerable.Repeat(255, longest + 1))));
    }

    [TestMethod]
    [DataRow(0, 0, true)]
    [DataRow(0, 100, true)]
    [DataRow(0, 101, false)]
    public void APinsDutyRunsFrom0To100(int pin, int duty, bool isTaken) => CollectionAssert.AreEqual(
        Packets.Of(34 | (isTaken ? 0x40 : 0xC0)), new Bench(FourRows, "crystalfontz").Ask(Packets.Of(34, pin, duty)));

    [TestMethod]
    public void AOneRowScreenRefusesTheBottomRow()
    {
        Bench bench = new(protocol: "crystalfontz", edits: ["display.size = 16x1"]);
        CollectionAssert.AreEqual(Packets.Of(8 | 0xC0), bench.Ask(Packets.Of(8, new string('x', 16))));
    }
}
