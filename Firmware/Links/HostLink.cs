using System;
using NanoBackpack.Core;

namespace NanoBackpack.Links
{
    /// <summary>
    /// A byte stream to and from the host. A half-sent command simply stays in <see cref="Input"/> until the rest comes,
    /// which is how each link has its own parser state.
    /// </summary>
    public abstract class HostLink
    {
        /// <summary>The most that may be sent between two looks at <see cref="IsPaused"/>.</summary>
        public const int MaxReply = 384;

        /// <summary>Received bytes. Those from <see cref="Start"/> up to <see cref="End"/> are still to be parsed.</summary>
        public readonly byte[] Input;

        public int Start;
        public int End;

        /// <summary>While set, a parser must run no further command: earlier replies have to leave first.</summary>
        public bool IsPaused;

        /// <summary>The bytes last read were cut from a fast stream that goes on, so the wait for more is not a pause.</summary>
        public bool IsMidStream;

        /// <summary>How long the line may be silent in the middle of a command.</summary>
        protected readonly long SilenceLimit;

        private readonly byte[] _output = new byte[2 * MaxReply];
        private int _outputCount;
        private long _breakAt = Time.Never;
        private bool _hasBacklog;

        protected HostLink(int inputSize, long silenceLimit)
        {
            SilenceLimit = silenceLimit;
            Input = new byte[inputSize];
        }

        /// <summary>True when no reply is waiting or on its way.</summary>
        public virtual bool IsFlushed => _outputCount == 0 && !IsPaused;

        /// <summary>True until the silence since the last byte has been acted on.</summary>
        public bool AwaitsBreak => _breakAt != Time.Never && !_hasBacklog;

        /// <summary>Queues a reply. If the queue is full, which only unasked-for replies can make it, it is dropped.</summary>
        public void Send(byte[] data, int start, int count)
        {
            if (count <= _output.Length - _outputCount)
            {
                Array.Copy(data, start, _output, _outputCount, count);
                _outputCount += count;
                IsPaused |= _outputCount > MaxReply;
            }
        }

        public void Send(int value)
        {
            if (_outputCount < _output.Length)
            {
                _output[_outputCount++] = (byte)value;
                IsPaused |= _outputCount > MaxReply;
            }
        }

        /// <summary>One pass: takes in what has arrived, lets the device parse it, and sends what replies will fit.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Serve(IDevice device, long now)
        {
            if (Start > 0)
            {
                End -= Start;
                if (End > 0)
                {
                    Array.Copy(Input, Start, Input, 0, End);
                }

                Start = 0;
            }

            int count = Read(Input, End, Input.Length - End, now);
            if (count > 0)
            {
                End += count;
                _breakAt = NextBreak(now);
            }

            if (count > 0 || _hasBacklog)
            {
                // Set first, so that the rest of the input is parsed even if a command throws.
                _hasBacklog = true;
                _hasBacklog = IsPaused || !device.Receive(this, now);
            }
            else if (now >= _breakAt)
            {
                _breakAt = Time.Never;
                device.Abandon(this);
                OnBreak();
            }

            return ((_outputCount > 0 || IsPaused) && Flush(now)) || count > 0;
        }

        /// <summary>One pass of a link that is not listened to: drops what has arrived, and sends any last replies.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Ignore(long now)
        {
            bool hasMoved = Read(Input, 0, Input.Length, now) > 0;
            DropInput();
            OnBreak();
            return Flush(now) || hasMoved;
        }

        /// <summary>Sends what replies will fit without waiting.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Flush(long now)
        {
            int sent = 0;
            if (_outputCount > 0)
            {
                sent = Write(_output, _outputCount, now);
                _outputCount -= sent;
                Array.Copy(_output, sent, _output, 0, _outputCount);
            }

            if (IsPaused && _outputCount == 0)
            {
                IsPaused = !TryResume(now);
            }

            return sent > 0;
        }

        /// <summary>Reads what has arrived, without waiting for more.</summary>
        /// <returns>The number of bytes read.</returns>
        protected abstract int Read(byte[] buffer, int start, int room, long now);

        /// <summary>Writes from the start of the buffer as much as can be taken without waiting.</summary>
        /// <returns>The number of bytes taken.</returns>
        protected abstract int Write(byte[] buffer, int count, long now);

        /// <summary>When the stream counts as broken off if nothing follows the bytes just read.</summary>
        protected virtual long NextBreak(long now) => now + SilenceLimit;

        protected virtual void OnBreak()
        {
        }

        /// <summary>Called on a paused link once its queue is empty.</summary>
        protected virtual bool TryResume(long now) => true;

        protected void DropInput()
        {
            Start = End;
            _breakAt = Time.Never;
            _hasBacklog = false;
        }

        protected void DropOutput()
        {
            _outputCount = 0;
            IsPaused = false;
        }
    }
}
