using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Guides;

/// <summary>Runs the commands of docs/guides as they are printed, with a simulated board in place of each serial port.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class GuideTests : ToolTest
{
    [TestMethod]
    public void AProductsStartScreenReachesASecondBoardAndSurvivesItsRescue()
    {
        const string Guide = "replacing-a-module";
        Sh(Block(Guide, "nanobackpack boards"));
        Assert.IsTrue(File.Exists(PathOf("product.svg")));

        Announced(Start("run --board product.ini --link first"), "Serial port");
        Sh(On("first", Block(Guide, "stty") + Block(Guide, "nanobackpack set")));

        ChildProcess second = Start("run --board product.ini --link second --flash flash");
        Announced(second, "Serial port");
        string said = Sh(On("second", Block(Guide, "nanobackpack restore") + Block(Guide, "nanobackpack info")));
        Assert.MatchesRegex(new Regex("Changes: .*BOOT"), said);
        second.Signal("TERM");
        second.Succeeds();

        Bench bench = new("devkitc-lk204", beforePowerUp: board => board.KeepFlashIn(PathOf("flash")));
        bench.PressBoot(4000);
        bench.Wait(5000);
        bench.AssertScreen("|Oven controller     |", "|                    |", "|Starting...         |", "|                    |");
    }

    [TestMethod]
    public void TheArduinoGuidesReplayPrintsWhatItShows()
    {
        static string WithoutTimes(string trace) => Regex.Replace(trace, @"(?m)^ *\d+\.\d{3}", "").TrimEnd();
        string[] example = Block("arduino", "$ printf").Split('\n', 2);

        Assert.AreEqual(WithoutTimes(example[1]), WithoutTimes(Sh(example[0]["$ ".Length..])));
    }

    [TestMethod]
    public void TheArduinoGuidesReadyPinIsDrawnAndGoesHigh()
    {
        Sh(Block("arduino", "nanobackpack boards"));
        JsonNode state = JsonNode.Parse(Start("replay - --board my.ini --protocol matrix-orbital --baud 9600 --json", "Hi").Succeeds());
        VirtualBoard board = new(File.ReadAllBytes(PathOf("my.ini")));
        board.PowerUp();

        Assert.StartsWith("Hi", (string)state["text"][0]);
        Assert.Contains(">GPIO19<", File.ReadAllText(PathOf("my.svg")));
        Assert.IsTrue(board.Machine.Pins[19].Level);
    }

    /// <summary>The one block of code in a guide that starts so.</summary>
    private static string Block(string guide, string start) =>
        Regex.Matches(File.ReadAllText(Repository.PathOf($"docs/guides/{guide}.md")), @"(?ms)^```\w+\n(.*?)^```$")
            .Select(block => block.Groups[1].Value)
            .Single(block => block.StartsWith(start, StringComparison.Ordinal));

    // Naming the rate spares each command its search of several seconds.
    private static string On(string port, string script) => script.Replace("--port", "--baud 19200 --port").Replace("/dev/ttyUSB1", port);

    private string Sh(string script)
    {
        string folder = FolderWithTool();
        ProcessStartInfo start = new("sh", ["-ec", script])
        {
            WorkingDirectory = folder,
            Environment = { ["PATH"] = $"{folder}:{Environment.GetEnvironmentVariable("PATH")}" },
        };
        return Own(new ChildProcess(start)).Succeeds();
    }
}
