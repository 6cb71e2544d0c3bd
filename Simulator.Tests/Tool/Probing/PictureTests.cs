using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Tests.Panels;

namespace NanoBackpack.Simulator.Tests.Tool.Probing;

/// <summary>The picture that the probe says to expect is the one on the glass, at each size that a board file can give.</summary>
[TestClass]
public sealed class PictureTests
{
    private const int WidestOled = 20;

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void ThePictureIsRightAtEverySize(string protocol)
    {
        for (int columns = 8; columns <= 40; columns++)
        {
            foreach (int rows in new[] { 1, 2, 4 })
            {
                Check(new Bench("devkitc-hd44780", protocol, edits: Lists.Sized($"{columns}x{rows}"), cpu: 0));
            }

            // No HD44780 has three rows.
            string[] threeRows = [$"display.size={columns}x3"];
            Check(columns <= WidestOled
                ? new Bench("devkitc-ssd1306", protocol, edits: threeRows, cpu: 0)
                : new Bench("cyd", protocol, edits: [.. threeRows, .. ReadableDots], cpu: 0));
        }

        Check(new Bench("devkitc-hd44780", protocol, edits: ["display.size=16x1", "display.split=yes"]));
    }

    [TestMethod]
    [DataRow("serlcd", "2.5")]
    [DataRow("crystalfontz", "CFA533")]
    [DataRow("crystalfontz", "CFA631")]
    [DataRow("crystalfontz", "CFA633")]
    [DataRow("crystalfontz", "CFA635")]
    public void ThePictureIsRightForEveryModel(string protocol, string model)
    {
        foreach (string size in new[] { "8x2", "16x1", "16x4", "20x4", "24x4", "32x4", "40x2", "40x4" })
        {
            Check(new Bench("devkitc-hd44780", edits: [.. Lists.Sized(size), $"host.protocol={protocol}", $"host.module_type={model}"]));
        }
    }

    [TestMethod]
    [DataRow("newhaven", "16x4", "4DEFGHIJKLMNOPQ4")]
    [DataRow("newhaven", "12x4", "4DEFGHIJKLM4")]
    [DataRow("newhaven", "24x4", "")]
    [DataRow("serlcd", "24x4", "4DEFGHIJKLMNOPQRSTUVWXY4")]
    public void TheLastRowIsDrawnUnlessTheProtocolCannotAddressIt(string protocol, string size, string lastRow)
    {
        Bench bench = new("devkitc-hd44780", protocol, edits: Lists.Sized(size));
        Check(bench);
        Assert.AreEqual(lastRow, bench.Text[^1].TrimEnd());
    }

    private static string[] ReadableDots =>
    [
        "display.style = dots",
        $"display.foreground = #{ColourTextGlass.Colours.Lit:X6}",
        $"display.unlit = #{ColourTextGlass.Colours.Unlit:X6}",
        $"display.background = #{ColourTextGlass.Colours.Background:X6}",
        "keys.touch_buttons = no",
    ];

    // The stream comes first, as in a probe, and leaves text that the picture must replace.
    private static void Check(Bench bench)
    {
        (string protocol, int columns, int rows) =
            (bench.Board.Wiring.Host.Protocol, bench.Board.Wiring.Display.Columns, bench.Board.Wiring.Display.Rows);
        ProbeScript script = ProtocolProfile.Of(protocol).ProbeScripts[0];
        (byte[] picture, string[] promised) = script.Picture(bench.Board.Wiring);
        bench.Send(script.Prelude, script.Frame(bench.Board.Wiring, 0), picture);

        string[] seen = Views.BoardState.TextOf(bench.Board) ?? new ColourTextGlass(bench.Colour, columns, rows, bench.Colour.Height).Text;
        string where = $"{protocol}, {columns}x{rows}";
        Assert.AreEqual(string.Join('\n', promised[1..^1].Select(row => row[1..^1])), string.Join('\n', seen), where);
        Assert.AreEqual((0, 0), (bench.Counters.Unknown, bench.Counters.Rejected), where);
    }
}
