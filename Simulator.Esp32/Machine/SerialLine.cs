namespace NanoBackpack.Simulator.Esp32;

/// <summary>
/// The wires between the host and the chip's UART. The public members are the host's end. Bytes move at the baud
/// rate, and are worked out only when someone looks.
/// </summary>
public sealed class SerialLine
{
    private const int TransmitFifoSize = 128;

    private readonly Esp32Machine _machine;
    private readonly VirtualClock _clock;
    private readonly Violations _violations;
    private readonly Queue<byte[]> _fromHost = [];
    private readonly Queue<(byte Value, double SentAt)> _toHost = [];
    private readonly List<byte> _atHost = [];
    private UartReceiver? _receiver;
    private Pin? _receivePin;

    // Null once the receiver is in step with the host's characters.
    private StartBitHunter? _hunter;

    private int _nextInChunk;
    private double _receivedUntil;
    private double _transmittingUntil;
    private long _lostBytes;
    private long _backlog;

    internal SerialLine(Esp32Machine machine) => (_machine, _clock, _violations) = (machine, machine.Clock, machine.Violations);

    /// <summary>Raised with the bytes that the firmware hands to its UART.</summary>
    public event Action<byte[]>? Transmitting;

    /// <summary>Raised with the host's rate and the chip's, for each byte that their difference changes.</summary>
    public event Action<int, int>? Garbled;

    /// <summary>The chip's pins that the host is wired to; null for whichever the firmware opens.</summary>
    public (int Rx, int Tx)? Pins { get; set; }

    public HostFlow Flow { get; } = new();

    /// <summary>The rate of the chip's UART.</summary>
    public int Baud { get; private set; } = 9600;

    /// <summary>The host's rate; null for a host that always matches the chip.</summary>
    public int? HostBaud
    {
        get;
        set
        {
            CatchUp();
            field = value;
        }
    }

    /// <summary>Bytes that found the buffer full or the port closed.</summary>
    public long LostBytes
    {
        get
        {
            CatchUp();
            return _lostBytes;
        }
    }

    /// <summary>Bytes that the host has queued and that have yet to cross the wire.</summary>
    public long Backlog
    {
        get
        {
            CatchUp();
            return _backlog;
        }
    }

    /// <summary>Whether the host has bytes queued, and is not waiting for leave to send them.</summary>
    public bool IsHostSending => Backlog > 0 && !Flow.IsStopped;

    /// <summary>Whether the firmware has read all that the host sent.</summary>
    public bool IsDrained => Backlog == 0 && _receiver?.IsEmpty != false;

    /// <summary>Bytes in the receive buffer that the firmware has not read, as of its last look.</summary>
    public int Unread => _receiver?.Count ?? 0;

    /// <summary>Whether a byte is on its way to the host.</summary>
    public bool IsTransmitting => _transmittingUntil > _clock.Now;

    internal bool IsOpen => _receiver != null;

    /// <summary>Whether the host is on the board's own USB socket.</summary>
    internal bool IsOnSocket => Pins == _machine.Variant.BridgePins;

    // Which bit of its next character the host is sending.
    private int BitOnWire => (int)((_clock.Now - _receivedUntil) * (HostBaud ?? Baud) / VirtualClock.Second);

    /// <summary>Sends bytes back to back, after any that are still queued.</summary>
    public void Send(ReadOnlySpan<byte> bytes)
    {
        CatchUp();
        if (bytes.IsEmpty)
        {
            return;
        }

        if (_fromHost.Count == 0)
        {
            _receivedUntil = _clock.Now;
        }

        _fromHost.Enqueue(bytes.ToArray());
        _backlog += bytes.Length;
    }

    /// <summary>Has the host give up the bytes that have yet to cross the wire.</summary>
    public void DropBacklog()
    {
        CatchUp();
        _fromHost.Clear();
        (_nextInChunk, _backlog) = (0, 0);
    }

    /// <summary>What has reached the host since the last call.</summary>
    public byte[] TakeReceived()
    {
        DeliverToHost();
        byte[] bytes = [.. _atHost];
        _atHost.Clear();
        return bytes;
    }

    internal void Open(int baud, int dataBits, int bufferSize, Pin receivePin)
    {
        SetBaud(baud);
        _receivePin = receivePin;
        _hunter = new StartBitHunter(IsHostSending ? BitOnWire : 0);
        _receiver = new UartReceiver(bufferSize, dataBits);
    }

    internal void Close()
    {
        CatchUp();
        DeliverToHost();
        _receiver = null;
        _toHost.Clear();
        Flow.ForgetAfter(_clock.Now);
        _transmittingUntil = 0;
    }

