using System;
using System.Device.I2c;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Links
{
    /// <summary>
    /// The host's I2C bus. The platform's slave driver sets three traps: reading several bytes at once can return wrong
    /// data, a read that finds nothing holds the loop for 20 to 30 ms, and a write to a full queue stalls for ever.
    /// Nothing tells whether the host has taken a reply, so only reopening the driver is sure to make room in the queue.
    /// </summary>
    public sealed class I2cSlaveLink : HostLink
    {
        // Bus 1 is the panel's.
        private const int Bus = 2;

        // The driver's queues for receiving and for sending each hold this many bytes.
        private const int QueueSize = 128;

        // Replies fill the sending queue only this far, which leaves a margin.
        private const int ReplyQueueSize = 120;

        // A write of a whole queue never stalls. It empties the 32-byte FIFO in front of the queue, which then refills from it,
        // and is taken only if that leaves the queue empty. So five in a row leave nothing of what was there before.
        private const int WritesToReplaceOffer = 5;

        // With less than a tick, the driver's deadline can wrap round and never come.
        private const int OfferTimeOut = 10;

        // The host's reads cannot be detected, so the queue is refilled on a timer. Each write leaves at least 32 copies.
        private const long TopUpInterval = 100 * Time.Millisecond;

        private const long RestWhileBusy = 40 * Time.Millisecond;
        private const long ReplyLifetime = 250 * Time.Millisecond;

        private I2cSlaveDevice _device;
        private int _openAddress;
        private long _emptyAt = -RestWhileBusy;
        private bool _isDrained;
        private int _queued;
        private long _queuedAt;
        private long _receivedAt;
        private int _address;

        // Copies of the offered byte, or null.
        private byte[] _offer;
        private int _offerWritesDue;
        private long _topUpAt;

        private I2cSlaveLink(Services services, LinkSetup setup)
            : base(LinkKind.I2c, setup)
        {
            I2cSlaveWiring wiring = I2cSlaveWiring.Of(services.Board);
            Configuration.SetPinFunction(wiring.Sda, DeviceFunction.I2C2_DATA);
            Configuration.SetPinFunction(wiring.Scl, DeviceFunction.I2C2_CLOCK);
            _address = setup.I2cAddress;
            Reopen();
        }

        public override bool IsFlushed => base.IsFlushed && (_device == null || _address == _openAddress);

        public static HostLink Open(Services services, LinkSetup setup) =>
            I2cSlaveWiring.Of(services.Board) == null ? null : new I2cSlaveLink(services, setup);

        /// <summary>The change takes effect once the input before it has been read.</summary>
        public override void SetAddress(int address) => _address = address;

        public override void Offer(int value)
        {
            if (_offer == null || _offer[0] != value)
            {
                _offer ??= new byte[QueueSize];
                _offer[0] = (byte)value;
                ByteArrays.Repeat(_offer, 0, 1, QueueSize);
                _offerWritesDue = WritesToReplaceOffer;
            }
        }

        /// <summary>Leaves the bus, until the link is next served.</summary>
        public override bool Ignore(long now)
        {
            if (_device != null)
            {
                _device.Dispose();
                _device = null;
                DropInput();
                DropOutput();
                Waiting = 0;
            }

            return false;
        }

        protected override int Read(long now)
        {
            // The address is changed before the link rests, because a host that changes it waits only 50 ms.
            if (_device == null || (_isDrained && _address != _openAddress))
            {
                Reopen();
            }

            if (MustYield && _isDrained && now - _emptyAt < RestWhileBusy && now < BreakAt)
            {
                return 0;
            }

            if (_offer != null)
            {
                KeepOfferQueued(now);
            }

            // A host can write faster than bytes are read, so one pass takes one queue's worth at most.
            byte[] buffer = Input;
            int start = End;
            int room = Room;
            room = room < QueueSize ? room : QueueSize;
            int count = 0;
            _isDrained = false;
            while (count < room && !_isDrained)
            {
                if (_device.ReadByte(out byte value, 0))
                {
                    buffer[start + count++] = value;
                }
                else
                {
                    _isDrained = true;
                    _emptyAt = Clock.Now();
                }
            }

            SlowReadEndedAt = Clock.Now();
            Waiting = _isDrained ? 0 : 1;
            if (count > 0)
            {
                _receivedAt = now;
            }

            return count;
        }

        protected override int Write(byte[] buffer, int count, long now)
        {
            if (count > ReplyQueueSize)
            {
                count = ReplyQueueSize;
            }

            if (_offer != null)
            {
                // The protocol has changed to one with replies, and the queue is full of copies.
                _offer = null;
                _queued = ReplyQueueSize;
            }

            // An old reply that was never read would otherwise come out in place of the answer to a new question.
            bool mayBeStale = _queued > 0 && _receivedAt - _queuedAt > ReplyLifetime;
            if (mayBeStale || _queued + count > ReplyQueueSize)
            {
                // Reopening discards unread input too, and frees the queue only after some read has had to wait.
                if (!_isDrained || _emptyAt < now)
                {
                    // Wait for a pause. If the host keeps talking until our own queue backs up, drop these replies.
                    return (Holds & LinkHolds.RepliesBackedUp) != 0 ? count : 0;
                }

                Reopen();
            }

            if (_device == null)
            {
                return 0;
            }

            _queued += count;
            _queuedAt = now;
            _device.Write(new SpanByte(buffer, 0, count), 0);
            return count;
        }

        // Reading takes long, and the last byte may have come at its end.
        protected override long NextBreak(long now) => Clock.Now() + SilenceLimit;

        private void KeepOfferQueued(long now)
        {
            if (_offerWritesDue == 0 && now < _topUpAt)
            {
                return;
            }

            do
            {
                _device.Write(new SpanByte(_offer), OfferTimeOut);
            }
            while (--_offerWritesDue > 0);

            _offerWritesDue = 0;
            _topUpAt = now + TopUpInterval;
        }

        private void Reopen()
        {
            _device?.Dispose();
            _device = null;
            _queued = 0;
            _topUpAt = 0;
            _openAddress = _address;
            _device = new I2cSlaveDevice(Bus, _address);
        }
    }
}
