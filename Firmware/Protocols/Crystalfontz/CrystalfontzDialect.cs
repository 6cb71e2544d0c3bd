using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>
    /// Crystalfontz's packet protocol, as a 635, 631, 633 or 533. A handler is given the index of its packet's length, which
    /// the data follows, and each packet with a right CRC is answered. A command's declared length is that of its shortest data.
    /// </summary>
    [CommandSet(Measure = nameof(MeasurePacket))]
    [IgnoredCommand(32, "key-legends", 0)]
    public sealed partial class CrystalfontzDialect : IDialect
    {
        private const int HighestType = 0x3F;
        private const int LongestSmallData = 18;

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly PacketKeys _keys;
        private readonly PacketScreen _screen;
        private readonly PacketPins _pins;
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
            _screen = new PacketScreen(_module);
            _pins = new PacketPins(_module);
            _system = new PacketSystem(_module, _screen, _pins, this);
            _table = new CommandTable("crystalfontz", terminal.Services.Counters);
            AddCommands(_table);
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

            // A step counts as the shortest packet. A longer one costs less a byte.
            int stepsPerCheck = (link.CheckInterval + 1) / PacketCodec.Overhead;
            for (int steps = 1; link.Holds == LinkHolds.None; steps++)
            {
                int at = link.Start;
                int count = link.End - at;
                if (count < PacketCodec.Overhead)
                {
                    return true;
                }

                int code = data[at];
                int length = data[at + 1];
                int crcAt = at + 2 + length;
                if (code > HighestType || length > _longestData)
                {
                    Reason.IfOutside("a packet's length", length, 0, _longestData);
                    Reason.IfOutside("a packet's type", code, 0, HighestType);
                    SkipByte(link);
                }
                else if (count < length + PacketCodec.Overhead)
                {
                    return true;
                }
                else if (PacketCodec.CrcOf(data, at, crcAt) == (data[crcAt] | (data[crcAt + 1] << 8)))
                {
                    link.Start = at + length + PacketCodec.Overhead;
                    _isOutOfStep = false;
                    int row = _table.RowOf[code];
                    if (row == CommandTable.UnknownRow)
                    {
                        _packet.Fail();
                    }

                    _packet.Length = length;
                    _table.Run(row, data, at + 1);
                    _packet.Reply(code);
                }
                else
                {
                    Reason.Is("a packet of type {0} has the wrong CRC", code);
                    SkipByte(link);
                }

                if (steps % stepsPerCheck == 0)
                {
                    link.CheckTime();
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
                Reason.Is(
                    "a packet of type {0} takes at least {1} bytes, and {2} came",
                    link.Input[link.Start],
                    PacketCodec.Overhead + (link.End - link.Start > 1 ? link.Input[link.Start + 1] : 0),
                    link.End - link.Start);
                SkipByte(link);
                Receive(link);
            }

            _isOutOfStep = false;
        }

        private static int MeasurePacket(byte[] data, int at, int available) => available == 0 ? 1 : 1 + data[at];

        // Bytes are skipped one at a time, so that the next packet is found wherever it starts. A run of damage is counted once.
        private void SkipByte(HostLink link)
        {
            int at = link.Start++;
            if (!_isOutOfStep)
            {
                _isOutOfStep = true;
                _table.Abandon(link.Input, at, 1);
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
