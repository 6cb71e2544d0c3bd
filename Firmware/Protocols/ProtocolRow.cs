using NanoBackpack.Boards;

namespace NanoBackpack.Protocols
{
    public delegate IDevice DeviceFactory(IDeviceParts parts);

    public delegate int BaudRule(DisplayWiring display);

    /// <summary>One protocol.</summary>
    public sealed class ProtocolRow : Row
    {
        // The defaults, which are the original's. The address is in 7-bit form.
        public readonly int Baud;
        public readonly int I2cAddress;

        public readonly DeviceFactory CreateDevice;

        /// <summary>It needs <see cref="PanelAbilities.Pixels"/>. The others run on every panel.</summary>
        public bool DrawsPixels;

        /// <summary>It reports keys to its host. Touch buttons are drawn only under such a protocol.</summary>
        public bool HasKeys;

        /// <summary>The original's light is off until its host sets a level.</summary>
        public bool StartsDark;

        /// <summary>Why its text cannot be UTF-8, as the rest of "protocol NAME ...". Null only for a PrefixDialect whose text can.</summary>
        public string Utf8Clash;

        /// <summary>Replaces <see cref="Baud"/> where the original's rate depends on its size.</summary>
        public BaudRule BaudBySize;

        public ProtocolRow(string name, int baud, int i2cAddress, DeviceFactory createDevice)
            : base(name)
        {
            Baud = baud;
            I2cAddress = i2cAddress;
            CreateDevice = createDevice;
        }

        public int BaudOn(DisplayWiring display) => BaudBySize == null ? Baud : BaudBySize(display);
    }
}
