using System.Text;
using System.Text.RegularExpressions;
using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Tests.Fonts;

[TestClass]
public sealed partial class FontTests
{
    private const int GlyphsPerLine = 2;

    [TestMethod]
    public void A00TableIsWhatItsArtShows() => KeepSwitchInStep("a00", nameof(A00Font), A00Font.ColumnsOf);

    [TestMethod]
    public void A00IsBlankWhereTheRomIsAndNowhereElse()
    {
        int[] blank = [.. Enumerable.Range(0x00, 0x21), .. Enumerable.Range(0x80, 0x21), 0xFE];

        CollectionAssert.AreEqual(blank, BlankCodes(A00Font.Create(), A00Font.GlyphBytes, 0));
    }

    [TestMethod]
    public void A00GlyphsAllDiffer() => Assert.AreEqual("", Twins(A00Font.Create(), A00Font.GlyphBytes, 0));

    [TestMethod]
    public void A00ColumnsRunFromTheLeftWithTheTopRowInBitZero()
    {
        byte[][] glyphs = [.. A00Font.Create().Chunk(A00Font.GlyphBytes)];

        CollectionAssert.AreEqual(new byte[] { 0x7F, 0x40, 0x40, 0x40, 0x40 }, glyphs['L']);
        CollectionAssert.AreEqual(new byte[] { 0xFF, 0xFF, 0xFF, 0xFF, 0xFF }, glyphs[0xFF]);
    }

    [TestMethod]
    public void A00LeavesTheCursorRowClearInAscii() =>
        Assert.IsLessThan(0x80, A00Font.Create().Take(0x80 * A00Font.GlyphBytes).Max());

    [TestMethod]
    public void LatinTableIsWhatItsArtShows() => KeepSwitchInStep("latin", nameof(LatinFont), LatinFont.ColumnsOf);

    [TestMethod]
    public void TheLatinPageHasAShapeOfItsOwnForAllOfAsciiAndLatin1AndTheEuro()
    {
        const char SoftHyphen = '\u00AD';
        foreach (char character in Enumerable.Range('!', 94).Concat(Enumerable.Range('¡', 95)).Append('€').Except([SoftHyphen]).Select(code => (char)code))
        {
            Assert.AreEqual(character, CodePage.CharacterOf(CodePage.CodeOf(character), CodePage.Latin));
        }

        Assert.AreEqual("", Twins(CodePage.CreateFont(CodePage.Latin), A00Font.GlyphBytes, 0));
    }

    [TestMethod]
    public void Cp850TableIsWhatItsArtShows() =>
        KeepInStep("cp850", nameof(Cp850Font), Cp850Font.Create(), Cp850Font.GlyphBytes, Cp850Font.FirstCode);

    [TestMethod]
    public void Cp850IsBlankOnlyAtItsTwoSpaces() => CollectionAssert.AreEqual(
        new[] { 0x20, 0xFF }, BlankCodes(Cp850Font.Create(), Cp850Font.GlyphBytes, Cp850Font.FirstCode));

    [TestMethod]
    public void Cp850GlyphsAllDiffer() =>
        Assert.AreEqual("", Twins(Cp850Font.Create(), Cp850Font.GlyphBytes, Cp850Font.FirstCode));

    [TestMethod]
    public void Cp850LettersAndDigitsBringTheirOwnSpacing()
    {
        foreach (char letter in Cp850Characters().Where(char.IsLetterOrDigit))
        {
            Assert.AreEqual(0, Cp850Glyph(letter)[^1], $"{letter} touches the next cell");
        }
    }

    [TestMethod]
    [DataRow("│─", "│┤└┴├┼┘", "│┤┐┬├┼┌", "─┤┐┴┬┼┘", "─└┴┬├┼┌")]
    [DataRow("║═", "║╣╚╩╠╬╝", "║╣╗╦╠╬╔", "═╣╗╩╦╬╝", "═╚╩╦╠╬╔")]
    public void Cp850BoxDrawingJoinsUp(string straight, string up, string down, string left, string right)
    {
        int upright = Row(Cp850Glyph(straight[0]), 0);
        int level = Cp850Glyph(straight[1])[0];
        foreach (char piece in (up + down + left + right).Distinct())
        {
            byte[] glyph = Cp850Glyph(piece);
            Assert.AreEqual(up.Contains(piece) ? upright : 0, Row(glyph, 0), $"top of {piece}");
            Assert.AreEqual(down.Contains(piece) ? upright : 0, Row(glyph, 7), $"bottom of {piece}");
            Assert.AreEqual(left.Contains(piece) ? level : 0, glyph[0], $"left of {piece}");
            Assert.AreEqual(right.Contains(piece) ? level : 0, glyph[^1], $"right of {piece}");
        }

        static int Row(byte[] glyph, int row) => glyph.Select((dots, column) => ((dots >> row) & 1) << column).Sum();
    }

