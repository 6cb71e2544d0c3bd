using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.FrontPanel;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Ports;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>A live board in this process, with its front panel and a host on its serial port.</summary>
internal sealed class LiveBench : IDisposable
{
    private readonly TcpPort _port;
    private readonly FrontPanelServer _panel;
    private readonly TcpClient _host = new();

    public LiveBench(string board = "devkitc-st7032", string protocol = null, string[] edits = null, bool isStrict = false)
    {
        Live = new LiveBoard(new VirtualBoard(Bench.BoardFile(board, edits ?? []), protocol), isStrict);
        _port = new TcpPort(Live, 0);
        _panel = new FrontPanelServer(Live, board);
        _host.Connect(IPAddress.Loopback, _port.Port);
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Eventually.Limit })
        {
            BaseAddress = _panel.Address,
        };
    }

    public LiveBoard Live { get; }

    public HttpClient Http { get; }

    public byte[] Read(int count) => Eventually.Read(_host.GetStream(), count);

    public void Write(params object[] parts) => _host.GetStream().Write(Bench.Bytes(parts));

    public byte[] Ask(int count, params object[] parts)
    {
        Write(parts);
        return Read(count);
    }

    public async Task<JsonNode> Get(string path)
    {
        using HttpResponseMessage response = await Http.GetAsync(path);
        string body = await response.Content.ReadAsStringAsync();
        Assert.AreEqual(HttpStatusCode.OK, response.StatusCode, body);
        return JsonNode.Parse(body);
    }

    public async Task Post(string path, params object[] parts)
    {
        using ByteArrayContent body = new(Bench.Bytes(parts));
        using HttpResponseMessage response = await Http.PostAsync(path, body);
        Assert.AreEqual(HttpStatusCode.NoContent, response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    public void Dispose()
    {
        Http.Dispose();
        _host.Dispose();
        _panel.Dispose();
        _port.Dispose();
        Live.Dispose();
    }
}
