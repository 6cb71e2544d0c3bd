namespace NanoBackpack.Simulator.Protocols.Crystalfontz;

/// <summary>Builds a host's packets: a type, a length, the data and a CRC.</summary>
internal static class Packet
{
    private const int ReflectedPolynomial = 0x8408;

    public static byte[] Of(byte type, ReadOnlySpan<byte> data)
    {
        byte[] body = [type, (byte)data.Length, .. data];
        int crc = ushort.MaxValue;
        foreach (byte value in body)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * ReflectedPolynomial);
            }
        }

        return [.. body, (byte)~crc, (byte)(~crc >> 8)];
    }
}
