using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Text;

namespace NanoBackpack.Menu
{
    /// <summary>Turns BOOT, the keys and the touch screen into gestures. The host gets none until <see cref="GiveBack"/>.</summary>
    internal sealed class MenuControls
    {
        /// <summary>The buttons that the menu draws where the panel has none. Each owns a quarter of the screen's lower half.</summary>
        public const string ButtonLabels = "< > OK X";

        /// <summary>Null on a board without one.</summary>
        public readonly TouchScreen Touch;

        /// <summary>While set, a touch anywhere counts as a press of BOOT, since the picture or the calibration may be wrong.</summary>
        public bool IgnoresPlace;

        public bool IsTouched;

        /// <summary>True while a key or the glass is pressed.</summary>
        public bool IsBusy = true;

        private const long HoldTime = 600 * Time.Millisecond;

        // The keys are numbered like the touch buttons: Left, Right, Up, Down, Enter and Escape.
        private const int EnterKey = 4;
        private const int Buttons = 4;

        private readonly Keypad _keypad;
        private readonly bool _hasEnter;

        // All keys start as down, so that one which is held as the menu opens is not taken for a new press.
        private int _keys = -1;
        private long _pressedAt;
        private bool _isPressUsed = true;

        public MenuControls(KeyWiring wiring, Keypad keypad, TouchScreen touch)
        {
            _keypad = keypad;
            Touch = touch;
            _hasEnter = keypad.Touch != null || wiring.Buttons.Length > EnterKey || wiring.Columns.Length > EnterKey;
            Lend(true);
        }

        public bool NeedsButtons => Touch != null && _keypad.Touch == null;

        public void GiveBack() => Lend(false);

        public Gesture Read(bool isBootDown, MenuView view, long now)
        {
            bool wasTouched = IsTouched;
            TouchState state = Touch == null ? TouchState.Released : Touch.Measure();
            IsTouched = state == TouchState.Unsteady ? IsTouched : state == TouchState.Pressed;
            int keys = _keypad.Read();
            int newKeys = keys & ~_keys;
            _keys = keys;
            IsBusy = IsTouched || keys != 0;

            bool isPlaceKnown = !IgnoresPlace;
            Gesture button = !isPlaceKnown ? Gesture.None
                : _hasEnter && newKeys != 0 ? OfKeys(newKeys)
                : NeedsButtons && IsTouched && !wasTouched && !_isPressUsed ? OfPlace(view)
                : Gesture.None;
            if (button != Gesture.None)
            {
                _isPressUsed = true;
                return button;
            }

            return OfPress(isBootDown || IsBusy, now);
        }

        private static Gesture OfKeys(int keys) => keys switch
        {
            1 << 0 => Gesture.Previous,
            1 << 1 => Gesture.Next,
            1 << 2 => Gesture.Up,
            1 << 3 => Gesture.Down,
            1 << EnterKey => Gesture.Choose,
            1 << (EnterKey + 1) => Gesture.Back,
            _ => Gesture.None,
        };

        private Gesture OfPlace(MenuView view)
        {
            // Both distances are in 256ths of the picture, which the host may have turned.
            int across = 256 * Touch.Calibration.ScreenX(Touch.RawX, Touch.RawY) / Touch.Width;
            int down = 256 * Touch.Calibration.ScreenY(Touch.RawX, Touch.RawY) / Touch.Height;
            for (int turn = 0; turn < view.QuarterTurns; turn++)
            {
                int turned = 255 - across;
                across = down;
                down = turned;
            }

            return down < 256 / 2 ? Gesture.None
                : (across * Buttons / 256) switch { 0 => Gesture.Previous, 1 => Gesture.Next, 2 => Gesture.Choose, _ => Gesture.Back };
        }

        // One switch can work the whole menu: a tap goes on, and a hold chooses.
        private Gesture OfPress(bool isDown, long now)
        {
            if (!isDown)
            {
                bool wasTap = _pressedAt != Time.Never && !_isPressUsed;
                _pressedAt = Time.Never;
                _isPressUsed = false;
                return wasTap ? Gesture.Next : Gesture.None;
            }

            _pressedAt = _pressedAt == Time.Never ? now : _pressedAt;
            if (_isPressUsed || now - _pressedAt < HoldTime)
            {
                return Gesture.None;
            }

            _isPressUsed = true;
            return Gesture.Choose;
        }

        private void Lend(bool isLent)
        {
            _keypad.IsLent = isLent;
            if (NeedsButtons)
            {
                Touch.IsLent = isLent;
            }
        }
    }
}
