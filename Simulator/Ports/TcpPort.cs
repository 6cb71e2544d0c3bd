using System.Net;
using System.Net.Sockets;

namespace NanoBackpack.Simulator.Ports;

/// <summary>A serial port as a raw TCP stream on loopback. It serves one host at a time; the next waits its turn.</summary>
public sealed class TcpPort : HostPort
{
    private const int CloseCheckMicroseconds = 100_000;

    // Linux's TCP_QUICKACK.
    private const int QuickAcknowledgement = 12;

    private readonly TcpListener _listener;
    private readonly Lock _gate = new();
    private Socket? _host;

    /// <param name="device">The board.</param>
    /// <param name="port">The port to listen on, or 0 for a free one.</param>
    public TcpPort(ISerialDevice device, int port)
        : base(device)
    {
        _listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            _listener.Start();
            _listener.Server.Blocking = false;
        }
        catch (SocketException error)
        {
            _listener.Dispose();
            throw new ToolException($"cannot listen on TCP port {port} ({error.Message}); choose another with --tcp");
        }

        Port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        Start();
    }

    public int Port { get; }

    public override string Address => $"{IPAddress.Loopback}:{Port}";

    // A host that waits for its turn may have written already.
    protected override bool HasUnread
    {
        get
        {
            lock (_gate)
            {
                return _host?.Available > 0 || _listener.Pending();
            }
        }
    }

    public override string CommandToSend(byte[] bytes) => OperatingSystem.IsWindows()
        ? $"$c = [Net.Sockets.TcpClient]::new('{IPAddress.Loopback}', {Port}); "
            + $"$c.Client.Send([byte[]]({string.Join(',', bytes)})); $c.Close()"
        : $"bash -c \"{Shell.Printf(bytes)} > /dev/tcp/{IPAddress.Loopback}/{Port}\"";

    protected override void Serve()
    {
        while (!Closing.IsCancellationRequested)
        {
            try
            {
                if (_listener.Server.Poll(CloseCheckMicroseconds, SelectMode.SelectRead))
                {
                    using Socket host = Accept();
                    Serve(host);
                }
            }
            catch (SocketException)
            {
                // A host that vanishes has only hung up.
            }
        }
    }

    protected override void Write(byte[] reply)
    {
        lock (_gate)
        {
            _host?.Send(reply, SocketFlags.None, out _);
        }
    }

    protected override void Close() => _listener.Dispose();

    // Under the lock, so that a host is always either waiting or known.
    private Socket Accept()
    {
        lock (_gate)
        {
            Socket host = _listener.AcceptSocket();
            host.NoDelay = true;
            host.Blocking = false;
            return _host = host;
        }
    }

    private void Serve(Socket host)
    {
        try
        {
            Read(host);
        }
        finally
        {
            // A host that has only closed its sending half still gets its replies, and the next host does not.
            Device.Drain(Closing);
            lock (_gate)
            {
                _host = null;
            }
        }
    }

    private void Read(Socket host)
    {
        using CancellationTokenRegistration wake = Closing.Register(() => StopReading(host));
        byte[] chunk = new byte[ChunkSize];
        while (!Closing.IsCancellationRequested)
        {
            if (!Device.HasRoom)
            {
                Thread.Sleep(RoomCheckMilliseconds);
                continue;
            }

            host.Poll(Timeout.Infinite, SelectMode.SelectRead);
            lock (Forwarding)
            {
                int count = host.Receive(chunk);
                if (count == 0)
                {
                    return;
                }

                Acknowledge(host);
                Device.Send(chunk.AsSpan(0, count));
            }
        }
    }

    // Nagle's algorithm keeps a host's next short write on its own side, out of our sight, until the last is acknowledged.
    private static void Acknowledge(Socket host)
    {
        if (OperatingSystem.IsLinux())
        {
            host.SetRawSocketOption((int)SocketOptionLevel.Tcp, QuickAcknowledgement, BitConverter.GetBytes(1));
        }
    }

    private static void StopReading(Socket host)
    {
        try
        {
            host.Shutdown(SocketShutdown.Both);
        }
        catch (SocketException)
        {
            // Already disconnected, which wakes the reader just as well.
        }
    }
}
