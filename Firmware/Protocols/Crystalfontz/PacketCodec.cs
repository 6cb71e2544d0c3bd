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

        private const int AllOnes = 0xFFFF;
        private const int WordLength = sizeof(long);
        private const int NoType = -1;

        private readonly Terminal _terminal;
        private readonly byte[] _packet = new byte[LongestData + Overhead];

        // The type of the last packet, if that had no data. Most replies are the same as the one before, and have none.
        private int _emptyType = NoType;

        private int _end = HeaderLength;
        private bool _hasFailed;

        public PacketCodec(Terminal terminal)
        {
            _terminal = terminal;
        }

        /// <summary>The CRC-16/X-25 of a range that is not empty, in an array of at least eight bytes.</summary>
        /// <remarks>
        /// It takes eight bytes a step, and needs no table. With the low bit first, the polynomial is 1 + a, where a is the sum of
        /// shifts by 4, 11 and 16. Within 64 bits, to divide by it is to multiply by (1 + a)(1 + a^2)(1 + a^4)(1 + a^8), and each
        /// squaring only doubles the shifts. The remainder is what the quotient, times the polynomial, has above those bits.
        /// </remarks>
        public static int CrcOf(byte[] data, int at, int end)
        {
            // The first step takes the odd bytes, moved to the top of the word: the zeros before them change nothing.
            int oddBytes = ((end - at - 1) % WordLength) + 1;
            int from = at < data.Length - WordLength ? at : data.Length - WordLength;
            long word = ((BitConverter.ToInt64(data, from) >> (8 * (at - from))) ^ AllOnes) << (8 * (WordLength - oddBytes));

            // A single byte has room for only half of the initial value.
            int crc = oddBytes == 1 ? AllOnes >> 8 : 0;
            for (at += oddBytes; ; at += WordLength)
            {
                word ^= (word << 4) ^ (word << 11) ^ (word << 16);
                word ^= (word << 8) ^ (word << 22) ^ (word << 32);
                word ^= (word << 16) ^ (word << 44);
                int top = (int)((word ^ (word << 32)) >> 48) & AllOnes;
                crc ^= top ^ (top >> 5) ^ (top >> 12);
                if (at == end)
                {
                    return crc ^ AllOnes;
                }

                word = BitConverter.ToInt64(data, at) ^ crc;
                crc = 0;
            }
        }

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
            if (_end == HeaderLength && !_hasFailed && (code | ReplyType) == _emptyType)
            {
                _terminal.Sender.Send(_packet, 0, Overhead);
                return;
            }

            bool hasData = _end > HeaderLength;
            _end = _hasFailed ? HeaderLength : _end;
            Send(code | (_hasFailed ? ErrorType : ReplyType));
            if (hasData)
            {
                _terminal.Sender.CheckTime();
            }
        }

        /// <summary>Sends what has been added to the link that spoke last.</summary>
        public void Send(int type)
        {
            byte[] packet = _packet;
            int end = _end;
            _end = HeaderLength;
            _hasFailed = false;
            _emptyType = end == HeaderLength ? type : NoType;
            packet[0] = (byte)type;
            packet[1] = (byte)(end - HeaderLength);
            int crc = CrcOf(packet, 0, end);
            packet[end] = (byte)crc;
            packet[end + 1] = (byte)(crc >> 8);
            _terminal.Sender.Send(packet, 0, end + sizeof(ushort));
        }
    }
}
