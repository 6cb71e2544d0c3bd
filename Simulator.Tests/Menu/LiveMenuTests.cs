using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Hosts;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Menu;

/// <summary>The menu of a live board: through the front panel of <c>run</c>, and with the real hosts.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class LiveMenuTests : ToolTest
{
    [TestMethod]
    public async Task TheFrontPanelsBootButtonMakesAnEditThatLastsAsLongAsTheFlash()
    {
        const string Run = "run --board devkitc-hd44780-i2c --flash flash";
        ChildProcess first = Start(Run);
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        string panel = Announced(first, "Front panel");
        async Task Boot(string action) => (await http.PostAsync($"{panel}switches/boot/{action}", null)).EnsureSuccessStatusCode();
        JsonNode State() => JsonNode.Parse(http.GetStringAsync($"{panel}state").Result);
        string Glass() => string.Join('\n', State()["text"].AsArray().Select(row => (string)row));
        async Task Pick(string entry, string result)
        {
            for (int step = 0; step < 40 && !Glass().Contains(entry); step++)
            {
                await Boot("press");
            }

            await Boot("down");
            Eventually.Contains(result, Glass);
            await Boot("up");
        }

        // On a busy computer two requests may be too far apart for a double press, so it presses until the menu shows.
        await Pick("Baud rate", "Set baud rate");
        await Pick("57600", "Saving");
        Eventually.Contains("57600 baud", Glass);
        first.Signal("TERM");
        first.Succeeds();

        panel = Announced(Start(Run), "Front panel");
        Assert.AreEqual(57600, (int)State()["baud"]);
    }

    [TestMethod]
    [DataRow("LCDd", "crystalfontz")]
    [DataRow("lcd4linux", "matrix-orbital")]
    public void ItFindsARealHostAtTheRateThatItGaveItsPort(string host, string protocol)
    {
        string program = Installed.Program(host);
        using HostBench bench = new("devkitc-hd44780-i2c", "mpth", isStrict: true);
        bench.Live.Operate(board =>
        {
            foreach (int milliseconds in new[] { 100, 100, 800 })
            {
                board.Inputs.SetBoot(true);
                board.RunFor(milliseconds * VirtualClock.Millisecond);
                board.Inputs.SetBoot(false);
                board.RunFor(200 * VirtualClock.Millisecond);
            }
        });
        bench.WaitForScreen("Listening");

        if (host == "LCDd")
        {
            string configuration = bench.ConfigureFor(protocol, 115200, "lcdd", ("Port=", LcdprocClient.FreePort()));
            bench.Start(program, "-f", "-s", "0", "-c", configuration);
        }
        else
        {
            string bar = "strftime('%S', time()) * 1.6";
            bench.Start(program, "-F", "-f", bench.ConfigureFor(protocol, 115200, host, ("expression (?=proc_stat)", bar)));
        }

        Eventually.Contains($"{protocol,-20}\nat 115,200?", () => bench.Screen);
    }
}
