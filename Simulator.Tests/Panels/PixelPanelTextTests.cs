using System.Text;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>What OLEDs and colour panels show that a character LCD cannot.</summary>
[TestClass]
public sealed class PixelPanelTextTests
{
    private const byte Prefix = 254;

    public static IEnumerable<(string Board, string Edit)> Panels =>
        [("devkitc-ssd1306", "display.size = 20x4"), ("devkitc-sh1106", "display.size = 21x8"), ("cyd", "display.size = 20x4"),
         ("cyd", "display.size = 26x8"), ("cyd", "display.style = dots")];

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void Utf8ShowsAllOfAsciiAndLatin1AndTheEuro(string board, string edit)
    {
        const int SoftHyphen = 0xAD;
        Bench bench = new(board, "matrix-orbital", edits: [edit, "host.charset = utf-8"]);
        var characters = Enumerable.Range('!', 94).Concat(Enumerable.Range('¡', 95)).Append('€').Except([SoftHyphen]).Select(code => (char)code);
        foreach (string screen in characters.Chunk(64).Select(chunk => new string(chunk)).Append("ｱｲｳ 20°C ä € \\").Append("ÀÿΩ→"))
        {
            bench.Send(Prefix, 'X', Encoding.UTF8.GetBytes(screen));

            Assert.AreEqual(screen, string.Concat(bench.Text).TrimEnd());
        }
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void WithoutUtf8TheEmptyCodesStayBlank(string board, string edit)
    {
        Bench bench = new(board, "matrix-orbital", edits: [edit]);
        bench.Send(Prefix, 'X', 0x80, 0x9F, 0xB1);

        Assert.AreEqual("  ｱ", bench.Text[0].TrimEnd());
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void EachOfACrystalfontzGlyphsSixColumnsShows(string board, string edit)
    {
        foreach (string protocol in new[] { "crystalfontz", "crystalfontz-634" })
        {
            Bench bench = new(board, protocol, edits: [edit]);
            bench.Send(protocol == "crystalfontz" ? Packets.Of(31, 0, 0, 0, 0) : [4, 128, 128]);
            int[] areas = [.. Enumerable.Range(0, 7).Select(dots =>
            {
                byte[] glyph = [0, .. Enumerable.Repeat((byte)(0b111111 & ~(0b111111 >> dots)), 8)];
                bench.Send(protocol == "crystalfontz" ? Packets.Of(9, glyph) : [25, .. glyph]);
                return BrightPixels(bench);
            })];

            Assert.IsTrue(areas.Zip(areas.Skip(1)).All(step => step.Second > step.First), $"{protocol}: {string.Join(' ', areas)}");
            Assert.StartsWith("██ ", bench.Text[0]);
        }
    }

    [TestMethod]
    [DataRow("20x4", 40, 0x7FFF_7FFFUL)]
    [DataRow("20x8", 20, 0x7F7FUL)]
    public void OnAnOledUprightBarsJoinAndLevelOnesDoNot(string size, int uprightDots, ulong levelDots)
    {
        Bench bench = new("devkitc-ssd1306", "matrix-orbital", edits: [$"display.size = {size}"]);
        bench.Send(Prefix, 'X', Prefix, 'v', Prefix, '=', 1, 20);
        Assert.AreEqual(ulong.MaxValue << (64 - uprightDots), FirstLitColumn());

        bench.Send(Prefix, 'X', Prefix, 'h', Prefix, '|', 1, 1, 0, 9, Prefix, '|', 1, 2, 0, 3);
        Assert.AreEqual(levelDots, FirstLitColumn());
        Assert.AreEqual("█▉", bench.Text[0].TrimEnd());

        ulong FirstLitColumn() => ((OledPanel)bench.Board.Panel).Dots().First(column => column != 0);
    }

    private static int BrightPixels(Bench bench) => bench.Board.Panel.Render().Rgb.Chunk(3).Count(pixel => pixel[0] > 128);
}
