using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>The MPTH's commands for its GPIO port, and the reports of changed inputs.</summary>
    internal sealed class GpioCommands
    {
        private const long DebounceUnit = 250;
        private const long SampleInterval = 2 * Time.Millisecond;
        private const long OfferInterval = 10 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly SettingsSection _saved;
        private readonly GpioPort _port;
        private readonly Debouncer _debouncer = new Debouncer();

        // Null unless the board file has plain reads of the I2C slave give the port's value.
        private readonly HostLink _reader;

        public GpioCommands(Terminal terminal, SettingsSection saved)
        {
            _terminal = terminal;
            _saved = saved;
            _port = new GpioPort(terminal.Services);
            _reader = MpthWiring.Of(terminal.Services.Board).HasPlainI2cRead ? terminal.Links.Find(LinkKind.I2c) : null;
        }

        public void LoadSettings()
        {
            _port.SetInputs(_saved.Bytes[MpthSettings.Inputs]);
            _port.SetLevels(0);
            _port.SetDuty(0);
            _port.EnablePwm(IsOn(MpthSettings.HasPwm));
            RestartReports();
        }

        public void Poll(long now)
        {
            _reader?.Offer(_port.Read());
            if (!IsOn(MpthSettings.ReportsChanges))
            {
                return;
            }

            _debouncer.SettleTime = _saved.Bytes[MpthSettings.Debounce] * DebounceUnit;
            int value = _port.Read();
            int watched = IsOn(MpthSettings.HasPwm) ? _port.Inputs & ~GpioPort.PwmBit : _port.Inputs;
            if ((_debouncer.Sample(value & _port.Inputs, now) & watched) != 0)
            {
                _terminal.Links.Serial.Send(value);
            }
        }

        [Command(13, "gpio-direction", 1)]
        public void SetDirection(byte[] data, int at)
        {
            int inputs = data[at] & GpioPort.AllBits;
            if (inputs != _port.Inputs)
            {
                _port.SetInputs(inputs);
                RestartReports();
            }

            if (IsOn(MpthSettings.SavesInputs))
            {
                _saved.Write(MpthSettings.Inputs, inputs);
            }
        }

        [Command(14, "save-directions", 1)]
        public void SaveDirections(byte[] data, int at) => Switch(MpthSettings.SavesInputs, data[at]);

        [Command(15, "gpio-levels", 1)]
        public void SetLevels(byte[] data, int at) => _port.SetLevels(data[at] & GpioPort.AllBits);

        [Command(16, "read-gpio", 1)]
        public void SendValue()
        {
            int value = _port.Read();
            HostLink serial = _terminal.Links.Serial;
            serial.Send(value);

            // An MPTH answers any I2C read with this byte. Without that, a read gets only what was queued before it.
            if (_terminal.Sender != serial && _reader == null)
            {
                _terminal.Sender.Send(value);
            }
        }

        [Command(17, "report-changes", 1)]
        public void ReportChanges(byte[] data, int at)
        {
            if (Switch(MpthSettings.ReportsChanges, data[at]))
            {
                RestartReports();
            }
        }

        [Command(18, "debounce", 1)]
        public void SetDebounce(byte[] data, int at) => _saved.Write(MpthSettings.Debounce, data[at]);

        [Command(20, "pwm", 1)]
        public void EnablePwm(byte[] data, int at)
        {
            if (Switch(MpthSettings.HasPwm, data[at]))
            {
                _port.EnablePwm(IsOn(MpthSettings.HasPwm));
            }
        }

        [Command(21, "pwm-duty", 1)]
        public void SetDuty(byte[] data, int at) => _port.SetDuty(data[at]);

        private bool IsOn(int setting) => _saved.Bytes[setting] != 0;

        /// <returns>True if the setting changed.</returns>
        [Checks("the switch")]
        private bool Switch(int setting, int value)
        {
            if (!_terminal.Accepts(value, 0, 1) || _saved.Bytes[setting] == value)
            {
                return false;
            }

            _saved.Write(setting, value);
            return true;
        }

        private void RestartReports()
        {
            bool isReporting = IsOn(MpthSettings.ReportsChanges);
            _terminal.PollEvery(isReporting ? SampleInterval : _reader != null ? OfferInterval : Time.Never);
            if (isReporting)
            {
                _debouncer.Reset(_port.Read() & _port.Inputs);
            }
        }
    }
}
