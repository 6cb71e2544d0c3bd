namespace NanoBackpack.Simulator.Ports;

/// <summary>The board's end of a serial port. Any thread may call it.</summary>
public interface ISerialDevice
{
    /// <summary>Raised with the bytes that the board has sent. A handler must not block.</summary>
    event Action<byte[]>? Replied;

    /// <summary>False while enough bytes are waiting for the wire that a host should be held back.</summary>
    bool HasRoom { get; }

    /// <summary>Tells a device that cares which port is open in front of it. Null says that the port is about to close.</summary>
    void Connect(HostPort? port)
    {
    }

    /// <summary>Queues bytes for the wire.</summary>
    /// <param name="bytes">What the host wrote.</param>
    /// <param name="hostBaud">The speed that the host has chosen, if it has.</param>
    void Send(ReadOnlySpan<byte> bytes, int? hostBaud = null);

    /// <summary>Waits until the bytes queued so far have been acted on and answered, or until cancelled.</summary>
    void Drain(CancellationToken cancellation);
}
