namespace NanoBackpack.Simulator.Tests.Protocols.Backpacks;

/// <summary>How the originals' scales of contrast map to the panel's.</summary>
[TestClass]
public class ContrastScaleTests
{
    private const string FourRows = "devkitc-hd44780";

    [TestMethod]
    [DataRow("adafruit", new[] { 254, 80 }, 0, 120, 220, 255)]
    [DataRow("crystalfontz-634", new[] { 15 }, 0, 50, 56, 100)]
    [DataRow("crystalfontz", new[] { 13 }, 0, 95, 142, 255)]
    [DataRow("newhaven", new[] { 254, 82 }, 1, 40, 40, 50)]
    public void ContrastRisesEvenlyOnEachSideOfItsUsualValues(
        string protocol, int[] command, int lowest, int firstUsual, int lastUsual, int highest)
    {
        Bench bench = new(FourRows, protocol);
        int LevelAt(int value)
        {
            bench.Send(Packets.AreUsedBy(protocol) ? Packets.Of(command[0], value) : Bench.Bytes(command, value));
            return LevelOf(bench);
        }

        int[] expected =
            [128 * lowest / firstUsual, 128 * (firstUsual - 1) / firstUsual, 128, 128, 128 + (127 / (highest - lastUsual)), 255];
        foreach ((int value, int level) in new[] { lowest, firstUsual - 1, firstUsual, lastUsual, lastUsual + 1, highest }.Zip(expected))
        {
            Assert.AreEqual(LevelOf(new Bench(FourRows, "mpth", edits: [$"display.contrast = {level}"])), LevelAt(value), $"at {value}");
        }

        Assert.AreEqual(0, bench.Counters.Rejected);
    }

    private static int LevelOf(Bench bench) => (int)Math.Round(255 * bench.Pin(bench.Board.Wiring.Display.VoltagePin).Duty);
}
