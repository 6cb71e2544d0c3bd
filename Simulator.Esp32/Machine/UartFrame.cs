namespace NanoBackpack.Simulator.Esp32;

/// <summary>One character on the wire: a start bit, eight data bits and a stop bit.</summary>
internal static class UartFrame
{
    private const int Bits = 10;

    public static double Duration(int baud) => (double)Bits * VirtualClock.Second / baud;

    /// <summary>What a receiver makes of a character by sampling it in the middle of each of its own bit times.</summary>
    public static byte Sample(byte value, int senderBaud, int receiverBaud)
    {
        if (senderBaud == receiverBaud)
        {
            return value;
        }

        int seen = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            int sent = (int)((bit + 1.5) * senderBaud / receiverBaud) - 1;
            bool high = sent >= 8 || (sent >= 0 && ((value >> sent) & 1) != 0);
            seen |= (high ? 1 : 0) << bit;
        }

        return (byte)seen;
    }
}
