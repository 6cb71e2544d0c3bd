using NanoBackpack.Boards;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>
    /// Crystalfontz's packet protocol, as a 635, 631, 633 or 533. A handler is given the index of its packet's length, which
    /// the data follows, and each packet with a right CRC is answered.
    /// </summary>
    public sealed class CrystalfontzDialect : IDialect
    {
        private const int HighestType = 0x3F;
        private const int LongestSmallData = 18;

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly PacketKeys _keys;
        private readonly PacketSystem _system;
        private readonly CommandTable _table;
        private readonly int _longestData;
        private bool _isOutOfStep;

        private CrystalfontzDialect(Terminal terminal)
        {
            _module = new PacketModule(terminal);
            _packet = _module.Packet;
            _longestData = _module.IsSmall ? LongestSmallData : PacketCodec.LongestData;
            _keys = new PacketKeys(_module);
            PacketScreen screen = new PacketScreen(_module);
            PacketPins pins = new PacketPins(_module);
            _system = new PacketSystem(_module, screen, pins, this);
            _table = new CommandTable("crystalfontz", terminal.Services.Counters, 0, Rows(screen, pins));
        }

        public CommandTable[] Tables => new CommandTable[] { _table };

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new CrystalfontzDialect(terminal));
        }

        /// <summary>The rate of the board's model.</summary>
        public static int BaudFor(Board board) =>
            PacketModule.IsSmallModel(PacketModule.ModelFor(board)) ? PacketSystem.SlowBaud : PacketSystem.FastBaud;

        public void PowerUp(long now)
        {
            _system.LoadBootState();
            _keys.Start();
        }

        public void Poll(long now) => _keys.Poll(now);

        public bool Receive(HostLink link)
        {
            byte[] data = link.Input;
            while (link.Holds == LinkHolds.None)
            {
                int at = link.Start;
                int count = link.End - at;
                if (count < PacketCodec.Overhead)
                {
                    return true;
                }

                int code = data[at];
                int length = data[at + 1];
                if (code > HighestType || length > _longestData)
                {
                    SkipByte(link);
                }
                else if (count < length + PacketCodec.Overhead)
                {
                    return true;
                }
                else if (_packet.HasRightCrc(data, at, at + 2 + length))
                {
                    link.Start = at + length + PacketCodec.Overhead;
                    _isOutOfStep = false;
                    Run(code, data, at + 1);
                }
                else
                {
                    SkipByte(link);
                }
            }

            return link.Start == link.End;
        }

        /// <summary>
        /// Damage can look like the start of a long packet, so whole ones may be waiting behind it. If one of them holds the
        /// link, as a reset does, the rest stay for a later pass.
        /// </summary>
        public void Abandon(HostLink link)
        {
            while (link.Start < link.End && link.Holds == LinkHolds.None)
            {
                SkipByte(link);
                Receive(link);
            }

            _isOutOfStep = false;
        }

        private static int MeasurePacket(byte[] data, int at, int available) => available == 0 ? 1 : 1 + data[at];

        private Command[] Rows(PacketScreen screen, PacketPins pins)
        {
            // Each length is that of the shortest data.
            LengthRule packet = MeasurePacket;
            return new Command[]
            {
                new Command(0, "ping", 0, _system.Ping, packet),
                new Command(1, "read-version", 0, _system.ReadVersion, packet),
                new Command(2, "write-user-area", 16, _system.WriteUserArea, packet),
                new Command(3, "read-user-area", 0, _system.ReadUserArea, packet),
                new Command(4, "save-boot-state", 0, _system.SaveBootState, packet),
                new Command(5, "reset", 3, _system.Restart, packet),
                new Command(6, "clear", 0, screen.Clear, packet),
                new Command(PacketScreen.TopRow, "top-row", 16, screen.WriteRow, packet),
                new Command(8, "bottom-row", 16, screen.WriteRow, packet),
                new Command(9, "define-glyph", 9, screen.DefineGlyph, packet),
                new Command(10, "read-memory", 1, screen.ReadMemory, packet),
                new Command(11, "set-cursor", 2, screen.SetCursor, packet),
                new Command(12, "cursor-style", 1, screen.SetCursorStyle, packet),
                new Command(13, "contrast", 1, screen.SetContrast, packet),
                new Command(14, "backlight", 1, screen.SetBacklight, packet),
                new Command(16, "report-fans", 1, pins.KeepSetting, packet),
                new Command(17, "fan-power", 4, pins.KeepSetting, packet),
                new Command(18, "read-one-wire-device", 1, pins.ReadOneWireDevice, packet),
                new Command(19, "report-sensors", 4, pins.KeepSetting, packet),
                new Command(20, "one-wire", 2, pins.OneWire, packet),
                new Command(21, "live-display", 2, pins.KeepSetting, packet),
                new Command(22, "controller", 2, screen.WriteToController, packet),
                new Command(23, "report-keys", 2, _keys.SetReports, packet),
                new Command(24, "poll-keys", 0, _keys.ReadKeys, packet),
                new Command(25, "fan-fail-safe", 2, pins.KeepSetting, packet),
                new Command(26, "tachometer-delays", 4, pins.KeepSetting, packet),
                new Command(27, "read-fan-power", 0, pins.ReadFanPower, packet),
                new Command(28, "power-switch", 1, pins.KeepSetting, packet),
                new Command(29, "watchdog", 1, pins.KeepSetting, packet),
                new Command(30, "read-status", 0, _system.ReadStatus, packet),
                new Command(31, "text", 3, screen.WriteText, packet),
                new Command(32, "key-legends", 0, CommonCommands.Ignore, packet),
                new Command(33, "baud", 1, _system.SetBaud, packet),
                new Command(34, "set-pin", 2, pins.SetPin, packet),
                new Command(35, "read-pin", 1, pins.ReadPin, packet),
            };
        }

        private void Run(int code, byte[] data, int at)
        {
            int row = _table.RowOf[code];
            if (row == 0)
            {
                _packet.Fail();
            }

            _packet.Length = data[at];
            _table.Commands[row].Run(data, at);
            _packet.Reply(code);
        }

        // One byte at a time, so that the next packet is found wherever it starts. A run of damage is counted once.
        private void SkipByte(HostLink link)
        {
            int at = link.Start++;
            if (!_isOutOfStep)
            {
                _isOutOfStep = true;
                _table.Abandoned(link.Input, at, 1);
            }
        }
    }
}
