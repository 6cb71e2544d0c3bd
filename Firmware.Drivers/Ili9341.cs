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
