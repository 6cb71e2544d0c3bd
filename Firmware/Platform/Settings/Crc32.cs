namespace NanoBackpack.Settings
{
    /// <summary>The CRC-32 of zip and PNG, four bits at a time to keep the table at 64 bytes.</summary>
    public sealed class Crc32
    {
        private const uint Polynomial = 0xEDB88320;

        private readonly uint[] _table = new uint[16];

        public Crc32()
        {
            for (uint nibble = 0; nibble < _table.Length; nibble++)
            {
                uint crc = nibble;
                for (int bit = 0; bit < 4; bit++)
                {
                    crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ Polynomial;
                }

                _table[nibble] = crc;
            }
        }

        /// <summary>The checksum of the first <paramref name="count"/> bytes.</summary>
        public int Of(byte[] bytes, int count) => (int)~Add(uint.MaxValue, bytes, count);

        /// <inheritdoc cref="Of(byte[], int)"/>
        public int Of(IContent content, int count)
        {
            const int PieceLength = StoredFile.PieceLength;
            uint crc = uint.MaxValue;
            for (int at = 0; at < count; at += PieceLength)
            {
                crc = Add(crc, content.Part(at, PieceLength), PieceLength < count - at ? PieceLength : count - at);
            }

            return (int)~crc;
        }

        private uint Add(uint crc, byte[] bytes, int count)
        {
            uint[] table = _table;
            for (int at = 0; at < count; at++)
            {
                crc ^= bytes[at];
                crc = table[crc & 0x0F] ^ (crc >> 4);
                crc = table[crc & 0x0F] ^ (crc >> 4);
            }

            return crc;
        }
    }
}
