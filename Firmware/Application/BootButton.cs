using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Menu;
using NanoBackpack.Protocols;
using NanoBackpack.Service;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>A press of BOOT shows the counters, a double press opens the menu, and a hold erases the settings.</summary>
    internal sealed class BootButton
    {
        /// <summary>How often to call <see cref="Sample"/>.</summary>
        public const long SampleInterval = 25 * Time.Millisecond;

        private const long ShortPressLimit = Time.Second;
        private const long DoublePressGap = 500 * Time.Millisecond;
        private const int RescueSeconds = 3;

        // A serial adapter's DTR line holds the pin low for as long as its port is open.
        private const int GiveUpSeconds = 10;

        // The report stays up this long for each line, which shows every page once. On a narrow panel a line takes two rows.
        private const long TimePerLine = Time.Second;
        private const int NarrowColumns = 16;

        private const int NotCounting = -1;

        // This stands for the start of a press that can do nothing more, because it was the menu's or has lasted too long.
        private const long Spent = -1;

        private readonly Services _services;
        private readonly IHostLinks _links;
        private readonly IDevice _device;
        private readonly SettingsSaver _saver;
        private readonly KnockListener _listener;
        private readonly MenuOpener _menu;
        private readonly InputPin _pin;
        private long _pressedAt = Time.Never;
        private long _doublePressUntil;
        private long _hideReportAt = Time.Never;
        private int _secondsShown = NotCounting;

        /// <summary>The listener is null on a board without the service channel.</summary>
        public BootButton(Services services, IHostLinks links, IDevice device, SettingsSaver saver, KnockListener listener, MenuOpener menu)
        {
            _menu = menu;
            _listener = listener;
            _saver = saver;
            _services = services;
            _links = links;
            _device = device;
            _pin = InputPin.Open(services.Gpio, services.Board.BootButton);
        }

        /// <summary>Whether the button was down at the last sample. A spent press counts only for the menu.</summary>
        public bool IsDown => _pressedAt != Time.Never && (_pressedAt != Spent || _services.IsMenuOpen);

        public void Sample(long now)
        {
            if (_services.IsMenuOpen)
            {
                // A hold that chooses something in the menu must never run on into the rescue.
                _pressedAt = _pin.IsLow ? Spent : Time.Never;
                _hideReportAt = Time.Never;
                _secondsShown = NotCounting;
            }
            else if (_pin.IsLow)
            {
                _pressedAt = _pressedAt == Time.Never ? now : _pressedAt;
                if (_pressedAt != Spent)
                {
                    CountDown(now - _pressedAt);
                }
            }
            else if (_pressedAt != Time.Never)
            {
                long pressedAt = _pressedAt;
                _pressedAt = Time.Never;
                if (pressedAt != Spent)
                {
                    Release(now - pressedAt, now);
                }
            }
            else if (now >= _hideReportAt)
            {
                Hide();
            }
        }

        private void CountDown(long held)
        {
            // The press may have been noticed one sample late, so that time is added.
            int seconds = (int)((held + SampleInterval) / Time.Second);
            if (held >= GiveUpSeconds * Time.Second)
            {
                _pressedAt = Spent;
                Hide();
            }
            else if (held >= ShortPressLimit && seconds != _secondsShown && _secondsShown < RescueSeconds)
            {
                _secondsShown = seconds;
                _device.ShowNotice(seconds < RescueSeconds
                    ? new string[] { "Erasing settings", "in " + (RescueSeconds - seconds).ToString() + " s" }
                    : new string[] { "Let go to erase", "the settings" });
            }
        }

        private void Release(long held, long now)
        {
            ServiceChannel channel = _listener?.Channel;
            if (channel != null && held + SampleInterval < RescueSeconds * Time.Second && channel.TakePress(now - held))
            {
                Hide();
            }
            else if (held < ShortPressLimit && now - held < _doublePressUntil)
            {
                _menu.Open();
            }
            else if (held < ShortPressLimit && _hideReportAt == Time.Never && !_menu.IsWaking)
            {
                string[] lines = StatusReport.Lines(_services, _links);
                int rowsPerLine = _services.Board.Display.Columns < NarrowColumns ? 2 : 1;
                _hideReportAt = now + ((lines.Length + 1) * rowsPerLine * TimePerLine);
                _device.ShowNotice(lines);
            }
            else if (held + SampleInterval >= RescueSeconds * Time.Second && held <= GiveUpSeconds * Time.Second)
            {
                _device.ShowNotice(new string[] { "Resetting" });
                BoardUpdate.RestartWithDefaults(_services);
                _saver.RestoreDefaults();
                _services.IsRestartRequested = true;
            }
            else if (_secondsShown != NotCounting || _hideReportAt != Time.Never)
            {
                Hide();
            }

            _doublePressUntil = held < ShortPressLimit && !_services.IsMenuOpen && channel == null ? now + DoublePressGap : 0;
        }

        private void Hide()
        {
            _secondsShown = NotCounting;
            _hideReportAt = Time.Never;
            _device.HideNotice();
        }
    }
}
