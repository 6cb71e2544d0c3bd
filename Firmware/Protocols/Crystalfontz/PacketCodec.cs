using System;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>Checks a packet's CRC, and builds and sends the reply or a report.</summary>
    internal sealed class PacketCodec
    {
        /// <summary>A type and a length come before the data, and two bytes of CRC after it.</summary>
        public const int Overhead = 4;

        public const int LongestData = 22;

        /// <summary>The length of the data of the command that is running.</summary>
        public int Length;

        private const int HeaderLength = 2;
        private const int ReplyType = 0x40;
        private const int ErrorType = 0xC0;

        // CRC-16/X-25.
        private const int Polynomial = 0x8408;
        private const int AllOnes = 0xFFFF;

        private readonly Terminal _terminal;

        // What a byte adds to the CRC if it is the last, or is followed by one, two or three. Four bytes then take one step.
        private readonly ushort[] _crcTable = CreateTable(0);
        private readonly ushort[] _beforeOne = CreateTable(1);
        private readonly ushort[] _beforeTwo = CreateTable(2);
        private readonly ushort[] _beforeThree = CreateTable(3);

        private readonly byte[] _packet = new byte[LongestData + Overhead];
        private int _end = HeaderLength;
        private bool _hasFailed;

        public PacketCodec(Terminal terminal)
        {
            _terminal = terminal;
        }

        /// <summary>True if the two bytes after a range are its CRC.</summary>
        public bool HasRightCrc(byte[] data, int start, int end) => CrcOf(data, start, end) == (data[end] | (data[end + 1] << 8));

        /// <summary>Fails the command unless a value is within its range.</summary>
        public bool Accepts(int value, int lowest, int highest)
        {
            _hasFailed |= !_terminal.Accepts(value, lowest, highest);
            return !_hasFailed;
        }

        /// <summary>Fails the command unless its data has this length.</summary>
        [Checks("the data's length")]
        public bool Has(int length) => Accepts(Length, length, length);

        /// <summary>Makes the reply an error, for a command that has been counted already.</summary>
        public void Fail() => _hasFailed = true;

        public void Add(int value) => _packet[_end++] = (byte)value;

        public void Add(byte[] source, int start, int count)
        {
            Array.Copy(source, start, _packet, _end, count);
            _end += count;
        }

        /// <summary>Sends what has been added as the reply to a command, or an error if that has failed.</summary>
        public void Reply(int code)
        {
            _end = _hasFailed ? HeaderLength : _end;
            Send(code | (_hasFailed ? ErrorType : ReplyType));
        }

        /// <summary>Sends what has been added to the link that spoke last.</summary>
        public void Send(int type)
        {
            byte[] packet = _packet;
            int end = _end;
            _end = HeaderLength;
            _hasFailed = false;
            packet[0] = (byte)type;
            packet[1] = (byte)(end - HeaderLength);
            int crc = CrcOf(packet, 0, end);
            packet[end] = (byte)crc;
            packet[end + 1] = (byte)(crc >> 8);
            _terminal.Sender.Send(packet, 0, end + sizeof(ushort));
        }

        private static ushort[] CreateTable(int bytesAfter)
        {
            int entry = Polynomial;
            for (int bit = 0; bit < 8 * bytesAfter; bit++)
            {
                entry = Shift(entry);
            }

            // The CRC is linear, so each entry is that of its lowest bit combined with that of the rest.
            ushort[] table = new ushort[256];
            for (int bit = 0x80; bit > 0; bit >>= 1, entry = Shift(entry))
            {
                for (int higher = 0; higher < table.Length; higher += 2 * bit)
                {
                    table[higher + bit] = (ushort)(entry ^ table[higher]);
                }
            }

            return table;
        }

        private static int Shift(int crc) => (crc >> 1) ^ ((crc & 1) * Polynomial);

        private int CrcOf(byte[] data, int at, int end)
        {
            ushort[] table = _crcTable;
            ushort[] beforeOne = _beforeOne;
            ushort[] beforeTwo = _beforeTwo;
            ushort[] beforeThree = _beforeThree;
            int crc = AllOnes;
            for (int last = end - 4; at <= last; at += 4)
            {
                crc = beforeThree[(byte)crc ^ data[at]] ^ beforeTwo[(crc >> 8) ^ data[at + 1]]
                    ^ beforeOne[data[at + 2]] ^ table[data[at + 3]];
            }

            for (; at < end; at++)
            {
                crc = table[(byte)crc ^ data[at]] ^ (crc >> 8);
            }

            return crc ^ AllOnes;
        }
    }
}
