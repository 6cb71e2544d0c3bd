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
        /// <summary>The most that may be sent between two looks at <see cref="Holds"/>.</summary>
        public const int MaxReply = 384;

        public const int NoFlowByte = -1;

        /// <summary><see cref="Input"/> has so many bytes that are never filled, so that a scan may read a whole word from any index.</summary>
        public const int SpareBytes = sizeof(long) - 1;

        public readonly LinkKind Kind;

        /// <summary>Received bytes. Those from <see cref="Start"/> up to <see cref="End"/> are still to be parsed.</summary>
        public readonly byte[] Input;

        public int Start;
        public int End;

        /// <summary>The reasons why the next command must wait. While there is any, a parser must run no further command.</summary>
        public LinkHolds Holds;

        /// <summary>
        /// Set when bytes have been lost, so that the input may start in the middle of a command. The link clears it at the host's
        /// next pause. A receiver that finds a command boundary sooner clears it itself.
        /// </summary>
        public bool IsOutOfStep;

        /// <summary>Set by a receiver that cannot find a boundary itself. If no usual pause comes, a shorter one then has to do.</summary>
        public bool TakesShortPauses;

        /// <summary>Set while the loop has other work. A link that is slow to poll then looks for input less often.</summary>
        public bool MustYield;

        /// <summary>How many bytes have been read since start-up, less those that were discarded.</summary>
        public long Received;

        /// <summary>When the parser's <see cref="Turn"/> is over.</summary>
        public long TurnEndsAt;

        /// <summary>The parsers of the backpacks' protocols call <see cref="CheckTime"/> after this many bytes.</summary>
        public int CheckInterval = Turn.UsualCheckInterval;

        /// <summary>Set only by a link whose <see cref="Read"/> may take long.</summary>
        public long SlowReadEndedAt;

        /// <summary>When bytes were last read.</summary>
        public long ReadAt;

        /// <summary>When bytes were last sent.</summary>
        public long RepliedAt = -Time.Second;

        /// <summary>Bytes that the last read left in the driver. A driver that cannot count them gives 1.</summary>
        public int Waiting;

        /// <summary>
        /// How long the link may hold back the next bytes of a host that has not paused, in microseconds. It is 0 when the
        /// last bytes to arrive were followed by a pause.
        /// </summary>
        public long ExpectedGap;

        protected readonly IClock Clock;

        /// <summary>How long the line may be silent in the middle of a command.</summary>
        protected readonly long SilenceLimit;

        /// <summary>When the stream counts as broken off, if nothing is read by then. <see cref="Read"/> may move it.</summary>
        protected long BreakAt = Time.Never;

        /// <summary>Whether bytes were lost at the coming break.</summary>
        protected bool IsGapNext;

        // Keys and the other link's echo may fill the queue only this far. The extra 16 bytes are for the reply of a command that
        // has waited.
        private const int UnaskedLimit = MaxReply + 16;

        // The replies at the old rate include those that the running command has yet to queue.
        private const int NotCountedYet = -1;

        private readonly byte[] _output = new byte[UnaskedLimit + MaxReply];
        private int _outputCount;
        private int _bytesAtOldBaud;
        private bool _isRunningCommands;
        private bool _hasBacklog;

        protected HostLink(LinkKind kind, LinkSetup setup)
        {
            Kind = kind;
            Clock = setup.Clock;
            SilenceLimit = setup.SilenceLimit;
            Input = new byte[setup.InputSize + SpareBytes];
        }

        /// <summary>True when no reply is waiting or on its way.</summary>
        public virtual bool IsFlushed => _outputCount == 0 && Holds == LinkHolds.None;

        /// <summary>True if the receiver stopped before it had used all the input that it could.</summary>
        public bool HasBacklog => _hasBacklog;

        /// <summary>True until the silence since the last byte has been acted on.</summary>
        public bool AwaitsBreak => BreakAt != Time.Never && !_hasBacklog;

        /// <summary>How many more bytes <see cref="Input"/> can take.</summary>
        protected int Room => Input.Length - SpareBytes - End;

        /// <summary>Queues a reply. One that this link's own command did not ask for is dropped if the line is far behind.</summary>
        public void Send(byte[] data, int start, int count)
        {
            if (_outputCount + count <= MaxReply || MayBackUp(count))
            {
                Array.Copy(data, start, _output, _outputCount, count);
                _outputCount += count;
            }
        }

        public void Send(int value)
        {
            if (_outputCount < MaxReply || MayBackUp(1))
            {
                _output[_outputCount++] = (byte)value;
            }
        }

        /// <summary>Queues the low 16 bits of a value, high byte first.</summary>
        public void SendWord(int value)
        {
            int at = _outputCount;
            if (at < MaxReply - 1 || MayBackUp(2))
            {
                _output[at] = (byte)(value >> 8);
                _output[at + 1] = (byte)value;
                _outputCount = at + 2;
            }
        }

        /// <summary>Whether the link can run at a baud rate.</summary>
        public virtual bool Allows(int baud) => true;

        /// <summary>Takes a new baud rate, if the link has one.</summary>
        public virtual void SetBaud(int baud)
        {
        }

        /// <summary>Takes a new 7-bit address, if the link has one.</summary>
        public virtual void SetAddress(int address)
        {
        }

        /// <summary>Gives a byte to every read that has no reply to take, if the link's host reads without asking.</summary>
        public virtual void Offer(int value)
        {
        }

        /// <summary>Notes that the protocol has missed some of the stream, so that what comes next follows a gap.</summary>
        public virtual void RejoinStream()
        {
        }

        /// <summary>Stops and releases the host with a protocol's own bytes too, if the link can. <see cref="NoFlowByte"/> ends that.</summary>
        public virtual void UseFlowBytes(int stopByte, int goByte)
        {
        }

        /// <summary>Tells the host to wait until the next pass, if the link can and its buffer might not outlast a flash write.</summary>
        public virtual void PrepareForStall()
        {
        }

        /// <summary>Tells the host to wait, if the link can, because the board is going to restart. It may be called again.</summary>
        public virtual void Close()
        {
        }

        /// <summary>
        /// Holds the link for the rest of the pass if its turn is over. A parser calls it every few commands, since reading the
        /// clock costs as much as a command, and a handler that takes long calls it too.
        /// </summary>
        public void CheckTime()
        {
            if (Clock.Now() >= TurnEndsAt)
            {
                Holds |= LinkHolds.RestOfPass;
            }
        }

        /// <summary>Has the receiver called in the next pass, even if nothing arrives.</summary>
        public void Revisit() => _hasBacklog = true;

        /// <summary>Passes over input that was not meant for the protocol, as if it had never come.</summary>
        public void Discard(int count)
        {
            Start += count;
            Received -= count;
        }

        /// <summary>One pass: takes in what has arrived, lets the receiver parse it, and sends what replies will fit.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Serve(IReceiver receiver, long now)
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

            int count = Read(now);
            if (count > 0)
            {
                End += count;
                Received += count;
                ReadAt = now;
                BreakAt = NextBreak(now);
            }

            if (count > 0 || _hasBacklog)
            {
                // These are set first, so that the rest of the input is parsed even if a command throws.
                _hasBacklog = _isRunningCommands = true;
                _hasBacklog = Holds != LinkHolds.None || !receiver.Receive(this, now);
                _isRunningCommands = false;
            }
            else if (now >= BreakAt)
            {
                Break(receiver, now);
            }

            return ((_outputCount > 0 || Holds != LinkHolds.None) && Flush(now)) || count > 0;
        }

        /// <summary>One pass of a link that is not listened to: drops what has arrived, and sends any last replies.</summary>
        /// <returns>True if any bytes moved.</returns>
        public virtual bool Ignore(long now)
        {
            Start = End = 0;
            int count = Read(now);
            Received += count;
            DropInput();
            OnBreak();
            return Flush(now) || count > 0;
        }

        /// <summary>Sends what replies will fit without waiting.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Flush(long now)
        {
            int sent = 0;
            int count = _outputCount;
            if ((Holds & LinkHolds.BaudChange) != 0)
            {
                count = _bytesAtOldBaud = _bytesAtOldBaud == NotCountedYet ? count : _bytesAtOldBaud;
            }

            if (count > 0 && (sent = Write(_output, count, now)) > 0)
            {
                RepliedAt = now;
                _bytesAtOldBaud = count - sent;
                _outputCount -= sent;
                Array.Copy(_output, sent, _output, 0, _outputCount);
            }

            if (Holds != LinkHolds.None)
            {
                ReleaseHolds(now);
            }

            return sent > 0;
        }

        /// <summary>Reads what has arrived into <see cref="Input"/> at <see cref="End"/>, without waiting for more.</summary>
        /// <returns>The number of bytes read.</returns>
        protected abstract int Read(long now);

        /// <summary>Writes from the start of the buffer as much as can be taken without waiting.</summary>
        /// <returns>The number of bytes taken.</returns>
        protected abstract int Write(byte[] buffer, int count, long now);

        /// <summary>When the stream counts as broken off if nothing follows the bytes just read.</summary>
        protected virtual long NextBreak(long now) => now + SilenceLimit;

        /// <summary>Called at a break, once the input before it has been used or dropped.</summary>
        protected virtual void OnBreak()
        {
        }

        /// <summary>Called under <see cref="LinkHolds.BaudChange"/> once the replies before it have been written.</summary>
        /// <returns>False to be called again.</returns>
        protected virtual bool TryChangeBaud(long now) => true;

        /// <summary>Holds back later commands, and what is queued after the present one, until <see cref="TryChangeBaud"/> is done.</summary>
        protected void HoldForBaudChange()
        {
            if ((Holds & LinkHolds.BaudChange) == 0)
            {
                Holds |= LinkHolds.BaudChange;
                _bytesAtOldBaud = _isRunningCommands ? NotCountedYet : _outputCount;
            }
        }

        protected void DropInput()
        {
            Start = End;
            BreakAt = Time.Never;
            _hasBacklog = false;
        }

        protected void DropOutput()
        {
            _outputCount = 0;
            Holds = LinkHolds.None;
        }

        private void Break(IReceiver receiver, long now)
        {
            BreakAt = Time.Never;
            IsOutOfStep |= IsGapNext;
            _isRunningCommands = true;
            receiver.Abandon(this);
            _isRunningCommands = false;
            if (Start == End)
            {
                OnBreak();
                return;
            }

            // A hold has stopped the receiver. The break comes again once the rest has been parsed.
            _hasBacklog = true;
            BreakAt = now;
        }

        // Only a link's own replies hold up its commands. Nothing else may, or its host could never stop the flow.
        private bool MayBackUp(int count)
        {
            if (!_isRunningCommands)
            {
                return _outputCount + count <= UnaskedLimit && (Holds & LinkHolds.RepliesBackedUp) == 0;
            }

            Holds |= LinkHolds.RepliesBackedUp;
            return _outputCount + count <= _output.Length;
        }

        private void ReleaseHolds(long now)
        {
            Holds &= _outputCount <= MaxReply ? LinkHolds.BaudChange : ~LinkHolds.RestOfPass;
            if ((Holds & LinkHolds.BaudChange) != 0 && _bytesAtOldBaud == 0 && TryChangeBaud(now))
            {
                Holds &= ~LinkHolds.BaudChange;
            }
        }
    }
}
