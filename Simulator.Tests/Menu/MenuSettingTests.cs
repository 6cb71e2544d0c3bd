using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Panels;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Heap;

namespace NanoBackpack.Simulator.Tests.Menu;

/// <summary>What a choice in the menu does to the board and its file.</summary>
[TestClass]
public sealed class MenuSettingTests
{
    [TestMethod]
    public void AChoiceChangesOnlyItsOwnLinesAndOutlastsThePower()
    {
        Bench bench = new("cyd", cpu: 0);
        Owner owner = new(bench);
        string before = owner.BoardFile;
        owner.Open().Pick("Protocol", "crystalfontz\n");
        Assert.AreEqual("> 115200", owner.Lines[1]);
        owner.Choose();
        owner.AwaitSaving();
        bench.PowerCycle();

        Assert.AreEqual(before.Replace("= mi0283qt", "= crystalfontz") + "[host]\nbaud = 115200\n", owner.BoardFile);
        Assert.AreEqual(("crystalfontz", 115200), (bench.Board.RunningWiring.Host.Protocol, bench.Board.Baud));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void AnyProtocolCanFollowOneThatTookUtf8AndXonXoffAtAnotherRate(string protocol)
    {
        Bench bench = new(
            "cyd", "matrix-orbital", 230400, ["host.charset = utf-8", "host.flow = xon-xoff", "host.module_type = LK204-25"], cpu: 0);
        bench.Send(254, 57, 16);
        new Owner(bench).Set("Protocol", $"{protocol}\n", "Set baud rate");

        Assert.AreEqual(
            (protocol, ProtocolList.Named(protocol).BaudOn(bench.Board.Wiring)), (bench.Board.RunningWiring.Host.Protocol, bench.Board.Baud));
        Assert.AreEqual(ProtocolList.Named(protocol).XonXoffClash == null, bench.Board.RunningWiring.Host.HasXonXoff);
    }

    [TestMethod]
    public void AFileWithAFaultThatIsToleratedStillTakesAnEdit()
    {
        Bench bench = new("devkitc-st7796", edits: ["controls.adc4 = 4"], cpu: 0);
        Assert.IsNotNull(bench.Board.RunningWiring.ToleratedFault);
        new Owner(bench).Set("Baud rate", "4800");

        Assert.AreEqual(4800, bench.Board.Baud);
    }

    [TestMethod]
    public void APanelThatTheFlashCannotKeepIsNotSaidToBeKept()
    {
        Bench bench = new("cyd", cpu: 0);
        Owner owner = new(bench);
        owner.Set("Panel", "ili9341-inverted");
        bench.Machine.Flash.Fault = FlashFault.Failing;
        owner.Choose();

        Assert.StartsWith("Not saved:\nthe flash failed", owner.Page);
    }

    [TestMethod]
    [DataRow("cyd", "53x30")]
    [DataRow("devkitc-st7796", "80x40")]
    public void TheLargestTerminalLeavesHeapForAnEditAndGivesWayToAnotherProtocol(string board, string size)
    {
        Bench bench = new(board, "terminal", cpu: 0);
        Owner owner = new(bench);
        owner.Set("Size", size);
        Assert.AreEqual(size, owner.Open().GoTo("Size").Lines[1]);
        owner.Pick("Protocol", "serlcd", "9600");
        Assert.IsGreaterThanOrEqualTo(HeapCount.Floor + HeapPeakTests.UsingAFile, bench.Heap.Free);
        owner.AwaitSaving();

        Assert.AreEqual("serlcd", bench.Board.RunningWiring.Host.Protocol);
    }

    [TestMethod]
    public void ARateWinsOverTheHostsEvenWhereTheFileSaidSoAlready()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 19200);
        bench.Send(254, 57, 16);
        bench.Settle();
        new Owner(bench).Set("Baud rate", "19200");
        bench.PowerCycle();

