using NanoBackpack.Simulator.Tests.Panels;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>Screens of more rows than any of the originals had.</summary>
[TestClass]
public sealed class MoreRowsTests
{
    private const byte Prefix = 254;
    private const int Columns = 21;
    private const int Rows = 8;

    private static readonly string[] Text = HostFrames.Changing(0, Columns, Rows);

    [TestMethod]
    [DataRow("auto", new byte[] { Prefix, 71, 2, 8 })]
    [DataRow("matrix-orbital", new byte[] { Prefix, 71, 2, 8 })]
    [DataRow("matrix-orbital-v7", new byte[] { Prefix, 71, 2, 8 })]
    [DataRow("usb2lcd", new byte[] { Prefix, 71, 2, 8 })]
    [DataRow("adafruit", new byte[] { Prefix, 71, 2, 8 })]
    [DataRow("crystalfontz-634", new byte[] { 17, 1, 7 })]
    [DataRow("mpth", new byte[] { 128, 8, (7 * Columns) + 1 })]
    public void TheCursorReachesTheLastRow(string protocol, byte[] move)
    {
        Bench bench = Start(protocol);
        bench.Send(move, "last");

        Assert.AreEqual(" last", bench.Text[^1].TrimEnd());
        Assert.AreEqual(0, bench.Counters.Rejected);
    }

    [TestMethod]
    [DataRow("16x8")]
    [DataRow("21x7")]
    public void TextScrollsThroughEveryRow(string size)
    {
        Bench bench = Start("matrix-orbital-v7", size);
        bench.Send(string.Join("\r\n", Enumerable.Range(1, 11)));

        int rows = bench.Text.Length;
        Assert.AreEqual(string.Join(' ', Enumerable.Range(12 - rows, rows)), string.Join(' ', bench.Text.Select(row => row.TrimEnd())));
    }

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("adafruit")]
    public void ASavedScreenHasEveryRow(string protocol)
    {
        Bench bench = Start(protocol);
        bench.Send(Prefix, 64, string.Concat(Text));
        bench.Restart();

        bench.AssertScreen(Text);
    }

    [TestMethod]
    public void AVerticalBarAndALargeDigitAreDrawn()
    {
        Bench bench = Start("matrix-orbital");
        bench.Send(Prefix, 'n', Prefix, '#', 5, 8, Prefix, '=', 1, 64);

        Assert.AreEqual(new string('█', Rows), string.Concat(bench.Text.Select(row => row[0])));
        Assert.AreEqual(0, bench.Counters.Rejected);
    }

    [TestMethod]
    public void AStartScreenTooLongForTheParserTakesTheRowsThatFit()
    {
        Bench bench = new("cyd", "matrix-orbital", edits: ["display.size = 40x16"]);
        bench.Send(Prefix, 64, new string('x', 9 * 40));

        Assert.HasCount(1, bench.Ask(Prefix, 55));
        Assert.AreEqual(0, bench.Counters.Abandoned);
    }

    private static Bench Start(string protocol, string size = "21x8") => new("devkitc-ssd1306", protocol, edits: [$"display.size = {size}"]);
}
