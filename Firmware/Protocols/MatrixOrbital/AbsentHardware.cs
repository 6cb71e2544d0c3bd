using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Commands for 1-Wire, fan sensors and the like, answered as by a module with nothing attached.</summary>
    [IgnoredCommand(60, "flow-control-bytes", 2)]
    [IgnoredCommand(62, "flow-control-level", 1)]
    [IgnoredCommand(63, "flow-control-mode", 1)]
    [IgnoredCommand(155, "keypad-light-off", 0)]
    [IgnoredCommand(156, "keypad-brightness", 1)]
    [IgnoredCommand(157, "light-on-key", 1)]
    [IgnoredCommand(158, "repeat-interval", 1)]
    [IgnoredCommand(159, "repeat-delay", 1)]
    [IgnoredCommand(196, "pwm-frequency", 1)]
    [IgnoredCommand(197, "save-pwm-frequency", 1)]

    // Hosts that take the module for Adafruit's backpack send a size. It is ignored, and the board file's size stays.
    [IgnoredCommand(209, "size", 2, Only = Module.LegacyName)]
    internal sealed class AbsentHardware
    {
        private const int Transaction = 1;
        private const int Search = 2;

        // The sub-command, flags, bits to send and bits to receive.
        private const int TransactionHeader = 4;

        private const int OneWirePacket = 0x31;
        private const int FanPacket = 0x52;
        private const int UnknownCommand = 1;
        private const int NoDevices = 2;

        // A search result goes on with a device's 8-byte address and a CRC check.
        private const int SearchResultPadding = 9;

        private readonly Module _module;

        public AbsentHardware(Module module)
        {
            _module = module;
        }

        public static int MeasureOneWire(byte[] data, int at, int available)
        {
            if (available == 0 || data[at] != Transaction)
            {
                return 1;
            }

            return TransactionHeader + (available < TransactionHeader ? 0 : (data[at + 2] + 7) / 8);
        }

        [Command(200, "one-wire", 1, Measure = nameof(MeasureOneWire))]
        [Checks("the request")]
        public void OneWire(byte[] data, int at)
        {
            bool isKnown = _module.Terminal.Accepts(data[at], Transaction, Search);
            SendPacket(OneWirePacket, isKnown ? NoDevices : UnknownCommand, 0, data[at] == Search ? SearchResultPadding : 0);
        }

        /// <summary>A fan that does not turn has the longest period. Hosts divide by it, so it must not be 0.</summary>
        [Command(193, "read-fan", 1, Only = Module.LegacyName)]
        [Checks("the fan")]
        public void ReadFan(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 1, OutputWiring.MaxOutputs))
            {
                SendPacket(FanPacket, data[at], 0xFF, sizeof(ushort));
            }
        }

        private void SendPacket(int type, int first, int padding, int paddingLength)
        {
            _module.Reply('#');
            _module.Reply('*');
            _module.Reply(1 + paddingLength);
            _module.Reply(type);
            _module.Reply(first);
            for (int i = 0; i < paddingLength; i++)
            {
                _module.Reply(padding);
            }

            _module.Terminal.Sender.CheckTime();
        }
    }
}
