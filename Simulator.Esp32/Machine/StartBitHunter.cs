namespace NanoBackpack.Simulator.Esp32;

/// <summary>
/// A UART's receiver, bit by bit, until it is in step with the host's characters. It takes any falling edge for a start bit, so one
/// that opens in the middle of a character, or with fewer data bits, misreads the stream for a while.
/// </summary>
/// <param name="firstBit">How many bits of the first character passed before the port opened.</param>
internal sealed class StartBitHunter(int firstBit)
{
    private const int Hunting = -1;

    private int _firstBit = firstBit;
    private bool _wasHigh = firstBit == 0;
    private int _bitsTaken = Hunting;
    private int _value;

    /// <summary>Whether the next start bit will be taken for one.</summary>
    public bool IsBetweenCharacters => _bitsTaken == Hunting;

    /// <summary>What the receiver makes of one more character, after which the line may be idle.</summary>
    public List<byte> Take(byte character, int dataBits, bool isLast)
    {
        List<byte> received = [];
        for (int bit = _firstBit; bit < UartFrame.Bits || (isLast && !IsBetweenCharacters); bit++)
        {
            bool isHigh = UartFrame.IsHigh(character, bit);
            if (IsBetweenCharacters)
            {
                (_bitsTaken, _value) = (_wasHigh && !isHigh ? 0 : Hunting, 0);
            }
            else if (_bitsTaken < dataBits)
            {
                _value |= (isHigh ? 1 : 0) << _bitsTaken++;
            }
            else
            {
                // The runtime keeps a character whose stop bit is wrong.
                received.Add((byte)_value);
                _bitsTaken = Hunting;
            }

            _wasHigh = isHigh;
        }

        _firstBit = 0;
        return received;
    }
}
