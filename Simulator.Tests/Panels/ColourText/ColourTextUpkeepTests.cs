namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class ColourTextUpkeepTests
{
    private const int HealingMilliseconds = 20_000;

    [TestMethod]
    public void NothingIsSentForThreeSecondsAfterAFrame()
    {
        ColourTextRig rig = Started();
        rig.Wait(20_000);
        rig.Show();
        rig.Model.Traffic.Reset();
        rig.Wait(2950);

        Assert.AreEqual(0, rig.Model.Traffic.Bytes);
    }

    [TestMethod]
    public void UpkeepRepaintsEverythingWithoutChangingAPixel()
    {
        ColourTextRig rig = Started();
        string picture = rig.Model.FrameSha256;
        long pixels = rig.Model.Controller.PixelsWritten;
        rig.Model.Flicker.Reset();

        rig.Wait(14_000, () =>
        {
            Assert.IsTrue(rig.Panel.IsCaughtUp);
            Assert.AreEqual(picture, rig.Model.FrameSha256);
        });

        Assert.IsGreaterThanOrEqualTo(UsualScreen.Width * UsualScreen.Height, rig.Model.Controller.PixelsWritten - pixels);
        Assert.AreEqual(0, rig.Model.Flicker.Blankings);
    }

    [TestMethod]
    [DataRow("cyd", 1)]
    [DataRow("cyd", 2)]
    [DataRow("cyd", 3)]
    [DataRow("cyd-st7789", 4)]
    [DataRow("cyd-st7789", 5)]
    public void AScrambledPictureHeals(string board, int seed)
    {
        ColourTextRig rig = Started(board);
        string picture = rig.Model.FrameSha256;
        rig.Model.Scramble(seed);
        Assert.AreNotEqual(picture, rig.Model.FrameSha256);

        rig.Wait(HealingMilliseconds);
        Assert.AreEqual(picture, rig.Model.FrameSha256);
    }

    [TestMethod]
    public void ItHealsUnderAHostThatNeverPauses()
    {
        ColourTextRig rig = Started();
        string picture = rig.Model.FrameSha256;
        rig.Model.Scramble(1);
        for (int frame = 0; frame < 8 * 30; frame++)
        {
            rig.Show();
            rig.Wait(125);
        }

        Assert.AreEqual(picture, rig.Model.FrameSha256);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void APanelThatIsPluggedInGetsWhatItMissed(bool wasThereAtStart)
    {
        string picture = Started().Model.FrameSha256;
        ColourTextRig rig = new();
        if (wasThereAtStart)
        {
            rig.Show();
        }

        rig.Model.Unplug();
        Compose(rig);
        rig.Show();
        rig.Wait(6000);
        rig.Model.Plug();
        rig.Wait(3000);

        Assert.AreEqual(picture, rig.Model.FrameSha256);
    }

    private static ColourTextRig Started(string board = "cyd")
    {
        ColourTextRig rig = new(board);
        Compose(rig);
        rig.Show();
        return rig;
    }

    private static void Compose(ColourTextRig rig)
    {
        rig.Put(0, "Text and a glyph: \u0001");
        rig.Define(1, 0x0A, 0x1F, 0x1F, 0x0E, 0x04);
    }
}
