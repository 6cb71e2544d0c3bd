namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>Recognises a host's packet by its CRC, for "Find my host".</summary>
    internal static class CrystalfontzSpotter
    {
        private const int HighestCommand = 0x3F;
        private const int AllOnes = 0xFFFF;

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at)
        {
            int length = data[at + 1];
            if (data[at] > HighestCommand || length > PacketCodec.LongestData)
            {
                return 0;
            }

            // This form of CRC-16/X-25 does without the codec's 2 KB of tables.
            int crc = AllOnes;
            int end = at + length + PacketCodec.Overhead - sizeof(ushort);
            for (; at < end; at++)
            {
                int low = (crc ^ data[at]) & byte.MaxValue;
                low = (low ^ (low << 4)) & byte.MaxValue;
                crc = (crc >> 8) ^ (low << 8) ^ (low << 3) ^ (low >> 4);
            }

            return (crc ^ AllOnes) == (data[end] | (data[end + 1] << 8)) ? length + PacketCodec.Overhead : 0;
        }
    }
}
