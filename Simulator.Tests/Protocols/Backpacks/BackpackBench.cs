using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Tests.Protocols.Backpacks;

/// <summary>What the tests of these protocols ask of a board.</summary>
internal static class BackpackBench
{
    /// <summary>A glyph with every row lit, which the glass reads as a full block.</summary>
    public static readonly byte[] Block = [31, 31, 31, 31, 31, 31, 31, 31];

    /// <summary>An HD44780 with contrast, a dimmed light, five keys and five outputs.</summary>
    public static Bench Open(string protocol, string size = "20x4", params string[] edits) =>
        new("devkitc-hd44780", protocol, edits: [$"display.size = {size}", .. edits]);

    /// <summary>The same with an I2C slave on the pins of two outputs.</summary>
    public static Bench OpenWithI2c(string protocol) => Open(protocol, "20x4", "outputs.pins =", "host.i2c_sda = 32", "host.i2c_scl = 33");

    /// <summary>The same with red, green and blue LEDs.</summary>
    public static Bench OpenWithThreeLeds(string protocol) => Open(protocol, "20x4", "display.backlight = 13 2 15");

    /// <summary>The duties of those three pins.</summary>
    public static (double Red, double Green, double Blue) Leds(this Bench bench) =>
        (Math.Round(bench.Pin(13).Duty, 2), Math.Round(bench.Pin(2).Duty, 2), Math.Round(bench.Pin(15).Duty, 2));

    public static double Light(this Bench bench) => Math.Round(bench.Board.Backlight, 2);

    public static string Outputs(this Bench bench) => MatrixOrbitalSystemTests.Outputs(bench);

    /// <summary>The cursor's column and row, then _ for an underline and # for a blinking block; or "none".</summary>
    public static string Cursor(this Bench bench) => (
        from row in Enumerable.Range(0, bench.Characters.Rows)
        from column in Enumerable.Range(0, bench.Characters.Columns)
        let cell = bench.Characters.Cell(column, row)
        where cell.HasUnderline || cell.HasBlink
        select $"{column},{row}{(cell.HasUnderline ? "_" : "")}{(cell.HasBlink ? "#" : "")}").SingleOrDefault("none");

    /// <summary>Sends, and gives the contrast of the glass against that at power-up: -1 fainter, 0 the same or 1 darker.</summary>
    public static int ContrastAfter(this Bench bench, params object[] parts)
    {
        double usual = Open(bench.Board.Wiring.Host.Protocol).Characters.Contrast;
        bench.Send(parts);
        return Math.Sign(bench.Characters.Contrast - usual);
    }

    public static string Pattern(this Cell cell) => Convert.ToHexString([.. cell.Pattern]);

    /// <summary>Every cell's dots, with its cursors marked as in <see cref="Cursor"/>.</summary>
    public static string Dots(this Bench bench) => string.Join(
        ' ',
        from row in Enumerable.Range(0, bench.Characters.Rows)
        from column in Enumerable.Range(0, bench.Characters.Columns)
        let cell = bench.Characters.Cell(column, row)
        select $"{cell.Pattern()}{(cell.HasUnderline ? "_" : "")}{(cell.HasBlink ? "#" : "")}");

    /// <summary>Each stream must be counted as rejected once, and change nothing on the glass or in the flash.</summary>
    public static void AssertRejects(this Bench bench, params int[][] streams)
    {
        bench.Send("a");
        bench.Settle();
        string State() => $"{string.Join('|', bench.Text)} {bench.Cursor()} {bench.Light()} {bench.Board.Baud} {bench.Board.FlashWrites}";
        string before = State();
        foreach (int[] stream in streams)
        {
            int rejected = bench.Counters.Rejected;
            bench.Send(stream);
            bench.Settle();
            Assert.AreEqual((before, rejected + 1), (State(), bench.Counters.Rejected), string.Join(' ', stream));
        }
    }
}
