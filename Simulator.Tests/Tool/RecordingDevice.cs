using System.Collections.Concurrent;
using System.Text;
using NanoBackpack.Simulator.Ports;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Stands behind a port in place of a board.</summary>
internal sealed class RecordingDevice : ISerialDevice
{
    private readonly ConcurrentQueue<byte[]> _received = [];

    public event Action<byte[]> Replied;

    public bool HasRoom { get; set; } = true;

    public int? HostBaud { get; private set; }

    public string Received => Encoding.Latin1.GetString([.. _received.SelectMany(chunk => chunk)]);

    /// <summary>What it sends while a host's last bytes are being dealt with.</summary>
    public string LateReply { get; set; } = "";

    public int Drains { get; private set; }

    public void Reply(string text) => Replied?.Invoke(Encoding.Latin1.GetBytes(text));

    public void Send(ReadOnlySpan<byte> bytes, int? hostBaud = null)
    {
        HostBaud = hostBaud;
        _received.Enqueue(bytes.ToArray());
    }

    public void Drain(CancellationToken cancellation)
    {
        Reply(LateReply);
        Drains++;
    }
}
