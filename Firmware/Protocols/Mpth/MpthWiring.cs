using NanoBackpack.Boards;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>The MPTH's own keys.</summary>
    public sealed class MpthWiring
    {
        /// <summary>The GPIO port, from bit 0. The first pin takes a PWM channel.</summary>
        public int[] GpioPins = new int[0];

        /// <summary>Whether the I2C slave keeps the GPIO byte queued, for a host that reads without asking.</summary>
        public bool HasPlainI2cRead;

        internal const string Keys = "[host] i2c_plain_read [outputs] mpth_gpio";

        private const int PortBits = 4;

        public static MpthWiring Of(Board board) => (MpthWiring)board.FindOptions(typeof(MpthWiring)) ?? new MpthWiring();

        internal static void Read(Sections file, PinReader pins, Board board)
        {
            Section host = file.Named("host");
            MpthWiring wiring = new MpthWiring
            {
                GpioPins = pins.List(file.Named("outputs"), "mpth_gpio", PinUse.InputAndOutput, PortBits),
                HasPlainI2cRead = host.Flag("i2c_plain_read"),
            };
            if (wiring.HasPlainI2cRead && I2cSlaveWiring.Of(board) == null)
            {
                host.Refuse("i2c_plain_read", "i2c_plain_read needs i2c_sda and i2c_scl too");
            }

            if (wiring.GpioPins.Length > 0)
            {
                board.Outputs.SwitchablePwmPin = wiring.GpioPins[0];
            }

            board.AddOptions(wiring);
        }
    }
}
