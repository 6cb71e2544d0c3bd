using NanoBackpack.Simulator.Esp32.Native;

namespace nanoFramework.Hardware.Esp32
{
    /// <summary>The table that routes pins to peripherals. A peripheral reads it when it is opened.</summary>
    public static class Configuration
    {
        public static void SetPinFunction(int pin, DeviceFunction value) => Ambient.Chip.SetPinFunction(pin, value);
    }
}
