using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Tests.Panels;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>The real LCDd, from LCDproc.</summary>
[TestClass]
public class LcddTests
{
    [TestMethod]
    [DataRow("lcd", "devkitc-st7032", "LK162-12")]
    [DataRow("lkd", "devkitc-st7032", "LK162-12")]
    [DataRow("lcd", "devkitc-hd44780-i2c", "LK204-25")]
    [DataRow("lkd", "devkitc-hd44780", "LK204-25")]
    [DataRow("vfd", "devkitc-hd44780", "LK204-25")]
    [DataRow("vkd", "devkitc-hd44780", "LK204-25")]
    public void ShowsTextAndBarsAndReadsTheIdentity(string type, string board, string model)
    {
        using HostBench bench = new(board, "auto");
        using LcdprocClient client = new(bench, type);
        ShowScreen(client);
        client.Do("widget_add s across hbar", "widget_set s across 1 2 34");
        bench.WaitForScreen("Hello LCDd ");
        bench.WaitForScreen("\n██████▉ ");

        client.Do("widget_del s across", "widget_add s up vbar", "widget_set s up 16 2 12");
        bench.WaitForScreen("Hello LCDd     ▄");
        bench.WaitForScreen("\n               █");

        // LCDd asks anew each time, and waits only 0.5 ms, which a busy computer can miss.
        Eventually.Contains($"Model: {model}, Firmware Rev.: 0x50", () =>
        {
            // Leaves it time to discard a reply that came late.
            bench.Live.WaitAsync(200_000).Wait();
            return client.Ask("info");
        });
        bench.AssertAllWasUnderstood();
    }

    [TestMethod]
    [DataRow("lcd")]
    [DataRow("lkd")]
    [DataRow("vfd")]
    [DataRow("vkd")]
    public void AKeyReachesAClientAndAClientSwitchesAnOutput(string type)
    {
        using HostBench bench = new("devkitc-hd44780", "matrix-orbital");
        using LcdprocClient client = new(bench, type);
        ShowScreen(client);
        client.Do("client_add_key Up", "output 1");
        bench.WaitForScreen("Hello LCDd");
        bench.Press(inputs => inputs.SetKey(2, true), inputs => inputs.SetKey(2, false));

        Assert.StartsWith("key Up", client.NextEvent("key"));
        Eventually.True(() => bench.Live.Read(board => board.Machine.Pins[32].Duty) == 1);
        bench.AssertAllWasUnderstood();
    }

    [TestMethod]
    [DataRow("auto", true)]
    [DataRow("matrix-orbital", true)]
    [DataRow("matrix-orbital-v7", true)]
    [DataRow("usb2lcd", true)]
    [DataRow("adafruit", false)]
    [DataRow("crystalfontz", true)]
    [DataRow("crystalfontz-634", false)]
    [DataRow("serlcd", false)]
    public void ThePrintedConfigurationFillsTheScreenAndFiveKeysWorkTheMenu(string protocol, bool hasKeys)
    {
        const int Left = 0;
        using HostBench bench = new("devkitc-hd44780", protocol, "host.port=usb");
        using LcdprocClient client = new(bench);
        ShowScreen(client);
        client.Do("widget_add s last string", "widget_set s last 15 4 corner", "widget_add s across hbar", "widget_set s across 1 2 34");

        // CFontz leaves the bottom line of its bars dark.
        Regex screen = new("^Hello LCDd {10}\n[█▒]{5}.. {13}\n {20}\n {14}corner$");
        Eventually.True(() => screen.IsMatch(bench.Screen), () => bench.Screen);
        Assert.AreEqual(1, bench.Live.Read(board => board.Backlight), 0.001);
        if (hasKeys)
        {
            bench.Press(inputs => inputs.SetKey(Left, true), inputs => inputs.SetKey(Left, false));
            bench.WaitForScreen("Options");
        }

        bench.AssertNoViolation();
    }

    [TestMethod]
    [DataRow("serlcd", "16x1", 16, 1)]
    [DataRow("serlcd", "16x4", 16, 2)]
    [DataRow("serlcd", "40x4", 20, 4)]
    [DataRow("serlcd", "16x4", 16, 4, "2.5")]
    [DataRow("crystalfontz", "20x4", 16, 2, "CFA533")]
    [DataRow("crystalfontz", "16x2", 16, 2, "CFA635")]
    [DataRow("crystalfontz", "40x4", 20, 4)]
    [DataRow("crystalfontz", "8x2", 8, 2)]
    [DataRow("crystalfontz-634", "40x4", 40, 4)]
    [DataRow("usb2lcd", "12x4", 12, 4)]
    [DataRow("adafruit", "24x2", 24, 2)]
    public void EveryCellThatClientsAreOfferedShowsInItsPlace(string protocol, string size, int columns, int rows, string model = "")
    {
        using HostBench bench = new("devkitc-hd44780", protocol, [.. Lists.Sized(size), $"host.module_type={model}"]);
        FillEveryCell(bench, columns, rows);
    }

    [TestMethod]
    [DataRow("cyd", "matrix-orbital", 26, 8)]
    [DataRow("cyd", "crystalfontz-634", 26, 8)]
    [DataRow("devkitc-ssd1306", "auto", 21, 8)]
    [DataRow("devkitc-ssd1306", "usb2lcd", 21, 8)]
    [DataRow("devkitc-ssd1306", "adafruit", 21, 8)]
    public void ClientsAreOfferedEveryRowOfAPixelPanel(string board, string protocol, int columns, int rows)
    {
        using HostBench bench = new(board, protocol, $"display.size={columns}x{rows}");
        FillEveryCell(bench, columns, rows);
    }

