using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Protocols.Usb2Lcd;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>A character display module: the board file's text protocol, on any text panel.</summary>
    public sealed class TextDevice : IDevice
    {
        /// <summary>Holds three of the UART's lumps, or the longest command. The echo of all of it fits one reply.</summary>
        public const int InputSize = HostLink.MaxReply;

        public const long SilenceLimit = Time.Second;

        private readonly Services _services;
        private readonly Terminal _terminal;
        private readonly TextPresenter _presenter;
        private readonly IDialect _dialect;

        public TextDevice(Services services, IHostLinks links, ITextPanel panel, Keypad keypad)
        {
            _services = services;
            _terminal = new Terminal(services, links, panel, keypad);
            _presenter = _terminal.Presenter;
            _dialect = services.Board.Host.Protocol switch
            {
                HostProtocol.Mpth => new MpthDialect(_terminal),
                HostProtocol.MatrixOrbital => new MatrixOrbitalDialect(_terminal, Generation.Legacy),
                HostProtocol.MatrixOrbitalV7 => new MatrixOrbitalDialect(_terminal, Generation.Current),
                HostProtocol.Usb2Lcd => new Usb2LcdDialect(_terminal),
                _ => new AutoDialect(_terminal),
            };
            _dialect.PowerUp(services.Clock.Now());
        }

        public CommandTable[] Tables => _dialect.Tables;

        public bool IsCaughtUp => _presenter.IsCaughtUp;

        public bool Receive(HostLink link, long now)
        {
            if (_terminal.IsHalted || _services.IsRestartRequested)
            {
                link.Start = link.End;
                return true;
            }

            _terminal.Speaker = link;
            _terminal.Now = now;
            _presenter.OnInput(now, link.IsMidStream ? UartLink.LongestGathering : 0);
            return _dialect.Receive(link);
        }

        public void Abandon(HostLink link)
        {
            if (link.Start < link.End)
            {
                _terminal.Speaker = link;
                _dialect.Abandon(link);
            }
        }

        public bool Poll(long now)
        {
            if (now >= _terminal.PollAt)
            {
                _terminal.PollAt = now + _terminal.PollInterval;
                _dialect.Poll(now);
            }

            return _presenter.Poll(now);
        }

        public void ShowNotice(string[] lines) => _presenter.ShowNotice(lines);

        public void HideNotice() => _presenter.HideNotice();
    }
}
