using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>The ILI9341, as on the MI0283QT-9 and most 2.4 and 2.8 inch modules.</summary>
    public sealed class Ili9341 : TftController
    {
        private const byte PowerControl1 = 0xC0;
        private const byte PowerControl2 = 0xC1;
        private const byte VcomControl1 = 0xC5;
        private const byte VcomControl2 = 0xC7;

        public Ili9341(SpiDevice device, GpioPin dataCommand)
            : base(device, dataCommand, MirrorRows | MirrorColumns)
        {
        }

        internal override int ParameterCount(int code) => code switch
        {
            0xB0 or 0xB4 or (>= 0xB7 and <= 0xBC) or (>= 0xBE and <= PowerControl2) or VcomControl2 or 0xF2 or 0xF7 => 1,
            (>= 0xB1 and <= 0xB3) or VcomControl1 or 0xEA => 2,
            0xB6 or 0xCF or 0xE8 or 0xE9 or 0xF6 => 3,
            0xB5 or 0xED => 4,
            0xCB => 5,
            0xE0 or 0xE1 => 15,
            0xE2 => 16,
            0xE3 => 64,
            0x2D => TftPassThrough.MaxParameters,

            // D0 and D1 are left out: they burn the chip's one-time memory.
            _ => base.ParameterCount(code),
        };

        /// <summary>The voltages that the common modules are run at. Timing and gamma keep the chip's defaults.</summary>
        protected override void ConfigureDrive()
        {
            Command(PowerControl1, 0x23); // GVDD 4.6 V
            Command(PowerControl2, 0x10); // the highest step-up factors
            Command(VcomControl1, 0x3E, 0x28); // VCOMH 4.25 V, VCOML -1.5 V
            Command(VcomControl2, 0x86); // both lowered by 58 steps
        }
    }
}
