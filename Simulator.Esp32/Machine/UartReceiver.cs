namespace NanoBackpack.Simulator.Esp32;

/// <summary>The hardware FIFO and the runtime's ring: bytes surface in lumps, and overflow without a sign.</summary>
internal sealed class UartReceiver(int capacity, int dataBits)
{
    private const int LumpSize = 120;
    private const int IdleCharacters = 10;

    // The driver works it out once, from the character that the port opens with. The register counts eight bits at a time.
    private readonly int _idleBits = ((IdleCharacters * (dataBits + 2)) + 7) / 8 * 8;

    private readonly byte[] _fifo = new byte[LumpSize];
    private readonly byte[] _ring = new byte[capacity];
    private int _fifoCount;
    private int _head;
    private double _idleAt;

    /// <summary>The bytes that the firmware can read.</summary>
    public int Count { get; private set; }

    public int DataBits { get; set; } = dataBits;

    public bool IsEmpty => Count == 0 && _fifoCount == 0;

    /// <summary>Takes a character whose stop bit ends at <paramref name="time"/>. Returns how many bytes are lost.</summary>
    public int Receive(byte value, double time, double characterTime)
    {
        int lost = FlushIfIdle(time - characterTime);
        _fifo[_fifoCount++] = value;
        _idleAt = time + (_idleBits * characterTime / UartFrame.Bits);
        return _fifoCount == LumpSize ? lost + Flush() : lost;
    }

    /// <summary>Hands over a short lump if the line has been quiet for long enough. Returns how many bytes are lost.</summary>
    public int FlushIfIdle(double quietUntil) => _fifoCount > 0 && quietUntil >= _idleAt ? Flush() : 0;

    public void Read(Span<byte> buffer)
    {
        int first = Math.Min(buffer.Length, _ring.Length - _head);
        _ring.AsSpan(_head, first).CopyTo(buffer);
        _ring.AsSpan(0, buffer.Length - first).CopyTo(buffer[first..]);
        _head = (_head + buffer.Length) % _ring.Length;
        Count -= buffer.Length;
    }

    private int Flush()
    {
        int kept = Math.Min(_fifoCount, _ring.Length - Count);
        int tail = (_head + Count) % _ring.Length;
        int first = Math.Min(kept, _ring.Length - tail);
        _fifo.AsSpan(0, first).CopyTo(_ring.AsSpan(tail));
        _fifo.AsSpan(first, kept - first).CopyTo(_ring);
        Count += kept;

        int lost = _fifoCount - kept;
        _fifoCount = 0;
        return lost;
    }
}
