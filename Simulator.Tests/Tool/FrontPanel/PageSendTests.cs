namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

[TestClass]
public sealed class PageSendTests : PageTest
{
    [TestMethod]
    public async Task NumbersAreDecimalOrHexAndTextIsInTheBoardsCharset()
    {
        await Open("devkitc-hd44780", "matrix-orbital", "host.charset=utf-8");
        await Send(@"\xFEXKüche 19°C");
        await Shows("#text", "Küche 19°C");

        await Page.SelectAsync("#format", "decimal");
        await Send("254 256");
        await Shows("#error", "\"256\" is not a number from 0 to 255");
        await Send("254, 88 72 105 \" 5°\"");
        await Shows("#text", "Hi 5°     ");

        await Page.SelectAsync("#format", "hex");
        await Send("FE 0");
        await Shows("#error", "not pairs of hex digits");
        await Send("0xFE 02");
        await Shows("#trace .problem", "UNKNOWN");
    }

    [TestMethod]
    public async Task ADarkGlassIsExplainedAndAnExampleLightsItInEveryFormat()
    {
        await Open("cyd");
        await Shows("#text-notice", "mi0283qt takes no plain text");
        foreach (string format in new[] { "text", "decimal", "hex" })
        {
            await Page.SelectAsync("#format", "text");
            await Send(@"\x10\x00");
            await Shows("#glass-notice", "The light is off, so the glass is black");

            await Page.SelectAsync("#format", format);
            await Page.ClickAsync("#examples button");
            await Empties("#glass-notice");
        }

        await Shows("#trace tr:last-child", "Hello");
        Assert.IsNull(await Page.QuerySelectorAsync("#trace .problem"));
    }

    [TestMethod]
    public async Task ALongSendShowsWhatIsLeftAndDoesNotHoldUpAPowerCycle()
    {
        // At this rate the send would outlast the test's limit many times over.
        await Open(protocol: "mpth", edits: "host.baud=1200");
        await Page.EvaluateExpressionAsync("document.getElementById('message').value = 'x'.repeat(100000); 0");
        await Page.ClickAsync("#send button");
        await Shows("#queued", "bytes to go");

        await Page.ClickAsync("#power");
        await Shows("#trace tr:last-child", "restart");
        await Empties("#queued");
        await Send("After");
        await Shows("#text", "After           ");
    }
}
