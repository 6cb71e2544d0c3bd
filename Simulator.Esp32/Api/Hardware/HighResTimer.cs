using NanoBackpack.Simulator.Esp32.Native;

namespace nanoFramework.Hardware.Esp32
{
    /// <summary>The microsecond counter.</summary>
    public static class HighResTimer
    {
        public static ulong GetCurrent() => Ambient.Chip.ReadMicroseconds();
    }
}
