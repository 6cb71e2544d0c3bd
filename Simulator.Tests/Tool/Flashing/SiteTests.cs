using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Imaging;
using NanoBackpack.Simulator.Site;
using PuppeteerSharp;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>Builds the install page, serves it below a path as GitHub Pages does, and works it in Chromium.</summary>
[TestClass]
public sealed class SiteTests : BrowserTest
{
    private const string S3Board = "s3-devkitc-hd44780-i2c";

    // Lays the manifest's parts out in a flash as ESP Web Tools would, and gives the chip and the flash's SHA-256.
    private const string WhatItWouldWrite = """
        async () => {
          const manifest = await (await fetch(document.querySelector('esp-web-install-button').getAttribute('manifest'))).json();
          const [{ chipFamily, parts }] = manifest.builds;
          const flash = new Uint8Array(16 << 20);
          let end = 0;
          for (const { path, offset } of parts) {
            if (offset % 4096) throw new Error('Erasing this part would take the end of the one before.');
            const bytes = new Uint8Array(await (await fetch(path)).arrayBuffer());
            flash.set(bytes, offset);
            end = offset + bytes.length;
          }
          const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', flash.subarray(0, end)));
          return `${chipFamily} ${[...digest].map(value => value.toString(16).padStart(2, '0')).join('')}`;
        }
        """;

    private readonly ConcurrentQueue<string> _requests = [];
    private WebApplication _server;

    [TestInitialize]
    public void Download()
    {
        File.WriteAllBytes(PathOf("Firmware.bin"), Images.Firmware);
        Runtimes.Write(PathOf(ChipRuntime.Of(Chip.Esp32).ZipName), Runtimes.Files());
    }

