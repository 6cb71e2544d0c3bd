using NanoBackpack.Boards;

namespace NanoBackpack.Links
{
    /// <summary>The I2C slave's row, keys and pins.</summary>
    public sealed class I2cSlaveWiring
    {
        public int Sda;
        public int Scl;

        // The I2C specification reserves the addresses outside this range.
        private const int LowestAddress = 0x08;
        private const int HighestAddress = 0x77;

        public static LinkRow Row => new LinkRow("i2c", "[host] i2c_sda i2c_scl i2c_address", Read, I2cSlaveLink.Open);

        /// <returns>Null if the board has no I2C slave.</returns>
        public static I2cSlaveWiring Of(Board board) => (I2cSlaveWiring)board.FindOptions(typeof(I2cSlaveWiring));

        private static void Read(Sections file, PinReader pins, Board board)
        {
            Section section = file.Named("host");
            int sda = pins.Optional(section, "i2c_sda", PinUse.InputAndOutput);
            int scl = pins.Optional(section, "i2c_scl", PinUse.InputAndOutput);
            board.Host.I2cAddress = section.Number(
                "i2c_address", LowestAddress, HighestAddress, board.Host.I2cAddress, "use a 7-bit address, from 0x08 to 0x77");
            section.RequireBoth("i2c_sda", sda != Board.NoPin, "i2c_scl", scl != Board.NoPin);
            if (sda == Board.NoPin)
            {
                return;
            }

            if (board.Chip == Chip.Esp32S3)
            {
                section.Refuse("i2c_sda", "the runtime's I2C slave does not work on the ESP32-S3; use the UART");
            }

            board.AddOptions(new I2cSlaveWiring { Sda = sda, Scl = scl });
        }
    }
}
