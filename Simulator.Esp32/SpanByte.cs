namespace System;

/// <summary>CoreLibrary's window on a byte array, which .NET lacks.</summary>
public readonly ref struct SpanByte
{
    public SpanByte(byte[]? array) => Bytes = array;

    public SpanByte(byte[]? array, int start, int length)
    {
        Bytes = array.AsSpan(start, length);
        Start = start;
    }

    private SpanByte(Span<byte> bytes, int start)
    {
        Bytes = bytes;
        Start = start;
    }

    public int Length => Bytes.Length;

    public bool IsEmpty => Bytes.IsEmpty;

    internal Span<byte> Bytes { get; }

    /// <summary>The offset in the array, which the SPI driver holds in 16 bits.</summary>
    internal int Start { get; }

    public byte this[int index]
    {
        get => Bytes[index];
        set => Bytes[index] = value;
    }

    public static implicit operator SpanByte(byte[]? array) => new(array);

    public SpanByte Slice(int start) => Slice(start, Length - start);

    public SpanByte Slice(int start, int length) => new(Bytes.Slice(start, length), Start + start);

    public void CopyTo(SpanByte destination) => Bytes.CopyTo(destination.Bytes);

    public byte[] ToArray() => Bytes.ToArray();
}
