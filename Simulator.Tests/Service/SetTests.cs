using System.Device.Gpio;
using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Service;
using NanoBackpack.Settings;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Imaging;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Service;

[TestClass]
public class SetTests
{
    [TestMethod]
    public void ItEditsTheBoardsOwnFileAndKeepsEveryOtherLine()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital");
        ServiceBench service = new(bench);
        string before = Encoding.UTF8.GetString(service.BoardFile);

        Assert.AreEqual("The board has restarted: serlcd at 9600 baud.", service.Set("host.protocol=serlcd", "Display.Size = 16x2"));
        Assert.Contains("from 19200 to 9600 baud", service.Told.Single());
        Assert.AreEqual(
            before.Replace("protocol = matrix-orbital", "protocol = serlcd").Replace("size = 20x4", "size = 16x2"),
            Encoding.UTF8.GetString(service.BoardFile));
        bench.PowerCycle();
        Assert.AreEqual(("serlcd", "16x2"), (service.Tool.Info().Protocol, (string)service.Tool.Info().ToJson()["size"]));
    }

    [TestMethod]
    public void ABoardWithoutAFileGetsOne()
    {
        Bench bench = new(beforePowerUp: board => board.Machine.Flash.Delete("board.ini"));

        Assert.Contains("serlcd", new ServiceBench(bench).Set("host.protocol=serlcd"));
    }

    [TestMethod]
    public void SavedSettingsSurviveUnlessTheirKeyIsSet()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 19_200);
        ServiceBench service = new(bench);
        bench.Send(254, 64, "Kept".PadRight(32), 254, 57, 8);

        Assert.Contains("115200", service.Set("display.contrast=99"));
        Assert.IsEmpty(service.Told);
        Assert.Contains("19200", service.Set("host.baud=19200"));
        bench.AssertScreen("Kept");
    }

    [TestMethod]
    public void AValueThatTheBoardHasAlreadyWritesNothing()
    {
        Bench bench = new(protocol: "serlcd");

        Assert.Contains("already", new ServiceBench(bench).Set("host.protocol=serlcd"));
        Assert.AreEqual(0, bench.Board.FlashWrites);
    }

    [TestMethod]
    [DataRow("host.protocol=serlcdd", "protocol cannot be 'serlcdd'")]
    [DataRow("host.protocl=serlcd", "unknown key 'protocl'")]
    [DataRow("host.protocl=", "no key 'protocl'")]
    [DataRow("host.protocol=mi0283qt", "needs a colour panel")]
    [DataRow("host.rx=", "needs rx")]
    [DataRow("display.sda=16", "GPIO16")]
    [DataRow("protocol=serlcd", "SECTION.KEY=VALUE")]
    [DataRow("host.baud=9600\n[host]", "line break")]
    [DataRow("host.baud=9600 # fast", "'#'")]
    public void ABadEditIsExplainedAndChangesNothing(string edit, string cause)
    {
        Bench bench = new();

        Assert.Contains(cause, ServiceBench.Fails(() => new ServiceBench(bench).Set("display.contrast=9", edit)));
        Assert.AreEqual(0, bench.Board.FlashWrites);
        bench.Send("Hello");
        bench.AssertScreen("Hello");
    }

    [TestMethod]
    [DataRow("host.port=usb", "to the USB socket")]
    [DataRow("host.rx=4", "GPIO4")]
    [DataRow("host.service=no", "only by flashing")]
    public void AChangeThatCutsOffTheLinkIsAskedAboutFirst(string edit, string warning)
    {
        Bench bench = new();
        ServiceBench service = new(bench) { Agrees = false };

        Assert.AreEqual("nothing has changed", ServiceBench.Fails(() => service.Set(edit)));
        Assert.Contains(warning, service.Told.Single());
        Assert.AreEqual(0, bench.Board.FlashWrites);

        service.Agrees = true;
        service.Set(edit);
        bench.Board.RunFor(2 * VirtualClock.Second);
        Assert.Contains(edit[5..].Replace("=", " = "), Encoding.UTF8.GetString(service.BoardFile));
    }

    [TestMethod]
    [DataRow(FlashFault.Full)]
    [DataRow(FlashFault.Failing)]
    public void AFlashThatFailsLeavesTheOldFile(FlashFault fault)
    {
        Bench bench = new(protocol: "mpth");
        ServiceBench service = new(bench);
        ServiceClient client = service.Open();
        bench.Machine.Flash.Fault = fault;

        Assert.Contains("flash failed", ServiceBench.Fails(() => client.Write(Item.BoardFile, Bench.BoardFile("devkitc-st7032", []))));
        Assert.Contains("flash failed", ServiceBench.Fails(() => client.Write(Item.Settings, client.Read(Item.Settings))));
        if (fault == FlashFault.Failing)
        {
            Assert.Contains("cannot be read", ServiceBench.Fails(() => client.Read(Item.BoardFile)));
        }

        bench.Machine.Flash.Fault = FlashFault.None;
        bench.PowerCycle();
        Assert.AreEqual("mpth", service.Tool.Info().Protocol);
    }

    [TestMethod]
    public void AFileWithWhichTheFirmwareCannotStartGivesWayToTheOneBefore()
    {
        Bench bench = new(protocol: "matrix-orbital");
        ServiceBench service = new(bench);
        bench.Send(254, 64, "Old".PadRight(32));
        bench.Settle();
        byte[] old = service.BoardFile;
        ServiceClient client = service.Open();
        client.Write(Item.BoardFile, Bench.BoardFile("devkitc-st7032", ["host.protocol = serlcd", "keys.buttons = 4"]));
        client.Write(Item.Settings, new SettingsImage([]).ToFile());
        client.Commit();
        bench.Machine.PowerOff();

        bench.Machine.Boot();
        new GpioController().OpenPin(4, PinMode.Input);
        bench.Machine.Debugger.Listen(NanoBackpack.Program.Main);
        Assert.Contains("could not start", bench.Machine.Debugger.Console);

        bench.Wait(2000);
        bench.AssertScreen("Old");
        CollectionAssert.AreEqual(old, service.BoardFile);
        Assert.Contains("did not finish", service.Tool.Info().RefusedUpdate);
    }

    [TestMethod]
    public void TheToolSaysSoIfTheBoardGoesBack()
    {
        Bench bench = new(protocol: "mpth");
        ServiceBench service = new(bench);
        void SpoilOnceCommitted()
        {
            if (bench.Machine.Flash.Get("update.ready") == null)
            {
                bench.After(20, SpoilOnceCommitted);
                return;
            }

            bench.Machine.Flash.Put("board.ini.next", "[display]\npanel = crt\n"u8);
        }

        SpoilOnceCommitted();

        Assert.Contains("gone back to what it had: line 2: panel", ServiceBench.Fails(() => service.Set("host.protocol=serlcd")));
    }

    [TestMethod]
    [DataRow(false, "mpth")]
    [DataRow(true, "serlcd")]
    public void AFileOnApprovalLastsOnlyIfItIsKept(bool isKept, string protocol)
    {
        Bench bench = new(protocol: "mpth");
        byte[] file = Bench.BoardFile("devkitc-st7032", ["host.protocol = serlcd"]);
        Assert.IsTrue(BoardUpdate.Stage(BoardStore.Path, new HeldContent(file)));
        Assert.IsTrue(BoardUpdate.Commit(bench.Board.Backpack.Services, needsConfirmation: true));
        bench.Wait(2000);

        Board running = bench.Board.Backpack.Services.Board;
        Assert.AreEqual(("serlcd", Trial.NeedsConfirmation), (running.Host.Protocol, running.Trial));
        if (isKept)
        {
            BoardUpdate.Keep(bench.Board.Backpack.Services);
        }

        bench.PowerCycle();
        Assert.AreEqual(protocol, new ServiceBench(bench).Tool.Info().Protocol);
    }

    [TestMethod]
    public void FlashingTheSameTextKeepsAnEditAndAnotherTextReplacesIt()
    {
        Bench bench = new();
        ServiceBench service = new(bench);
        CarriedText same = CarriedText.Of(service.BoardFile);
        service.Set("host.protocol=serlcd");

        bench.Board.Reflash(same);
        bench.PowerCycle();
        Assert.AreEqual("serlcd", service.Tool.Info().Protocol);

        bench.Board.Reflash(CarriedText.Of(Bench.BoardFile("devkitc-st7032", ["host.protocol = newhaven"])));
        bench.PowerCycle();
        Assert.AreEqual("newhaven", service.Tool.Info().Protocol);
    }

    [TestMethod]
    public void TheLongestFileCanBeBackedUpEditedAndRescued()
    {
        string text = Encoding.UTF8.GetString(Bench.BoardFile("devkitc-st7032", ["host.baud = 115200"]));
        Bench bench = new(text + new string('#', IniReader.MaxBytes - Encoding.UTF8.GetByteCount(text)));
        ServiceBench service = new(bench);

        byte[] longest = service.BoardFile;
        service.Tool.Restore(service.Tool.Backup(), asDefaults: true, ignoresWiring: false);
        Assert.Contains("at 230400 baud", service.Set("host.baud=230400"));
        Assert.Contains("over 16 KB", ServiceBench.Fails(() => service.Set("host.service=read-only")));
        bench.PressBoot(3500);
        bench.Wait(5000);

        Assert.AreEqual(115_200, bench.Board.Baud);
        CollectionAssert.AreEqual(longest, service.BoardFile);
    }

    [TestMethod]
    public void TheFirmwareHasTheToolsVersion() =>
        Assert.AreEqual(Product.Version.Split('-')[0], typeof(ToolException).Assembly.GetName().Version.ToString(3));
}