    [TestMethod]
    [DataRow("41 A\n#\n#\n#\n#\n#\n#\n#", "line 1")]
    [DataRow("41 A  41 A\n# #\n# #\n# #\n# #\n# #\n# #\n# #\n# #", "line 1")]
    [DataRow("; A remark\n41 A\n#\n##\n#\n#\n#\n#\n#\n#", "line 4")]
    [DataRow("41 A\n#\n#\no\n#\n#\n#\n#\n#", "line 4")]
    public void BadArtIsRefusedWithItsLine(string art, string line) =>
        Assert.StartsWith(line + ":", Assert.ThrowsExactly<FormatException>(() => FontArt.Parse(art, 1, 0)).Message);

    private static string Cp850Characters() => CodePagesEncodingProvider.Instance.GetEncoding(850)
        .GetString([.. Enumerable.Range(Cp850Font.FirstCode, 256 - Cp850Font.FirstCode).Select(code => (byte)code)]);

    private static byte[] Cp850Glyph(char character) =>
        Cp850Font.Create().Chunk(Cp850Font.GlyphBytes).ElementAt(Cp850Characters().IndexOf(character));

    private static void KeepSwitchInStep(string artName, string className, Func<int, long> columnsOf)
    {
        long[] drawn = [.. Art(artName, A00Font.GlyphBytes, 0).Chunk(A00Font.GlyphBytes).Select(glyph => BitConverter.ToInt64([.. glyph, 0, 0, 0]))];
        var cases = drawn.Index().Where(glyph => glyph.Item != 0).Select(glyph => $"0x{glyph.Index:X2} => 0x{glyph.Item:X10},");
        RewriteIfAsked(className, cases);

        CollectionAssert.AreEqual(drawn, Enumerable.Range(0, drawn.Length).Select(columnsOf).ToArray(), HowToRewrite(artName));
    }

    private static void KeepInStep(string artName, string className, byte[] compiled, int width, int firstCode)
    {
        byte[] drawn = Art(artName, width, firstCode);
        RewriteIfAsked(className, drawn.Chunk(width * GlyphsPerLine).Select((bytes, line) =>
            $"{string.Concat(bytes.Select(b => $"0x{b:X2}, "))}// {firstCode + (line * GlyphsPerLine):X2}"));

        CollectionAssert.AreEqual(drawn, compiled, HowToRewrite(artName));
    }

    private static byte[] Art(string name, int width, int firstCode) =>
        FontArt.Parse(File.ReadAllText(Repository.PathOf($"fonts/{name}.txt")), width, firstCode);

    private static string HowToRewrite(string artName) => $"The top of fonts/{artName}.txt says how to rewrite the table.";

    private static void RewriteIfAsked(string className, IEnumerable<string> lines)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_FONTS") == "1")
        {
            string path = Repository.PathOf($"Firmware/Displays/Fonts/{className}.cs");
            File.WriteAllText(path, GeneratedLines().Replace(File.ReadAllText(path), string.Concat(lines.Select(line => $"            {line}\n"))));
            Assert.Inconclusive($"Rewrote {path}. Run the tests again to check it.");
        }
    }

    private static int[] BlankCodes(byte[] table, int width, int firstCode) =>
        [.. table.Chunk(width).Index().Where(glyph => glyph.Item.Max() == 0).Select(glyph => firstCode + glyph.Index)];

    /// <summary>Lists the groups of visible glyphs that look the same, such as "2D=F0".</summary>
    private static string Twins(byte[] table, int width, int firstCode) => string.Join(' ', table.Chunk(width).Index()
        .Where(glyph => glyph.Item.Max() != 0)
        .GroupBy(glyph => Convert.ToHexString(glyph.Item), glyph => $"{firstCode + glyph.Index:X2}")
        .Where(codes => codes.Count() > 1)
        .Select(codes => string.Join('=', codes)));

    [GeneratedRegex(@"(?<=// Generated .*\n)( +0x.*\n)*")]
    private static partial Regex GeneratedLines();
}
