using System;
using System.Device.Gpio;
using System.Device.Spi;
using NanoBackpack.Drivers;
using NanoBackpack.Pwm;
using NanoBackpack.Raster;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Panels.Colour
{
    internal delegate TftController TftFactory(SpiDevice device, GpioPin dataCommand);

    /// <summary>A colour panel on SPI: its bus, backlight, start-up and recovery.</summary>
    internal class ColourDisplay : PixelPanel
    {
        private const int Bus = 1;
        private const int NoChipSelect = -1;

        private readonly Services _services;
        private readonly TftModule _wiring;
        private readonly TftController _chip;
        private readonly GpioPin _chipSelect;
        private readonly GpioPin _reset;
        private readonly PwmOutput _backlight;

        // The bus has two devices. D/C rests high, and is the chip select of the one for commands.
        private SpiDevice _commands;
        private SpiDevice _data;
        private Step _step;
        private long _stepAt;
        private int _quarterTurns;
        private bool _isInverted;
        private bool _isOn = true;

        // The registers have read back right since the last start, so MISO is wired and a wrong reading means a fault.
        private bool _isReadable;
        private bool _isMissing;

        // This exists once the host has sent raw commands. The right state is then unknown, so checks stop.
        private TftPassThrough _passThrough;

        // The host has turned the controller's memory so that the open rectangle is outside it.
        private bool _isMuted;

        public ColourDisplay(Services services, TftModule wiring, TftFactory newController)
        {
            _services = services;
            _wiring = wiring;
            BusHertz = wiring.SpiHertz;
            _backlight = services.Pwm.Backlight;

            Configuration.SetPinFunction(_wiring.Clock, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(_wiring.Mosi, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(_wiring.Miso, DeviceFunction.SPI1_MISO);
            _chipSelect = services.Gpio.OpenPin(_wiring.ChipSelect, PinMode.Output);
            _chipSelect.Write(PinValue.High);
            _chip = newController(null, null);
            OpenBus(_wiring.SpiHertz, isForReading: false);
            _chip.SetColourOrder(wiring.IsBlueFirst);
            Width = wiring.Width;
            Height = wiring.Height;
            _reset = PanelWires.OpenOutput(services, _wiring.Reset);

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

        /// <summary>The quarter turns of the host's orientation and the board file's rotation together.</summary>
        protected int TurnsOfGlass => (_quarterTurns + _wiring.QuarterTurns) & 3;

        public override bool Poll(long now)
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

        public override void SetBacklight(int level) => _backlight?.SetLevel(level);

        public override void OpenColumns(int x, int y, int width, int height)
        {
            IsSelected = false;
            if (_passThrough != null)
            {
                IsPictureAltered = true;
                _isMuted = !_passThrough.MakeWayFor(x + width, y + height);
            }

            if (!_isMuted)
            {
                _chip.OpenWindow(x, y, x + width - 1, y + height - 1);
            }
        }

        public override void Write(byte[] pixels, int start, int count)
        {
            if (!_isMuted)
            {
                _data.Write(new SpanByte(pixels, start, count));
            }
        }

        public override void Write(ushort[] words)
        {
            if (!_isMuted)
            {
                _data.Write(words);
            }
        }

        public override void WriteRepeated(byte[] pixels, int count, int times)
        {
            if (!_isMuted)
            {
                _chip.WriteRepeated(pixels, count, times);
            }
        }

        public override bool TryFill(int left, int top, int right, int bottom, ushort[] words)
        {
            if (_passThrough != null)
            {
                return false;
            }

            IsSelected = false;
            _chip.OpenWindow(left, top, right, bottom);
            _data.Write(words);
            return true;
        }

        public override bool TryFillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] words)
        {
            if (_passThrough != null)
            {
                return false;
            }

            IsSelected = false;
            _chip.FillCorners(left, top, right, bottom, width, height, words);
            return true;
        }

        public override bool TryFillLine(
            bool isSteep, int along, int limit, int across, int aside, int reach, int stride, int parts,
            ushort[] shortRun, ushort[] longRun)
        {
            if (_passThrough != null)
            {
                return false;
            }

            IsSelected = false;
            _chip.FillLine(isSteep, along, limit, across, aside, reach, stride, parts, shortRun, longRun);
            return true;
        }

        public override void SetOrientation(int quarterTurns)
        {
            IsSelected = false;
            IsPictureAltered |= quarterTurns != _quarterTurns;
            _quarterTurns = quarterTurns;
            _chip.SetOrientation(TurnsOfGlass);
        }

        public override void SetInverted(bool isInverted)
        {
            IsSelected = false;
            _isInverted = isInverted;
            _chip.SetInverted(isInverted != _wiring.IsInverted);
        }

        public override void SetPower(bool isOn)
        {
            IsSelected = false;
            _isOn = isOn;
            _chip.SetDisplayOn(isOn);
            _chip.SetAwake(isOn);
            Schedule(Step.Finish, TftController.SleepWait);
        }

        public override void Reset()
        {
            _quarterTurns = 0;
            _isInverted = _isMuted = IsSelected = false;
            _passThrough = null;
            _isOn = true;
            Restart();
        }

        public override bool SendRaw(byte value, bool isCommand)
        {
            if (!IsSelected)
            {
                return false;
            }

            IsPictureAltered = true;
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

        public override void Check()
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

        protected virtual TftStatus ReadStatus()
        {
            if (_wiring.SpiHertz <= TftController.MaxReadHertz)
            {
                return _chip.ReadStatus();
            }

            // A bus keeps the clock of its first device, so changing the clock means closing it.
            CloseBus();
            OpenBus(TftController.MaxReadHertz, isForReading: true);
            TftStatus status = _chip.ReadStatus();
            CloseBus();
            OpenBus(_wiring.SpiHertz, isForReading: false);
            return status;
        }

        private static SpiDevice OpenDevice(int chipSelect, int hertz) =>
            new SpiDevice(new SpiConnectionSettings(Bus, chipSelect) { ClockFrequency = hertz, Mode = SpiMode.Mode0 });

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

        private void CloseBus()
        {
            _chip.PrepareToReopen();
            _commands.Dispose();
            _data?.Dispose();
        }

        private void OpenBus(int hertz, bool isForReading)
        {
            _commands = OpenDevice(_wiring.DataCommand, hertz);
            _chip.Device = _data = isForReading ? null : OpenDevice(NoChipSelect, hertz);
            _chip.Select(_commands, _chipSelect);
        }
    }
}