    internal void SetBaud(int baud)
    {
        CatchUp();
        DeliverToHost();
        if (baud != Baud && _toHost.Count > 0)
        {
            _violations.Add("UART: the baud rate changed before a reply had left");
            for (int left = _toHost.Count; left > 0; left--)
            {
                (byte value, double sentAt) = _toHost.Dequeue();
                _toHost.Enqueue((UartFrame.Sample(value, baud, Baud), sentAt));
            }
        }

        Baud = baud;
    }

    /// <summary>Whether the host is sending a low bit to this pin just now.</summary>
    internal bool HoldsLow(Pin pin)
    {
        if (pin.Number != (Pins?.Rx ?? _receivePin?.Number))
        {
            return false;
        }

        return IsHostSending && !UartFrame.IsHigh(_fromHost.Peek()[_nextInChunk], BitOnWire);
    }

    internal UartReceiver Receiver()
    {
        CatchUp();
        return _receiver ?? throw new InvalidOperationException("The port is not open.");
    }

    /// <summary>Returns once the last byte is in the hardware FIFO.</summary>
    internal void Transmit(ReadOnlySpan<byte> bytes)
    {
        Transmitting?.Invoke(bytes.ToArray());
        DeliverToHost();
        double characterTime = UartFrame.Duration(Baud);
        _transmittingUntil = Math.Max(_transmittingUntil, _clock.Now);
        foreach (byte value in bytes)
        {
            _transmittingUntil += characterTime;
            byte seen = UartFrame.Sample(value, Baud, HostBaud ?? Baud);
            _toHost.Enqueue((seen, _transmittingUntil));
            Flow.Receive(seen, _transmittingUntil);
        }

        _clock.AdvanceTo((long)(_transmittingUntil - (TransmitFifoSize * characterTime)));
    }

    /// <summary>Sends the host what another UART does at another rate.</summary>
    internal void SendNoise(byte[] bytes, int baud)
    {
        int hostBaud = HostBaud ?? Baud;
        _transmittingUntil = Math.Max(_transmittingUntil, _clock.Now);
        foreach (byte value in UartFrame.Sample(bytes, baud, hostBaud))
        {
            _transmittingUntil += UartFrame.Duration(hostBaud);
            _toHost.Enqueue((value, _transmittingUntil));
        }
    }

    private void DeliverToHost()
    {
        while (_toHost.TryPeek(out (byte Value, double SentAt) next) && next.SentAt <= _clock.Now)
        {
            _atHost.Add(_toHost.Dequeue().Value);
        }
    }

    private void DisturbChip(int hostBaud)
    {
        if (IsOnSocket)
        {
            _machine.Debugger.Overhear(hostBaud);
        }

        if (IsOpen && _receivePin is { InterruptsAtEdges: true } pin)
        {
            _violations.Add($"GPIO{pin.Number}: every edge of the host's bytes interrupts the chip");
        }
    }

    // Returns how many bytes are lost.
    private int Receive(UartReceiver receiver, byte value, double characterTime)
    {
        if (_hunter == null)
        {
            return receiver.Receive(value, _receivedUntil, characterTime);
        }

        int lost = 0;
        foreach (byte seen in _hunter.Take(value, receiver.DataBits, isLast: _backlog == 0))
        {
            lost += receiver.Receive(seen, _receivedUntil, characterTime);
        }

        _hunter = _hunter.IsBetweenCharacters && receiver.DataBits == UartFrame.DataBits ? null : _hunter;
        return lost;
    }

    private void CatchUp()
    {
        long now = _clock.Now;
        int hostBaud = HostBaud ?? Baud;
        double characterTime = UartFrame.Duration(hostBaud);
        if (_backlog > 0 && !Flow.IsStopped && _receivedUntil + characterTime <= now)
        {
            DisturbChip(hostBaud);
        }

        while (_fromHost.TryPeek(out byte[]? chunk) && Flow.NextStart(_receivedUntil, now, characterTime) is double start)
        {
            _receivedUntil = start;
            if (start + characterTime > now)
            {
                break;
            }

            Flow.CountSentByte();
            _receivedUntil += characterTime;
            byte sent = chunk[_nextInChunk++];
            byte value = UartFrame.Sample(sent, hostBaud, Baud);
            if (value != sent && _receiver != null)
            {
                Garbled?.Invoke(hostBaud, Baud);
            }

            _backlog--;

            // The chip measures an idle line in its own bits, whatever the host's rate.
            _lostBytes += _receiver == null ? 1 : Receive(_receiver, value, UartFrame.Duration(Baud));
            if (_nextInChunk == chunk.Length)
            {
                _fromHost.Dequeue();
                _nextInChunk = 0;
            }
        }

        // To a faster chip, the line is idle for most of a slow host's character.
        double nextStartsAt = _receivedUntil + Math.Max(0, characterTime - UartFrame.Duration(Baud));
        _lostBytes += _receiver?.FlushIfIdle(_backlog > 0 && !Flow.IsStopped ? Math.Min(nextStartsAt, now) : now) ?? 0;
    }
}
