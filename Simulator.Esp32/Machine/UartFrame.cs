namespace NanoBackpack.Simulator.Esp32;

/// <summary>One character on the wire: a start bit, eight data bits and a stop bit.</summary>
public static class UartFrame
{
    public const int Bits = 10;
    public const int DataBits = 8;

    public static double Duration(int baud) => (double)Bits * VirtualClock.Second / baud;

    /// <summary>The level of one of a character's bits. The start bit is bit 0.</summary>
    public static bool IsHigh(byte value, int bit) => bit >= Bits - 1 || (((value << 1) >> bit) & 1) != 0;

    /// <summary>What a receiver makes of a character by sampling it in the middle of each of its own bit times.</summary>
    public static byte Sample(byte value, int senderBaud, int receiverBaud)
    {
        if (senderBaud == receiverBaud)
        {
            return value;
        }

        int seen = 0;
        for (int bit = 0; bit < DataBits; bit++)
        {
            int sent = (int)((bit + 1.5) * senderBaud / receiverBaud) - 1;
            bool high = sent >= DataBits || (sent >= 0 && ((value >> sent) & 1) != 0);
            seen |= (high ? 1 : 0) << bit;
        }

        return (byte)seen;
    }

    /// <summary>What a receiver makes of characters sent back to back. It takes any falling edge for a start bit.</summary>
    public static IEnumerable<byte> Sample(byte[] stream, int senderBaud, int receiverBaud)
    {
        // Time counts in the sender's bits.
        int end = stream.Length * Bits;
        double bitTime = (double)senderBaud / receiverBaud;
        bool IsHigh(int time) => time >= end || UartFrame.IsHigh(stream[time / Bits], time % Bits);

        for (int start = 0; start < end; start++)
        {
            if (!IsHigh(start) && (start == 0 || IsHigh(start - 1)))
            {
                yield return (byte)Enumerable.Range(0, DataBits).Sum(bit => IsHigh((int)(start + ((bit + 1.5) * bitTime))) ? 1 << bit : 0);
                start += (int)((Bits - 0.5) * bitTime);
            }
        }
    }
}
