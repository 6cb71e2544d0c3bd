using System.Collections.Concurrent;
using PuppeteerSharp;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Works a page in a real, headless Chromium.</summary>
public abstract class BrowserTest : ToolTest
{
    private readonly ConcurrentQueue<string> _scriptErrors = [];
    private IBrowser _browser;

    private protected IPage Page { get; private set; }

    [TestCleanup]
    public async Task CloseBrowser()
    {
        if (_browser != null)
        {
            await _browser.DisposeAsync();
        }

        Assert.IsEmpty(_scriptErrors, string.Join('\n', _scriptErrors));
    }

    private protected async Task LaunchBrowser()
    {
        string chromium = Installed.Program("chromium", "chromium-browser", "google-chrome");
        int limit = (int)Eventually.Limit.TotalMilliseconds;
        _browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = chromium,
            Timeout = limit,

            // Chromium refuses to run as root with its sandbox on.
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
        Page = await _browser.NewPageAsync();
        Page.DefaultTimeout = Page.DefaultNavigationTimeout = limit;
        Page.PageError += (_, error) => _scriptErrors.Enqueue(error.Message);
    }

    private protected Task<string> TextOf(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    private protected Task Shows(string selector, string text) =>
        Until("(selector, text) => document.querySelector(selector)?.textContent.includes(text)", selector, text);

    private protected Task Empties(string selector) => Until("selector => document.querySelector(selector).textContent === ''", selector);

    /// <summary>Waits for a script to return true, and fails with what the page says if it never does.</summary>
    private protected async Task Until(string condition, params object[] arguments)
    {
        try
        {
            // On a timer, since a test may hold the page's animation frames back.
            await Page.WaitForFunctionAsync(condition, new WaitForFunctionOptions { PollingInterval = 50 }, arguments);
        }
        catch (WaitTaskTimeoutException)
        {
            string page = await Page.EvaluateExpressionAsync<string>("document.body.innerText.slice(0, 2000)");
            Assert.Fail($"Gave up waiting for {condition} of {string.Join(", ", arguments)}. The page says:\n{page}");
        }
    }
}
