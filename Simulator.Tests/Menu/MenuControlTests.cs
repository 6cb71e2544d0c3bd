using NanoBackpack.Core;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Tests.Menu;

/// <summary>Opening, working and leaving the menu.</summary>
[TestClass]
public sealed class MenuControlTests
{
    public static IEnumerable<string> Boards => ShippedBoards.Names;

    [TestMethod]
    public void OnTwoRowsItSaysHowToWorkItAndThenListsWhatThePanelHas()
    {
        Bench bench = new();
        Owner owner = new Owner(bench).Open();
        bench.AssertScreen("Tap BOOT: next", "Hold it: choose");

        string[][] pages =
        [
            ["Find my host 1/8", "by listening"], ["Protocol     2/8", "auto"], ["Baud rate    3/8", "9600"], ["Size         4/8", "16x2"],
            ["Brightness   5/8", "100%"], ["Contrast     6/8", "128"], ["Status       7/8", $"version {Product.Version}"],
            ["Exit         8/8", "Back to the host"], ["Find my host 1/8", "by listening"],
        ];
        foreach (string[] page in pages)
        {
            owner.Next();
            bench.AssertScreen(page);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void BootAloneSetsTheProtocolOnEveryBoard(string board)
    {
        Bench bench = new(board, cpu: 0);
        new Owner(bench).Set("Protocol", "serlcd", "38400");

        Assert.AreEqual(("serlcd", 38400), (bench.Board.RunningWiring.Host.Protocol, bench.Board.Baud));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void ItLeavesByItselfAndTheHostsScreenComesBackWithWhatWasSentMeanwhile(string protocol)
    {
        Bench menu = new("devkitc-hd44780-i2c", protocol, cpu: 0);
        Bench plain = new("devkitc-hd44780-i2c", protocol, cpu: 0);
        Probing.ProbeScript script = Simulator.Protocols.ProtocolProfile.Of(protocol).ProbeScripts[0];
        Owner owner = new Owner(menu).Open().GoTo("Status");
        string page = owner.Page;
        foreach (Bench bench in new[] { menu, plain })
        {
            bench.Send(script.Prelude, script.Frame(bench.Board.Wiring, 3));
        }

        Assert.AreEqual(page, owner.Page);
        menu.Wait(31_000);
        Assert.IsFalse(owner.IsOpen);
        menu.AssertScreen(plain.Text);
        CollectionAssert.AreEqual(plain.TakeReply(), menu.TakeReply());
    }

    [TestMethod]
    public void AHoldInTheMenuNeverErasesTheSettings()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(254, 57, 16, "host");
        Owner owner = new Owner(bench).Open().GoTo("Exit");
        bench.PressBoot(5000);
        bench.Settle();

        Assert.AreEqual((false, 57600), (owner.IsOpen, bench.Board.Baud));
        bench.AssertScreen("host");
    }

    [TestMethod]
    public void TheKeysWorkItAndTheHostHearsOnlyThoseAfterIt()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital");
        Owner owner = new Owner(bench) { Next = () => bench.PressKey(3), Choose = () => bench.PressKey(4, 300) }.Open();
        owner.Pick("Brightness");
        bench.PressKey(3);
        bench.PressKey(0);
        bench.PressKey(2);
        Assert.AreEqual("> 90%", owner.Lines[1]);

        owner.Pick("Cancel", "Exit");
        bench.AssertReply();
        bench.PressKey(0);
        bench.AssertReply('A');
    }

    [TestMethod]
    public void WithTooFewKeysForEnterAnyKeyDoesWhatBootDoes()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital", edits: ["keys.buttons = 34"]);
        new Owner(bench) { Next = () => bench.PressKey(0), Choose = () => bench.PressKey(0, 800) }.Set("Baud rate", "4800");

        Assert.AreEqual(4800, bench.Board.Baud);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void ALongTouchOpensItAndTheButtonsWorkIt(string protocol)
    {
        Bench bench = new("cyd", protocol, cpu: 0);
        bool hasKeys = bench.Board.Wiring.Keys.HasTouchButtons;
        Owner owner = null;
        owner = new(bench)
        {
            Next = () => owner.Touch(hasKeys ? 80 : 120, 215),
            Choose = () => owner.Touch(hasKeys ? 240 : 200, 215),
        };
        owner.Touch(160, 80, 1000);
        Assert.IsFalse(owner.IsOpen);

        owner.Touch(160, 80, 2500);
        Assert.StartsWith("Find my host", owner.Page);
        owner.Pick("Baud rate", "57600").AwaitSaving();
        Assert.AreEqual(57600, bench.Board.Baud);
        bench.AssertReply();
    }

    [TestMethod]
    [DataRow("matrix-orbital", "yes", 220)]
    [DataRow("matrix-orbital", "no", 80)]
    [DataRow("mi0283qt", "yes", 80)]
    public void ALongTouchThatIsTheHostsDoesNotOpenIt(string protocol, string menu, int y)
    {
        Owner owner = new(new Bench("cyd", protocol, edits: [$"host.menu = {menu}"], cpu: 0));
        owner.Touch(160, y, 4000);

        Assert.IsFalse(owner.IsOpen);
    }

    [TestMethod]
    [DataRow(0, 120, 150)]
    [DataRow(1, 129, 90)]
    [DataRow(2, 200, 90)]
    [DataRow(3, 190, 149)]
    public void UnderAGraphicHostTheButtonsTurnWithItsPictureAndItHearsNoTouch(int turns, int x, int y)
    {
        const int Control = 0x05, Features = 0x07, TouchFeature = 0x02, Status = 0x03, Orientation = 0x20;
        Bench bench = new("cyd", cpu: 0);
        bench.Send(Control, Features, TouchFeature, Orientation, 9 * turns);
        Owner owner = new Owner(bench).Open();
        owner.Touch(x, y);
        Assert.StartsWith("Protocol", owner.Page);
        CollectionAssert.AreEqual(new byte[] { 0 }, bench.Ask(Status));

        owner.Pick("Exit").Touch(x, y);
        CollectionAssert.AreEqual(new byte[] { TouchFeature }, bench.Ask(Status));
    }

    [TestMethod]
    [DataRow("mi0283qt", "display.rotation = 90", "[<][>][OK][X]")]
    [DataRow("mpth", "display.size = 20x4", "[ < ][ > ][OK ][ X ]")]
    [DataRow("mpth", "display.size = 40x16", "[ <  ][  >  ][ OK ][  X  ]")]
    public void ItsOwnButtonsFillTheRowEvenUnderTheLongestName(string protocol, string edit, string buttons)
    {
        Owner owner = new Owner(new Bench("cyd", protocol, edits: [edit], cpu: 0)).Open().Pick("Protocol").GoTo("-v7");

        Assert.AreEqual(buttons, owner.Lines[^1]);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void TheEncoderWorksItAndTheHostHearsNothingOfThat(bool isEnabled)
    {
        const int Control = 0x05, Features = 0x07, EncoderFeature = 0x04, Status = 0x03;
        Bench bench = new("devkitc-mi0283qt", cpu: 0);
        void Turn(int steps)
        {
            bench.Inputs.Turn(steps);
            bench.Wait(500);
        }

        Turn(2);
        bench.Send(Control, Features, isEnabled ? EncoderFeature : 0);
        Owner owner = new(bench) { Next = () => Turn(1), Choose = () => Push(bench, ControlSwitch.Encoder) };
        Assert.StartsWith("Find my host", owner.Open().Page);
        Turn(3);
        Turn(-1);
        Assert.StartsWith("Baud rate", owner.Page);
        owner.Pick("Brightness", "50%").AwaitSaving();
        owner.Pick("Exit");

        Assert.EndsWith("brightness = 128\n", owner.BoardFile);
        CollectionAssert.AreEqual(new byte[] { 0 }, bench.Ask(Status));
        Turn(1);
        CollectionAssert.AreEqual(new byte[] { (byte)(isEnabled ? EncoderFeature : 0) }, bench.Ask(Status));
    }

    [TestMethod]
    public void TheNavigationSwitchWorksIt()
    {
        string[] wiring = ["controls.nav_up = 4", "controls.nav_down = 13", "controls.nav_left = 14", "controls.nav_right = 32", "controls.nav_switch = 33"];
        Bench bench = new("devkitc-st7796", edits: wiring, cpu: 0);
        Owner owner = new(bench) { Next = () => Push(bench, ControlSwitch.Down), Choose = () => Push(bench, ControlSwitch.Centre) };
        owner.Open().Pick("Brightness");
        Array.ForEach([ControlSwitch.Up, ControlSwitch.Up, ControlSwitch.Right, ControlSwitch.Left, ControlSwitch.Up], way => Push(bench, way));

        Assert.AreEqual("> 40%", owner.Lines[1]);
    }

    [TestMethod]
    public void AStuckKeyBlocksNeitherBootNorTheRescueAfterwards()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital", cpu: 0);
        bench.Send(254, 57, 16);
        bench.Inputs.SetKey(1, true);
        Owner owner = new Owner(bench).Open().Pick("Exit");
        Assert.IsFalse(owner.IsOpen);

        // This one sticks while the menu is open.
        owner.Open();
        bench.Inputs.SetKey(2, true);
        bench.Wait(61_000);
        bench.PressBoot(3500);
        bench.Settle();
        Assert.AreEqual(19200, bench.Board.Baud);
    }

    [TestMethod]
    public void TouchWorksItWhileASerialAdapterHoldsBootLow()
    {
        Bench bench = new("cyd", "mpth", cpu: 0);
        bench.Inputs.SetBoot(true);
        bench.Wait(11_000);
        Owner owner = null;
        owner = new(bench) { Next = () => owner.Touch(120, 215), Choose = () => owner.Touch(200, 215) };
        owner.Touch(160, 80, 2500);
        owner.Pick("Exit");

        Assert.IsFalse(owner.IsOpen);
    }

    [TestMethod]
    public void ASerialAdapterThatHoldsBootLowDoesNotKeepTheLightOn()
    {
        Bench bench = new("cyd", "mpth", edits: ["display.dim_after = 10"], cpu: 0);
        bench.Inputs.SetBoot(true);
        bench.Wait(22_000);

        Assert.AreEqual(0, bench.Board.Backlight);
    }

    [TestMethod]
    public void AScreenThatStaysPressedOpensItOnlyOnce()
    {
        Bench bench = new("cyd", "mpth", cpu: 0);
        Owner owner = new(bench);
        bench.Wait(500);
        bench.Inputs.Touch(0, 0);
        bench.Wait(3000);
        Assert.IsTrue(owner.IsOpen);

        bench.Wait(35_000);
        Assert.IsFalse(owner.IsOpen);
    }

    [TestMethod]
    public void TheStatusHasTheVersionTheLockAndTheCounters()
    {
        Bench bench = new(protocol: "matrix-orbital");
        bench.Send(254, 1, 254, 202, 245, 160, 0x10);
        Owner owner = new Owner(bench).Open().Pick("Status");
        bench.AssertScreen($"version {Product.Version}", "Data lock is on");
        owner.GoTo("unknown 1");
    }

    [TestMethod]
    [DataRow("8x2", "mpth")]
    [DataRow("16x1", "mpth")]
    [DataRow("16x2", "matrix-orbital-v7")]
    public void ASmallSplashKeepsTheProtocolAndTheRate(string size, string protocol)
    {
        Bench bench = new("devkitc-hd44780-i2c", protocol, 9600, [$"display.size = {size}"]);
        string splash = string.Concat(bench.Text);
        bench.Wait(2100);

        Assert.Contains("9600", splash + string.Concat(bench.Text));
        Assert.StartsWith(protocol[..4], splash);
    }

    private static void Push(Bench bench, ControlSwitch control) => bench.Hold(isDown => bench.Inputs.SetSwitch(control, isDown), 150);
}
