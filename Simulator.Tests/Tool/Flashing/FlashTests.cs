using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class FlashTests : ToolTest
{
    private const string Settings = @"I:\settings";

    private FakeNanoff _nanoff;

    private HostWiring HostOnBoard => BoardFile.Parse(_nanoff.Storage[FakeNanoff.BoardFilePath]).Host;

    [TestInitialize]
    public void PlugIn()
    {
        File.WriteAllText(PathOf("usb"), "");
        File.WriteAllBytes(PathOf("Firmware.bin"), Images.Firmware);
        _nanoff = Own(new FakeNanoff(PathOf("")));
    }

    [TestMethod]
    [DataRow("cyd", "ESP32_REV0 1.16.0.677")]
    [DataRow("s3-devkitc-hd44780-i2c", "ESP32_S3_OCTAL 1.17.0.257")]
    public void ABareChipGetsRuntimeBoardFileAndFirmware(string board, string runtime)
    {
        ChildProcess tool = Start($"flash --port usb --board {board}");
        Assert.Contains("native assemblies suit", tool.Succeeds());

        Assert.AreEqual((runtime, ""), (_nanoff.Runtime, tool.Errors));
        CollectionAssert.AreEqual(ShippedBoards.Read(board), _nanoff.Storage[FakeNanoff.BoardFilePath]);
        AssertFirmwareAlone();
        Assert.Contains("Firmware.bin", _nanoff.Calls[^1], "The firmware must not start without its board file.");
    }

    [TestMethod]
    [DataRow("devkitc-st7032", "ESP32_REV0", 0x1C0000)]
    [DataRow("s3-devkitc-hd44780-i2c", "ESP32_S3_QUAD", 0x1F0000)]
    public void NothingIsLeftOfALongerImageAndTheSettingsStay(string board, string target, int partition)
    {
        HaveBeenInUse(target);
        for (int at = 0; at + Images.Firmware.Length < partition; at += Images.Firmware.Length)
        {
            Images.Firmware.CopyTo(_nanoff.Deployment[at..]);
        }

        Start($"flash --port usb --board {board}").Succeeds();
        AssertFirmwareAlone();
        Assert.Contains(Settings, _nanoff.Storage.Keys);
    }

    [TestMethod]
    [DataRow("", 0)]
    [DataRow("--usb", 0)]
    [DataRow("--board-only", 1)]
    [DataRow("--board-only --usb", 0)]
    public void ABoardThatHoldsTheSocketIsSetUpAgainAndKeepsItsSettings(string option, int unansweredCalls)
    {
        HaveBeenInUse();
        _nanoff.Storage[FakeNanoff.BoardFilePath] = Bench.BoardFile("cyd", ["host.port=usb"]);
        Start($"flash --port usb --protocol mpth {option}").Succeeds();

        Assert.AreEqual(("mpth", option.Contains("--usb")), (HostOnBoard.Protocol, HostOnBoard.IsUsb));
        Assert.AreEqual(1 + unansweredCalls, _nanoff.Calls.Count(call => call.Contains("--filedeployment")));
        AssertFirmwareAlone();
        Assert.Contains(Settings, _nanoff.Storage.Keys);
    }

    [TestMethod]
    public void FirmwareThatHoldsTheSocketIsNotTakenOffUnlessItCanBePutBack()
    {
        HaveBeenInUse();
        _nanoff.Storage[FakeNanoff.BoardFilePath] = Bench.BoardFile("cyd", ["host.port=usb"]);
        File.Delete(PathOf("Firmware.bin"));
        Start("flash --port usb --board-only").FailsWith("name it with --image");
        AssertFirmwareAlone();
    }

    [TestMethod]
    public void TheBoardFileAloneCanBeReplacedAndCarriesTheOverrides()
    {
        HaveBeenInUse();
        File.Delete(PathOf("Firmware.bin"));
        string output = Start("flash --port usb --board-only --board cyd --protocol usb2lcd --baud 57600").Succeeds();

        Assert.Contains("reset button to use", output);
        Assert.HasCount(1, _nanoff.Calls);
        Assert.AreEqual(("usb2lcd", 57600), (HostOnBoard.Protocol, HostOnBoard.Baud));
    }

    [TestMethod]
    [DataRow("--target ESP32_S3_QUAD --runtime 1.16.0.677", "ESP32_S3_QUAD 1.16.0.677")]
    [DataRow("--runtime latest", "ESP32_S3_OCTAL 1.18.0.1")]
    public void TheRuntimeCanBeChosen(string options, string runtime)
    {
        Start($"flash --port usb --board s3-devkitc-hd44780-i2c {options}").Succeeds();
        Assert.AreEqual(runtime, _nanoff.Runtime);
    }

    [TestMethod]
    public void OnlyTheDefaultRuntimeGivesWayToTheLatest()
    {
        _nanoff.Releases = ["1.18.0.1"];
        Start("flash --port usb --runtime 1.16.0.677").FailsWith("nanoff --listtargets");
        Assert.IsNull(_nanoff.Runtime);

        ChildProcess tool = Start("flash --port usb");
        tool.Succeeds();
        Assert.Contains("1.16.0.677 is not on offer", tool.Errors);
        Assert.AreEqual("ESP32_REV0 1.18.0.1", _nanoff.Runtime);
    }

    [TestMethod]
    [DataRow(
        "System.Device.Gpio v100.2.0.0, checksum 0x0000BEEF",
        "System.Device.Gpio v100.2.0.0 has checksum 0x0000BEEF, and the firmware needs 0x097E7BC5")]
    [DataRow("", "it lacks System.Device.Gpio")]
    public void ARuntimeThatDoesNotSuitIsNamedAndGetsNoFirmware(string gpio, string cause)
    {
        _nanoff.NativeAssemblies[1] = gpio;
        ChildProcess tool = Start("flash --port usb");
        tool.FailsWith(cause);
        Assert.Contains("--runtime", tool.Errors);
        Assert.DoesNotContain("mscorlib", tool.Errors);
        Assert.AreEqual(-1, _nanoff.Deployment.IndexOf("NFMRK"u8));
    }

    [TestMethod]
    public void ARuntimeWithoutTheI2cSlaveSuitsOnlyABoardWithoutOne()
    {
        _nanoff.NativeAssemblies.RemoveAt(2);
        File.WriteAllBytes(PathOf("slave.ini"), Bench.BoardFile("devkitc-hd44780-i2c", ["host.i2c_sda=18", "host.i2c_scl=19"]));
        Start("flash --port usb --board slave.ini").FailsWith("it lacks System.Device.I2c.Slave");
        Start("flash --port usb --board cyd").Succeeds();
        AssertFirmwareAlone();
    }

    [TestMethod]
    public void ABoardThatListsNothingIsFlashedWithAWarning()
    {
        _nanoff.NativeAssemblies.Clear();
        ChildProcess tool = Start("flash --port usb");
        Assert.DoesNotContain("suit", tool.Succeeds());
        Assert.Contains("were not compared", tool.Errors);
        AssertFirmwareAlone();
    }

    [TestMethod]
    [DataRow("", "Speed=9600")]
    [DataRow("--board cyd --for lcd4linux --baud 57600", "Speed 57600")]
    [DataRow("--board cyd --usb --for lcdd", "/usb\"\nSpeed=19200")]
    [DataRow("--protocol usb2lcd --baud 250000", "=ADAPTER,250000")]
    public void ItEndsWithTheCommandThatConfiguresAHostForTheBoard(string options, string setting)
    {
        string command = Start($"flash --port usb {options}").Succeeds().Split('\n')[^1];
        Assert.StartsWith("nanobackpack config ", command);
        Assert.Contains(setting, Start(command["nanobackpack".Length..]).Succeeds());
    }

    [TestMethod]
    public void WhereNoHostCanDriveTheBoardItSaysHowToChooseOne() =>
        Assert.EndsWith("flash it with --for and that name.", Start("flash --port usb --board cyd").Succeeds());

    [TestMethod]
    public void ADryRunPrintsTheCallsAndWhatIsLacking()
    {
        ChildProcess tool = Start("flash --port COM99 --image absent.bin --dry-run");
        Assert.Contains("nanoff --target ESP32_REV0 --serialport COM99 --update", tool.Succeeds());
        Assert.MatchesRegex("^warning: there is no port.*\nwarning: there is no firmware image.*$", tool.Errors);
        Assert.IsEmpty(_nanoff.Calls);
    }

    [TestMethod]
    [DataRow("flash", "nanoff --listports")]
    [DataRow("flash --port absent", "nanoff --listports")]
    [DataRow("flash --port usb --image absent.bin", "name it with --image")]
    [DataRow("flash --port usb --image usb", "empty or too big")]
    [DataRow("flash --port usb --image preview.bin", "preview.bin is an NFMRK2 image")]
    [DataRow("flash --port usb --board-only --image preview.bin", "preview.bin is an NFMRK2 image")]
    [DataRow("flash --port usb --board preview.bin", "preview.bin: line 1")]
    [DataRow("flash --port usb --target ESP32_S3_QUAD", "not for the chip")]
    [DataRow("flash --port usb --board-only --runtime latest", "leave out --runtime")]
    public void NothingIsWrittenUnlessEverythingIsReady(string commandLine, string advice)
    {
        File.WriteAllText(PathOf("preview.bin"), "NFMRK2");
        Start(commandLine).FailsWith(advice);
        Assert.IsEmpty(_nanoff.Calls);
    }

    [TestMethod]
    public void WithoutNanoffItSaysHowToInstallIt()
    {
        File.Delete(PathOf("nanoff"));
        Start("flash --port usb").FailsWith("dotnet tool install -g nanoff --version 2.5.162 --allow-roll-forward");
    }

    [TestMethod]
    [DataRow("2.5.156", "nanoff 2.5.156 cannot be used")]
    [DataRow("3.0.0-preview.1", "nanoff 3.0.0 cannot be used")]
    [DataRow("", "does not tell its version")]
    public void ANanoffThatTheCallsDoNotSuitWritesNothing(string version, string cause)
    {
        _nanoff.Version = version;
        Start("flash --port usb").FailsWith(cause);
        Assert.IsEmpty(_nanoff.Calls);
    }

    [TestMethod]
    [DataRow("", 460800)]
    [DataRow("--flash-baud 115200", 115200)]
    public void EveryCallToTheLoaderGivesTheSpeed(string option, int baud)
    {
        Start($"flash --port usb --baud 57600 {option}").Succeeds();
        Assert.AreEqual(3, _nanoff.Calls.Count(call => call.Contains("--target") && call.Contains($"--baud {baud}")));
    }

    [TestMethod]
    public void ALargeBoardsOwnerIsToldBeforeAnyWriteHowToKeepItsLayout()
    {
        Assert.MatchesRegex("(?s)only with --flash-size 4MB.*Going to write the runtime", Start("flash --port usb").Succeeds());
        _nanoff.Calls.Clear();
        Start("flash --port usb --flash-size 4MB").Succeeds();
        Assert.Contains("--partitiontablesize 4", _nanoff.Calls[0]);
    }

    [TestMethod]
    public void TheTextOfAnEarlierImageCountsAsNewAfterwards()
    {
        HaveBeenInUse();
        byte[] taken = _nanoff.Storage[BoardStore.TakenPath] = [.. "--------0123456789ABCDEF"u8];
        Start("flash --port usb --board-only").Succeeds();
        Assert.AreSame(taken, _nanoff.Storage[BoardStore.TakenPath], "The firmware that stays would take its text again.");

        Start("flash --port usb").Succeeds();
        CollectionAssert.AreNotEqual(taken, _nanoff.Storage[BoardStore.TakenPath]);
    }

    [TestMethod]
    [DataRow("--update", 7, "", "write the runtime (status 7)")]
    [DataRow("blank.bin", 7, "", "clear the old firmware")]
    [DataRow("--filedeployment", 0, "Error deploying content file a to b", "write the board file")]
    [DataRow("Firmware.bin", 7, "", "has no firmware until")]
    public void AFailedStepIsTheLast(string step, int status, string output, string cause)
    {
        _nanoff.Mishap = call => call.Contains(step) ? (status, output) : null;
        Start("flash --port usb").FailsWith(cause);
        Assert.Contains(step, _nanoff.Calls[^1]);
    }

    [TestMethod]
    [DataRow("--devicedetails")]
    [DataRow("--filedeployment")]
    public void TheDebuggerIsGivenTimeToStart(string step)
    {
        int calls = 0;
        _nanoff.Mishap = call => call.Contains(step) && calls++ == 0 ? (2000, "") : null;
        string output = Start("flash --port usb").Succeeds();
        Assert.Contains("Trying again (2 of 3)", output);
        Assert.Contains("native assemblies suit", output);
        AssertFirmwareAlone();
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AnUpdateGetsTheTerminalForItsProgress()
    {
        StartOnTerminal("flash --port usb").Succeeds();
        Assert.DoesNotContain("--verbosity", _nanoff.Calls[0]);
    }

    private void HaveBeenInUse(string target = "ESP32_REV0")
    {
        _nanoff.Runtime = $"{target} 1.16.0.1";
        _nanoff.Storage[Settings] = [1];
        Images.Firmware.CopyTo(_nanoff.Deployment);
    }

    private void AssertFirmwareAlone()
    {
        Assert.IsTrue(_nanoff.Deployment.StartsWith(Images.Firmware), "The firmware is not in its place.");
        Assert.AreEqual(-1, _nanoff.Deployment[Images.Firmware.Length..].IndexOf("NFMRK"u8), "An old assembly is left.");
    }
}
