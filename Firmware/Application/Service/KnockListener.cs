using System;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols;

namespace NanoBackpack.Service
{
    /// <summary>
    /// Stands between the serial link and the protocol while the host is silent, and opens the service channel at a
    /// <see cref="Knock"/>. It steps aside at the first byte that is no part of one, so a talking host pays nothing for it.
    /// </summary>
    public sealed class KnockListener : IReceiver
    {
        /// <summary>When <see cref="Poll"/> is next needed.</summary>
        public long DueAt;

        /// <summary>Null while the channel is closed.</summary>
        public ServiceChannel Channel;

        private const long Silence = 500 * Time.Millisecond;

        // A call's bytes come 33 ms apart. Zeros that fall behind that pace are a host's, which must not be kept waiting.
        private const long CallPace = 35 * Time.Millisecond;
        private const long LongestGap = 2 * CallPace;

        // The beacon lasts long enough for the tool to listen at every usual rate.
        private const long BeaconTime = 6 * Time.Second;

        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;

        // The link's count of bytes when the silence began.
        private long _receivedBefore;

        // The bytes that wait in the link's input because they may be the start of a knock or a call.
        private int _held;
        private long _firstHeldAt;
        private long _releaseAt;

        private long _beaconUntil;

        /// <summary>Starts listening at once, since start-up counts as silence.</summary>
        public KnockListener(Services services, HostLinks links, IDevice device)
        {
            _services = services;
            _links = links;
            _device = device;
            links.SerialReceiver = this;
        }

        /// <summary>False while bytes are held that may yet turn out to be the host's.</summary>
        public bool IsCaughtUp => _held == 0;

        public void Poll(long now)
        {
            HostLink link = _links.Serial;
            DueAt = now;
            if (Channel != null)
            {
                Channel = Channel.Poll(now) ? Channel : null;
            }
            else if (_held > 0)
            {
                link.Revisit();
            }
            else if (now < _beaconUntil)
            {
                if (link.IsFlushed)
                {
                    byte[] beacon = Frames.Wrap(0, (int)Answer.Beacon, BitConverter.GetBytes(_links.Baud));
                    link.Send(beacon, 0, beacon.Length);
                }
            }
            else
            {
                DueAt = now + Silence;
                if (_links.SerialReceiver == _device)
                {
                    _links.SerialReceiver = link.Received == _receivedBefore ? this : _device;
                    _receivedBefore = link.Received;
                }
            }
        }

        public bool Receive(HostLink link, long now)
        {
            int count = (int)(link.Received - _receivedBefore);
            if (count == 0)
            {
                // The protocol is still at work on what came before the silence.
                return !IsHeard(link) || _device.Receive(link, now);
            }

            // Older bytes in the input are a half-sent command, which the new ones belong to.
            byte[] data = link.Input;
            if (link.End - link.Start != count || data[link.Start] != 0)
            {
                return StepAside(link, now);
            }

            int zeros = 1;
            while (zeros < count && zeros <= Knock.CallLength && data[link.Start + zeros] == 0)
            {
                zeros++;
            }

            int letters = zeros == 1 ? CountLetters(link) : 0;
            if (zeros > Knock.CallLength || (zeros + letters < count && letters < Knock.Words.Length))
            {
                return StepAside(link, now);
            }

            if (letters == Knock.Words.Length)
            {
                Consume(link, 1 + letters);
                _beaconUntil = DueAt = 0;
                _links.SerialReceiver = Channel = new ServiceChannel(_services, _links, _device, now);
                return false;
            }

            if (count > _held)
            {
                _firstHeldAt = _held == 0 ? now : _firstHeldAt;
                _held = count;
                long behindAt = _firstHeldAt + ((count + 1) * CallPace);
                _releaseAt = behindAt < now + LongestGap ? behindAt : now + LongestGap;
                DueAt = now;
            }
            else if (now >= _releaseAt)
            {
                if (zeros != Knock.CallLength)
                {
                    return StepAside(link, now);
                }

                Consume(link, zeros);
                _beaconUntil = now + BeaconTime;
            }

            return true;
        }

        public void Abandon(HostLink link)
        {
            if (_held > 0)
            {
                StepAside(link, _services.Clock.Now());
            }

            if (IsHeard(link))
            {
                _device.Abandon(link);
            }
        }

        private static int CountLetters(HostLink link)
        {
            int count = 0;
            for (int at = link.Start + 1; at < link.End && count < Knock.Words.Length && link.Input[at] == Knock.Words[count]; at++)
            {
                count++;
            }

            return count;
        }

        private void Consume(HostLink link, int count)
        {
            link.Discard(count);
            _held = 0;
        }

        // A protocol may be listening to its I2C link alone.
        private bool IsHeard(HostLink link) => _links.Only == null || _links.Only == link;

        private bool StepAside(HostLink link, long now)
        {
            _links.SerialReceiver = _device;
            _held = 0;
            _beaconUntil = 0;
            if (IsHeard(link))
            {
                return _device.Receive(link, now);
            }

            link.Start = link.End;
            return true;
        }
    }
}
