using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Service;

namespace NanoBackpack.Menu
{
    /// <summary>"Find my host": takes the serial link from the protocol, and listens at one rate after another.</summary>
    internal sealed class FinderPage : MenuPage, IReceiver
    {
        // The likeliest rates come first. The rate in use is tried before any of them.
        private const string Rates = "115200 9600 19200 38400 57600 4800 2400 1200";

        // After a change of rate, the UART still holds bytes that it read at the old one.
        private const long SettlingTime = 100 * Time.Millisecond;

        // A rate is scored this long after its first bytes, and again at this interval while they resemble a protocol.
        private const long SampleTime = 1200 * Time.Millisecond;
        private const long LongestStay = 10 * Time.Second;

        // A host that says nothing for this long, at each of the first two rates, is taken to be silent.
        private const long Patience = 5 * Time.Second;
        private const int SilentRates = 2;

        private readonly HostSample _sample = new HostSample();
        private readonly IReceiver _formerReceiver;
        private readonly int _formerBaud;
        private int _nextRate;
        private int _ratesTried;
        private long _tunedAt;
        private long _judgeAt;
        private bool _hasHeard;
        private int _textBaud;

        public FinderPage(OwnerMenu menu)
            : base(menu)
        {
            // The service channel closes by itself on losing the link.
            _formerReceiver = menu.Links.SerialReceiver is ServiceChannel ? menu.Device : menu.Links.SerialReceiver;
            _formerBaud = menu.Links.Baud;
            menu.Links.SerialReceiver = this;
            Tune(_formerBaud);
        }

        public bool IsCaughtUp => true;

        public override string[] Compose() => new string[] { "Listening " + Menu.Links.Baud.ToString(), "Host is ignored" };

        public bool Receive(HostLink link, long now)
        {
            if (link.Start < link.End && now >= _tunedAt + SettlingTime)
            {
                _judgeAt = _sample.IsEmpty ? now + SampleTime : _judgeAt;
                _sample.Add(link.Input, link.Start, link.End - link.Start);
                _hasHeard = true;
            }

            link.Start = link.End;
            return true;
        }

        public void Abandon(HostLink link) => link.Start = link.End;

        public override void Poll(long now)
        {
            if (now < _judgeAt && !_sample.IsFull)
            {
                return;
            }

            int baud = Menu.Links.Baud;
            int score = _sample.Judge(Menu.Services.Board);
            if (score >= HostSample.ConvincingScore)
            {
                Menu.Show(new ProposalPage(Menu, _sample.Protocol, baud, _formerBaud));
                return;
            }

            _textBaud = _sample.IsPlainText && _textBaud == 0 ? baud : _textBaud;
            if (score > 0 && now - _tunedAt < LongestStay)
            {
                if (_sample.IsFull)
                {
                    _sample.Clear();
                }

                _judgeAt = now + SampleTime;
                return;
            }

            string[] rates = Rates.Split(' ');
            _nextRate += _nextRate < rates.Length && int.Parse(rates[_nextRate]) == _formerBaud ? 1 : 0;
            if (!_hasHeard && _ratesTried == SilentRates)
            {
                Menu.Show(new MessagePage(Menu, "Heard nothing.", "Is host sending?"));
            }
            else if (_nextRate == rates.Length)
            {
                Menu.Show(_textBaud != 0
                    ? new MessagePage(Menu, "Cannot tell:", "text at " + _textBaud.ToString())
                    : new MessagePage(Menu, "Cannot tell:", "no known command", "It may be", HostSample.NeverFound(Menu.Services.Board)));
            }
            else
            {
                Tune(int.Parse(rates[_nextRate++]));
                Menu.Redraw();
            }
        }

        public override void Leave()
        {
            Menu.Links.Baud = _formerBaud;
            Menu.Links.SerialReceiver = _formerReceiver;
            if (_hasHeard)
            {
                Menu.Links.Serial.RejoinStream();
            }
        }

        private void Tune(int baud)
        {
            // Scoring takes a while, so the clock is read again.
            long now = Menu.Services.Clock.Now();
            Menu.Links.Baud = baud;
            _sample.Clear();
            _ratesTried++;
            _tunedAt = now;
            _judgeAt = now + Patience;
        }
    }
}
