namespace NanoBackpack.Simulator.Tests.Faults;

[TestClass]
public class NoiseTests
{
    private const int Megabyte = 1 << 20;
    private const int Burst = 16384;

    public static IEnumerable<(string, string, bool)> Cases =>
        from pair in new[]
        {
            (Protocol: "mpth", Board: "devkitc-st7032"),
            (Protocol: "matrix-orbital", Board: "devkitc-hd44780-i2c"),
            (Protocol: "matrix-orbital-v7", Board: "devkitc-st7032"),
            (Protocol: "usb2lcd", Board: "devkitc-hd44780"),
            (Protocol: "auto", Board: "devkitc-st7032"),
        }
        from isStructured in new[] { false, true }
        select (pair.Protocol, pair.Board, isStructured);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void AfterAMegabyteOfNoiseARescueGivesAWorkingBoard(string protocol, string board, bool isStructured)
    {
        Bench bench = new(board, protocol, 115200);
        string[] splash = bench.Text;
        Random random = new(2026);
        for (int sent = 0; sent < Megabyte; sent += Burst)
        {
            bench.Send(isStructured
                ? Noise.Structured(random, bench, Burst, sent % (8 * Burst) == 0 ? null : Noise.KeepsTheLinkUp)
                : Noise.Uniform(random, Burst));

            // Noise soon locks or halts the board, after which more of it would test little.
            Rescue(bench);
        }

        CollectionAssert.AreEqual(splash, bench.Text);
        bench.Send("Hello");
        bench.AssertScreen("Hello");
        Assert.AreEqual((115200, 1), (bench.Board.Baud, bench.Board.Backlight));
    }

    private static void Rescue(Bench bench)
    {
        bench.PressBoot(3500);
        bench.Settle();
    }
}
