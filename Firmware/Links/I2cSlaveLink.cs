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

        // Of the driver's 128.
        private const int ReplyQueueSize = 120;

        private const long RestWhileBusy = 40 * Time.Millisecond;
        private const long ReplyLifetime = 250 * Time.Millisecond;

        private readonly IClock _clock;
        private I2cSlaveDevice _device;
        private int _openAddress;
        private long _emptyAt = -RestWhileBusy;
        private bool _isDrained;
        private int _queued;
        private long _queuedAt;
        private long _receivedAt;

        /// <summary>The 7-bit address. A change takes effect once the input before it has been read.</summary>
        public int Address;

        /// <summary>Set while the loop has other work, so that the stall of an empty read is risked less often.</summary>
        public bool MustYield;

        public I2cSlaveLink(Services services, int address, int inputSize, long silenceLimit)
            : base(inputSize, silenceLimit)
        {
            _clock = services.Clock;
            HostWiring host = services.Board.Host;
            Configuration.SetPinFunction(host.Sda, DeviceFunction.I2C2_DATA);
            Configuration.SetPinFunction(host.Scl, DeviceFunction.I2C2_CLOCK);
            Address = address;
            Reopen();
        }

        public override bool IsFlushed => base.IsFlushed && Address == _openAddress;

        /// <summary>Leaves the bus, until the link is next served.</summary>
        public void Close()
        {
            if (_device != null)
            {
                _device.Dispose();
                _device = null;
                DropInput();
                DropOutput();
            }
        }

        protected override int Read(byte[] buffer, int start, int room, long now)
        {
            if (MustYield && _isDrained && now - _emptyAt < RestWhileBusy)
            {
                return 0;
            }

            if (_device == null)
            {
                Reopen();
            }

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
                    _emptyAt = _clock.Now();
                }
            }

            if (count > 0)
            {
                _receivedAt = now;
            }
            else if (_isDrained && Address != _openAddress)
            {
                Reopen();
            }

            return count;
        }

        protected override int Write(byte[] buffer, int count, long now)
        {
            if (count > ReplyQueueSize)
            {
                count = ReplyQueueSize;
            }

            // An old reply that was never read would otherwise come out in place of the answer to a new question.
            bool mayBeStale = _queued > 0 && _receivedAt - _queuedAt > ReplyLifetime;
            if (mayBeStale || _queued + count > ReplyQueueSize)
            {
                // Reopening discards unread input too, and frees the queue only after some read has had to wait.
                if (!_isDrained || _emptyAt < now)
                {
                    // Replies may hold up a host that keeps talking no longer than it takes to fill their queue.
                    return IsPaused ? count : 0;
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

        private void Reopen()
        {
            _device?.Dispose();
            _device = null;
            _queued = 0;
            _openAddress = Address;
            _device = new I2cSlaveDevice(Bus, Address);
        }
    }
}
