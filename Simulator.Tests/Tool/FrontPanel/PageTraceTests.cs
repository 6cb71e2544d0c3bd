using NanoBackpack.Simulator.Live;

namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

[TestClass]
public sealed class PageTraceTests : PageTest
{
    private const string View = "document.getElementById('trace-view')";

    [TestMethod]
    public async Task TheTraceFollowsUntilTheReaderScrollsUp()
    {
        LiveBench bench = await OpenAtSpeed();
        await bench.Post("send", Homes(100), "first");
        await IsInView("first");

        // The error takes a line from the trace's height.
        await Send(@"\q");
        await Shows("#error", "not an escape");
        await bench.Post("send", Homes(20), "second");
        await IsInView("second");

        await Page.ClickAsync("#problems-only");
        await Page.ClickAsync("#problems-only");
        await bench.Post("send", Homes(20), "third");
        await IsInView("third");

        await Page.EvaluateExpressionAsync($"new Promise(scrolled => {{ {View}.onscroll = () => scrolled(); {View}.scrollTop = 0; }})");
        await bench.Post("send", "fourth");
        await Shows("#trace", "fourth");
        Assert.AreEqual(0, await Page.EvaluateExpressionAsync<int>($"{View}.scrollTop"));
    }

    [TestMethod]
    public async Task AProblemAndItsReasonOutlastAnyNumberOfGoodCommands()
    {
        LiveBench bench = await OpenAtSpeed();
        await Page.ClickAsync("#pause");
        await bench.Post("send", 254, 71, 99, 1, Homes(3 * LiveBoard.TraceCapacity), "end");
        await Page.ClickAsync("#pause");
        await Shows("#trace", "\"end\"");

        await Page.ClickAsync("#problems-only");
        await Shows("#trace", "the column is 99, but must be from 1 to 20");
        Assert.HasCount(1, await Page.QuerySelectorAllAsync("#trace tr"));

        await Page.ClickAsync("#clear-trace");
        await Page.ClickAsync("#problems-only");
        Assert.AreEqual("", await TextOf("#trace"));
    }

    [TestMethod]
    public async Task InputsThatNoHostHasEnabledShowInTheTrace()
    {
        await Open("devkitc-mi0283qt");
        await Page.ClickAsync("[aria-label='Turn anticlockwise']");
        await Page.FocusAsync("#glass");
        await Page.Keyboard.PressAsync("Space");

        await Shows("#trace", "encoder -1");
        await Shows("#trace", "touch down at 160, 120");
        await Shows("#trace", "touch up at 160, 120");
    }

    [TestMethod]
    public async Task DigitsWorkAfterAClickInTheTraceButNotInTheField()
    {
        LiveBench bench = await Open("devkitc-hd44780", "matrix-orbital");
        await Page.TypeAsync("#message", "5");
        await Page.ClickAsync("#trace-view");
        await Page.Keyboard.PressAsync("1");
        await Page.ClickAsync("#problems-only");
        await Page.Keyboard.PressAsync("2");

        CollectionAssert.AreEqual(Bench.Bytes("AB"), bench.Read(2));
    }

    private static byte[] Homes(int count) => Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 72), count));

    private Task<LiveBench> OpenAtSpeed() => Open("devkitc-hd44780", "matrix-orbital", "host.baud=57600");

    private Task IsInView(string text) => Until(
        $$"""
        text => {
          const row = document.querySelector('#trace tr:last-child');
          return row?.textContent.includes(text) && {{View}}.scrollTop > 0
            && row.getBoundingClientRect().bottom <= {{View}}.getBoundingClientRect().bottom + 1;
        }
        """,
        text);
}
