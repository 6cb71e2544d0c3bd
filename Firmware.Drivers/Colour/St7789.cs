using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>The ST7789. After a reset its columns and colours run the other way from an ILI9341's.</summary>
    public sealed class St7789 : TftController
    {
        private const byte VcomSetting = 0xBB;
        private const byte VrhSetting = 0xC3;

        public St7789(SpiDevice device, GpioPin dataCommand)
            : base(device, dataCommand, MirrorRows, isBlueFirst: false)
        {
        }

        internal override int ParameterCount(int code) => code switch
        {
            0xB5 or 0xB7 or (>= 0xBA and <= 0xBD) or 0xC0 or (>= VrhSetting and <= 0xC8) or 0xCA or 0xCC => 1,
            0xD2 or 0xE7 or 0xE8 => 1,

            // The datasheet gives this command a second parameter that is always FF. Most hosts leave it out.
            0xC2 => 1,
            0xB0 or 0xD0 => 2,
            0xB1 or 0xB3 or 0xC1 or 0xE4 or 0xE9 => 3,
            0xB8 or 0xDF => 4,
            0xB2 => 5,
            0xE0 or 0xE1 => 14,
            0xE2 or 0xE3 => 64,

            // EC, FA, FC and FE are left out, because they burn the chip's one-time memory.
            _ => base.ParameterCount(code),
        };

        /// <summary>The voltages that the common modules are run at. Timing and gamma keep the chip's defaults.</summary>
        protected override void ConfigureDrive()
        {
            Command(VcomSetting, 0x28); // 1.1 V
            Command(VrhSetting, 0x10); // GVDD 4.35 V above VCOM
        }
    }
}
