using System.Device.Gpio;
using System.Device.Spi;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Outputs;
using NanoBackpack.Raster;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Panels.Colour
{
    /// <summary>
    /// The board's colour panel: its bus, backlight, start-up and recovery. Call <see cref="Poll"/> until
    /// <see cref="IsReady"/>; until then only the backlight may be used.
    /// </summary>
    public sealed class ColourDisplay : IPixelPanel
    {
        // In orientation 0.
        public const int LongSide = 320;
        public const int ShortSide = 240;

        /// <summary>False while the controller is starting, waking or going to sleep.</summary>
        public bool IsReady;

        /// <summary>Set by each start of the controller, whose memory is then noise. Clear it, and redraw.</summary>
        public bool IsPictureLost;

        /// <summary>Raw commands and data reach the controller only while this is set. Any other traffic clears it.</summary>
        public bool IsSelected;

        private const int Bus = 1;

        private readonly Services _services;
        private readonly DisplayWiring _wiring;
        private readonly TftController _chip;
        private readonly GpioPin _reset;
        private readonly PwmOutput _backlight;
        private Step _step;
        private long _stepAt;
        private int _quarterTurns;
        private bool _isInverted;
        private bool _isOn = true;

        // The registers have read back right since the last start, so a wrong reading is not just an open wire.
        private bool _isReadable;
        private bool _isMissing;

        // Set once the host has sent commands of its own, after which there is no telling what state is the right one.
        private TftPassThrough _passThrough;

        // The host has turned the controller's memory so that the open rectangle is outside it.
        private bool _isMuted;

        public ColourDisplay(Services services)
        {
            _services = services;
            _wiring = services.Board.Display;
            if (_wiring.Backlight != Board.NoPin)
            {
                _backlight = services.Pwm.Open(_wiring.Backlight, _wiring.IsBacklightActiveLow);
            }

            Configuration.SetPinFunction(_wiring.Clock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(_wiring.Mosi, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(_wiring.Miso, DeviceFunction.SPI1_MISO);
            GpioPin dataCommand = services.Gpio.OpenPin(_wiring.DataCommand, PinMode.Output);
            SpiDevice device = OpenBus(_wiring.SpiHertz);
            _chip = _wiring.Panel == PanelKind.St7789 ? new St7789(device, dataCommand) : new Ili9341(device, dataCommand);
            if (_wiring.Reset != Board.NoPin)
            {
                _reset = services.Gpio.OpenPin(_wiring.Reset, PinMode.Output);
            }

            Restart();
        }

        private enum Step
        {
            ReleaseReset,
            Reset,
            Wake,
            Show,
            Verify,
            Finish,
        }

        /// <summary>Takes the next step of a start, if it is due.</summary>
        /// <returns>True if it took one.</returns>
        public bool Poll(long now)
        {
            if (IsReady || now < _stepAt)
            {
                return false;
            }

            switch (_step)
            {
                case Step.ReleaseReset:
                    _reset?.Write(PinValue.High);
                    Schedule(Step.Reset, TftController.CommandWait);
                    break;
                case Step.Reset:
                    _chip.Reset();
                    Schedule(Step.Wake, TftController.SleepWait);
                    break;
                case Step.Wake:
                    SendSettings();
                    _chip.SetAwake(true);
                    Schedule(Step.Show, TftController.SleepWait);
                    break;
                case Step.Show:
                    _chip.SetDisplayOn(true);
                    Schedule(Step.Verify, TftController.CommandWait);
                    break;
                case Step.Verify:
                    _isReadable = ReadStatus() == TftStatus.Running;
                    IsReady = IsPictureLost = true;
                    break;
                default:
                    IsReady = true;
                    break;
            }

            return true;
        }

        /// <summary>Sets the light, from 0 to 255.</summary>
        public void SetBacklight(int level) => _backlight?.SetLevel(level);

        public void OpenColumns(int x, int y, int width, int height)
        {
            IsSelected = false;
            _isMuted = _passThrough != null && !_passThrough.MakeWayFor(x + width, y + height);
            if (!_isMuted)
            {
                _chip.OpenWindow(x, y, x + width - 1, y + height - 1);
            }
        }

        public void Write(byte[] pixels, int start, int count)
        {
            if (!_isMuted)
            {
                _chip.Write(pixels, start, count);
            }
        }

        public void WriteRepeated(byte[] pixels, int count, int times)
        {
            if (!_isMuted)
            {
                _chip.WriteRepeated(pixels, count, times);
            }
        }

        /// <summary>Turns later drawing clockwise by 0 to 3 quarter turns.</summary>
        public void SetOrientation(int quarterTurns)
        {
            IsSelected = false;
            _quarterTurns = quarterTurns;
            _chip.SetOrientation(quarterTurns);
        }

        public void SetInverted(bool isInverted)
        {
            IsSelected = false;
            _isInverted = isInverted;
            _chip.SetInverted(isInverted != _wiring.IsInverted);
        }

        /// <summary>Wakes the panel or puts it to sleep, keeping the picture. It is not ready for a while after.</summary>
        public void SetPower(bool isOn)
        {
            IsSelected = false;
            _isOn = isOn;
            _chip.SetDisplayOn(isOn);
            _chip.SetAwake(isOn);
            Schedule(Step.Finish, TftController.SleepWait);
        }

        /// <summary>Starts the controller afresh: on, in orientation 0 and not inverted.</summary>
        public void Reset()
        {
            _quarterTurns = 0;
            _isInverted = IsSelected = false;
            _passThrough = null;
            _isOn = true;
            Restart();
        }

        /// <summary>
        /// Passes on a command or data byte of the host's own. The panel may not be ready afterwards, and
        /// <see cref="Check"/> does nothing until a reset.
        /// </summary>
        /// <returns>False if the byte was dropped.</returns>
        public bool SendRaw(byte value, bool isCommand)
        {
            if (!IsSelected)
            {
                return false;
            }

            _passThrough ??= new TftPassThrough(_chip);
            if (!isCommand)
            {
                return _passThrough.TakeData(value);
            }

            bool isTaken = _passThrough.TakeCommand(value);
            if (TftPassThrough.NeedsSleepWait(value))
            {
                Schedule(Step.Finish, TftController.SleepWait);
            }

            return isTaken;
        }

        /// <summary>
        /// Looks after a panel that may have been replugged or scrambled, without disturbing one that is well. Call it
        /// every few seconds, in a pause. It closes the open rectangle, and the panel may not be ready afterwards.
        /// </summary>
        public void Check()
        {
            if (!_isOn || IsSelected || _passThrough != null)
            {
                return;
            }

            _chip.ForgetWindow();
            TftStatus status = ReadStatus();
            if (status == TftStatus.Running && !_isMissing)
            {
                _isReadable = true;
                SetInverted(_isInverted);
            }
            else if (status == TftStatus.JustReset || (_isReadable && status != TftStatus.Silent))
            {
                _services.Counters.BusErrors++;
                Restart();
            }
            else if (_isReadable)
            {
                _isMissing = true;
            }
            else
            {
                RefreshBlind();
            }
        }

        // Without read-back the settings are simply sent again. None of them shows on a panel that already has it.
        private void RefreshBlind()
        {
            SendSettings();
            _chip.SetDisplayOn(true);
            _chip.SetAwake(true);
            Schedule(Step.Finish, TftController.CommandWait);
        }

        private void Restart()
        {
            _isReadable = _isMissing = false;
            _reset?.Write(PinValue.Low);
            Schedule(Step.ReleaseReset, TftController.CommandWait);
        }

        private void Schedule(Step step, long wait)
        {
            IsReady = false;
            _step = step;
            _stepAt = _services.Clock.Now() + wait;
        }

        private void SendSettings()
        {
            _chip.Configure();
            SetOrientation(_quarterTurns);
            SetInverted(_isInverted);
        }

        private TftStatus ReadStatus()
        {
            if (_wiring.SpiHertz <= TftController.MaxReadHertz)
            {
                return _chip.ReadStatus();
            }

            Reopen(TftController.MaxReadHertz);
            TftStatus status = _chip.ReadStatus();
            Reopen(_wiring.SpiHertz);
            return status;
        }

        // A bus keeps the clock of its first device, so changing the clock means closing it.
        private void Reopen(int hertz)
        {
            _chip.PrepareToReopen();
            _chip.Device.Dispose();
            _chip.Device = OpenBus(hertz);
        }

        private SpiDevice OpenBus(int hertz) =>
            new SpiDevice(new SpiConnectionSettings(Bus, _wiring.ChipSelect) { ClockFrequency = hertz, Mode = SpiMode.Mode0 });
    }
}
