using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Service
{
    /// <summary>The open service channel: takes frames from the serial link, guards writing, and answers.</summary>
    public sealed class ServiceChannel : IReceiver
    {
        private const long IdleLimit = 5 * Time.Second;

        // At a slow rate the limit grows by the time of the longest reply and the longest request.
        private const int BitsPerExchange = 2 * 10 * (Frames.Overhead + Frames.MaxPayload);

        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;
        private readonly ItemReader _reader;
        private readonly ItemWriter _writer;
        private long _closeAt;
        private bool _isSkipping;
        private long _askedForButtonAt = Time.Never;
        private bool _isPermitted;

        // A request whose reply was lost comes again with the same tag, and must not be carried out twice.
        private byte[] _lastReply;

        public ServiceChannel(Services services, HostLinks links, IDevice device, long now)
        {
            _services = services;
            _links = links;
            _device = device;
            _reader = new ItemReader(services, links, device);
            _writer = new ItemWriter(services);
            StayOpen(now);
            byte[] welcome = Frames.Wrap(0, (int)Answer.Done, new byte[0]);
            links.Serial.Send(welcome, 0, welcome.Length);
        }

        public bool IsCaughtUp => true;

        /// <summary>Takes a press of BOOT as permission to write, if a write was waiting when the press began.</summary>
        /// <returns>False if the press was not meant for the channel.</returns>
        public bool TakePress(long pressedAt)
        {
            if (pressedAt < _askedForButtonAt)
            {
                return false;
            }

            _isPermitted = true;
            StopAsking();
            return true;
        }

        /// <returns>False once the channel has closed.</returns>
        public bool Poll(long now)
        {
            if (now >= _closeAt && _links.SerialReceiver == this)
            {
                _links.Serial.Discard(_links.Serial.End - _links.Serial.Start);
                Close();
            }

            return _links.SerialReceiver == this;
        }

        public bool Receive(HostLink link, long now)
        {
            int count = link.End - link.Start;
            byte[] data = link.Input;
            if (count == 0)
            {
                return true;
            }

            if (data[link.Start] != Frames.Marker)
            {
                // The rest of a bad frame, or a host's traffic, is counted once and gets no reply.
                _services.Counters.BadFrames += _isSkipping ? 0 : 1;
                Skip(link);
                return true;
            }

            int length = count > Frames.LengthAt ? data[link.Start + Frames.LengthAt] : 0;
            if (length <= Frames.MaxPayload && count < Frames.Overhead + length)
            {
                return true;
            }

            if (length > Frames.MaxPayload || !Frames.HasRightChecksum(ByteArrays.Slice(data, link.Start, Frames.Overhead + length)))
            {
                _services.Counters.BadFrames++;
                byte[] refusal = Frames.Wrap(data[link.Start + Frames.TagAt], (int)Answer.BadFrame, new byte[0]);
                link.Send(refusal, 0, refusal.Length);
                Skip(link);
                return true;
            }

            int start = link.Start;
            link.Discard(Frames.Overhead + length);
            _isSkipping = false;
            if (_lastReply == null || _lastReply[Frames.TagAt] != data[start + Frames.TagAt])
            {
                // The old reply is let go first, since the heap is at its fullest while a request opens a file.
                _lastReply = null;
                _lastReply = Reply(data, start, now);
            }

            // The time spent storing a file must not count towards the channel's idle time-out.
            StayOpen(_services.Clock.Now());
            link.Send(_lastReply, 0, _lastReply.Length);
            return link.Start == link.End;
        }

        public void Abandon(HostLink link)
        {
            if (link.Start < link.End)
            {
                _services.Counters.BadFrames++;
                Skip(link);
            }
        }

        private static byte[] Refusal(int tag, string cause) => Frames.Wrap(tag, (int)Answer.Refused, ByteArrays.FromAscii(cause));

        private byte[] Reply(byte[] data, int start, long now)
        {
            int tag = data[start + Frames.TagAt];
            Request request = (Request)data[start + Frames.KindAt];
            byte[] payload = ByteArrays.Slice(data, start + Frames.PayloadAt, data[start + Frames.LengthAt]);
            bool isWrite = request is Request.Write or Request.Commit;
            bool isWellFormed = request is Request.Read or Request.Write ? payload.Length >= Frames.PartHeader
                : request is Request.Commit or Request.Close;
            if (data[start + Frames.VersionAt] != Frames.Version || !isWellFormed)
            {
                _services.Counters.BadFrames++;
                return Refusal(tag, "the firmware does not know this request");
            }

            if (_services.IsRestartRequested)
            {
                return Refusal(tag, "the board is restarting");
            }

            if (isWrite && !_isPermitted && (_services.IsLocked || _services.Board.Host.Service == ServiceAccess.ReadOnly))
            {
                return AskForButton(tag, now);
            }

            byte[] result = request == Request.Read ? _reader.Read(payload) : new byte[0];
            string fault = result == null ? "that item or offset cannot be read"
                : request == Request.Write ? _writer.Write(payload)
                : request == Request.Commit ? _writer.Commit()
                : null;

            if (request == Request.Close)
            {
                Close();
            }

            if (fault != null)
            {
                _services.Counters.BadFrames++;
                return Refusal(tag, fault);
            }

            return Frames.Wrap(tag, (int)Answer.Done, result);
        }

        private byte[] AskForButton(int tag, long now)
        {
            if (_services.Board.BootButton == Board.NoPin)
            {
                return Refusal(tag, "writing needs a press of BOOT, and the board file has no boot_button");
            }

            if (_services.IsMenuOpen)
            {
                return Refusal(tag, "writing needs a press of BOOT, so leave the board's menu first");
            }

            if (_askedForButtonAt == Time.Never)
            {
                _askedForButtonAt = now;

                // A notice would destroy the pixels of a host that draws, since there is no copy to put back.
                (_device as TextDevice)?.ShowNotice(new string[] { "Press BOOT to", "allow a change" });
            }

            return Frames.Wrap(tag, (int)Answer.NeedsButton, new byte[0]);
        }

        private void Close()
        {
            StopAsking();
            _links.SerialReceiver = _device;
        }

        private void StopAsking()
        {
            // A menu that has been opened meanwhile has taken the notice's place.
            if (_askedForButtonAt != Time.Never && !_services.IsMenuOpen)
            {
                (_device as TextDevice)?.HideNotice();
            }

            _askedForButtonAt = Time.Never;
        }

        private void Skip(HostLink link)
        {
            link.Discard(link.End - link.Start);
            _isSkipping = true;
        }

        private void StayOpen(long now) => _closeAt = now + IdleLimit + (BitsPerExchange * Time.Second / _links.Baud);
    }
}