        Assert.AreEqual(19200, bench.Board.Baud);
    }

    [TestMethod]
    public void ASizeWinsOverTheHostsEvenWhereTheFileSaidSoAlready()
    {
        Bench bench = new("devkitc-hd44780-i2c", "adafruit");
        bench.Send(254, 209, 16, 2);
        bench.Settle();
        Owner owner = new(bench);
        owner.Set("Size", "20x4");

        Assert.AreEqual("20x4", owner.Open().GoTo("Size").Lines[1]);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void BrightnessShowsAsItIsPassedAndIsKeptWithoutARestart(string protocol)
    {
        Bench bench = new("cyd", protocol, cpu: 0);
        Backpack running = bench.Board.Backpack;
        Owner owner = new Owner(bench).Open().Pick("Brightness").GoTo("40%");
        double shown = bench.Board.Backlight;
        owner.Choose();
        owner.AwaitSaving();
        owner.Pick("Exit");
        bench.Send(0);
        Assert.IsInRange(0.05, 0.5, shown);
        Assert.AreEqual(shown, bench.Board.Backlight, 0.01);
        Assert.AreSame(running, bench.Board.Backpack);

        bench.PowerCycle();
        bench.Send(0);
        Assert.AreEqual(shown, bench.Board.Backlight, 0.01);
    }

    [TestMethod]
    public void TheLatestLevelWinsWhetherTheHostsOrTheOwners()
    {
        Bench bench = new(protocol: "matrix-orbital");
        var usual = bench.Characters.Contrast;
        bench.Send(254, 145, 10, "host");
        bench.Settle();
        var hosts = bench.Characters.Contrast;
        Owner owner = new(bench);
        owner.Set("Contrast", "128");
        owner.Pick("Exit");
        bench.AssertScreen("host");
        Assert.AreEqual(usual, bench.Characters.Contrast);
        bench.PowerCycle();
        Assert.AreEqual(usual, bench.Characters.Contrast);

        owner.Set("Contrast", "160");
        bench.Send(254, 145, 10);
        bench.Restart();
        Assert.AreEqual(hosts, bench.Characters.Contrast);
    }

    [TestMethod]
    public void ALevelThatIsNotChosenIsNotKept()
    {
        Bench bench = new();
        bench.Send("host");
        var usual = bench.Characters.Contrast;
        new Owner(bench).Open().Pick("Contrast").GoTo("208");
        Assert.AreNotEqual(usual, bench.Characters.Contrast);
        bench.Wait(31_000);

        Assert.AreEqual((usual, 0), (bench.Characters.Contrast, bench.Board.FlashWrites));
    }

    [TestMethod]
    public void AThemeReplacesTheFilesOwnColours()
    {
        Bench bench = new("cyd", "mpth", edits: ["display.background = #FF00FF"], cpu: 0);
        new Owner(bench).Set("Theme", "amber");

        Assert.AreEqual(new Bench("cyd", "mpth", edits: ["display.theme = amber"], cpu: 0).Colour.FrameSha256, bench.Colour.FrameSha256);
    }

    [TestMethod]
    [DynamicData(nameof(MenuControlTests.Boards), typeof(MenuControlTests))]
    [DataRow("devkitc-hd44780", "display.size = 40x4", "display.enable2 = 15")]
    [DataRow("devkitc-ssd1306", "display.height = 32")]
    [DataRow("cyd-st7789", "display.resolution = 240x135", "display.rotation = 90", "display.size = 16x2")]
    public void TheFileAcceptsEverySizeThatIsOffered(string board, params string[] edits)
    {
        foreach (string protocol in Lists.TextProtocols)
        {
            string[] wiring = [$"host.protocol = {protocol}", .. edits];
            foreach (string size in ((PanelModule)BoardFile.Parse(Bench.BoardFile(board, wiring)).Display).UsualSizes.Split(' '))
            {
                Assert.IsNull(BoardFile.Parse(Bench.BoardFile(board, [.. wiring, $"display.size = {size}"])).ToleratedFault);
            }
        }
    }

    [TestMethod]
    [DataRow("Find my host")]
    [DataRow("Protocol")]
    [DataRow("Brightness")]
    public void ALockOrMenuNoKeepsItFromChangingAnything(string entry)
    {
        Bench locked = new(protocol: "matrix-orbital");
        locked.Send(254, 202, 245, 160, 0x10);
        new Owner(locked).Set(entry);
        locked.AssertScreen("Cannot change:", "Data lock is on");

        Bench closed = new(edits: ["host.menu = no"]);
        new Owner(closed).Set(entry);
        closed.AssertScreen("Cannot change:", "menu = no");
    }

    [TestMethod]
    public void ALockThatComesWhileItIsOpenStopsTheSave()
    {
        Bench bench = new(protocol: "matrix-orbital");
        Owner owner = new Owner(bench).Open().Pick("Baud rate");
        bench.Send(254, 202, 245, 160, 0x10);
        owner.Pick("4800").AwaitSaving();

        bench.AssertScreen("Not saved:", "Data lock is on");
    }

    [TestMethod]
    [DataRow("Baud rate", "4800")]
    [DataRow("Brightness", "50%")]
    public void APowerCutAtAnyStepLeavesTheOldFileOrTheNew(string entry, string choice)
    {
        HashSet<string> files = [];
        bool wasCut = true;
        for (int step = 0; wasCut; step++)
        {
            Bench bench = new("[host]\nrx=16\ntx=17\n[display]\npanel=st7032\nsda=21\nscl=22\n", cpu: 0);
            Owner owner = new Owner(bench).Open().Pick(entry).GoTo(choice);
            bench.Machine.Flash.CutPowerAtStep(step);
            owner.Choose();
            bench.Wait(3000);
            wasCut = bench.Machine.State == MachineState.Off;
            bench.Machine.Flash.CutPowerAtStep(null);
            bench.PowerCycle();
            files.Add(owner.BoardFile);
        }

        Assert.HasCount(2, files);
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16")]
    public void SeveralEditsReachTheirLinesInAnyOrderAndEncoding(string encoding)
    {
        const string Text = "[display]\r\npanel=st7032\r\nsda=21\r\nscl=22\r\n[host]\r\nrx=16\r\ntx=17\r\n"
            + "charset=utf-8\r\nbaud=300 # slow\r\nprotocol=usb2lcd";
        Bench bench = new(beforePowerUp: board => board.Machine.Flash.Put("board.ini", Encoding.GetEncoding(encoding).GetBytes(Text)));
        Owner owner = new(bench);
        owner.Set("Protocol", "mpth", "9600");

        Assert.EndsWith("tx=17\r\n\r\nbaud = 9600 # slow\r\nprotocol = mpth", owner.BoardFile);
    }

    [TestMethod]
    public void ABoardWithoutAFileGetsOne()
    {
        Bench bench = new(beforePowerUp: board => board.Machine.Flash.Delete("board.ini"));
        new Owner(bench).Set("Baud rate", "4800");

        Assert.AreEqual(4800, bench.Board.Baud);
    }

    [TestMethod]
    [DataRow(IniReader.MaxBytes - 20, 4800)]
    [DataRow(IniReader.MaxBytes - 5, 9600)]
    public void TheLongestFileIsEditedWithoutBeingHeld(int length, int baud)
    {
        string file = Encoding.UTF8.GetString(ShippedBoards.Read("cyd"));
        Bench bench = new(file + new string('#', length - file.Length), "auto", cpu: 0);
        Owner owner = new Owner(bench).Open().Pick("Baud rate", "4800");
        bench.Machine.Flash.LargestBuffer = 0;
        int held = 0;
        Services services = bench.Board.Backpack.Services;
        for (int at = 0; at < 2000; at += 10)
        {
            // The start that follows does hold the file.
            bench.After(at, () => held = services.IsRestartRequested ? held : bench.Machine.Flash.LargestBuffer);
        }

        owner.AwaitSaving();

        Assert.AreEqual(baud, bench.Board.Baud);
        Assert.AreEqual(baud == 9600, owner.Page.Contains("file over 16 KB"));
        Assert.IsLessThanOrEqualTo(HeapPeakTests.LongestPiece, held);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void TheHeapsFloorHoldsWhileItIsOpenAndListeningAndAllIsGivenBack(string protocol)
    {
        Bench bench = new("devkitc-st7796", protocol, cpu: 0);
        Owner owner = new Owner(bench).Open().Pick("Exit");
        int closed = bench.Heap.Free;
        owner.Open().Pick("Find my host");
        bench.AssertHeapFloor("listening");
        owner.Next();
        owner.Pick("Protocol");
        bench.AssertHeapFloor("choosing");
        owner.Pick("Cancel", "Exit");

        Assert.IsGreaterThanOrEqualTo(closed, bench.Heap.Free);
    }

    [TestMethod]
    [DataRow("mpth", 0)]
    [DataRow("matrix-orbital", 90)]
    [DataRow("mi0283qt", 180)]
    public void CalibrationFindsTheFilmsReadingsHoweverWrongTheOldOnesAre(string protocol, int rotation)
    {
        Bench bench = new(
            "cyd", protocol, edits: [$"display.rotation = {rotation}", "touch.swap_axes = no", "touch.left = 100", "touch.top = 3000"], cpu: 0);
        Owner owner = new Owner(bench).Open().Pick("Touch screen");
        (int X, int Y)[] corners = [(0, 0), (319, 0), (319, 239), (0, 239)];
        for (int corner = 0; corner < corners.Length; corner++)
        {
            (int x, int y) = corners[(corner + (rotation / 90)) % corners.Length];
            owner.Touch(x, y, corner == 1 ? 900 : 100);
        }

        owner.AwaitSaving();
        NanoBackpack.Boards.TouchWiring touch = bench.Board.RunningWiring.Touch;
        Assert.AreEqual(bench.Colour.Module.Film, new(touch.Left, touch.Right, touch.Top, touch.Bottom, touch.SwapsAxes));
    }

    [TestMethod]
    public void CornersThatDisagreeChangeNothing()
    {
        Bench bench = new("cyd", cpu: 0);
        Owner owner = new Owner(bench).Open().Pick("Touch screen");
        Array.ForEach([(0, 0), (319, 0), (160, 120), (0, 239)], ((int X, int Y) place) => owner.Touch(place.X, place.Y));
        owner.AwaitSaving();

        Assert.AreEqual(("corners disagree", 0), (owner.Lines[1], bench.Board.FlashWrites));
    }

    [TestMethod]
    [DataRow("mi0283qt")]
    [DataRow("matrix-orbital")]
    public void ATouchAnywhereTriesTheNextPanelAndAHoldKeepsTheRightOne(string protocol)
    {
        Bench bench = new("cyd-st7789", protocol, cpu: 0);
        VirtualBoard board = bench.Board;
        string right = bench.Colour.FrameSha256;
        Owner owner = new Owner(bench).Open().Pick("Panel").GoTo("ili9341\n");

        // The model objects to another controller's commands, so the board is run without the bench's check.
        void Touch(int x, int y, int milliseconds)
        {
            bench.Inputs.Touch(x, y);
            bench.After(milliseconds, bench.Inputs.ReleaseTouch);
            board.RunFor(5 * VirtualClock.Second);
        }

        Touch(160, 20, 800);
        foreach (string variant in new[] { "ili9341-inverted", "st7789" })
        {
            Assert.Contains("hold to keep", owner.Page);
            Touch(310, 220, 100);
            TftModule module = (TftModule)board.RunningWiring.Display;
            Assert.AreEqual(variant, module.Panel + (module.IsInverted ? "-inverted" : ""));
        }

        Touch(10, 220, 800);
        Assert.StartsWith("Panel kept", owner.Page);
        board.PowerCycle();
        Assert.AreEqual((right, false), (bench.Colour.FrameSha256, owner.IsOpen));
        Assert.IsTrue(board.Violations.All(violation => violation.StartsWith("ST7789", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void APanelIsKeptOnlyIfItIsConfirmed(bool confirms)
    {
        Bench bench = new("cyd", edits: ["display.simulate = cyd-inverted"], cpu: 0);
        string negative = bench.Colour.FrameSha256;
        Owner owner = new(bench);
        owner.Set("Panel", "ili9341-inverted");
        if (confirms)
        {
            owner.Choose();
        }

        bench.Wait(35_000);

        Assert.AreEqual(confirms, owner.BoardFile.Contains("\ninvert = yes"));
        Assert.AreEqual(confirms ? new Bench("cyd", cpu: 0).Colour.FrameSha256 : negative, bench.Colour.FrameSha256);
    }
}
