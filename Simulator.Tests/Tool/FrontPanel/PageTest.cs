namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

/// <summary>Works the front panel in a real, headless Chromium.</summary>
public abstract class PageTest : BrowserTest
{
    /// <summary>Starts a board in this process, and opens its page.</summary>
    private protected async Task<LiveBench> Open(string board = "devkitc-st7032", string protocol = null, params string[] edits)
    {
        LiveBench bench = Own(new LiveBench(board, protocol, edits));
        await Open(bench.Http.BaseAddress);
        return bench;
    }

    private protected async Task Open(Uri address)
    {
        await LaunchBrowser();
        await Page.GoToAsync(address.ToString());
        await Shows("#status", "Live");
    }

    private protected async Task Send(string message)
    {
        await Page.EvaluateExpressionAsync("document.getElementById('message').value = ''");
        await Page.TypeAsync("#message", message + "\n");
    }
}
