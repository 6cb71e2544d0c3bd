using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>The ST7796S with a 320 x 480 glass, as on 3.5 and 4 inch modules.</summary>
    public sealed class St7796 : TftController
    {
        private const byte GammaCurve = 0x26;
        private const byte InversionControl = 0xB4;
        private const byte CommandSetControl = 0xF0;

        public St7796(SpiDevice device, GpioPin dataCommand)
            : base(device, dataCommand, MirrorRows | MirrorColumns)
        {
        }

        public override int MemoryColumns => 320;

        public override int MemoryPages => 480;

        // The manufacturer's commands stay locked. Of the standard commands, this chip lacks only the gamma curve.
        internal override int ParameterCount(int code) => code == GammaCurve ? Unknown : base.ParameterCount(code);

        /// <summary>Modules' makers disagree about voltages and gamma, so those keep the chip's defaults.</summary>
        protected override void ConfigureDrive()
        {
            Command(CommandSetControl, 0xC3); // unlock both parts of the chip's own commands
            Command(CommandSetControl, 0x96);
            Command(InversionControl, 0x01); // the drive's polarity alternates dot by dot, which flickers least
            Command(CommandSetControl, 0x3C); // lock them again, against noise
            Command(CommandSetControl, 0x69);
        }
    }
}
