using NanoBackpack.Simulator.Esp32.Native;

namespace nanoFramework.Runtime.Native
{
    /// <summary>Restarts the chip.</summary>
    public static class Power
    {
        public static void RebootDevice() => Ambient.Chip.Reboot();
    }
}
