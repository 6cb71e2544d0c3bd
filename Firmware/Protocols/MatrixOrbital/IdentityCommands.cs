using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>What the module says it is, and the few bytes that its owner may store to tell it from others.</summary>
    internal sealed class IdentityCommands
    {
        public const int SerialNumberLength = 2;
        public const int CustomerDataLength = 16;

        private const int Lcd0821 = 0x01;
        private const int Lcd1641 = 0x04;
        private const int Lk202 = 0x08;
        private const int Lk204 = 0x09;
        private const int Lk404 = 0x0A;
        private const int Lk402 = 0x33;
        private const int Lk162 = 0x34;
        private const int Usb2LcdType = 0x5B;

        private readonly Module _module;
        private readonly ModuleMemory _memory;

        public IdentityCommands(Module module)
        {
            _module = module;
            _memory = module.Memory;
        }

        /// <summary>Major and minor version, a nibble each.</summary>
        [Command(54, "read-version", 0)]
        public void ReadVersion() => _module.Reply(_module.Generation switch
        {
            Generation.Legacy => 0x50,
            Generation.Current => 0x72,
            _ => 0x20,
        });

        [Command(55, "read-module-type", 0)]
        public void ReadModuleType()
        {
            Board board = _module.Terminal.Services.Board;
            int type = board.Host.ModuleType;
            if (type == 0)
            {
                bool isUsb2Lcd = _module.Generation == Generation.Usb2Lcd;
                type = isUsb2Lcd ? Usb2LcdType : TypeFor(board.Display.Columns, board.Display.Rows);
            }

            _module.Reply(type);
        }

        public void SetSerialNumber(byte[] data, int at) => _memory.Save(Saved.SerialNumber, data, at, SerialNumberLength);

        /// <summary>The reply is the number that the module has afterwards.</summary>
        [Command(52, "set-serial-number", SerialNumberLength, Only = Module.LegacyName)]
        public void SetSerialNumberOnce(byte[] data, int at)
        {
            if (_memory.IsSet(Saved.HasSerialNumber))
            {
                Reason.Is("the serial number can be set only once");
                _module.Terminal.Reject();
            }
            else if (_memory.MaySave())
            {
                _memory.Save(Saved.HasSerialNumber, 1);
                SetSerialNumber(data, at);
            }

            ReadSerialNumber();
        }

        [Command(53, "read-serial-number", 0, Only = Module.LegacyName)]
        public void ReadSerialNumber() => _module.ReplyWithSaved(Saved.SerialNumber, SerialNumberLength);

        [Command(52, "write-customer-data", CustomerDataLength, Only = Module.CurrentName)]
        public void WriteCustomerData(byte[] data, int at) => _memory.Save(Saved.CustomerData, data, at, CustomerDataLength);

        [Command(53, "read-customer-data", 0, Only = Module.CurrentName)]
        public void ReadCustomerData() => _module.ReplyWithSaved(Saved.CustomerData, CustomerDataLength);

        // lcd4linux takes its size from the model, so this is the largest that fits, of those it and LCDd both know.
        private static int TypeFor(int columns, int rows)
        {
            if (columns < 20)
            {
                return columns < 16 ? Lcd0821 : rows < 4 ? Lk162 : Lcd1641;
            }

            if (columns < 40)
            {
                return rows < 4 ? Lk202 : Lk204;
            }

            return rows < 4 ? Lk402 : Lk404;
        }
    }
}
