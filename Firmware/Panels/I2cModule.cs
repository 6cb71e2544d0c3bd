using System.Device.I2c;
using NanoBackpack.Boards;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Panels
{
    /// <summary>A module on an I2C bus of its own. Each kind reads its address itself.</summary>
    public abstract class I2cModule : PanelModule
    {
        public int Sda = Board.NoPin;
        public int Scl = Board.NoPin;
        public int Address;

        protected const string I2cKeys = "sda scl address";
        protected const int Bus = 1;

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            Sda = pins.Required(section, "sda", PinUse.InputAndOutput);
            Scl = pins.Required(section, "scl", PinUse.Output);
        }

        protected I2cDevice OpenI2c(I2cBusSpeed speed)
        {
            Configuration.SetPinFunction(Sda, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(Scl, DeviceFunction.I2C1_CLOCK);
            return I2cDevice.Create(new I2cConnectionSettings(Bus, Address, speed));
        }
    }
}
