namespace NanoBackpack.Boards
{
    /// <summary>Reads [host].</summary>
    internal static class HostSection
    {
        // In the order of HostProtocol.
        private const string Protocols = "auto mpth matrix-orbital matrix-orbital-v7 usb2lcd mi0283qt";

        private const int SlowestBaud = 300;
        private const int FastestBaud = 1_000_000;
        private const int UsualBaud = 9600;
        private const int MatrixOrbitalBaud = 19200;

        // The I2C specification reserves the addresses outside this range.
        private const int LowestAddress = 0x08;
        private const int HighestAddress = 0x77;
        private const int UsualAddress = 0x20;
        private const int MatrixOrbitalAddress = 0x28;

        /// <summary>The display must have been read: the panel decides which protocols there are.</summary>
        public static void Read(Section section, PinReader pins, Board board)
        {
            HostWiring host = board.Host;
            bool isColour = board.Display.IsColour;
            HostProtocol usual = isColour ? HostProtocol.Mi0283qt : HostProtocol.Auto;
            host.Protocol = (HostProtocol)section.Choice("protocol", Protocols, (int)usual);
            host.ProtocolName = Protocols.Split(' ')[(int)host.Protocol];
            if (host.Protocol == HostProtocol.Mi0283qt && !isColour)
            {
                throw section.Error("protocol", "protocol mi0283qt draws pixels, so it needs a colour panel");
            }

            bool isLikeMatrixOrbital =
                host.Protocol is HostProtocol.MatrixOrbital or HostProtocol.MatrixOrbitalV7 or HostProtocol.Usb2Lcd;
            host.Baud = section.Number("baud", SlowestBaud, FastestBaud, isLikeMatrixOrbital ? MatrixOrbitalBaud : UsualBaud);
            host.Rx = pins.Required(section, "rx", PinUse.Input);
            host.Tx = pins.Required(section, "tx", PinUse.Output);
            host.ModuleType = section.Number("module_type", 1, byte.MaxValue, 0);
            ReadI2cSlave(section, pins, board, isLikeMatrixOrbital ? MatrixOrbitalAddress : UsualAddress);
            if (isColour)
            {
                host.StrapCs = pins.Optional(section, "strap_cs", PinUse.PulledUpInput);
                host.StrapMosi = pins.Optional(section, "strap_mosi", PinUse.PulledUpInput);
            }
        }

        private static void ReadI2cSlave(Section section, PinReader pins, Board board, int usualAddress)
        {
            HostWiring host = board.Host;
            host.Sda = pins.Optional(section, "i2c_sda", PinUse.InputAndOutput);
            host.Scl = pins.Optional(section, "i2c_scl", PinUse.InputAndOutput);
            host.I2cAddress = section.Number(
                "i2c_address", LowestAddress, HighestAddress, usualAddress, "use a 7-bit address, from 0x08 to 0x77");
            PinReader.RequireBoth(section, "i2c_sda", host.Sda != Board.NoPin, "i2c_scl", host.Scl != Board.NoPin);
            if (host.Sda != Board.NoPin && board.Chip == Chip.Esp32S3)
            {
                throw section.Error("i2c_sda", "the runtime's I2C slave does not work on the ESP32-S3; use the UART");
            }
        }
    }
}
