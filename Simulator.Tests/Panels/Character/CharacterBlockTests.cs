using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Code 255 on the ST7032, whose ROM has no full block.</summary>
[TestClass]
public sealed class CharacterBlockTests
{
    private const string EveryGlyphAndABlock = "\0\x01\x02\x03\x04\x05\x06\x07\xFF";
    private const int BlockCell = 8;

    [TestMethod]
    public void TheBlockMovesFromSlotToSlotWithNoWrongDot()
    {
        CharacterRig rig = WithGlyphs(slot => slot + 1);
        Random random = new(255);
        for (int frames = 0; frames < 500; frames++)
        {
            // Three slots and the block a frame, so that one slot is always in neither the old picture nor the new.
            byte[] codes = [.. random.GetItems([.. Enumerable.Range(0, 16).Select(code => (byte)code)], 3), 0x41, 0xFF];
            byte[] cells = random.GetItems(codes[..random.Next(4, 6)], rig.CellCount);
            WatchForWrongDots(rig);
            rig.Show(frame => cells.CopyTo(frame.Cells, 0));
            rig.AssertFrameIsOnGlass();
        }
    }

    [TestMethod]
    public void ABlockThatComesAndGoesIsDefinedOnce()
    {
        CharacterRig rig = new(CharacterRig.St7032);
        foreach (string text in new[] { "\xFF", "a", "\xFF", "b", "\xFF" })
        {
            rig.Show(text);
            rig.AssertFrameIsOnGlass();
        }

        Assert.AreEqual(TextFrame.GlyphRows, rig.Glass.Flicker.GlyphWrites);
    }

    [TestMethod]
    public void AGlyphDefinedWhileItsSlotIsBorrowedIsShownLater()
    {
        CharacterRig rig = new(CharacterRig.St7032);
        rig.Show("\xFF");
        Define(rig, slot => slot + 1);
        rig.AssertFrameIsOnGlass();
        rig.Show("\x07", start: 1);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    [DataRow(0x1F, DisplayName = "A slot is full already")]
    [DataRow(0x01, DisplayName = "A slot repeats another")]
    [DataRow(0x00, DisplayName = "A slot is blank")]
    public void WithEverySlotOnScreenASpareOneIsStillFound(int rowOfSlot3)
    {
        CharacterRig rig = WithGlyphs(slot => slot == 3 ? rowOfSlot3 : slot + 1);
        rig.Show(EveryGlyphAndABlock[..BlockCell]);
        WatchForWrongDots(rig);
        rig.Show(EveryGlyphAndABlock);
        rig.AssertFrameIsOnGlass();

        WatchForWrongDots(rig);
        Define(rig, slot => slot == 5 ? 0 : slot + 1);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    public void WithNoSlotToSpareTheFullestGlyphStandsIn()
    {
        CharacterRig rig = WithGlyphs(slot => slot == 2 ? 0x1E : slot + 1);
        rig.Show(EveryGlyphAndABlock);
        CollectionAssert.AreEqual(
            Enumerable.Range(0, BlockCell).Append(2).Select(rig.Wanted).ToArray(), rig.Seen()[..(BlockCell + 1)]);
    }

    [TestMethod]
    public void WithOnlyThinGlyphsAHashStandsInUntilASlotIsFree()
    {
        CharacterRig rig = WithGlyphs(slot => new[] { 1, 2, 3, 4, 5, 6, 8, 9 }[slot]);
        rig.Show(EveryGlyphAndABlock);
        Assert.AreEqual('#', rig.Glass.Text[0][BlockCell]);

        rig.Show("x");
        rig.AssertFrameIsOnGlass();
    }

    private static CharacterRig WithGlyphs(Func<int, int> rowOfSlot)
    {
        CharacterRig rig = new(CharacterRig.St7032);
        Define(rig, rowOfSlot);
        return rig;
    }

    private static void Define(CharacterRig rig, Func<int, int> rowOfSlot) => rig.Show(frame =>
    {
        for (int row = 0; row < frame.Glyphs.Length; row++)
        {
            frame.Glyphs[row] = (byte)rowOfSlot(row / TextFrame.GlyphRows);
        }

        frame.GlyphRevision++;
    });

    private static void WatchForWrongDots(CharacterRig rig)
    {
        string[] before = rig.Seen();
        rig.Watcher = () =>
        {
            foreach ((int cell, string seen) in rig.Seen().Index())
            {
                Assert.IsTrue(seen == before[cell] || seen == rig.Wanted(cell), $"Cell {cell} shows {seen} on the way.");
            }
        };
    }
}