    [TestCleanup]
    public async Task StopServer() => await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);

    [TestMethod]
    public async Task WhatThePageWouldWriteIsWhatImageWrites()
    {
        Runtimes.Write(PathOf(ChipRuntime.Of(Chip.Esp32S3).ZipName), Runtimes.Files(Runtimes.Esp32S3));
        await Open($"--board cyd --board {S3Board}");
        await AssertWrites("ESP32", "--board cyd --for lcdd --usb");

        await Pick("mi0283qt", "pins");
        await AssertWrites("ESP32", "--board cyd --protocol mi0283qt");

        await Pick(S3Board);
        Assert.IsTrue(await Page.EvaluateExpressionAsync<bool>("document.querySelector('[value=mi0283qt]').disabled"));
        await Pick("serlcd");
        await Page.SelectAsync("#size", "8");
        await AssertWrites("ESP32-S3", $"--board {S3Board} --protocol serlcd --flash-size 8MB");

        await Page.ReloadAsync();
        await Shows("#command", $"nanobackpack-{S3Board}-serlcd-pins.bin");
        IEnumerable<string> foreign = _requests.Where(url => !url.Contains(_server.Urls.Single()));
        Assert.AreEqual("", string.Join(' ', foreign.Where(url => !url.StartsWith("data:", StringComparison.Ordinal))));
    }

    [TestMethod]
    public async Task ItShowsTheWiringThePictureAndTheHostsConfigurationOnAPhoneToo()
    {
        await Open("--board devkitc-hd44780-i2c");
        await Page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        await Pick("lcd4linux", "pins");
        await Shows("#wiring", "GPIO16host's TX");
        await Shows("#notes", "needs a divider");
        await Until("() => ['picture', 'drawing'].every(id => document.getElementById(id).naturalWidth > 0)");
        Assert.AreEqual(
            Start("check devkitc-hd44780-i2c --svg").Succeeds(),
            await Page.EvaluateExpressionAsync<string>("fetch(drawing.src).then(file => file.text()).then(text => text.trimEnd())"));

        await Page.TypeAsync("#port", "/dev/ttyS9");
        Assert.AreEqual(
            Start("config lcd4linux --port /dev/ttyS9 --board devkitc-hd44780-i2c").Succeeds(),
            await TextOf("#configuration"));
        Assert.AreEqual(360, await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));

        await Pick("crystalfontz");
        await Shows("#baud", "115,200");
        Assert.IsFalse(await IsShown("#configuration"));
    }

    [TestMethod]
    public async Task InstallAsksBeforeErasingAndSendsNothingToRunningFirmware()
    {
        await Open("--board cyd", """
            window.sent = 0;
            navigator.serial.requestPort = async () => Object.assign(new EventTarget(), {
              open: async () => {}, close: async () => {}, getInfo: () => ({}),
              readable: new ReadableStream(), writable: new WritableStream({ write: bytes => { window.sent += bytes.length; } }),
            });
            """);
        await Page.ClickAsync("button.primary");
        const string Dialog = "document.querySelector('ewt-install-dialog')?.shadowRoot";
        await Until($"() => {Dialog}?.querySelector('ew-list-item')");
        await Page.EvaluateExpressionAsync($"{Dialog}.querySelector('ew-list-item').click()");
        await Until($"() => {Dialog}.querySelector('ew-checkbox')");

        Assert.IsFalse(await Page.EvaluateExpressionAsync<bool>($"{Dialog}.querySelector('ew-checkbox').checked"));
        Assert.AreEqual(0, await Page.EvaluateExpressionAsync<int>("window.sent"));
    }

    [TestMethod]
    public async Task ABrowserWithoutWebSerialIsToldSoAndCanDownloadTheFile()
    {
        await Open("--board devkitc-st7032", "delete Navigator.prototype.serial;");
        Assert.IsTrue(await IsShown("[slot=unsupported]"));
        Assert.IsFalse(await IsShown("button.primary"));

        await Page.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = PathOf("") });
        await Page.ClickAsync("#download");
        string downloaded = PathOf("nanobackpack-devkitc-st7032-lcdd-usb.bin");
        Start("image --output out.bin --for lcdd --usb").Succeeds();
        byte[] expected = File.ReadAllBytes(PathOf("out.bin"));
        Eventually.True(() => File.Exists(downloaded) && File.ReadAllBytes(downloaded).SequenceEqual(expected), () => "It differs.");
    }

    [TestMethod]
    public void WhatItLeavesOutIsNamed()
    {
        ChildProcess tool = Build($"--board devkitc-st7032 --board {S3Board}");
        Assert.Contains("some boards are left out, since there is no runtime for the ESP32-S3", tool.Errors);
        Assert.Contains("owes its licence notices", tool.Errors);
        Assert.DoesNotContain(S3Board, File.ReadAllText(PathOf("site/catalog.json")));
    }

    [TestMethod]
    [DataRow("", "npm pack esp-web-tools@")]
    [DataRow("--web-tools Firmware.bin", "is not the package of ESP Web Tools")]
    [DataRow($"--board {S3Board}", "there is no runtime for the ESP32-S3")]
    [DataRow("--board cyd --board cyd", "two boards are named cyd")]
    [DataRow("--image absent.bin", "there is no firmware image")]
    public void NoPageIsBuiltFromTheWrongParts(string options, string cause)
    {
        Start($"site --output site {(options.Contains("--board") ? "" : "--board cyd")} {options}").FailsWith(cause);
        Assert.IsFalse(Directory.Exists(PathOf("site")));
    }

    [TestMethod]
    public void AReleaseDownloadsTheVersionsThatTheToolLooksFor()
    {
        string script = File.ReadAllText(Repository.PathOf(".ci/bundle"));
        Assert.Contains($"({ChipRuntime.Of(Chip.Esp32).ZipName[..^4]} {ChipRuntime.Of(Chip.Esp32S3).ZipName[..^4]})", script);
        Assert.Contains($"esp-web-tools@{WebTools.Version}\n", script);
    }

    private ChildProcess Build(string options)
    {
        string package = Repository.PathOf($".ci/obj/{WebTools.PackageName}");
        File.Copy(File.Exists(package) ? package : Installed.Lacks(package), PathOf(WebTools.PackageName));
        ChildProcess tool = Start($"site --output site {options}");
        tool.Succeeds();
        return tool;
    }

    private async Task Open(string options, string preparation = "")
    {
        await LaunchBrowser();
        Build(options);

        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        _server = builder.Build();
        PhysicalFileProvider site = Own(new PhysicalFileProvider(PathOf("site")));
        _server.UseFileServer(new FileServerOptions { FileProvider = site, RequestPath = "/project" });
        await _server.StartAsync();

        Page.Request += (_, sent) => _requests.Enqueue(sent.Request.Url);
        await Page.EvaluateExpressionOnNewDocumentAsync(preparation);
        await Page.GoToAsync($"{_server.Urls.Single()}/project/");
        await Shows("#wiring", "GPIO");
    }

    private async Task Pick(params string[] values)
    {
        foreach (string value in values)
        {
            await Page.ClickAsync($"label:has([value='{value}'])");
        }
    }

    private Task<bool> IsShown(string selector) =>
        Page.EvaluateFunctionAsync<bool>("selector => document.querySelector(selector).checkVisibility()", selector);

    private async Task AssertWrites(string chip, string options)
    {
        Start($"image --output out.bin {options}").Succeeds();
        string expected = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(PathOf("out.bin"))));
        Assert.AreEqual($"{chip} {expected}", await Page.EvaluateFunctionAsync<string>(WhatItWouldWrite), options);
    }
}
