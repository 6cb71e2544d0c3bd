using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Links
{
    /// <summary>Opens the board's links at their saved settings, and shares the loop between them.</summary>
    public sealed class HostLinks : IHostLinks
    {
        /// <summary>Takes the input of every link but the serial one. Set both receivers before the first pass.</summary>
        public IReceiver Receiver;

        /// <summary>
        /// Takes the serial link's input. It is usually <see cref="Receiver"/>. Any other receiver is served even while another
        /// link is <see cref="Only"/>.
        /// </summary>
        public IReceiver SerialReceiver;

        /// <summary>The serial link, if the board has no other. The loop then serves it directly, which saves a call in every pass.</summary>
        public readonly HostLink Sole;

        // A host that has just spoken probably has more to say, and may want a quick reply.
        private const long PriorityTime = 250 * Time.Millisecond;

        // A link that is falling behind has the loop to itself, but for no longer than this.
        private const long LongestTurn = 100 * Time.Millisecond;

        private readonly IClock _clock;
        private readonly Counters _counters;
        private readonly SettingsSection _saved;
        private readonly LinkSetup _setup;
        private readonly HostLink[] _links;

        private readonly HostLink _serial;

        private HostLink _only;
        private long _turnEndsAt;

        // Until when each link yields to those before it.
        private readonly long[] _yieldUntil;

        /// <param name="services">Its settings must have been loaded.</param>
        /// <param name="rows">Earlier links have priority over later ones.</param>
        /// <param name="inputSize">See <see cref="LinkSetup"/>.</param>
        /// <param name="silenceLimit">Likewise.</param>
        public HostLinks(Services services, LinkRow[] rows, int inputSize, long silenceLimit)
        {
            HostWiring host = services.Board.Host;
            _clock = services.Clock;
            _counters = services.Counters;
            _saved = services.Eeprom.Common;

            // A rate that was saved while the host was on two pins may be too fast for the USB socket.
            int baud = services.Eeprom.ReconcileWithBoardFile(CommonSettings.Baud, host.Baud);
            _setup = new LinkSetup
            {
                Clock = _clock,
                Baud = host.Allows(baud) ? baud : host.Baud,
                I2cAddress = services.Eeprom.ReconcileWithBoardFile(CommonSettings.I2cAddress, host.I2cAddress),
                InputSize = inputSize,
                SilenceLimit = silenceLimit,
            };

            HostLink[] opened = new HostLink[rows.Length];
            int count = 0;
            foreach (LinkRow row in rows)
            {
                HostLink link = row.Open(services, _setup);
                if (link != null)
                {
                    opened[count++] = link;
                }
            }

            _links = new HostLink[count];
            _yieldUntil = new long[count];
            Array.Copy(opened, _links, count);
            Sole = count == 1 ? _links[0] : null;
            _serial = Find(LinkKind.Serial);
        }

        public HostLink Serial => _serial;

        public int Baud
        {
            get => _setup.Baud;
            set
            {
                if (!Allows(value))
                {
                    Reason.Is("the serial link cannot run at {0} baud", value);
                    _counters.Rejected++;
                    return;
                }

                _setup.Baud = value;
                foreach (HostLink link in _links)
                {
                    link.SetBaud(value);
                }
            }
        }

        public int I2cAddress
        {
            get => _setup.I2cAddress;
            set
            {
                _setup.I2cAddress = value;
                foreach (HostLink link in _links)
                {
                    link.SetAddress(value);
                }
            }
        }

        public HostLink Only
        {
            get => _only;
            set => _only = value;
        }

        public bool IsFlushed
        {
            get
            {
                bool isFlushed = true;
                foreach (HostLink link in _links)
                {
                    isFlushed &= link.IsFlushed;
                }

                return isFlushed;
            }
        }

        public bool AwaitsBreak
        {
            get
            {
                bool awaitsBreak = false;
                foreach (HostLink link in _links)
                {
                    awaitsBreak |= link.AwaitsBreak;
                }

                return awaitsBreak;
            }
        }

        public bool Allows(int baud) => Serial.Allows(baud);

        public HostLink Find(LinkKind kind)
        {
            foreach (HostLink link in _links)
            {
                if (link.Kind == kind)
                {
                    return link;
                }
            }

            return null;
        }

        public void SaveBaud() => _saved.WriteInt32(CommonSettings.Baud, Baud);

        public void SaveI2cAddress() => _saved.WriteInt32(CommonSettings.I2cAddress, I2cAddress);

        /// <summary>Gives each of several links its turn.</summary>
        /// <returns>True if any bytes moved.</returns>
        public bool Serve(long now)
        {
            bool hasMoved = false;
            for (int index = 0; index < _links.Length; index++)
            {
                HostLink link = _links[index];
                IReceiver receiver = link == _serial ? SerialReceiver : Receiver;
                if (_only != null && link != _only && receiver == Receiver)
                {
                    hasMoved |= link.Ignore(now);
                    continue;
                }

                if (hasMoved && _only == null)
                {
                    _yieldUntil[index] = now + PriorityTime;
                    if (_links[index - 1].Waiting > 0 && now < _turnEndsAt)
                    {
                        return true;
                    }
                }

                link.MustYield = index > 0 && (now < _yieldUntil[index] || !receiver.IsCaughtUp);
                hasMoved |= link.Serve(receiver, now);
            }

            _turnEndsAt = _clock.Now() + LongestTurn;
            return hasMoved;
        }
    }
}
