using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Inputs;
using NanoBackpack.Text;

namespace NanoBackpack.Menu
{
    /// <summary>Turns all that the owner can press or turn into gestures. The host gets none until <see cref="GiveBack"/>.</summary>
    internal sealed class MenuControls
    {
        /// <summary>The buttons that the menu draws where the panel has none. Each owns a quarter of the screen's lower half.</summary>
        public const string ButtonLabels = "< > OK X";

        /// <summary>Null on a board without one.</summary>
        public readonly TouchScreen Touch;

        /// <summary>While set, a touch anywhere counts as a press of BOOT, since the picture or the calibration may be wrong.</summary>
        public bool IgnoresPlace;

        public bool IsTouched;

        private const long HoldTime = 600 * Time.Millisecond;

        // The keys are numbered like the touch buttons: Left, Right, Up, Down, Enter and Escape.
        private const int EnterKey = 4;
        private const int Buttons = 4;

        // The other switches have the bits after those of the keys.
        private const int KeyBits = (1 << KeyWiring.MaxKeys) - 1;
        private const int TouchBit = 1 << KeyWiring.MaxKeys;
        private const int KnobBit = TouchBit << 1;
        private const int BootBit = KnobBit << 1;

        private readonly Keypad _keypad;
        private readonly IHandControls _knobs;
        private readonly bool _hasEnter;

        // These switches have been down since the menu opened. They do not count, so that a stuck one cannot block the others.
        private int _stuck = -1;

        private int _down;
        private long _pressedAt = Time.Never;
        private bool _isPressUsed;

        /// <summary>The touch screen and the knobs may be null.</summary>
        public MenuControls(KeyWiring wiring, Keypad keypad, TouchScreen touch, IHandControls knobs)
        {
            _keypad = keypad;
            _knobs = knobs;
            Touch = touch;
            _hasEnter = keypad.Touch != null || wiring.Buttons.Length > EnterKey || wiring.Columns.Length > EnterKey;
            Lend(true);
        }

        public bool NeedsButtons => Touch != null && _keypad.Touch == null;

        /// <summary>True while something is pressed that the host would notice.</summary>
        public bool IsBusy => (_down & ~BootBit) != 0;

        public void GiveBack() => Lend(false);

        public Gesture Read(bool isBootDown, MenuView view, long now)
        {
            TouchState state = Touch == null ? TouchState.Released : Touch.Measure();
            IsTouched = state == TouchState.Unsteady ? IsTouched : state == TouchState.Pressed;
            int down = _keypad.Read()
                | (IsTouched ? TouchBit : 0)
                | (_knobs != null && _knobs.IsPushed ? KnobBit : 0)
                | (isBootDown ? BootBit : 0);
            _stuck &= state == TouchState.Unsteady ? down | TouchBit : down;
            int pressed = down & ~_stuck & ~_down;
            _down = down & ~_stuck;

            Gesture button = IgnoresPlace ? Gesture.None
                : (pressed & KnobBit) != 0 ? Gesture.Choose
                : _hasEnter && (pressed & KeyBits) != 0 ? OfKeys(pressed & KeyBits)
                : NeedsButtons && (pressed & TouchBit) != 0 ? OfPlace(view)
                : Gesture.None;
            if (button != Gesture.None)
            {
                _isPressUsed = true;
                return button;
            }

            Gesture press = OfPress(_down != 0, now);
            return press != Gesture.None ? press : OfMoves();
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

        private Gesture OfMoves() => _knobs == null ? Gesture.None : _knobs.TakeMove() switch
        {
            HandMove.Right => Gesture.Next,
            HandMove.Left => Gesture.Previous,
            HandMove.Up => Gesture.Up,
            HandMove.Down => Gesture.Down,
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
            _knobs?.Lend(isLent);
            if (NeedsButtons)
            {
                Touch.IsLent = isLent;
            }
        }
    }
}
