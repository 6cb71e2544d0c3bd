using NanoBackpack.Core;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Clearing, the two cursors, contrast, brightness, and switching on and off with a timer.</summary>
    internal sealed class DisplayCommands
    {
        private readonly Module _module;
        private readonly TextScreen _screen;
        private readonly ModuleMemory _memory;
        private long _offAt = Time.Never;

        public DisplayCommands(Module module)
        {
            _module = module;
            _screen = module.Screen;
            _memory = module.Memory;
            if (_memory.IsNew)
            {
                _memory.Preset(Saved.IsOn, 1);
            }
        }

        /// <summary>Minutes until the timer switches off, rounded up; 0 if it is not running.</summary>
        public int MinutesLeft(long now) =>
            _offAt == Time.Never ? 0 : (int)((_offAt - now + Time.Minute - 1) / Time.Minute);

        public void LoadSettings(long now)
        {
            _screen.HasUnderline = _memory.IsSet(Saved.Underline);
            _screen.HasBlink = _memory.IsSet(Saved.Blink);
            _screen.Contrast = _memory.ReadLevel(CommonSettings.Contrast);
            _screen.Brightness = _memory.ReadLevel(CommonSettings.Brightness);
            Switch(_memory.IsSet(Saved.IsOn), _memory.Read(Saved.OnMinutes), now);
        }

        public void Poll(long now)
        {
            if (now >= _offAt)
            {
                Switch(false, 0, now);
                _module.Terminal.Presenter.Invalidate();
            }
        }

        [Command(88, "clear", 0)]
        public void Clear()
        {
            if (_module.MayDraw())
            {
                _screen.Clear();
            }
        }

        [Command(74, "underline-on", 0)]
        public void UnderlineOn() => _memory.Remember(Saved.Underline, _screen.HasUnderline = true);

        [Command(75, "underline-off", 0)]
        public void UnderlineOff() => _memory.Remember(Saved.Underline, _screen.HasUnderline = false);

        [Command(83, "blink-on", 0)]
        public void BlinkOn() => _memory.Remember(Saved.Blink, _screen.HasBlink = true);

        [Command(84, "blink-off", 0)]
        public void BlinkOff() => _memory.Remember(Saved.Blink, _screen.HasBlink = false);

        [Command(66, "backlight-on", 1)]
        public void SwitchOn(byte[] data, int at)
        {
            Switch(true, data[at], _module.Terminal.Now);
            if (_memory.IsRemembering && _memory.MaySave())
            {
                _memory.Save(Saved.IsOn, 1);
                _memory.Save(Saved.OnMinutes, data[at]);
            }
        }

        [Command(70, "backlight-off", 0)]
        public void SwitchOff()
        {
            Switch(false, 0, _module.Terminal.Now);
            _memory.Remember(Saved.IsOn, false);
        }

        [Command(80, "contrast", 1)]
        public void SetContrast(byte[] data, int at)
        {
            _screen.Contrast = data[at];
            if (_memory.IsRemembering)
            {
                _memory.SaveLevel(CommonSettings.Contrast, data[at]);
            }
        }

        [Command(153, "brightness", 1)]
        public void SetBrightness(byte[] data, int at) => UseBrightness(data[at]);

        public void SaveBrightness(byte[] data, int at) =>
            _memory.SaveLevel(CommonSettings.Brightness, _screen.Brightness = data[at]);

        public void UseBrightness(int level)
        {
            _screen.Brightness = level;
            if (_memory.IsRemembering)
            {
                _memory.SaveLevel(CommonSettings.Brightness, level);
            }
        }

        private void Switch(bool isOn, int minutes, long now)
        {
            _offAt = isOn && minutes > 0 ? now + (minutes * Time.Minute) : Time.Never;

            // The same two codes work a Matrix Orbital's backlight, and a USB2LCD+'s text.
            if (_module.Generation == Generation.Usb2Lcd)
            {
                _screen.IsVisible = isOn;
            }
            else
            {
                _screen.IsLit = isOn;
            }
        }
    }
}
