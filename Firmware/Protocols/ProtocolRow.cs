using NanoBackpack.Boards;

namespace NanoBackpack.Protocols
{
    public delegate IDevice DeviceFactory(IDeviceParts parts);

    public delegate int BaudRule(Board board);

    /// <param name="name">The value of <c>module_type</c>, in lower case.</param>
    /// <returns>Null if the protocol has no such model.</returns>
    public delegate ModuleModel ModelFinder(string name);

    /// <summary>Recognises what a protocol's hosts commonly send, without running it.</summary>
    /// <param name="data">May be read up to <see cref="ProtocolRow.SpotterReach"/> bytes on.</param>
    /// <param name="at">Where a command might start.</param>
    /// <returns>The length of a likely command; 1 for a byte that is harmless but proves nothing; otherwise 0.</returns>
    public delegate int CommandSpotter(byte[] data, int at);

    /// <summary>One protocol.</summary>
    public sealed class ProtocolRow : Row
    {
        /// <summary>No <see cref="CommandSpotter"/> knows a longer command.</summary>
        public const int SpotterReach = 26;

        // The defaults are the original's. The address is in 7-bit form.
        public readonly int Baud;
        public readonly int I2cAddress;

        public readonly DeviceFactory CreateDevice;

        /// <summary>It needs <see cref="PanelAbilities.Pixels"/>. The others run on every panel.</summary>
        public bool DrawsPixels;

        /// <summary>Its screen is a <see cref="Grid.CellGrid"/>. See <see cref="DisplayWiring.IsGrid"/>.</summary>
        public bool UsesGrid;

        /// <summary>It reports keys to its host. Touch buttons are drawn only under such a protocol.</summary>
        public bool HasKeys;

        /// <summary>The original's light is off until its host sets a level.</summary>
        public bool StartsDark;

        /// <summary>Its text is UTF-8, whatever <c>charset</c> says.</summary>
        public bool IsUtf8;

        /// <summary>Why its text cannot be UTF-8, as the rest of "protocol NAME ...". Null if it can.</summary>
        public string Utf8Clash;

        /// <summary>Why its hosts cannot do without the bytes XON and XOFF in replies, as the rest of "protocol NAME ...". Null if they can.</summary>
        public string XonXoffClash;

        /// <summary>Replaces <see cref="Baud"/> where the original's rate depends on its model.</summary>
        public BaudRule BaudByModel;

        /// <summary>Null if the protocol has only one model.</summary>
        public ModelFinder FindModel;

        /// <summary>What to write for <c>module_type</c>, as the end of a message.</summary>
        public string ModelAdvice;

        /// <summary>How "Find my host" knows the protocol. Null if its commands cannot be told from noise.</summary>
        public CommandSpotter Spot;

        /// <summary>Reads <see cref="Row.Keys"/>, on every board that could run the protocol. Null if it has none.</summary>
        public KeyReader ReadKeys;

        public ProtocolRow(string name, int baud, int i2cAddress, DeviceFactory createDevice)
            : base(name)
        {
            Baud = baud;
            I2cAddress = i2cAddress;
            CreateDevice = createDevice;
        }

        public int BaudOn(Board board) => BaudByModel == null ? Baud : BaudByModel(board);

        public bool RunsOn(DisplayWiring display) => !DrawsPixels || display.Has(PanelAbilities.Pixels);
    }
}
