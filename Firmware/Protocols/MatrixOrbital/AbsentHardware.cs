using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Commands for 1-Wire, fan sensors and the like, answered as by a module with nothing attached.</summary>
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

        /// <summary>For commands that such a module takes in silence.</summary>
        public static void Ignore(byte[] data, int at)
        {
        }

        public static int MeasureOneWire(byte[] data, int at, int available)
        {
            if (available == 0 || data[at] != Transaction)
            {
                return 1;
            }

            return TransactionHeader + (available < TransactionHeader ? 0 : (data[at + 2] + 7) / 8);
        }

        public void OneWire(byte[] data, int at)
        {
            bool isKnown = _module.Terminal.Accepts(data[at], Transaction, Search);
            SendPacket(OneWirePacket, isKnown ? NoDevices : UnknownCommand, 0, data[at] == Search ? SearchResultPadding : 0);
        }

        /// <summary>A fan that does not turn has the longest period. Hosts divide by it, so it must not be 0.</summary>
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
        }
    }
}
