using NanoBackpack.Simulator.Esp32;
using static NanoBackpack.Simulator.Tests.Panels.CharacterRig;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class CharacterRecoveryTests
{
    private const int HealingMilliseconds = 10_500;

    public static IEnumerable<string> Panels =>
        [St7032, St7032 + " supply=5 reset=4", Expander, Expander + " expander=mjkdz size=16x1", Adafruit, Gpio, TwoControllers, "grove-rgb", "hd44780-a02"];

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void APanelThatIsMissingAtStartComesUpOncePluggedIn(string panel)
    {
        CharacterRig rig = new(panel, isPlugged: false);
        rig.ShowEverything();
        rig.Wait(2000);
        Assert.IsTrue(rig.IsCaughtUp);
        rig.Glass.Plug();
        AssertHeals(rig);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    [DataRow(Adafruit)]
    public void AnI2cPanelThatWasMissedIsCountedAndBackWithinASecond(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Glass.Unplug();
        rig.ShowEverything();
        Assert.AreEqual(1, rig.BusErrors);

        rig.Glass.Plug();
        rig.Wait(1000);
        rig.AssertFrameIsOnGlass();
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void AReplugBetweenAnyTwoSlicesIsHealed(string panel) => AtEachSlice(panel, (rig, _) =>
    {
        rig.Glass.Unplug();
        rig.Glass.Plug();
    });

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void AScrambleBetweenAnyTwoSlicesIsHealed(string panel) => AtEachSlice(panel, (rig, seed) => rig.Glass.Scramble(seed));

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void AScrambleIsHealedUnderAHostThatNeverPauses(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        for (int seed = 0; seed < 4; seed++)
        {
            rig.Glass.Scramble(seed);
            for (long end = rig.Now + (HealingMilliseconds * VirtualClock.Millisecond); rig.Now < end;)
            {
                rig.Show(frame => frame.Cells[9] ^= 1);
            }

            rig.AssertFrameIsOnGlass();
        }
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void UpkeepIsSlightAndMovesNoDot(string panel)
    {
        CharacterRig rig = new(panel);
        rig.ShowEverything();
        rig.Glass.Flicker.Reset();
        rig.Glass.Traffic.Reset();
        string[] picture = rig.Seen();
        double contrast = rig.Glass.Contrast;
        long? behindSince = null;
        rig.Watcher = () =>
        {
            CollectionAssert.AreEqual(picture, rig.Seen());
            Assert.AreEqual((contrast, 1), (rig.Glass.Contrast, rig.Glass.Backlight));
            Assert.IsLessThan(8 * VirtualClock.Millisecond, rig.Now - (behindSince ?? rig.Now));
            behindSince = rig.IsCaughtUp ? null : behindSince ?? rig.Now;
        };

        rig.Wait(12_000);
        Assert.AreEqual((0, 0, 0), (rig.Glass.Flicker.Clears, rig.Glass.Flicker.Blankings, rig.Glass.Flicker.CellChanges));
        Assert.IsInRange(100, 3200, rig.Glass.Traffic.Bytes);
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    public void TheBusIsQuietForThreeSecondsAfterAChange(string panel)
    {
        for (int idle = 0; idle < 11_000; idle += 230)
        {
            CharacterRig rig = new(panel);
            rig.Wait(idle);
            rig.Show("x");
            rig.Glass.Traffic.Reset();
            rig.Wait(2950);
            Assert.AreEqual(0, rig.Glass.Traffic.Calls, $"After {idle} ms of rest.");
        }
    }

    [TestMethod]
    [DataRow(St7032)]
    [DataRow(Expander)]
    public void AStuckBusIsTriedSeldomAndHealsOnceFreed(string panel)
    {
        CharacterRig rig = new(panel);
        rig.Machine.I2c.IsStuck = true;
        rig.ShowEverything();
        rig.Wait(60_000);
        Assert.IsInRange(2, 8, rig.BusErrors);

        rig.Machine.I2c.IsStuck = false;
        AssertHeals(rig);
    }

    /// <summary>Strikes after the first slice, then the second and so on, through a drawing and into the upkeep.</summary>
    private static void AtEachSlice(string panel, Action<CharacterRig, int> fault)
    {
        for (int strike = 0; strike < 50; strike++)
        {
            CharacterRig rig = new(panel);
            int slices = 0;
            rig.Watcher = () =>
            {
                if (slices++ == strike)
                {
                    fault(rig, strike);
                }
            };
            rig.ShowEverything();
            while (slices <= strike)
            {
                rig.Wait(10);
            }

            AssertHeals(rig);
        }
    }

    private static void AssertHeals(CharacterRig rig)
    {
        rig.Wait(HealingMilliseconds);
        rig.AssertFrameIsOnGlass();
        Assert.IsTrue(rig.Glass.IsReadable);
        Assert.IsFalse(rig.Glass.IsUpset);
        Assert.AreEqual(1, rig.Glass.Backlight);
    }
}
