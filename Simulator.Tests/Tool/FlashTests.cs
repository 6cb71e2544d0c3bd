using System.Text.Json.Nodes;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Flashes through a stand-in for nanoff, which notes its calls and keeps the files that it is given.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class FlashTests : ToolTest
{
    private const string FileCall = @"^--serialport usb --filedeployment \S+\.json$";

    private string[] Calls => File.Exists(PathOf("calls")) ? File.ReadAllLines(PathOf("calls")) : [];

    [TestInitialize]
    public void PlugIn()
    {
        File.WriteAllText(PathOf("usb"), "");
        File.WriteAllText(PathOf("Firmware.bin"), "NFMRK1");
        InstallNanoff("echo 'Flashing 100%'");
    }

    [TestMethod]
    [DataRow("cyd", "ESP32_REV0", "0x1E0000")]
    [DataRow("s3-devkitc-hd44780-i2c", "ESP32_S3_QUAD", "0x1B0000")]
    public void WritesRuntimeBoardFileAndFirmwareForTheChip(string board, string target, string address)
    {
        string output = Start($"flash --port usb --board {board}").Succeeds();

        Assert.HasCount(3, Calls);
        Assert.AreEqual($"--target {target} --serialport usb --update --verbosity minimal", Calls[0]);
        Assert.MatchesRegex(FileCall, Calls[1]);
        Assert.MatchesRegex($"^--target {target} --serialport usb --deploy --image /.*/Firmware.bin --address {address}$", Calls[2]);
        Assert.MatchesRegex(@"\[3/3\] Writing the firmware\n.*\nFlashing 100%\nDone", output);
    }

    [TestMethod]
    public void TheBoardFileAloneCanBeReplacedAndCarriesTheOverrides()
    {
        File.Delete(PathOf("Firmware.bin"));
        Start("flash --port usb --board-only --board cyd --protocol usb2lcd --baud 57600").Succeeds();

        Assert.MatchesRegex(FileCall, Calls.Single());
        JsonNode file = JsonNode.Parse(File.ReadAllText(PathOf("files.json")))["Files"].AsArray().Single();
        Assert.AreEqual(@"I:\board.ini", (string)file["DestinationFilePath"]);
        Board sent = BoardFile.Parse(File.ReadAllBytes(PathOf(Path.GetFileName((string)file["SourceFilePath"]))));
        Assert.AreEqual((PanelKind.Ili9341, HostProtocol.Usb2Lcd, 57600), (sent.Display.Panel, sent.Host.Protocol, sent.Host.Baud));
    }

    [TestMethod]
    public void TheRuntimeCanBeChosen()
    {
        Start("flash --port usb --board s3-devkitc-hd44780-i2c --target ESP32_S3_OCTAL --runtime 1.17.0.257").Succeeds();
        Assert.StartsWith("--target ESP32_S3_OCTAL --serialport usb --update --fwversion 1.17.0.257", Calls[0]);
    }

    [TestMethod]
    public void ADryRunPrintsTheCallsAndWhatIsLacking()
    {
        ChildProcess tool = Start("flash --port COM99 --image absent.bin --dry-run");
        Assert.Contains("nanoff --target ESP32_REV0 --serialport COM99 --update", tool.Succeeds());
        Assert.MatchesRegex("^warning: there is no port.*\nwarning: there is no firmware image.*$", tool.Errors);
        Assert.IsEmpty(Calls);
    }

    [TestMethod]
    [DataRow("flash", "nanoff --listports")]
    [DataRow("flash --port absent", "nanoff --listports")]
    [DataRow("flash --port usb --image absent.bin", "name it with --image")]
    [DataRow("flash --port usb --image usb", "empty or too big")]
    [DataRow("flash --port usb --board Firmware.bin", "Firmware.bin: line 1")]
    [DataRow("flash --port usb --target ESP32_S3_QUAD", "not for the chip")]
    [DataRow("flash --port usb --board-only --image Firmware.bin", "leave out --image")]
    public void NothingIsWrittenUnlessEverythingIsReady(string commandLine, string advice)
    {
        Start(commandLine).FailsWith(advice);
        Assert.IsEmpty(Calls);
    }

    [TestMethod]
    public void WithoutNanoffItSaysHowToInstallIt()
    {
        File.Delete(PathOf("nanoff"));
        Start("flash --port usb").FailsWith("dotnet tool install -g nanoff");
    }

    [TestMethod]
    [DataRow("exit 7", "the runtime (status 7)", 1)]
    [DataRow("[ $3 != --filedeployment ] || echo 'Error deploying content file a to b'", "the board file", 4)]
    public void AFailedStepIsTheLast(string behaviour, string cause, int calls)
    {
        InstallNanoff(behaviour);
        Start("flash --port usb").FailsWith(cause);
        Assert.HasCount(calls, Calls);
    }

    [TestMethod]
    public void TheBoardFileWaitsForARuntimeThatIsStillStarting()
    {
        InstallNanoff("[ $3 != --filedeployment ] || [ -e started ] || { : > started; exit 208; }");
        Assert.Contains("Trying again (2 of 3)", Start("flash --port usb").Succeeds());
        Assert.HasCount(4, Calls);
        Assert.Contains("--deploy", Calls[^1]);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AnUpdateGetsTheTerminalForItsProgress()
    {
        InstallNanoff("[ \"$5\" != --update ] || [ -t 1 ] || exit 4");
        StartOnTerminal("flash --port usb").Succeeds();
        Assert.AreEqual("--target ESP32_REV0 --serialport usb --update", Calls[0]);
    }

    private void InstallNanoff(string behaviour)
    {
        // Written by another process: a file that this one holds open while it forks cannot be executed.
        string script = $$"""
            #!/bin/sh
            echo "$*" >> calls
            [ $3 != --filedeployment ] || /bin/cp "${4%/*}"/* .
            {{behaviour}}
            """;
        ChildProcess.Run("sh", "-c", "printf '%s\\n' \"$1\" > \"$2\" && chmod +x \"$2\"", "sh", script, PathOf("nanoff"));
    }
}
