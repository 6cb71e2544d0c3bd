using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class CommandLineTests : ToolTest
{
    [TestMethod]
    [DataRow("replya -", "'replya' is not a command")]
    [DataRow("--bord cyd", "'--bord' is not a command or option")]
    [DataRow("replay --jsno -", "'--jsno' is not a command or option here; see nanobackpack replay --help")]
    [DataRow("replay", "replay")]
    [DataRow("replay absent.bin", "cannot read 'absent.bin': no such file")]
    [DataRow("replay .", "it is a folder")]
    [DataRow("replay - --board cydd", "neither a file nor a built-in board (cyd, ")]
    [DataRow("replay - --protocol morse", "with --protocol morse: ")]
    [DataRow("replay - --protocol mpth#", "not a valid protocol")]
    [DataRow("replay - --baud 0", "with --baud 0: ")]
    [DataRow("replay - --png absent/screen.png", "cannot write 'absent/screen.png'")]
    [DataRow("replay - --json --trace --png absent/screen.png", "cannot write 'absent/screen.png'")]
    [DataRow("replay - --json --trace --png .", "cannot write '.': it is a folder")]
    [DataRow("replay - --png bad.ini", "bad.ini exists and is not a .png file")]
    [DataRow("replay - --png -", "--png takes the path of a file")]
    [DataRow("replay - --flash bad.ini", "bad.ini is a file")]
    [DataRow("replay - --cpu -1", "'-1' is not a whole number of nanoseconds from 0 to 1000")]
    [DataRow("run --cpu 2.5", "'2.5' is not a whole number")]
    [DataRow("check bad.ini", "bad.ini: line 2: ")]
    [DataRow("check huge.ini", "16 KB")]
    [DataRow("run --tcp 70000", "'70000' is not a port")]
    [DataRow("run --tcp 0 --link port", "--link")]
    [DataRow("replay - --for lcdproc", "'lcdproc' is not a host program; use lcdd, ")]
    [DataRow("replay - --usb --baud 460800", "with --usb --baud 460800: ")]
    [DataRow("check bad.ini --usb", "bad.ini: line 2: ")]
    [DataRow("boards cydd", "no built-in board 'cydd'")]
    public void AMistakeGetsOneLineAndNoOutput(string commandLine, string cause)
    {
        File.WriteAllText(PathOf("bad.ini"), "[host]\nbuad = 9600\n");
        File.WriteAllText(PathOf("huge.ini"), new string('#', 20_000));
        ChildProcess tool = Start(commandLine);
        tool.FailsWith(cause);
        Assert.AreEqual("", tool.Output);
        Assert.StartsWith("[host]", File.ReadAllText(PathOf("bad.ini")));
    }

    [TestMethod]
    public void HelpNamesEveryCommand()
    {
        string help = Start("--help").Succeeds();
        foreach (string command in new[] { "run", "replay", "check", "boards", "flash", "config", "probe" })
        {
            Assert.Contains($"\n  {command} ", help);
        }
    }

    [TestMethod]
    public void OptionsMayComeBeforeTheCommand() =>
        Assert.Contains("\"baud\":57600", Start("--baud 57600 replay - --json").Succeeds());

    [TestMethod]
    [DataRow("--for lcdd --board cyd", "09", 19200, "")]
    [DataRow("--for lcd4linux", "34", 19200, "")]
    [DataRow("--for lcd-smartie", "34", 115200, "")]
    [DataRow("--for lcdd --baud 9600 --protocol usb2lcd", "5b", 9600, "")]
    [DataRow("--for lcdd --baud 57600", "34", 57600, "warning: lcdd cannot use 57600 baud, only 1200, 2400, 9600, 19200")]
    public void ForPicksWhatAHostExpectsUnlessItIsGiven(string options, string moduleType, int baud, string warning)
    {
        ChildProcess tool = Start($"replay - --json {options}", 254, 55);
        JsonNode state = JsonNode.Parse(tool.Succeeds());
        Assert.AreEqual((moduleType, baud, warning), ((string)state["reply"], (int)state["baud"], tool.Errors));
    }

    [TestMethod]
    public void CheckGivesARowForEachWire()
    {
        string output = Start("check -", ShippedBoards.Read("devkitc-st7032")).Succeeds();
        Assert.Contains("16x2 ST7032", output);
        Assert.MatchesRegex(@"GPIO16 .* host's TX .* \[host\] rx", output);
        Assert.MatchesRegex("GPIO21 .* panel SDA", output);
        Assert.Contains("Power the panel from 3.3 V", output);
    }

    [TestMethod]
    public void WithUsbAFileNeedsNoHostPins()
    {
        byte[] file = Bench.BoardFile("cyd", ["host.rx=", "host.tx="]);
        Start("check -", file).FailsWith("rx");
        string output = Start("check --usb -", file).Succeeds();
        Assert.Contains("mi0283qt at 9600 baud on the USB socket", output);
        Assert.DoesNotContain("host's TX", output);

        File.WriteAllBytes(PathOf("bare.ini"), file);
        Assert.Contains("Reply: 09", Start("replay --usb - --board bare.ini --for lcdd", 254, 55).Succeeds());
    }

    [TestMethod]
    public void BoardsListsThemAll()
    {
        string output = Start("boards").Succeeds();
        foreach (string name in ShippedBoards.Names)
        {
            Assert.Contains($" {name} ", output);
        }
    }

    [TestMethod]
    public void ABoardIsWrittenOutButNeverOverAnEditedOne()
    {
        Start("boards cyd").Succeeds();
        CollectionAssert.AreEqual(ShippedBoards.Read("cyd"), File.ReadAllBytes(PathOf("cyd.ini")));

        File.WriteAllText(PathOf("cyd.ini"), "edited");
        Start("boards cyd").FailsWith("cyd.ini exists");
        Assert.AreEqual("edited", File.ReadAllText(PathOf("cyd.ini")));
    }
}
