using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Sends keys 0 to 5 as Left, Right, Up, Down, Enter and Escape. An arrow repeats while it is held.</summary>
    internal sealed class Vt100Keys
    {
        // This is the last byte of each arrow's sequence, and the only byte of the other keys.
        private const string Codes = "DCAB\r\u001B";
        private const int Arrows = 4;
        private const long DebounceTime = 20 * Time.Millisecond;
        private const long RepeatDelay = 500 * Time.Millisecond;
        private const long RepeatInterval = 100 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly KeyHandler _onKey;

        // A key is queued whole, so that a line which is far behind cannot drop a part of it.
        private readonly byte[] _sequence = new byte[3];
        private int _heldKey;
        private long _repeatAt = Time.Never;

        public Vt100Keys(Terminal terminal)
        {
            _terminal = terminal;
            _onKey = OnKey;
            _sequence[0] = EscapeFraming.Escape;
            terminal.Keypad.Debouncer.SettleTime = DebounceTime;
            terminal.PollEvery(terminal.Keypad.ScanInterval);
        }

        /// <summary>A program that runs with TERM=vt100 or xterm asks for arrows that start "ESC O", and knows no others.</summary>
        public void UseApplicationArrows(bool isOn) => _sequence[1] = (byte)(isOn ? 'O' : '[');

        public void Poll(long now)
        {
            _terminal.Keypad.Scan(_onKey, now);
            if (now >= _repeatAt)
            {
                OnKey(_heldKey, _terminal.Keypad.IsDown(_heldKey), now + RepeatInterval - RepeatDelay);
            }
        }

        private void OnKey(int key, bool isDown, long now)
        {
            _heldKey = key;
            _repeatAt = isDown && key < Arrows ? now + RepeatDelay : Time.Never;
            if (isDown && key < Codes.Length)
            {
                int start = key < Arrows ? 0 : 2;
                _sequence[2] = (byte)Codes[key];
                _terminal.Sender.Send(_sequence, start, _sequence.Length - start);
            }
        }
    }
}
