using System.Net;
using System.Net.Sockets;

namespace NanoBackpack.Simulator.Ports;

/// <summary>A serial port as a raw TCP stream on loopback. It serves one host at a time; the next waits its turn.</summary>
public sealed class TcpPort : HostPort
{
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
                using Socket host = _listener.AcceptSocketAsync(Closing).AsTask().GetAwaiter().GetResult();
                Serve(host);
            }
            catch (Exception error) when (error is SocketException or OperationCanceledException)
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

    private void Serve(Socket host)
    {
        host.NoDelay = true;
        host.Blocking = false;
        SetHost(host);
        try
        {
            Read(host);
        }
        finally
        {
            // A host that has only closed its sending half still gets its replies, and the next host does not.
            Device.Drain(Closing);
            SetHost(null);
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
            int count = host.Receive(chunk);
            if (count == 0)
            {
                return;
            }

            Device.Send(chunk.AsSpan(0, count));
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

    private void SetHost(Socket? host)
    {
        lock (_gate)
        {
            _host = host;
        }
    }
}
