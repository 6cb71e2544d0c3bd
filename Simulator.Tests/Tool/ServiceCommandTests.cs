using System.Text.Json.Nodes;
using NanoBackpack.Core;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>The commands of the service channel, through the port and the front panel of <c>run</c>.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class ServiceCommandTests : ToolTest
{
    [TestMethod]
    public void AnEditLastsAsLongAsTheFlashAndABackupCarriesItToAnotherBoard()
    {
        ChildProcess first = Start("run --link one --flash flash");
        Announced(first, "Serial port");
        Assert.Contains("serlcd at 9600 baud", Start("set --port one host.protocol=serlcd").Succeeds());
        first.Signal("TERM");
        first.Succeeds();
        Assert.AreEqual("", first.Errors);

        Announced(Start("run --link one --flash flash"), "Serial port");
        Announced(Start("run --link two --baud 115200"), "Serial port");
        Start("backup --port one shop.json").Succeeds();
        ChildProcess restore = Start("restore --port two --baud 115200 shop.json --as-defaults");
        restore.Succeeds();
        Assert.Contains("warning: the link changes from 115200 to 9600 baud", restore.Errors);

        JsonNode info = JsonNode.Parse(Start("info --port two --json").Succeeds());
        Assert.AreEqual(
            (Product.Version, "serlcd", 9600, "st7032", "16x2", false, 0),
            ((string)info["version"], (string)info["protocol"], (int)info["baud"], (string)info["panel"], (string)info["size"],
                (bool)info["is_locked"], (int)info["counters"]["bad_frames"]));
    }

    [TestMethod]
    public async Task ALockIsNamedAndThePanelsBootButtonAllowsAChange()
    {
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        http.BaseAddress = new Uri(Announced(Start("run --link port --protocol matrix-orbital"), "Front panel"));
        File.WriteAllBytes(PathOf("port"), [254, 203, 245, 160, 0x80]);
        Start("probe --port port").FailsWith("data lock on its display");

        ChildProcess set = Start("set --port port host.protocol=usb2lcd");
        Eventually.Contains("Press its BOOT button", () => set.Output);
        (await http.PostAsync("switches/boot/press", null)).EnsureSuccessStatusCode();

        Assert.Contains("usb2lcd at 19200 baud", set.Succeeds());
    }

    [TestMethod]
    public void TheRateIsFoundOnAPortThatGarblesAWrongOne()
    {
        Announced(Start("run --link port --strict --baud 57600"), "Serial port");
        JsonNode info = JsonNode.Parse(Start("info --port port --json").Succeeds());

        Assert.AreEqual(57_600, (int)info["baud"]);
    }

    [TestMethod]
    [DataRow("info", "--port is needed")]
    [DataRow("info --port absent", "there is no port absent")]
    [DataRow("info --port absent --baud 12", "'12' is not a rate")]
    [DataRow("set --port absent protocol", "SECTION.KEY=VALUE")]
    [DataRow("backup --port absent notes", "notes exists and is not a backup")]
    [DataRow("restore --port absent notes", "notes is not a backup")]
    [DataRow("restore --port absent missing", "cannot read 'missing'")]
    public void AMistakeIsExplained(string commandLine, string cause)
    {
        File.WriteAllText(PathOf("notes"), "keep");
        Start(commandLine).FailsWith(cause);
        Assert.AreEqual("keep", File.ReadAllText(PathOf("notes")));
    }
}
