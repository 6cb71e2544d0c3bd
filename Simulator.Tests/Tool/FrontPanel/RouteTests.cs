using System.Net;
using System.Text.Json.Nodes;
using BigGustave;
using NanoBackpack.Simulator.FrontPanel;

namespace NanoBackpack.Simulator.Tests.Tool.FrontPanel;

[TestClass]
public sealed class RouteTests
{
    [TestMethod]
    public async Task WhatIsSentIsOnTheGlassByTheAnswerAndGoesWithThePower()
    {
        using LiveBench bench = new();
        await bench.Post("send", "Hello");
        Assert.AreEqual("Hello           ", (string)(await bench.Get("state"))["text"][0]);

        await bench.Post("power-cycle");
        Assert.DoesNotContain("Hello", (string)(await bench.Get("state"))["text"][0]);
        Assert.AreEqual("restart", (string)(await bench.Get("trace?after=1")).AsArray().Single()["kind"]);
    }

    [TestMethod]
    [DataRow("devkitc-hd44780")]
    [DataRow("cyd")]
    public async Task ThePictureIsSentOnlyWhenItHasChanged(string board)
    {
        using LiveBench bench = new(board, "mpth");
        using HttpResponseMessage first = await bench.Http.GetAsync("screen.png");
        Assert.IsGreaterThan(20 * 5, Png.Open(await first.Content.ReadAsByteArrayAsync()).Width);

        bench.Http.DefaultRequestHeaders.IfNoneMatch.Add(first.Headers.ETag);
        Assert.AreEqual(HttpStatusCode.NotModified, (await bench.Http.GetAsync("screen.png")).StatusCode);
        await bench.Post("send", "x");
        Assert.AreEqual(HttpStatusCode.OK, (await bench.Http.GetAsync("screen.png")).StatusCode);
    }

    [TestMethod]
    public async Task GpioPinsCanBePulledAndWatched()
    {
        using LiveBench bench = new(protocol: "mpth");
        await bench.Post("switches/gpio-2/down");
        CollectionAssert.AreEqual(Bench.Bytes(0b1101), bench.Ask(1, 0x80, 16, 0));

        await bench.Post("send", 0x80, 13, 0b1110, 0x80, 20, 1, 0x80, 21, 51);
        JsonNode output = (await bench.Get("state"))["outputs"][0];
        Assert.AreEqual(0.2, (double)output["level"], 0.01);
        Assert.AreEqual(1190, (int)output["hertz"]);
    }

    [TestMethod]
    [DataRow("POST", "switches/key-1/press", 404, "It has: boot")]
    [DataRow("POST", "switches/boot/wiggle", 404, "down, up or press")]
    [DataRow("POST", "encoder?steps=1", 404, "no encoder")]
    [DataRow("POST", "touch/down?x=320&y=0", 400, "x must be a number from 0 to 319")]
    [DataRow("POST", "touch/press?x=1", 400, "y must be")]
    [DataRow("POST", "analog/light?level=NaN", 400, "level must be")]
    [DataRow("GET", "trace?after=soon", 400, "after must be")]
    [DataRow("GET", "wait?timeout=-1", 400, "timeout must be a number from 0 to 600")]
    [DataRow("GET", "power-cycle", 405, "takes POST")]
    [DataRow("GET", "absent", 404, "no such route")]
    public async Task AMistakeIsExplained(string method, string path, int status, string reason)
    {
        using LiveBench bench = new("cyd", "mpth");
        using HttpRequestMessage request = new(new HttpMethod(method), path);
        using HttpResponseMessage response = await bench.Http.SendAsync(request);
        Assert.AreEqual(status, (int)response.StatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync());
    }

    [TestMethod]
    [DataRow("Origin", "http://elsewhere.invalid")]
    [DataRow("Origin", "http://127.0.0.1:1")]
    [DataRow("Origin", "null")]
    [DataRow("Host", "elsewhere.invalid")]
    [DataRow("Host", "localhost.elsewhere.invalid")]
    public async Task AnotherSiteIsRefused(string header, string value)
    {
        using LiveBench bench = new();
        bench.Http.DefaultRequestHeaders.Add(header, value);
        using StringContent body = new("x");
        Assert.AreEqual(HttpStatusCode.Forbidden, (await bench.Http.GetAsync("state")).StatusCode);
        Assert.AreEqual(HttpStatusCode.Forbidden, (await bench.Http.PostAsync("send", body)).StatusCode);
        Assert.IsEmpty(bench.Live.ReadTrace());
    }

    [TestMethod]
    public async Task AnOversizedBodyIsRefusedWhole()
    {
        using LiveBench bench = new();
        bench.Http.DefaultRequestHeaders.ExpectContinue = true;
        using ByteArrayContent body = new(new byte[FrontPanelServer.MaxBodyBytes + 1]);
        Assert.AreEqual(HttpStatusCode.RequestEntityTooLarge, (await bench.Http.PostAsync("send", body)).StatusCode);
        Assert.IsTrue(bench.Live.HasRoom);
    }

    [TestMethod]
    public async Task ThePageMayLoadNothingFromElsewhere()
    {
        using LiveBench bench = new();
        using HttpResponseMessage page = await bench.Http.GetAsync("/");
        Assert.AreEqual("text/html", page.Content.Headers.ContentType.MediaType);
        Assert.StartsWith("default-src 'none'; script-src 'self';", page.Headers.GetValues("Content-Security-Policy").Single());
    }
}
