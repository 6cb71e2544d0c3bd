namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

/// <summary>The page of a simulator that is suspended, stopped or replaced.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class PageStatusTests : PageTest
{
    [TestMethod]
    public async Task ATabThatWasHiddenDuringARestartShowsTheNewBoard()
    {
        ChildProcess first = Start("run --board devkitc-hd44780");
        Uri address = new(Announced(first, "Front panel"));
        await Open(address);
        await Send("Old");
        await Shows("#trace", "Old");

        // A hidden tab gets no animation frames. Headless Chromium hides no tab, so they are held back here.
        await Page.EvaluateExpressionAsync("window.frame = requestAnimationFrame; requestAnimationFrame = next => window.held = next; 0");
        await Until("() => !!window.held");
        first.Signal("TERM");
        first.Succeeds();
        Announced(Start($"run --board devkitc-mi0283qt --http {address.Port}"), "Front panel");
        await Page.EvaluateExpressionAsync("requestAnimationFrame = frame; held(); 0");

        await Shows("#board", "devkitc-mi0283qt");
        Assert.IsNull(await Page.QuerySelectorAsync("#key-1"));
        await Send(@"\x01");
        await Shows("#trace", "version");
        Assert.DoesNotContain("Old", await TextOf("#trace"));
    }

    [TestMethod]
    public async Task ASuspendedSimulatorIsNotLiveAndAStoppedOneHasNoControls()
    {
        ChildProcess tool = Start("run --board devkitc-hd44780");
        await Open(new Uri(Announced(tool, "Front panel")));

        tool.Signal("STOP");
        await Shows("#status", "Not responding");
        tool.Signal("CONT");
        await Shows("#status", "Live");

        tool.Signal("TERM");
        await Shows("#status", "Not running");
        string[] enabled = await Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll(':is(button, input, select):enabled')].map(control => control.id)");
        Assert.AreEqual("problems-only pause clear-trace", string.Join(' ', enabled));
        await Page.Keyboard.DownAsync("1");
        Assert.IsNull(await Page.QuerySelectorAsync("button.down"), "A shortcut still works.");
    }
}
