using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Views;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class OledTests
{
    private const string Short = "ssd1306 height=32 simulate=128x32";
    private const int HealingMilliseconds = 10_500;

    public static IEnumerable<string> Chips => ["ssd1306 simulate=128x64", "sh1106", Short, "ssd1309", "ssd1315"];

    public static IEnumerable<string> Panels =>
        [.. Chips, "ssd1306 size=16x2 reset=4 address=0x3D", "sh1106 size=19x3 reset=4", "sh1106 size=8x1", "sh1106 size=21x8", Short + " size=20x2", Short + " size=16x3"];

    public static IEnumerable<string> TurnedChips => Chips.Select(chip => chip + " rotation=180");

    [TestMethod]
    [DynamicData(nameof(Panels))]
    [DynamicData(nameof(TurnedChips))]
    public void RandomFramesEndUpOnTheGlassDotForDot(string panel)
    {
        Random random = new(panel.Sum(letter => letter));
        CharacterRig rig = new(panel);
        for (int frames = 0; frames < 60; frames++)
        {
            rig.Show(frame =>
            {
                for (int changes = random.Next(3) == 0 ? rig.CellCount : random.Next(5); changes > 0; changes--)
                {
                    frame.Cells[random.Next(rig.CellCount)] = (byte)random.Next(random.Next(3) == 0 ? 16 : 256);
                }

                random.NextBytes(frame.Glyphs.AsSpan(random.Next(48), random.Next(3) * 8));
                frame.GlyphRevision += 1;
                frame.HasUnderline = random.Next(2) == 0;
                frame.Cursor = frame.HasUnderline ? random.Next(rig.CellCount) : TextFrame.NoCursor;
                frame.IsVisible = random.Next(8) > 0;
            });
            AssertDots(rig);
            rig.Wait(random.Next(400));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void OnlyChangedCellsAreSent(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Glass.Traffic.Reset();
        rig.Show(frame => frame.GlyphRevision++);
        Assert.AreEqual(0, rig.Glass.Traffic.Calls);

        // An address of seven bytes and six columns, for each page of each cell.
        int cellBytes = (7 + 6) * Oled(rig).Height / 32;
        rig.Show(frame => frame.Cells[30] = frame.Cells[33] = (byte)'x');
        Assert.AreEqual(2 * cellBytes, rig.Glass.Traffic.Bytes);

        rig.Show(frame =>
        {
            frame.Glyphs[20] ^= 1;
            frame.GlyphRevision++;
        });
        Assert.AreEqual(3 * cellBytes, rig.Glass.Traffic.Bytes);

        rig.Glass.Traffic.Reset();
        rig.Show(frame => frame.Cells[30] = frame.Cells[32] = (byte)'y');
        Assert.IsLessThan(2 * cellBytes, rig.Glass.Traffic.Bytes, "One cell between two costs less than a second address.");
        AssertDots(rig);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void TheCursorsAreDrawnAndTheTextStaysLegible(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Show("Hi");
        rig.Show(frame => (frame.Cursor, frame.HasUnderline) = (1, true));
        CollectionAssert.AreEqual(new[] { 1 }, rig.CellsWith(cell => cell.HasUnderline));

        rig.Show(frame => (frame.Cursor, frame.HasUnderline, frame.HasBlink) = (0, false, true));
        string blinks = "";
        for (int look = 0; look < 8; look++, rig.Wait(400))
        {
            rig.Show();
            Assert.AreEqual("Hi", string.Concat(rig.Glass.Text).TrimEnd());
            blinks += rig.Glass.Cell(0, 0).IsBlinkLit ? '#' : '.';
        }

        Assert.Contains("#.#.#.", blinks);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void BrightnessSetsTheContrastAndOffIsOff(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Show(frame => frame.Backlight = 51);
        Assert.AreEqual(51, Oled(rig).Chip.ContrastSetting);

        rig.Show(frame => frame.LightColour = 0x003300);
        Assert.AreEqual(11, Oled(rig).Chip.ContrastSetting);

        rig.Watcher = () => Assert.IsTrue(Oled(rig).Dots().All(column => column == 0));
        rig.Show(frame => (frame.Cells[0], frame.Backlight) = ((byte)'x', 0));
        rig.Wait(7000);
        Assert.IsFalse(Oled(rig).Chip.IsDisplayOn);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void ThePictureMovesADotAMinuteAndStaysWhole(string panel)
    {
        Bench bench = BenchOf(panel, "matrix-orbital");
        string[] rows = [.. Enumerable.Range(0, 4).Select(row => $"H{row} and the last cell")];
        bench.Send(string.Concat(rows));
        bench.Wait(30_000);
        List<int> lefts = [];
        for (int minute = 0; minute < 9; minute++, bench.Wait(60_000))
        {
            bench.Settle();
            bench.AssertScreen(rows);
            lefts.Add(Array.FindIndex(((OledPanel)bench.Board.Panel).Dots(), column => column != 0));
        }

        Assert.AreEqual("4 5 6 5 4 3 2 3 4", string.Join(' ', lefts));
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void NoNoiseIsSeenAtStartUpAndUpkeepMovesNoDot(string panel)
    {
        CharacterRig rig = new(panel, isPlugged: false);
        rig.Watcher = () => Assert.IsTrue(Oled(rig).Dots().All(column => column == 0));
        rig.Glass.Plug();
        rig.Wait(1000);
        Assert.IsTrue(Oled(rig).Chip.IsShowing);

        rig.Watcher = null;
        rig.ShowEverything();
        ulong[] picture = Oled(rig).Dots();
        rig.Watcher = () => CollectionAssert.AreEqual(picture, Oled(rig).Dots());
        rig.Glass.Traffic.Reset();
        rig.Wait(2950);
        Assert.AreEqual(0, rig.Glass.Traffic.Calls);
        rig.Wait(9000);
        Assert.IsInRange(500, 2400, rig.Glass.Traffic.Bytes);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void APanelThatWasMissedIsCountedAndBackWithinASecond(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Glass.Unplug();
        rig.ShowEverything();
        Assert.AreEqual(1, rig.BusErrors);

        rig.Glass.Plug();
        rig.Wait(1000);
        AssertDots(rig);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void AReplugOrAScrambleBetweenAnyTwoSlicesIsHealed(string panel)
    {
        for (int strike = 0; strike < 60; strike++)
        {
            CharacterRig rig = new(panel);
            int slices = 0;
            Action fault = strike % 2 == 0 ? () => rig.Glass.Scramble(strike) : rig.Glass.Unplug;
            fault += rig.Glass.Plug;
            rig.Watcher = () => (slices++ == strike / 2 ? fault : null)?.Invoke();
            rig.ShowEverything();
            while (slices <= strike / 2)
            {
                rig.Wait(10);
            }

            rig.Wait(HealingMilliseconds);
            AssertDots(rig);
            Assert.AreEqual((false, 1), (rig.Glass.IsUpset, rig.Glass.Backlight));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void AScrambleIsHealedUnderAHostThatNeverPauses(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Glass.Scramble(1);
        for (long end = rig.Now + (HealingMilliseconds * VirtualClock.Millisecond); rig.Now < end; rig.Wait(20))
        {
            rig.Show(frame => frame.Cells[9] ^= 1);
        }

        AssertDots(rig);
    }

    [TestMethod]
    public void AStuckBusIsTriedSeldomAndHealsOnceFreed()
    {
        CharacterRig rig = new("ssd1306");
        rig.Machine.I2c.IsStuck = true;
        rig.ShowEverything();
        rig.Wait(30_000);
        Assert.IsInRange(2, 5, rig.BusErrors);

        rig.Machine.I2c.IsStuck = false;
        rig.Wait(HealingMilliseconds);
        AssertDots(rig);
    }

    [TestMethod]
    public void ATurnedPictureIsUpsideDownOnTheGlass()
    {
        CharacterRig rig = new("sh1106 rotation=180");
        rig.Show("L");

        // The letter's stem, 14 dots high, is four dots from the right edge and stands on the bottom one.
        Assert.AreEqual(0x3FFFUL << 50, Oled(rig).Dots()[^5]);
    }

    [TestMethod]
    public void AWrongHeightGarblesTheText() =>
        Assert.DoesNotContain("nanoBackpack", string.Concat(BenchOf("ssd1306 height=32 simulate=128x64", "mpth").Text));

    [TestMethod]
    [DynamicData(nameof(Chips))]
    [DynamicData(nameof(TurnedChips))]
    public void TheStateHasTheTextOfARecording(string panel)
    {
        Bench bench = BenchOf(panel, "matrix-orbital");
        bench.Send(File.ReadAllBytes(Repository.Recording("lcdd-20x4.bin")));
        bench.Settle();

        CollectionAssert.AreEqual(
            new[] { "Rack 4 load", "CPU  94%  up 00:03:5", "██████████████████▉", " Sunday *" },
            BoardState.Of(bench.Board)["text"].AsArray().Select(row => ((string)row).TrimEnd()).ToArray());
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void EveryCellChangesTenTimesASecond(string panel)
    {
        const int Seconds = 3;
        const int Baud = 115200;
        Bench bench = BenchOf(panel, "matrix-orbital", Baud);

        // Back to back, and no cell has the same letter in any two frames that could follow each other on the glass.
        for (int frame = 0; frame < Seconds * Baud / 10 / 82; frame++)
        {
            bench.Board.Send(Bench.Bytes(254, 72, Enumerable.Range(frame, 80).Select(letter => '!' + (letter % 89))));
        }

        bench.Wait(Seconds * 1000);
        Assert.IsGreaterThanOrEqualTo(10, bench.Board.CellChanges / 80.0 / Seconds);
        Assert.AreEqual(0, bench.Board.LostBytes);
        Console.WriteLine($"{bench.Board.CellChanges / 80.0 / Seconds:F1} frames a second");
    }

    [TestMethod]
    [DataRow("display.rotation = 90", "an OLED takes 0 or 180")]
    [DataRow("display.size = 24x2", "this OLED has room for 21x8 at most")]
    [DataRow("display.backlight = 4", "an OLED has no backlight")]
    [DataRow("display.address = 0x78", "use 0x3C or 0x3D")]
    public void WhatAnOledCannotDoIsRefused(string edit, string cause) => Assert.Contains(
        cause, Assert.ThrowsExactly<NanoBackpack.Boards.BoardFileException>(() => new Bench("devkitc-ssd1306", edits: [edit])).Message);

    private static OledPanel Oled(CharacterRig rig) => (OledPanel)rig.Glass;

    private static Bench BenchOf(string panel, string protocol, int? baud = null) =>
        new("devkitc-" + panel.Split(' ')[0], protocol, baud, [.. panel.Split(' ').Skip(1).Select(edit => "display." + edit)]);

    /// <summary>Compares the whole glass with the frame, which in a board's first minute is centred.</summary>
    private static void AssertDots(CharacterRig rig)
    {
        rig.Show();
        (OledPanel glass, TextFrame frame) = (Oled(rig), rig.Frame);
        int scale = glass.Rows * 16 <= glass.Height ? 2 : 1;
        (int left, int top) = (64 - (3 * glass.Columns), ((glass.Height / 8) - (glass.Rows * scale)) / 2 * 8);
        GlyphShapes shapes = new();
        while (shapes.Update(frame) != 0)
        {
        }

        ulong[] wanted = new ulong[OledPanel.Width];
        for (int cell = 0; cell < rig.CellCount && frame.IsVisible; cell++)
        {
            byte code = frame.Cells[cell];
            IReadOnlyList<byte> rows = code < 16 ? frame.Glyphs[(code % 8 * 8)..] : CharacterRom.A00[code].Pattern;

            // The sixteenth line of a tall row is its gap, which a full block closes. So does a glyph that is a piece of a graph.
            bool joins = code == TextFrame.FullBlock || (code < 16 && shapes.Kinds[code % 8] > (byte)GlyphKind.LevelBar);
            for (int dot = 0; dot < 6 * (scale == 1 ? 8 : joins ? 16 : 15); dot++)
            {
                (int y, int x) = Math.DivRem(dot, 6);
                bool isLit = (x < 5 && Dots.IsLit(rows[y / scale], x)) || (cell == frame.Cursor && y == 7 * scale);
                wanted[left + (cell % glass.Columns * 6) + x] |= isLit ? 1UL << (top + (cell / glass.Columns * 8 * scale) + y) : 0;
            }
        }

        CollectionAssert.AreEqual(wanted, glass.UprightDots());
    }
}
