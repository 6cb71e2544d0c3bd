using BigGustave;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class CharacterGlassTests : Hd44780Bench
{
    [TestMethod]
    [DataRow("0000000000000000", ' ')]
    [DataRow("E0E0E0E0E0E0E0E0", ' ')]
    [DataRow("1F1F1F1F1F1F1F1F", '█')]
    [DataRow("1010101010101010", '▎')]
    [DataRow("1818181818181800", '▍')]
    [DataRow("1C1C1C1C1C1C1C1C", '▋')]
    [DataRow("FEFEFEFEFEFEFEFE", '▉')]
    [DataRow("000000000000001F", '▁')]
    [DataRow("001F1F1F1F1F1F1F", '▇')]
    [DataRow("0303030303030303", '▒')]
    [DataRow("1F1F1F1F1F1F1F00", '▒')]
    public void AGlyphReadsAsWhatItLooksLikeUnderBothItsCodes(string rows, char expected)
    {
        Start();
        Print("\x02\x0A");
        Instruct(0x50);
        Print(string.Concat(Convert.FromHexString(rows).Select(row => (char)row)));
        Assert.AreEqual(new string(expected, 2), Lcd.Text[0][..2]);
    }

    [TestMethod]
    public void RomSymbolsReadAsTheirUnicode()
    {
        Start();
        Print("\\}\x7E\x7F\x90\xB1\xDF\xE0\xE4\xEF\xF4\xF7\xFD\xFE\xFF");
        AssertText(Lcd, "\\}→← ｱ°αμöΩπ÷ █", "");
    }

    [TestMethod]
    public void TheCursorsAreInTheDotsButNotInTheText()
    {
        Start();
        Print("L");
        Instruct(0x80, 0x0E);
        Assert.AreEqual("1010101010101F1F", Convert.ToHexString([.. Lcd.Cell(0, 0).Dots]));
        Assert.IsFalse(Lcd.Cell(1, 0).HasUnderline);
        Instruct(0x0D);
        Assert.AreEqual("1F1F1F1F1F1F1F1F", Convert.ToHexString([.. Lcd.Cell(0, 0).Dots]));
        AssertText(Lcd, "L", "");
        Wait(409_600);
        Assert.AreEqual("1010101010101F00", Convert.ToHexString([.. Lcd.Cell(0, 0).Dots]));
    }

    [TestMethod]
    public void ThePngHasEachDotInItsPlace()
    {
        Start();
        Instruct(0xC3);
        Print("L");
        Png png = Png.Open(Lcd.Render().ToPng());
        for (int dot = 0; dot < Dots.Width * Dots.Height; dot++)
        {
            (int row, int column) = Math.DivRem(dot, Dots.Width);
            (int x, int y) = CharacterPainter.Locate(3, 1, column, row);
            Assert.AreEqual(row == 6 || (column == 0 && row < 6), png.GetPixel(x, y).G < 0x80, $"dot {dot}");
        }
    }

    [TestMethod]
    public void PwmSetsTheLightAndTheContrast()
    {
        (Wiring.Backlight, Wiring.IsBacklightActiveLow, Wiring.ContrastPin) = (25, true, 26);
        Start();
        Print("\xFF");
        Assert.AreEqual((0.0, false), (Lcd.Backlight, Lcd.IsReadable));

        Machine.Pins[25].SetFromChip(new PwmSignal(1190, 0.25));
        Machine.Pins[26].SetFromChip(new PwmSignal(1190, 0.2));
        Assert.AreEqual((0.75, true), (Lcd.Backlight, Lcd.IsReadable));

        Machine.Pins[26].SetFromChip(new PwmSignal(1190, 0.9));
        (int x, int y) = CharacterPainter.Locate(0, 0, 0, 0);
        (Picture lit, Picture plain) = (Lcd.Render(lit: true), Lcd.Render());
        Assert.AreEqual(lit[x - 1, y], lit[x, y]);
        Assert.AreNotEqual(plain[x - 1, y], plain[x, y]);
        Assert.IsLessThan(plain[x - 1, y], lit[x - 1, y]);
    }
}
