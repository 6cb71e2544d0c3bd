using System.IO.Ports;
using nanoFramework.Hardware.Esp32;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>The host's serial port.</summary>
    public sealed class UartLink : HostLink
    {
        // Native memory, taken twice over. It outlasts the 1 s stall of a dead I2C bus at 115,200 baud.
        private const int ReceiveBufferSize = 16384;

        // A write that overfills the 128-byte hardware FIFO would block the loop. The margin is for clock error.
        private const int TransmitFifoSize = 120;

        // The driver hands over a steady stream 120 bytes at a time, and its tail after 10 idle character times.
        private const int CharactersPerLump = 140;

        private const int BitsPerCharacter = 10;
        private const int NoGap = -1;

        private readonly Counters _counters;
        private readonly IClock _clock;
        private readonly SerialPort _port;
        private int _baud;
        private int _nextBaud;
        private long _characterTime;
        private long _sentAt;
        private int _bytesBeforeGap = NoGap;

        public UartLink(Services services, int baud, int inputSize)
            : base(inputSize)
        {
            _counters = services.Counters;
            _clock = services.Clock;
            HostWiring host = services.Board.Host;
            Configuration.SetPinFunction(host.Rx, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(host.Tx, DeviceFunction.COM2_TX);
            _port = new SerialPort("COM2", baud)
            {
                ReadBufferSize = ReceiveBufferSize,

                // Out of reach, so that the runtime posts no event for each lump.
                ReceivedBytesThreshold = ReceiveBufferSize + 1,
            };
            _port.Open();
            _nextBaud = baud;
            UseBaud(baud);
        }

        public override bool IsFlushed => base.IsFlushed && _clock.Now() >= _sentAt;

        /// <summary>The rate. A change takes effect as soon as the replies before it have left.</summary>
        public int Baud
        {
            get => _nextBaud;
            set
            {
                _nextBaud = value;
                IsPaused |= value != _baud;
            }
        }

        protected override int Read(byte[] buffer, int start, int room, long now)
        {
            int count = _port.BytesToRead;
            if (count == 0)
            {
                return 0;
            }

            // A full buffer is the only sign of an overflow. What was lost came after the bytes it holds.
            if (count >= ReceiveBufferSize && _bytesBeforeGap == NoGap)
            {
                _counters.Overflows++;
                _bytesBeforeGap = count;
            }

            if (count > room)
            {
                count = room;
            }

            if (_bytesBeforeGap != NoGap)
            {
                if (count > _bytesBeforeGap)
                {
                    count = _bytesBeforeGap;
                }

                _bytesBeforeGap -= count;
            }

            return count == 0 ? 0 : _port.Read(buffer, start, count);
        }

        protected override int Write(byte[] buffer, int count, long now)
        {
            // Parsing has taken time since the pass read the clock, and these bytes start to leave only now.
            now = _clock.Now();
            if (_sentAt < now)
            {
                _sentAt = now;
            }

            int room = TransmitFifoSize - (int)((_sentAt - now) / _characterTime);
            if (count > room)
            {
                count = room;
            }

            if (count <= 0)
            {
                return 0;
            }

            _port.Write(buffer, 0, count);
            _sentAt += count * _characterTime;
            return count;
        }

        protected override long NextBreak(long now)
        {
            if (_bytesBeforeGap == 0)
            {
                return now;
            }

            long lumpTime = CharactersPerLump * _characterTime;
            return now + (lumpTime > SilenceLimit ? lumpTime : SilenceLimit);
        }

        protected override void OnBreak()
        {
            if (_bytesBeforeGap == 0)
            {
                _bytesBeforeGap = NoGap;
            }
        }

        protected override bool TryResume(long now)
        {
            if (_nextBaud != _baud)
            {
                if (now < _sentAt + _characterTime)
                {
                    return false;
                }

                _port.BaudRate = _nextBaud;
                UseBaud(_nextBaud);
            }

            return true;
        }

        private void UseBaud(int baud)
        {
            _baud = baud;
            _characterTime = ((BitsPerCharacter * Time.Second) + baud - 1) / baud;
        }
    }
}
