using System.Device.Gpio;
using System.IO.Ports;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Links
{
    /// <summary>The host's serial port.</summary>
    public sealed class UartLink : HostLink
    {
        // A pass costs much the same for one lump as for several, so from this rate up those of an unbroken stream are gathered
        // until they fill the input. The time saved goes to the glass: about 4% more frames on a 20x4 at this rate. A host
        // that stops, as for a reply, ends on a short lump, which is taken at once.
        private const int SlowestGatheredBaud = 115_200;

        // Native memory, not the heap, sets the size. The runtime keeps two rings this big, and its task empties one into the
        // other through a third block, losing all of it if there is none. After a flash write that may be a full ring.
        // In bytes, from an emulated ESP32:
        //   free before the port opens, on the fullest board   61,000
        //   the two rings                                      26,624
        //   the third block, which must be in one piece        13,312 of a block of 17,408
        //   left for files, I2C transfers and the slave's task 21,000
        // It outlasts the 1 s stall of a dead I2C bus at 115,200 baud.
        private const int ReceiveBufferSize = 13 * 1024;

        // A write that overfills the 128-byte hardware FIFO would block the loop. The margin is for clock error.
        private const int TransmitFifoSize = 120;

        // The hardware hands over a steady stream 120 bytes at a time, and its tail once the line is idle.
        private const int LumpSize = 120;
        private const int CharactersPerLump = 140;

        // Idle is ten characters of the length that the port opens with. The shortest make it 72 bits in place of 104.
        private const int ShortestDataBits = 5;
        private const int IdleBits = 72;

        private const int DataBits = 8;
        private const int BitsPerCharacter = 10;
        private const int NoGap = -1;

        private readonly Counters _counters;
        private readonly IClock _clock;
        private readonly HostWiring _host;
        private readonly SerialPort _port;
        private int _baud;
        private int _nextBaud;
        private long _characterTime;
        private long _lumpTime;
        private long _sentAt;

        // The longest that each byte of a lump can put off its handing over.
        private long _delayPerByte;

        private long _emptyAt;
        private int _gatherSize;
        private long _gatherUntil;
        private int _bytesBeforeGap = NoGap;

        private UartLink(Services services, LinkSetup setup)
            : base(LinkKind.Serial, setup)
        {
            _counters = services.Counters;
            _clock = services.Clock;
            _host = services.Board.Host;
            if (_host.IsUsb)
            {
                CutOffDebugger(services.Gpio, _host.Rx);
            }

            Configuration.SetPinFunction(_host.Rx, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(_host.Tx, DeviceFunction.COM2_TX);
            _port = new SerialPort("COM2", setup.Baud)
            {
                DataBits = ShortestDataBits,
                ReadBufferSize = ReceiveBufferSize,

                // More than the buffer holds, so that the runtime posts no event for each lump.
                ReceivedBytesThreshold = ReceiveBufferSize + 1,
            };
            _port.Open();
            _port.DataBits = DataBits;
            _nextBaud = setup.Baud;
            UseBaud(setup.Baud);
        }

        public override bool IsFlushed => base.IsFlushed && _clock.Now() >= _sentAt;

        public static HostLink Open(Services services, LinkSetup setup) => new UartLink(services, setup);

        public override bool Allows(int baud) => _host.Allows(baud);

        /// <summary>The change takes effect as soon as the replies before it have left.</summary>
        public override void SetBaud(int baud)
        {
            _nextBaud = baud;
            if (baud != _baud)
            {
                HoldForBaudChange();
            }
        }

        protected override int Read(byte[] buffer, int start, int room, long now)
        {
            int count = _port.BytesToRead;
            if (count == 0)
            {
                _emptyAt = now;
                return 0;
            }

            // A short lump cannot have been held back for long, so it may prove the silence before the break is due.
            if (Waiting == 0 && count < LumpSize && _emptyAt + ((LumpSize - count) * _delayPerByte) >= BreakAt)
            {
                BreakAt = now;
                _bytesBeforeGap = 0;
            }

            if (count != Waiting)
            {
                ExpectedGap = (count - Waiting) % LumpSize == 0 ? _lumpTime : 0;
                _gatherUntil = now + ExpectedGap;
                Waiting = count;
            }

            if (count < _gatherSize && now < _gatherUntil)
            {
                BreakAt = NextBreak(now);
                return 0;
            }

            if (count >= ReceiveBufferSize || _bytesBeforeGap != NoGap)
            {
                room = TakeBeforeGap(count, room);
            }

            count = room == 0 ? 0 : _port.Read(buffer, start, count < room ? count : room);
            Waiting -= count;
            return count;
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

        // A host that spoke again just inside the limit may not be heard until its lump is full.
        protected override long NextBreak(long now) =>
            _bytesBeforeGap == 0 ? now : now + SilenceLimit + (LumpSize * _delayPerByte);

        protected override void OnBreak()
        {
            if (_bytesBeforeGap == 0)
            {
                _bytesBeforeGap = NoGap;
            }
        }

        protected override bool TryChangeBaud(long now)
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

        // Opening COM2 only taps the pad, which would go on feeding the debugger's UART. Making it a GPIO ends that.
        private static void CutOffDebugger(GpioController gpio, int rx)
        {
            GpioPin pin = gpio.OpenPin(rx, PinMode.InputPullUp);

            // An input interrupts at every edge, with or without a handler, until one is removed. The pin stays open, since
            // closing it would enable the interrupt again.
            PinValueChangedEventHandler handler = IgnoreEdge;
            pin.ValueChanged += handler;
            pin.ValueChanged -= handler;
        }

        private static void IgnoreEdge(object sender, PinValueChangedEventArgs edge)
        {
        }

        // A full buffer is the only sign of an overflow. What was lost came after the bytes it holds.
        private int TakeBeforeGap(int waiting, int room)
        {
            if (_bytesBeforeGap == NoGap)
            {
                _counters.Overflows++;
                _bytesBeforeGap = waiting;
            }

            int count = room < _bytesBeforeGap ? room : _bytesBeforeGap;
            _bytesBeforeGap -= count;
            return count;
        }

        private void UseBaud(int baud)
        {
            _baud = baud;
            _characterTime = ((BitsPerCharacter * Time.Second) + baud - 1) / baud;
            _lumpTime = CharactersPerLump * _characterTime;
            _delayPerByte = _characterTime * (BitsPerCharacter + IdleBits + 1) / BitsPerCharacter;
            _gatherSize = baud < SlowestGatheredBaud ? 0 : Input.Length / LumpSize * LumpSize;
        }
    }
}
