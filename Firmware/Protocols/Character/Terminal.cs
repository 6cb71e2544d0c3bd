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
    public sealed class Terminal : CommandContext
    {
        /// <summary>Holds three of the UART's lumps, or the longest command. The echo of all of it fits one reply.</summary>
        public const int InputSize = HostLink.MaxReply;

        public const long SilenceLimit = Time.Second;

        public readonly TextScreen Screen;
        public readonly TextPresenter Presenter;
        public readonly Keypad Keypad;
        public readonly OutputPort Outputs;
        public readonly CommonCommands Common;

        /// <summary>Null where none is wired. It times its notes without the dialect.</summary>
        public readonly Buzzer Buzzer;

        /// <summary>When the present command was read.</summary>
        public long Now;

        /// <summary>Set by <see cref="Halt"/>.</summary>
        public bool IsHalted;

        /// <summary>When the dialect is next to serve its inputs and timers.</summary>
        public long PollAt;

        public long PollInterval;

        // This is often enough for timers that count minutes.
        private const long SlowestPoll = 100 * Time.Millisecond;

        public Terminal(IDeviceParts parts, int inputSize = InputSize)
            : base(parts.Services, parts.OpenLinks(inputSize, SilenceLimit))
        {
            Services services = Services;
            DisplayWiring display = services.Board.Display;
            ITextPanel panel = parts.OpenTextPanel();
            Keypad = new Keypad(services, panel.Keys);

            // A screen that is larger than the panel has room for is not kept in this memory, which then only gives notices their size.
            Screen = new TextScreen(
                display.Columns < display.RoomColumns ? display.Columns : display.RoomColumns,
                display.Rows < display.RoomRows ? display.Rows : display.RoomRows);
            Presenter = new TextPresenter(Screen, panel, display);
            Common = new CommonCommands(this);
            Outputs = new OutputPort(services.Pwm);
            Buzzer = services.Pwm.Buzzer == null ? null : new Buzzer(services.Pwm.Buzzer, services.Counters);
            services.Eeprom.ReconcileWithBoardFile(CommonSettings.Contrast, display.Contrast);
            services.Eeprom.ReconcileWithBoardFile(CommonSettings.Brightness, display.Brightness);
        }

        /// <summary>True on a pixel panel, where the firmware is not held to a character LCD's ROM or to its five columns.</summary>
        public bool DrawsOwnDots => Services.Board.Display.Has(PanelAbilities.Grid);

        /// <summary>Shows all six columns of the host's glyphs, if the panel can.</summary>
        public void UseWideGlyphs() => Screen.GlyphWidth = TextFrame.GlyphColumns + (DrawsOwnDots ? 1 : 0);

        /// <summary>Polls the dialect at once, and from then on at this interval, or every 100 ms if that is sooner.</summary>
        public void PollEvery(long interval)
        {
            PollAt = 0;
            PollInterval = interval < SlowestPoll ? interval : SlowestPoll;
        }

        /// <summary>Shows why, and ignores the host from this command until the board restarts.</summary>
        public void Halt(string reason)
        {
            IsHalted = true;
            Sender.Holds |= LinkHolds.RestOfPass;
            Presenter.ShowSplash(new string[] { reason });
        }

        /// <summary>Goes back to the saved baud rate, or to the board file's if the link cannot have that.</summary>
        public void RestoreBaud()
        {
            int baud = Services.Eeprom.Common.ReadInt32(CommonSettings.Baud);
            Links.Baud = Links.Allows(baud) ? baud : Services.Board.Host.Baud;
        }

        /// <summary>Starts a dialect again from what is saved. A real reboot would take seconds and lose what the host sends next.</summary>
        public void Restart(IDialect dialect)
        {
            dialect.PowerUp(Now);

            // The next byte must come in a later pass to dismiss the splash.
            Sender.Holds |= LinkHolds.RestOfPass;
        }

        public void ShowBuiltInSplash() => Presenter.ShowBuiltInSplash(Connection);
    }
}
