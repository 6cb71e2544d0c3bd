namespace NanoBackpack.Boards
{
    /// <summary>How the host is connected, and what it speaks.</summary>
    public sealed class HostWiring
    {
        public const int FastestBaud = 1_000_000;

        /// <summary>
        /// Until the firmware has started, the runtime's debugger hears the socket too, at 921,600 baud. It can mistake a
        /// faster host's bytes for commands that erase the board.
        /// </summary>
        public const int FastestUsbBaud = 230_400;

        /// <summary>The protocol as a board file spells it.</summary>
        public string Protocol;

        /// <summary>Text comes as UTF-8, not as the panel's own codes.</summary>
        public bool IsUtf8;

        public int Baud;

        /// <summary>Whether <see cref="Rx"/> and <see cref="Tx"/> are the pins of the board's own USB bridge.</summary>
        public bool IsUsb;

        public int Rx = Board.NoPin;
        public int Tx = Board.NoPin;

        /// <summary>The output to the host's CTS, which is low while the host may send.</summary>
        public int Cts = Board.NoPin;

        /// <summary>The output that is high while the firmware listens.</summary>
        public int Ready = Board.NoPin;

        public bool HasXonXoff;

        /// <summary>The 7-bit I2C address. Protocols keep and report it even on a board without that link.</summary>
        public int I2cAddress;

        /// <summary>The protocol's own number for the model that <c>module_type</c> names, or 0 for its default.</summary>
        public int ModuleType;

        public ServiceAccess Service;

        /// <summary>Set by <c>menu = no</c>.</summary>
        public bool IsMenuReadOnly;

        public bool Allows(int baud) => baud > 0 && baud <= (IsUsb ? FastestUsbBaud : FastestBaud);
    }
}
