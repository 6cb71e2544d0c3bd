using NanoBackpack.Simulator.Esp32;
using PuppeteerSharp;

namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

/// <summary>The page's glass and controls.</summary>
[TestClass]
public sealed class BrowserTests : PageTest
{
    private const string Glass = "document.getElementById('glass').toDataURL()";

    [TestMethod]
    public async Task TextReachesTheGlassAndKeysReachTheSerialPort()
    {
        LiveBench bench = await Open("devkitc-hd44780", "matrix-orbital");
        string splash = await Page.EvaluateExpressionAsync<string>(Glass);

        await Send(@"\xFEX<b>Hi</b>");
        await Shows("#text", "<b>Hi</b>");
        await Shows("#trace", "\"<b>Hi</b>\"");
        await Until($"splash => {Glass} !== splash", splash);
        Assert.IsNull(await Page.QuerySelectorAsync("main b"), "Device text became markup.");

        await Page.ClickAsync("#key-1");
        await Page.FocusAsync("#key-2");
        await Page.Keyboard.PressAsync("Space");
        await Page.Keyboard.PressAsync("3");
        CollectionAssert.AreEqual(Bench.Bytes("ABC"), bench.Read(3));
    }

    [TestMethod]
    public async Task TouchEncoderAndNavigationSwitchReachTheFirmware()
    {
        const int TouchPosition = 0x80;
        const int EncoderPosition = 0x90;
        const int NavigationPosition = 0xA0;
        LiveBench bench = await Open("devkitc-mi0283qt");

        // Touch, encoder and navigation switch are off until CTRL FEATURES. VERSION follows, for its reply.
        bench.Ask(4, 0x05, 0x07, 0x0E, 0x01);

        await Page.ClickAsync("[aria-label='Turn clockwise']");
        await Page.Keyboard.PressAsync("+");
        await Page.ClickAsync("#up");
        await Page.FocusAsync("#glass");
        await Page.Keyboard.PressAsync("ArrowRight");
        await Page.Keyboard.PressAsync("Space");

        // The page posts in order, so once this has been answered the rest is done.
        await Send(@"\x01");
        bench.Read(4);
        Assert.AreEqual(2, bench.Ask(2, EncoderPosition)[0]);
        Assert.AreNotEqual(0, bench.Ask(3, NavigationPosition)[1]);
        byte[] touch = bench.Ask(6, TouchPosition);
        Assert.AreEqual(170, (touch[0] << 8) | touch[1], 2);
        Assert.AreEqual(120, (touch[2] << 8) | touch[3], 2);
    }

    [TestMethod]
    [DataRow("devkitc-grove-rgb", "adafruit", @"\xFE\xD0\xFF\x33\x00", "100% 20% 0%")]
    [DataRow("cyd", "matrix-orbital-v7", @"\xFE\xBB\xB8\x01\xFF\xFF", "buzzer440 Hz")]
    public async Task TheLightsColourAndTheBuzzerAreShown(string board, string protocol, string command, string reading)
    {
        await Open(board, protocol);

        await Send(command);
        await Shows("#levels", reading);
    }

    [TestMethod]
    public async Task WhatWouldLoseSettingsIsSaidBeforehand()
    {
        LiveBench bench = await Open(protocol: "mpth");
        await Shows("#boot-hint:not([hidden])", "erases the saved settings");
        Assert.AreEqual("", await TextOf("#save-notice"));

        // After a burst of ten, a save waits for a minute, which is long enough to be seen on any computer.
        bench.Live.Operate(board =>
        {
            for (int save = 1; save <= 11; save++)
            {
                board.Send(Bench.Bytes(0x80, 19, save % 2));
                board.RunFor(VirtualClock.Second);
            }
        });
        await Shows("#save-notice", "A power cycle now loses them");

        bench.Live.Operate(board => board.Settle());
        await Empties("#save-notice");
    }

    [TestMethod]
    public async Task ThePanelCanBeUnplugged()
    {
        await Open();
        await Send("Hello");
        await Shows("#text", "Hello");

        await Page.ClickAsync("#unplug");
        await Shows("#glass-notice", "The panel is unplugged");
        Assert.DoesNotContain("Hello", await TextOf("#text"));

        await Page.ClickAsync("#unplug");
        await Shows("#text", "Hello");
    }

    [TestMethod]
    [DataRow("devkitc-hd44780")]
    [DataRow("devkitc-mi0283qt")]
    public async Task OnAPhoneAllIsInViewAndFitsAFinger(string board)
    {
        const int Width = 320;
        LiveBench bench = await Open(board, "matrix-orbital");
        await Page.SetViewportAsync(new ViewPortOptions { Width = Width, Height = 640 });
        await bench.Post("send", 254, 193, new byte[1], 254, 78, 99, new byte[8], new string('w', 80));
        await Shows("#trace", "www");

        string[] cutOff = await Page.EvaluateExpressionAsync<string[]>($$"""
            [...document.querySelectorAll('main *')]
              .filter(part => part.getBoundingClientRect().right > {{Width}}).map(part => part.outerHTML.slice(0, 60))
            """);
        Assert.IsEmpty(cutOff, string.Join('\n', cutOff));
        Assert.IsTrue(await Page.EvaluateExpressionAsync<bool>(
            "[document.documentElement, document.getElementById('trace-view')].every(view => view.scrollWidth <= view.clientWidth)"));
        string[] small = await Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('button, select, label, #message')]
              .filter(part => Math.min(part.offsetWidth, part.offsetHeight) < 44).map(part => part.outerHTML.slice(0, 60))
            """);
        Assert.IsEmpty(small, string.Join('\n', small));
    }
}
