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
        private const int FastestOutlastedBaud = 115_200;

        // A write that overfills the 128-byte hardware FIFO would block the loop. The margin is for clock error and flow control.
        private const int TransmitFifoSize = 120;

        // The hardware hands over a steady stream 120 bytes at a time, and its tail once the line is idle.
        private const int LumpSize = 120;
        private const int CharactersPerLump = 140;

        // The UART's idle time is ten characters of the length that the port opens with. Opening with 5 data bits makes that 72
        // bits in place of 104. The runtime's WatchChar would end the wait sooner, but a run of that byte in an image would
        // then be handed over byte by byte, into a buffer that the runtime fills and empties without a lock.
        private const int ShortestDataBits = 5;
        private const int IdleBits = 72;

        private const int DataBits = 8;
        private const int BitsPerCharacter = 10;

        // From here up, the buffer could overflow between a look at it and the read, as during a garbage collection.
        private const int NearlyFull = ReceiveBufferSize / 2;

        private readonly Counters _counters;
        private readonly HostWiring _host;
        private readonly SerialPort _port;
        private readonly GapTracker _gaps = new GapTracker();
        private readonly FlowControl _flow;
        private byte[] _flowByte;
        private int _baud;
        private int _nextBaud;
        private long _characterTime;
        private long _lumpTime;
        private long _sentAt;

        // The longest that each byte of a lump can put off its handing over.
        private long _delayPerByte;

        // The last look that found the buffer empty. While a gap is tracked, any look that counted all arrivals.
        private long _lookedAt;

        private int _gatherSize;
        private long _gatherUntil;

        // Set from a break being found until it has been passed and the parser is in step.
        private bool _isTrackingGap;

        // Set until the gap has been passed, so that a run of losses is counted once.
        private bool _hasOverflowed;

        // Whether the last lump was a short one, which the UART hands over only when the line is idle.
        private bool _endedIdle;

        private UartLink(Services services, LinkSetup setup)
            : base(LinkKind.Serial, setup)
        {
            _counters = services.Counters;
            _host = services.Board.Host;
            _flow = new FlowControl(this, services);
            ReceivePin.PullUp(services.Gpio, _host.Rx);
            Configuration.SetPinFunction(_host.Rx, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(_host.Tx, DeviceFunction.COM2_TX);
            _port = new SerialPort("COM2", setup.Baud)
            {
                DataBits = ShortestDataBits,
                ReadBufferSize = ReceiveBufferSize,

                // The threshold is more than the buffer holds, so that the runtime posts no event for each lump.
                ReceivedBytesThreshold = ReceiveBufferSize + 1,
            };
            long openedAt = Clock.Now();
            _port.Open();
            _port.DataBits = DataBits;
            long shortCharactersTime = Clock.Now() - openedAt;
            _nextBaud = setup.Baud;
            UseBaud(setup.Baud);

            long quietTime = _delayPerByte > GapTracker.Pause ? _delayPerByte : GapTracker.Pause;
            if (!ReceivePin.StaysQuiet(services.Gpio, _host.Rx, Clock, quietTime) || _port.BytesToRead > 0)
            {
                // The host is already talking. What came at 5 data bits is garbage, up to two bytes for each one sent. So is
                // what follows until the UART finds a true start bit, for which a lump is allowed.
                _gaps.GarbageToCome = (int)(2 * shortCharactersTime / _characterTime) + LumpSize;
                _counters.Abandoned++;
                MarkLoss(0);
            }
        }

        public override bool IsFlushed => base.IsFlushed && Clock.Now() >= _sentAt;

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

        public override void RejoinStream()
        {
            // The hardware may still hold a lump that it read at another rate.
            _gaps.GarbageToCome = LumpSize;
            _counters.Abandoned++;
            MarkLoss(0);
            BreakAt = 0;
        }

        public override void UseFlowBytes(int stopByte, int goByte) => _flow.UseBytes(stopByte, goByte);

        public override void PrepareForStall()
        {
            if (_baud > FastestOutlastedBaud)
            {
                _flow.Stop();
            }
        }

        public override void Close() => _flow.Close();

        /// <summary>Sends a byte of flow control, unless it is <see cref="HostLink.NoFlowByte"/>, ahead of the queued replies.</summary>
        internal void SendAhead(int value)
        {
            if (value != NoFlowByte)
            {
                _flowByte ??= new byte[1];
                _flowByte[0] = (byte)value;
                _port.Write(_flowByte, 0, 1);
                NoteSent(1);
            }
        }

        protected override int Read(long now)
        {
            int count = _port.BytesToRead;
            if (count >= _flow.Mark && _flow.Regulate(count, now))
            {
                _gaps.ForgetPause(now);
            }

            if (count == 0)
            {
                _lookedAt = now;
                return 0;
            }

            if (_isTrackingGap)
            {
                TrackArrivals(count, now);
            }
            else if (count < LumpSize && Waiting == 0 && _lookedAt + ((LumpSize - count) * _delayPerByte) >= BreakAt)
            {
                // A short lump cannot have been held back for long, so it may prove the silence before the break is due.
                _gaps.MarkPause(0);
                _isTrackingGap = true;
            }

            if (count != Waiting)
            {
                ExpectedGap = (count - Waiting) % LumpSize == 0 ? _lumpTime : 0;
                _gatherUntil = now + ExpectedGap;
                Waiting = count;
            }

            // Only whole lumps are gathered. What the last read had no room for would put frames off while it waited.
            if (count < _gatherSize && now < _gatherUntil && count % LumpSize == 0 && !_isTrackingGap)
            {
                BreakAt = now + SilenceLimit;
                return 0;
            }

            int room = Room;
            if (count >= NearlyFull || _isTrackingGap)
            {
                return ReadUpToBreak(count < room ? count : room, now);
            }

            count = room == 0 ? 0 : _port.Read(Input, End, count < room ? count : room);
            Waiting -= count;
            return count;
        }

        protected override int Write(byte[] buffer, int count, long now)
        {
            int room = TransmitFifoSize;
            if (_sentAt > now)
            {
                now = Clock.Now();
                room -= _sentAt > now ? (int)((_sentAt - now) / _characterTime) : 0;
            }

            int taken = count < room ? count : room;
            if (taken <= 0)
            {
                return 0;
            }

            _port.Write(buffer, 0, taken);
            NoteSent(taken);
            if (_host.HasXonXoff)
            {
                _flow.CorrectReply(buffer, taken, isLast: taken == count);
            }

            return taken;
        }

        // A host that spoke again just inside the limit may not be heard until its lump is full.
        protected override long NextBreak(long now) =>
            _gaps.BytesBeforeBreak == 0 ? now : now + SilenceLimit + (LumpSize * _delayPerByte);

        protected override void OnBreak()
        {
            // A link that is ignored has a break in every pass, even short of the one that is marked.
            if (_gaps.BytesBeforeBreak is > 0 and not GapTracker.NoBreak)
            {
                return;
            }

            while (_gaps.BytesToSkip > 0)
            {
                int count = _gaps.BytesToSkip < Input.Length ? _gaps.BytesToSkip : Input.Length;
                _gaps.BytesToSkip -= count;
                ReadAndCheck(0, count);
            }

            _isTrackingGap = IsOutOfStep = _gaps.ResumesOutOfStep;
            IsGapNext = _hasOverflowed = false;
            _gaps.Clear();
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

        // Looks for the host's first pause after a gap. That may come while the bytes before the gap are still being parsed.
        private void TrackArrivals(int unread, long now)
        {
            bool isOutOfStep = _gaps.BytesBeforeBreak == GapTracker.NoBreak ? IsOutOfStep : _gaps.ResumesOutOfStep;
            _isTrackingGap = isOutOfStep || _gaps.BytesBeforeBreak != GapTracker.NoBreak;
            int arrived = unread - Waiting;
            if (isOutOfStep && arrived > 0)
            {
                // Unless the line was idle before them, the bytes may have been trickling in for as long as the UART allows.
                long arrivalTime = (arrived < LumpSize ? arrived : LumpSize) * (_endedIdle ? _characterTime : _delayPerByte);
                _gaps.NoteArrival(Waiting, arrived, _lookedAt - arrivalTime, TakesShortPauses, now);
                _endedIdle = arrived % LumpSize != 0;
            }

            _lookedAt = now;
        }

        private int ReadUpToBreak(int count, long now)
        {
            if (_gaps.BytesBeforeBreak != GapTracker.NoBreak)
            {
                count = count < _gaps.BytesBeforeBreak ? count : _gaps.BytesBeforeBreak;
                _gaps.BytesBeforeBreak -= count;
                BreakAt = NextBreak(now);
            }

            ReadAndCheck(End, count);
            return count;
        }

        // A full buffer is the only sign of an overflow, and it stays full until a read. What was lost came after its bytes.
        private void ReadAndCheck(int start, int count)
        {
            if (count > 0)
            {
                Waiting -= _port.Read(Input, start, count);
            }

            if (_port.BytesToRead + count >= ReceiveBufferSize)
            {
                _counters.Overflows += _hasOverflowed ? 0 : 1;
                _hasOverflowed = true;
                MarkLoss(ReceiveBufferSize - count);
            }
        }

        // The clock is read after the write, where it delays no reply.
        private void NoteSent(int count)
        {
            long now = Clock.Now();
            _sentAt = (_sentAt > now ? _sentAt : now) + (count * _characterTime);
        }

        private void MarkLoss(int unread)
        {
            Waiting = unread;
            _gaps.MarkLoss(unread, Clock.Now());
            _isTrackingGap = IsGapNext = true;
            _endedIdle = false;
        }

        private void UseBaud(int baud)
        {
            _baud = baud;
            _characterTime = ((BitsPerCharacter * Time.Second) + baud - 1) / baud;
            _lumpTime = CharactersPerLump * _characterTime;
            _delayPerByte = _characterTime * (BitsPerCharacter + IdleBits + 1) / BitsPerCharacter;
            _gatherSize = baud < SlowestGatheredBaud ? 0 : (Input.Length - SpareBytes) / LumpSize * LumpSize;
        }
    }
}
