using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Inputs
{
    public delegate void KeyHandler(int key, bool isDown, long now);

    /// <summary>Turns the board's keys into debounced presses and releases.</summary>
    public sealed class Keypad
    {
        public readonly Debouncer Debouncer = new Debouncer();

        /// <summary>How often to call <see cref="Scan"/>: never, on a board without keys.</summary>
        public readonly long ScanInterval;

        /// <summary>Set while the owner's menu has the keys. To the host they are then all up.</summary>
        public bool IsLent;

        private readonly IKeySource _wired;
        private readonly IKeySource _touch;

        /// <param name="services">Its board file gives the wired keys.</param>
        /// <param name="touch">Keys drawn on the panel, or null.</param>
        public Keypad(Services services, IKeySource touch)
        {
            _wired = OpenWired(services);
            _touch = touch;
            ScanInterval = _wired == null && touch == null ? Time.Never : 10 * Time.Millisecond;
        }

        /// <summary>The touch screen on which keys are drawn, or null.</summary>
        public TouchScreen Touch => (_touch as ITouchKeys)?.Touch;

        /// <inheritdoc cref="IKeySource.Scan"/>
        public int Read() => (_wired == null ? 0 : _wired.Scan()) | (_touch == null ? 0 : _touch.Scan());

        public bool IsDown(int key) => (Debouncer.Value & (1 << key)) != 0;

        public void Scan(KeyHandler handler, long now)
        {
            // This runs every 10 ms, so it repeats Read to save a call.
            int raw = IsLent ? 0 : (_wired == null ? 0 : _wired.Scan()) | (_touch == null ? 0 : _touch.Scan());
            int changed = Debouncer.Sample(raw, now);
            for (int key = 0; changed != 0; key++, changed >>= 1)
            {
                if ((changed & 1) != 0)
                {
                    handler(key, IsDown(key), now);
                }
            }
        }

        private static IKeySource OpenWired(Services services)
        {
            KeyWiring keys = services.Board.Keys;
            if (keys.Rows.Length > 0)
            {
                return new MatrixKeys(services.Gpio, keys.Rows, keys.Columns);
            }

            return keys.Buttons.Length > 0 ? new ButtonKeys(services.Gpio, keys.Buttons) : null;
        }
    }
}
