namespace NanoBackpack.Simulator.Esp32;

/// <summary>The flow control of the host's port. It stops late, as one does that has bytes in a USB adapter or a driver.</summary>
public sealed class HostFlow
{
    public const byte Xon = 0x11;
    public const byte Xoff = 0x13;

    /// <summary>For how many bytes' time the host may still send after it has been told to stop.</summary>
    public const int LateBytes = 256;

    private readonly PriorityQueue<(bool IsPin, bool SaysStop), (double Time, long Order)> _signals = new();
    private long _signalsAdded;
    private bool _pinSaysStop;
    private bool _byteSaysStop;
    private int _lateBytesLeft;

    /// <summary>The bytes that the host obeys, wherever they stand in what it receives. Null if it obeys none.</summary>
    public (byte Stop, byte Go)? Bytes { get; set; }

    /// <summary>Whether the host sends nothing more until it is told to go on.</summary>
    internal bool IsStopped => (_pinSaysStop || _byteSaysStop) && _lateBytesLeft == 0;

    /// <summary>Wires the host's CTS to a pin, with the pull-up that keeps it at "stop" while the chip does not drive it.</summary>
    public void WireCts(Pin pin, VirtualClock clock)
    {
        pin.Pull(true);
        _pinSaysStop = pin.Level;
        pin.Changed += () => _signals.Enqueue((IsPin: true, pin.Level), (clock.Now, _signalsAdded++));
    }

    /// <summary>Notes a byte that reaches the host at a time.</summary>
    internal void Receive(byte value, double time)
    {
        if (Bytes is (byte stop, byte go) && (value == stop || value == go))
        {
            _signals.Enqueue((IsPin: false, value == stop), (time, _signalsAdded++));
        }
    }

    /// <summary>Forgets the bytes that had yet to arrive when the chip stopped.</summary>
    internal void ForgetAfter(long time)
    {
        ((bool, bool), (double, long))[] arrived = [.. _signals.UnorderedItems.Where(signal => signal.Priority.Time <= time)];
        _signals.Clear();
        _signals.EnqueueRange(arrived);
    }

    /// <summary>The first time from <paramref name="wanted"/> to <paramref name="now"/> at which a byte may start, or null.</summary>
    internal double? NextStart(double wanted, long now, double characterTime)
    {
        while (_signals.TryPeek(out (bool IsPin, bool SaysStop) signal, out (double Time, long Order) due) && due.Time <= (IsStopped ? now : wanted))
        {
            _signals.Dequeue();
            wanted = Math.Max(wanted, due.Time);
            int bytesSinceSignal = (int)Math.Min(LateBytes, (wanted - due.Time) / characterTime);
            _lateBytesLeft = _pinSaysStop || _byteSaysStop ? _lateBytesLeft : LateBytes - bytesSinceSignal;
            (_pinSaysStop, _byteSaysStop) = signal.IsPin ? (signal.SaysStop, _byteSaysStop) : (_pinSaysStop, signal.SaysStop);
        }

        return IsStopped ? null : wanted;
    }

    internal void CountSentByte() => _lateBytesLeft -= _pinSaysStop || _byteSaysStop ? 1 : 0;
}
