using System.Globalization;
using System.Net;
using System.Net.Sockets;
using NanoBackpack.Simulator.Tests.Tool;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>Starts LCDd on a board, and speaks to it as one of its clients.</summary>
internal sealed class LcdprocClient : IDisposable
{
    private readonly Queue<string> _events = [];
    private readonly StreamReader _reader;
    private readonly StreamWriter _writer;
    private TcpClient _socket;

    public LcdprocClient(HostBench bench, string type = null)
    {
        string program = Installed.Program("LCDd");
        Port = FreePort();
        string configuration = bench.Configure("lcdd", type == null ? [("Port=", Port)] : [("Port=", Port), ("Type=", type)]);
        DemandDriver(File.ReadAllLines(configuration));
        ChildProcess server = Start(bench, program, configuration);
        Eventually.True(() => TryConnect(Port), () => server.Errors);
        _socket.ReceiveTimeout = (int)Eventually.Limit.TotalMilliseconds;
        _reader = new StreamReader(_socket.GetStream());
        _writer = new StreamWriter(_socket.GetStream()) { AutoFlush = true, NewLine = "\n" };
        string[] greeting = Ask("hello").Split(' ');
        Assert.AreEqual("connect LCDproc", $"{greeting[0]} {greeting[1]}");
        int After(string word) => int.Parse(greeting[Array.IndexOf(greeting, word) + 1], CultureInfo.InvariantCulture);
        Size = (After("wid"), After("hgt"));
    }

    /// <summary>Where LCDd listens for clients.</summary>
    public int Port { get; }

    /// <summary>The screen as LCDd offers it to its clients.</summary>
    public (int Columns, int Rows) Size { get; }

    public string Ask(string command)
    {
        _writer.WriteLine(command);
        while (true)
        {
            string line = _reader.ReadLine();
            if (line.Split(' ')[0] is not ("listen" or "ignore" or "key" or "menuevent" or ""))
            {
                return line;
            }

            _events.Enqueue(line);
        }
    }

    public void Do(params string[] commands)
    {
        foreach (string command in commands)
        {
            Assert.AreEqual("success", Ask(command), command);
        }
    }

    /// <summary>Waits for LCDd to report something of this kind, and returns its line.</summary>
    public string NextEvent(string kind)
    {
        while (true)
        {
            string line = _events.TryDequeue(out string earlier) ? earlier : _reader.ReadLine();
            if (line.Split(' ')[0] == kind)
            {
                return line;
            }
        }
    }

    public void Dispose() => _socket.Dispose();

    // The command is the one in the configuration's opening comment, since a driver may need more than the file.
    private static ChildProcess Start(HostBench bench, string program, string configuration)
    {
        string command = File.ReadLines(configuration).ElementAt(1).Split("and run: ")[1];
        return bench.Start("sh", "-c", command.Replace("LCDd -f -c LCDd.conf", $"exec {program} -f -s 0 -c {Shell.Quote(configuration)}"));
    }

    private static void DemandDriver(string[] configuration)
    {
        string Value(string key) => configuration.Single(line => line.StartsWith($"{key}=", StringComparison.Ordinal))[(key.Length + 1)..];

        if (!File.Exists($"{Value("DriverPath")}{Value("Driver")}.so"))
        {
            Installed.Lacks($"LCDd's {Value("Driver")} driver");
        }
    }

    public static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private bool TryConnect(int port)
    {
        try
        {
            _socket = new TcpClient(IPAddress.Loopback.ToString(), port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
