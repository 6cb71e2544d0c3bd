using NanoBackpack.Text;
using static NanoBackpack.Simulator.Tests.Panels.CharacterRig;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class CharacterDrawingTests
{
    public static IEnumerable<string> Panels =>
    [
        St7032,
        St7032 + " supply=5 reset=4",
        St7032 + " size=8x2",
        St7032 + " size=16x1",
        TwoControllers,
        Gpio + " size=27x4 enable2=15",
        Expander + " expander=lcm1602 address=0x3F",
        Expander + " expander=mjkdz",
        Expander + " expander=lcdxio",
        Adafruit,
        Adafruit + " size=16x2 address=0x23",
        "grove-rgb",
        "grove-rgb size=20x4",
        .. from bus in new[] { Expander, Gpio }
           from size in new[] { "8x2", "16x1", "16x1 split=yes", "16x2", "20x2", "40x2", "16x4", "20x4" }
           select $"{bus} size={size}",
    ];

    [TimingTest]
    [DataRow(CharacterRig.St7032)]
    [DataRow(CharacterRig.Expander)]
    [DataRow(CharacterRig.Adafruit)]
    [DataRow(CharacterRig.Gpio)]
    [DataRow(CharacterRig.TwoControllers)]
    public void StartUpDrawingAndUpkeepKeepTheirSlicesShortOnTheInterpreter(string panel)
    {
        CharacterRig rig = new(panel, cpu: TimingTestAttribute.Nanoseconds);
        rig.ShowEverything();
        rig.Show(string.Concat(Enumerable.Repeat("\u005A\u00A5", rig.CellCount / 2)));
        rig.ShowEverything();
        rig.Wait(10_000);

        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void EveryCellGlyphAndTheCursorReachTheGlassAndSurviveUpkeep(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.AssertFrameIsOnGlass();
        Assert.IsTrue(rig.Glass.IsReadable);

        rig.Wait(7000);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void RandomFramesEndUpOnTheGlass(string panel)
    {
        Random random = new(panel.Sum(letter => letter));
        CharacterRig rig = new(panel);
        for (int frames = 0; frames < 100; frames++)
        {
            rig.Show(frame => ChangeAtRandom(frame, rig.CellCount, random));
            rig.AssertFrameIsOnGlass();
            rig.Wait(random.Next(400));
        }

        Assert.AreEqual(0, rig.Glass.Flicker.Clears);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    [DataRow(TwoControllers)]
    public void AFrameThatLooksTheSameSendsNothing(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Glass.Traffic.Reset();

        rig.Show();
        rig.Show(frame =>
        {
            frame.Glyphs[3] |= 0xE0;
            frame.GlyphRevision++;
        });
        Assert.AreEqual(0, rig.Glass.Traffic.Calls);
    }

    [TestMethod]
    [DataRow(St7032, 4)]
    [DataRow(Expander, 10)]
    [DataRow(Gpio, 2)]
    public void AChangedCellCostsOneAddressAndOneCode(string panel, int busBytes)
    {
        CharacterRig rig = new(panel);
        rig.Show("x             y", start: 1);
        Assert.AreEqual(2 * busBytes, rig.Glass.Traffic.Bytes);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    public void OnlyAChangedGlyphIsSent(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Glass.Flicker.Reset();
        rig.Show(frame =>
        {
            frame.Glyphs[20] ^= 1;
            frame.GlyphRevision++;
        });
        rig.AssertFrameIsOnGlass();
        Assert.AreEqual(TextFrame.GlyphRows, rig.Glass.Flicker.GlyphWrites);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    [DataRow(TwoControllers)]
    public void TheCursorIsNeverSeenAwayFromItsCell(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Show(frame => (frame.Cursor, frame.HasUnderline) = (2, true));
        rig.Watcher = () => CollectionAssert.IsSubsetOf(rig.CellsWith(cell => cell.HasUnderline), new[] { 2, rig.CellCount - 3 });
        rig.ShowEverything();
        rig.Wait(7000);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    public void TextThatArrivesAsTheDisplayGoesOffIsNeverSeen()
    {
        CharacterRig rig = new(Expander);
        rig.Watcher = () => Assert.AreEqual("", string.Concat(rig.Glass.Text).Trim());
        rig.Show(frame => (frame.Cells[0], frame.IsVisible) = ((byte)'x', false));
        rig.Wait(7000);

        rig.Watcher = null;
        rig.Show(frame => frame.IsVisible = true);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    [DataRow(St7032, 0.2)]
    [DataRow(Gpio, 0.2)]
    [DataRow(Expander + " backlight=4", 0.2)]
    [DataRow(Expander, 1)]
    [DataRow(Expander + " expander=lcm1602", 1)]
    [DataRow(Expander + " expander=mjkdz", 1)]
    [DataRow(Expander + " expander=lcdxio", 1)]
    public void TheBacklightFollowsTheFrameAndStaysWhileDrawing(string panel, double lightAtAFifth)
    {
        CharacterRig rig = new(panel);
        rig.Show(frame => frame.Backlight = 0);
        rig.Watcher = () => Assert.AreEqual(0, rig.Glass.Backlight);
        rig.ShowEverything();
        rig.Wait(7000);
        rig.AssertFrameIsOnGlass();

        rig.Watcher = null;
        rig.Show(frame => frame.Backlight = 51);
        Assert.AreEqual(lightAtAFifth, rig.Glass.Backlight, 0.01);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(St7032 + " supply=5")]
    [DataRow(Gpio)]
    public void HigherContrastIsDarkerAndTheMiddleIsReadable(string panel)
    {
        CharacterRig rig = new(panel);
        List<double> contrasts = [];
        for (int level = 0; level <= byte.MaxValue; level++)
        {
            rig.Show(frame => frame.Contrast = level);
            contrasts.Add(rig.Glass.Contrast);
            Assert.IsTrue(level is < 112 or > 144 || rig.Glass.IsReadable, $"Level {level} gives {rig.Glass.Contrast}.");
        }

        CollectionAssert.AreEqual(contrasts.Order().ToList(), contrasts);
        Assert.IsTrue(contrasts[0] < contrasts[128] && contrasts[128] < contrasts[255]);
    }

    [TestMethod]
    [DataRow(St7032, 6.6)]
    [DataRow(St7032 + " supply=5", 5.0)]
    public void NoChangeOfContrastAsksForMoreThanTheSupplyCanGive(string panel, double limit)
    {
        CharacterRig rig = new(panel);
        Simulator.Chips.St7032 chip = ((Simulator.Chips.St7032Panel)rig.Glass).St7032;
        foreach (int level in Enumerable.Range(0, 256).SelectMany(level => new[] { level, 255 }))
        {
            rig.Show(frame => frame.Contrast = level);
            Assert.IsLessThan(limit, chip.DriveVolts);
        }
    }

    // Slot 0 stays off the screen, so that an ST7032 can always show the block.
    private static void ChangeAtRandom(TextFrame frame, int cellCount, Random random)
    {
        for (int changes = random.Next(3) == 0 ? cellCount : random.Next(5); changes > 0; changes--)
        {
            frame.Cells[random.Next(cellCount)] = (byte)(random.Next(6) switch
            {
                0 => random.Next(1, 8) + (8 * random.Next(2)),
                1 => TextFrame.FullBlock,
                _ => random.Next(0x20, 0x80),
            });
        }

        if (random.Next(3) == 0)
        {
            random.NextBytes(frame.Glyphs.AsSpan(random.Next(48), random.Next(17)));
            frame.GlyphRevision++;
        }

        frame.HasUnderline = random.Next(2) == 0;
        frame.HasBlink = random.Next(3) == 0;
        frame.Cursor = frame.HasUnderline || frame.HasBlink ? random.Next(cellCount) : TextFrame.NoCursor;
        frame.IsVisible = random.Next(8) > 0;
        frame.Contrast = random.Next(4) == 0 ? random.Next(256) : frame.Contrast;
        frame.Backlight = random.Next(3) * 127;
    }
}
