using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class A02RomTests
{
    [TestMethod]
    [DataRow("hd44780-a02")]
    [DataRow(CharacterRig.TwoControllers + " rom=a02 simulate=a02")]
    public void EveryCodeShowsItsA00SymbolOrAStandIn(string panel)
    {
        const string Lacking = "ρ√⁻ˣ千万円ｰ";
        const string StandIns = "pV-*??\\-";
        CharacterRig rig = new(panel);
        for (int code = 16; code < 256; code++)
        {
            rig.Show(frame => frame.Cells[rig.CellCount - 1] = (byte)code);
            char a00 = CharacterRom.A00[code].Character;
            char wanted = Lacking.Contains(a00) ? StandIns[Lacking.IndexOf(a00)] : a00 is >= '｡' and not '･' ? '?' : a00;
            Assert.AreEqual(wanted, rig.Glass.Cell(rig.Glass.Columns - 1, rig.Glass.Rows - 1).Character, $"Code 0x{code:X2}");
        }
    }

    [TestMethod]
    [DataRow("hd44780-a02")]
    [DataRow(CharacterRig.TwoControllers + " rom=a02 simulate=a02")]
    public void TheBlockBorrowsAGlyphAndGivesItBack(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Show(frame => frame.Cells[rig.CellCount - 1] = 0xFF);
        rig.AssertFrameIsOnGlass();

        rig.Show(frame => frame.Cells[0] = 7);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    public void WithoutTheKeyTheModuleShowsWhatTheManualSaysToLookFor()
    {
        Bench bench = new("devkitc-hd44780-a02", "mpth", edits: ["display.rom = a00"]);
        bench.Send(0xFF, 0xDF, 0x7E);

        bench.AssertScreen("ÿβ~");
    }
}
