using NanoBackpack.Core;
using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>The keypad: reports as keys move, and a poll. The board's keys are Left, Right, Up, Down, Enter and Cancel.</summary>
    internal sealed class PacketKeys
    {
        public const int AllKeys = 0x3F;

        private const int ReportType = 0x80;
        private const int Keys = 6;
        private const long DebounceTime = 20 * Time.Millisecond;

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly Keypad _keypad;
        private readonly KeyHandler _onKey;

        // This table has each key's bit in a mask, then each key's press code, then each key's release code.
        private readonly byte[] _codes;

        private int _down;
        private int _pressed;
        private int _released;

        public PacketKeys(PacketModule module)
        {
            _module = module;
            _packet = module.Packet;
            _keypad = module.Terminal.Keypad;
            _onKey = OnKey;

            // A 631 has four corner keys, which hosts take as Up, Enter, Down and Cancel.
            _codes = module.Model == 631
                ? new byte[] { 0x10, 0x20, 0x01, 0x04, 0x02, 0x08, 3, 4, 13, 15, 14, 16, 9, 10, 17, 19, 18, 20 }
                : new byte[] { 0x08, 0x10, 0x01, 0x20, 0x02, 0x04, 3, 4, 1, 2, 5, 6, 9, 10, 7, 8, 11, 12 };
        }

        public void Start()
        {
            _pressed = _released = 0;
            _keypad.Debouncer.SettleTime = DebounceTime;
            _module.Terminal.PollEvery(_keypad.ScanInterval);
        }

        public void Poll(long now) => _keypad.Scan(_onKey, now);

        [Command(23, "report-keys", 2)]
        [Checks("the union of the masks")]
        public void SetReports(byte[] data, int at)
        {
            if (_packet.Has(2) && _packet.Accepts(data[at + 1] | data[at + 2], 0, AllKeys))
            {
                _module.State[PacketModule.PressReports] = data[at + 1];
                _module.State[PacketModule.ReleaseReports] = data[at + 2];
            }
        }

        [Command(24, "poll-keys", 0)]
        public void ReadKeys()
        {
            if (_packet.Has(0))
            {
                _packet.Add(_down);
                _packet.Add(_pressed);
                _packet.Add(_released);
                _pressed = _released = 0;
            }
        }

        private void OnKey(int key, bool isDown, long now)
        {
            if (key >= Keys)
            {
                return;
            }

            int bit = _codes[key];
            _down = isDown ? _down | bit : _down & ~bit;
            _pressed |= isDown ? bit : 0;
            _released |= isDown ? 0 : bit;
            if ((_module.State[isDown ? PacketModule.PressReports : PacketModule.ReleaseReports] & bit) != 0)
            {
                _packet.Add(_codes[key + (isDown ? Keys : 2 * Keys)]);
                _packet.Send(ReportType);
            }
        }
    }
}
