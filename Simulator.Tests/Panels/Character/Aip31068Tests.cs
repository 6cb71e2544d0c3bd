using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Panels;

[TestClass]
public sealed class Aip31068Tests
{
    private const double Tolerance = 0.01;

    public static IEnumerable<string> Lights => ["grove", "grove-v5", "dfrobot", "dfrobot-v2", "one-colour"];

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void TheLightIsFoundAndFollowsTheFrame(string module)
    {
        CharacterRig rig = new("grove-rgb simulate=" + module);
        AssertLight(rig, 1, 1, 1);

        rig.Show(frame => (frame.LightColour, frame.Backlight) = (0x3300FF, 102));
        AssertLight(rig, 0.08, 0, 0.4);

        rig.Show(frame => frame.Backlight = 0);
        Assert.AreEqual((0, 0), (rig.Glass.Backlight, rig.BusErrors));
    }

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void TheLightHealsWithTheTextAndIsSteadyThroughUpkeep(string module)
    {
        CharacterRig rig = new("grove-rgb simulate=" + module);
        rig.ShowEverything();
        rig.Show(frame => frame.LightColour = 0xFF3300);
        foreach (Action fault in new Action[] { () => rig.Glass.Scramble(7), (Action)rig.Glass.Unplug + rig.Glass.Plug })
        {
            fault();
            rig.Wait(10_500);
            rig.AssertFrameIsOnGlass();
            AssertLight(rig, 1, 0.2, 0);
        }

        rig.Watcher = () => AssertLight(rig, 1, 0.2, 0);
        rig.Wait(7000);
    }

    [TestMethod]
    [DynamicData(nameof(Lights))]
    public void AColourSetWhileTheModuleIsAwayIsThereWithinASecondOfItsReturn(string module)
    {
        CharacterRig rig = new("grove-rgb simulate=" + module);
        rig.Glass.Unplug();
        rig.Show(frame => frame.LightColour = 0x00FF33);
        Assert.AreEqual(1, rig.BusErrors);

        rig.Glass.Plug();
        rig.Wait(1000);
        AssertLight(rig, 0, 1, 0.2);
    }

    [TestMethod]
    public void AModuleWithoutALightChipIsNoFaultAndMayHaveAPin()
    {
        CharacterRig rig = new("grove-rgb simulate=plain backlight=4");
        rig.ShowEverything();
        rig.Show(frame => frame.Backlight = 51);
        rig.Wait(7000);

        rig.AssertFrameIsOnGlass();
        Assert.AreEqual((0.2, 0), (rig.Glass.Backlight, rig.BusErrors));
    }

    [TestMethod]
    [DataRow("st7032", "grove-rgb", "extended instructions")]
    [DataRow("grove-rgb", "st7032", null)]
    public void TheOtherChipsStartUpLeavesItUseless(string keys, string module, string violation)
    {
        Esp32Machine machine = new();
        Simulator.Chips.CharacterPanel glass = (Simulator.Chips.CharacterPanel)Simulator.Chips.Panel.Attach(Wiring(module), machine);
        machine.Boot();
        Backpack backpack = new(Wiring(keys), new Core.Esp32Clock());
        for (int pass = 0; pass < 1000; pass++, machine.Clock.Advance(VirtualClock.Millisecond))
        {
            backpack.Poll();
        }

        if (violation == null)
        {
            Assert.AreEqual("", string.Concat(glass.Text).Trim());
        }
        else
        {
            Assert.AreEqual(0, glass.Backlight);
            Assert.Contains(violation, string.Concat(machine.Violations));
        }
    }

    private static NanoBackpack.Boards.Board Wiring(string board) => BoardFile.Parse(Bench.BoardFile("devkitc-" + board, []));

    private static void AssertLight(CharacterRig rig, params double[] rgb)
    {
        Assert.AreEqual(rgb.Max(), rig.Glass.Backlight, Tolerance);
        foreach ((double wanted, double seen) in rgb.Zip(rig.Glass.BacklightRgb ?? []))
        {
            Assert.AreEqual(wanted, seen, wanted == 0 ? 0 : Tolerance);
        }
    }
}
