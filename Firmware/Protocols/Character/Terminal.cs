using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Outputs;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>Everything that a text protocol's commands act on.</summary>
    public sealed class Terminal
    {
        public readonly Services Services;
        public readonly IHostLinks Links;
        public readonly TextScreen Screen;
        public readonly TextPresenter Presenter;
        public readonly Keypad Keypad;
        public readonly OutputPort Outputs;

        /// <summary>The link whose bytes are being parsed, or were last.</summary>
        public HostLink Speaker;

        /// <summary>When those bytes were read.</summary>
        public long Now;

        /// <summary>Set by <see cref="Halt"/>.</summary>
        public bool IsHalted;

        /// <summary>When the dialect is next to serve its inputs and timers.</summary>
        public long PollAt;

        public long PollInterval;

        // Enough for timers that count minutes.
        private const long SlowestPoll = 100 * Time.Millisecond;

        public Terminal(Services services, IHostLinks links, ITextPanel panel, Keypad keypad)
        {
            DisplayWiring display = services.Board.Display;
            Services = services;
            Links = links;
            Keypad = keypad;
            Speaker = links.Serial;
            Screen = new TextScreen(display.Columns, display.Rows);
            Presenter = new TextPresenter(Screen, panel, display);
            Outputs = new OutputPort(services.Pwm, services.Board.Outputs);
            services.Eeprom.Follow(EepromMap.Contrast, display.Contrast);
            services.Eeprom.Follow(EepromMap.Brightness, display.Brightness);
        }

        /// <summary>Has the dialect polled at once, and then at an interval; rarely, if that is <see cref="Time.Never"/>.</summary>
        public void PollEvery(long interval)
        {
            PollAt = 0;
            PollInterval = interval < SlowestPoll ? interval : SlowestPoll;
        }

        /// <summary>Counts a command that was refused, and so changed nothing.</summary>
        public void Reject() => Services.Counters.Rejected++;

        /// <summary>Rejects the command unless a value is within its range.</summary>
        public bool Accepts(int value, int lowest, int highest)
        {
            if (value >= lowest && value <= highest)
            {
                return true;
            }

            Reject();
            return false;
        }

        /// <summary>Shows why, and ignores the host from this command until the board restarts.</summary>
        public void Halt(string reason)
        {
            IsHalted = true;
            Speaker.IsPaused = true;
            Presenter.ShowSplash(new string[] { reason });
        }

        public void ShowBuiltInSplash() => Presenter.ShowBuiltInSplash(StatusReport.Connection(Services, Links));
    }
}
