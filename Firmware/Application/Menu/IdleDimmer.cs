using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Protocols;

namespace NanoBackpack.Menu
{
    /// <summary>Puts the light out when the board is left alone, and keeps the press that wakes it from the host.</summary>
    internal sealed class IdleDimmer
    {
        /// <summary>True from when the light goes out until the press that wakes it has ended.</summary>
        public bool HasInputs;

        // A press has ended after this long, so that a bounce is not taken for the next one.
        private const long ReleaseTime = 100 * Time.Millisecond;

        private readonly IMenuScreen _screen;
        private readonly Keypad _keypad;
        private readonly TouchScreen _touch;
        private readonly IHandControls _controls;
        private readonly long _delay;

        // This is null unless the board has nothing but BOOT to press. Then the host's traffic counts as use.
        private readonly HostLinks _links;

        private bool _isDark;
        private long _usedAt;
        private long _giveBackAt;

        /// <summary>The touch screen is null on a board without one.</summary>
        public IdleDimmer(Services services, HostLinks links, IMenuScreen screen, Keypad keypad, TouchScreen touch)
        {
            _screen = screen;
            _keypad = keypad;
            _touch = touch;
            _controls = screen.Controls;
            _delay = services.Board.Display.DimAfterSeconds * Time.Second;
            _links = keypad.ScanInterval == Time.Never && touch == null && _controls == null ? links : null;
            _usedAt = services.Clock.Now();
        }

        public void Poll(bool isBootDown, long now)
        {
            // The controls come first, because they must be emptied of their moves at every sample.
            bool isPressed = (_controls != null && _controls.TakeUse())
                || isBootDown
                || (_touch != null && _touch.Measure() != TouchState.Released)
                || _keypad.Read() != 0;
            if (isPressed)
            {
                _giveBackAt = now + ReleaseTime;
            }

            if (isPressed || !_screen.CanDim || (_links != null && HasHostSpoken()))
            {
                _usedAt = now;
            }

            SetDark(now - _usedAt >= _delay);
            Lend(_isDark || (HasInputs && now < _giveBackAt));
        }

        /// <summary>Lights the screen, gives the inputs back at once, and starts the idle time again.</summary>
        public void Restart(long now)
        {
            _usedAt = now;
            SetDark(false);
            Lend(false);
        }

        private bool HasHostSpoken() =>
            _links.Serial.ReadAt > _usedAt || (_links.Find(LinkKind.I2c) is { } i2c && i2c.ReadAt > _usedAt);

        private void SetDark(bool isDark)
        {
            if (isDark != _isDark)
            {
                _isDark = isDark;
                _screen.SetDimmed(isDark);
            }
        }

        private void Lend(bool isLent)
        {
            if (isLent == HasInputs)
            {
                return;
            }

            HasInputs = _keypad.IsLent = isLent;
            _controls?.Lend(isLent);
            if (_touch != null)
            {
                _touch.IsLent = isLent;
            }
        }
    }
}