    [TestMethod]
    [DataRow("20x4")]
    [DataRow("16x2")]
    public void ACrystalfontzKeyReachesAClient(string size)
    {
        using HostBench bench = new("devkitc-hd44780", "crystalfontz", $"display.size={size}");
        using LcdprocClient client = new(bench);
        ShowScreen(client);
        client.Do("client_add_key Up");
        bench.WaitForScreen("Hello LCDd");
        bench.Press(inputs => inputs.SetKey(2, true), inputs => inputs.SetKey(2, false));

        Assert.StartsWith("key Up", client.NextEvent("key"));
        bench.AssertAllWasUnderstood();
    }

    [TestMethod]
    [DataRow("crystalfontz")]
    [DataRow("crystalfontz-634")]
    [DataRow("serlcd")]
    [DataRow("adafruit")]
    public void TextBarsIconsAndBigDigitsAreAllUnderstood(string protocol)
    {
        using HostBench bench = new("devkitc-hd44780", protocol);
        using LcdprocClient client = new(bench);
        ShowScreen(client);
        client.Do("widget_add s signs string", "widget_set s signs 1 2 {a@b $_[]}", "widget_add s icon icon", "widget_set s icon 1 3 BLOCK_FILLED");
        bench.WaitForScreen("a@b $_[]            \n█ ");
        client.Do("widget_add s up vbar", "widget_set s up 20 4 20", "widget_set s text 1 1 Bar");
        bench.WaitForScreen("Bar  ");
        client.Do("widget_del s up", "widget_add s digit num", "widget_set s digit 15 8", "widget_set s text 1 1 Digit");
        bench.WaitForScreen("Digit  ");

        bench.AssertAllWasUnderstood();
    }

    // Each number is a column of dots, with the top dot in bit 0.
    [TestMethod]
    [DataRow("20x4", 0xFFFFFFFFFFFFFFFF, 0xF00000000000000F)]
    [DataRow("21x8", 0xFFFFFFFFUL, 0xC0000003UL)]
    public void ALargeZeroOnAnOledIsARingOfEvenStrokes(string size, ulong upright, ulong topAndBottom)
    {
        using HostBench bench = new("devkitc-ssd1306", "matrix-orbital", $"display.size={size}");
        using LcdprocClient client = new(bench);
        ShowScreen(client);
        client.Do("widget_del s text", "widget_add s digit num", "widget_set s digit 2 0");

        ulong[] ring = [.. Enumerable.Repeat(upright, 3), .. Enumerable.Repeat(topAndBottom, 6), .. Enumerable.Repeat(upright, 3)];
        ulong[] Lit() => [.. bench.Live.Read(board => ((OledPanel)board.Panel).Dots()).Where(column => column != 0)];
        Eventually.True(() => Lit().SequenceEqual(ring), () => string.Join('\n', Lit().Select(column => $"{column:X16}")));

        client.Do("widget_del s digit", "widget_add s text string", "widget_set s text 1 1 {Text again}");
        Eventually.True(() => bench.Screen.TrimEnd() == "Text again", () => bench.Screen);
        bench.AssertAllWasUnderstood();
    }

    [TestMethod]
    public void TheTouchButtonsOfAColourPanelWorkTheMenu()
    {
        const int Down = 3;
        const int Enter = 4;
        const int Escape = 5;
        using HostBench bench = new("cyd", "matrix-orbital");
        using LcdprocClient client = new(bench);
        client.Do(
            "client_set -name test",
            "menu_add_item \"\" first action First",
            "menu_add_item \"\" second action Second",
            "menu_set_main \"\"");

        void Touch(int button) =>
            bench.Press(inputs => inputs.Touch((button * 320 / 6) + 26, 218), inputs => inputs.ReleaseTouch());

        Touch(Escape);
        Eventually.Contains(">First", () => string.Join('\n', bench.Live.ReadTrace()));
        Touch(Down);
        Touch(Enter);

        Eventually.Contains("menuevent select second", () => client.NextEvent("menuevent"));
        bench.AssertAllWasUnderstood();
    }

    internal static void ShowScreen(LcdprocClient client) => client.Do(
        "screen_add s",
        "screen_set s -priority foreground -heartbeat off",
        "widget_add s text string",
        "widget_set s text 1 1 {Hello LCDd}");

    private static void FillEveryCell(HostBench bench, int columns, int rows)
    {
        using LcdprocClient client = new(bench);
        Assert.AreEqual((columns, rows), client.Size);
        string[] text = HostFrames.Changing(0, columns, rows);
        client.Do("screen_add s", "screen_set s -priority foreground -heartbeat off");
        foreach ((int row, string line) in text.Index())
        {
            client.Do($"widget_add s {row} string", $"widget_set s {row} 1 {row + 1} {{{line}}}");
        }

        string Seen() => string.Join('\n', bench.Screen.Split('\n').Select(line => line.TrimEnd())).TrimEnd();
        Eventually.True(() => Seen() == string.Join('\n', text), Seen);
        bench.AssertNoViolation();
    }
}
