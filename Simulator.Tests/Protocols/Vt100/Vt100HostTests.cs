using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Tests.Hosts;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>Real Unix programs on the port of <c>nanobackpack run</c>. With PICTURES set to a folder, the manual's pictures are saved there.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class Vt100HostTests : ToolTest, IDisposable
{
    private const int Down = 3;
    private const int Enter = 4;

    private readonly HttpClient _client = new(new HttpClientHandler { UseProxy = false });
    private ChildProcess _tool;

    private JsonNode State => JsonNode.Parse(Get(_tool, "state").Result);

    private string Screen => string.Join('\n', State["text"].AsArray().Select(row => (string)row));

    public void Dispose() => _client.Dispose();

    [TestMethod]
    [DataRow("C.UTF-8", "linux")]
    [DataRow("C", "linux")]
    [DataRow("C", "vt100")]
    public void DialogDrawsAMenuThatTheKeysWork(string locale, string type)
    {
        string dialog = Installed.Program("dialog");
        StartBoard("cyd", "40x12");
        ChildProcess host = StartHost(
            $"stty 115200 sane rows 12 cols 40; LC_ALL={locale} TERM={type} exec {dialog} --title Backup "
            + "--menu 'What is to be saved?' 10 32 3 home 'Home folders' mail 'The mail spool' all Everything");
        WaitFor(@"┌─+Backup─+┐[^$]+home +Home folders[^$]+<Cancel>[^$]+└─+┘");
        if (type == "linux")
        {
            Save("dialog");
        }

        Press(Down);
        Press(Enter);
        host.Succeeds();
        Assert.AreEqual("mail", host.Errors);
    }

    [TestMethod]
    public void WatchFollowsItsCommand()
    {
        string watch = Installed.Program("watch");
        StartBoard("devkitc-ssd1306", "21x8");
        File.WriteAllText(PathOf("level"), "Tank 41%\nPump on\n");
        StartHost($"stty 115200 sane rows 8 cols 21; TERM=vt220 exec {watch} --no-title --interval 0.2 cat level");
        WaitFor(@"\ATank 41% +\nPump on +\n");

        File.WriteAllText(PathOf("level"), "Tank 100%\n");
        WaitFor(@"\ATank 100%\s+\z");
    }

    [TestMethod]
    public void TheManualsScriptDrawsItsStatusScreen()
    {
        string script = Regex.Match(File.ReadAllText(Repository.PathOf("docs/protocols/terminal.md")), "```sh\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        StartBoard("cyd", "26x12", "keys.touch_buttons=no");
        ChildProcess host = Own(new ChildProcess(new ProcessStartInfo("sh", ["-c", script, "status", PathOf("port")])));

        WaitFor(@"\A \S.* \d\d:\d\d:\d\d \n\s+Load +\d+%\s+Memory +\d+%\s+Disk +\d+%\s+● Up \d+d \d+h \d+m *\z");
        Save("status");
        Assert.AreEqual((5, ""), (script.Count('\n'), host.Errors));
    }

    // No systemd runs here, so this does what the unit asks of it. The second session finds what the first has left.
    [TestMethod]
    public void TheUnitsCommandShowsALoginPromptEachTime()
    {
        Installed.Program("agetty");
        StartBoard("cyd", "53x24");
        string unit = Run("config", "getty", "--port", PathOf("port"), "--board", PathOf("board.ini"));
        string command = Regex.Match(unit, "^ExecStart=-/bin/sh -c 'sleep 4; (.*)'$", RegexOptions.Multiline).Groups[1].Value.Replace(@"\\", @"\");
        for (int session = 0; session < 2; session++)
        {
            StartHost(@"printf '\033[2;3r\033(0\033[7m12345'").Succeeds();
            WaitFor("12345");
            using ChildProcess getty = new(new ProcessStartInfo("setsid", ["--wait", "sh", "-c", $"exec <> \"$0\" >&0; {command}", PathOf("port")]));
            WaitFor(@"\A[^─│]* login:\s+\z(?<!12345[\s\S]*)");
            Assert.AreEqual("24 53", ChildProcess.Run("stty", "-F", PathOf("port"), "size"));
        }
    }

    [TestMethod]
    public void SystemdAcceptsTheUnit()
    {
        string unit = PathOf("nanobackpack-console.service");
        File.WriteAllText(unit, Run("config", "getty", "--port", "/dev/serial/by-id/usb-1a86_USB Serial%20", "--board", "cyd"));
        using ChildProcess check = new(new ProcessStartInfo(Installed.Program("systemd-analyze"), ["verify", "--man=no", unit]));

        check.Succeeds();
        Assert.DoesNotContain("nanobackpack", check.Errors);
    }

    [TestMethod]
    public void LcddFillsTheScreenAndTheKeysWorkItsMenu()
    {
        const int Left = 0;
        using HostBench bench = new("devkitc-hd44780", "terminal");
        using LcdprocClient client = new(bench);
        client.Do("screen_add s", "screen_set s -heartbeat off -priority foreground", "widget_add s last string", "widget_set s last 15 4 corner");
        bench.WaitForScreen("\n              corner");

        bench.Press(inputs => inputs.SetKey(Left, true), inputs => inputs.SetKey(Left, false));
        bench.WaitForScreen(">Options");
        bench.AssertAllWasUnderstood();
    }

    private void StartBoard(string board, string size, params string[] edits)
    {
        File.WriteAllBytes(PathOf("board.ini"), Bench.BoardFile(board, ["host.protocol=terminal", $"display.size={size}", .. edits]));
        _tool = Start("run --board board.ini --link port");
        Announced(_tool, "Serial port");
    }

    private ChildProcess StartHost(string command) =>
        Own(new ChildProcess(new ProcessStartInfo("sh", ["-c", $"exec <> port >&0; {command}"]) { WorkingDirectory = PathOf("") }));

    private void WaitFor(string pattern)
    {
        Eventually.True(() => Regex.IsMatch(Screen, pattern), () => $"No {pattern} in:\n{Screen}");
        Assert.AreEqual((0, 0), ((int)State["lost_bytes"], State["violations"].AsArray().Count));
    }

    private Uri Route(string route) => new(Announced(_tool, "Front panel") + route);

    private void Press(int button) => _client.PostAsync(Route($"touch/press?x={26 + (53 * button)}&y=220"), null).Result.EnsureSuccessStatusCode();

    private void Save(string name)
    {
        if (Environment.GetEnvironmentVariable("PICTURES") is { } folder)
        {
            Get(_tool, "wait").Wait();
            File.WriteAllBytes(Path.Combine(folder, $"terminal-{name}.png"), _client.GetByteArrayAsync(Route("screen.png")).Result);
        }
    }
}
