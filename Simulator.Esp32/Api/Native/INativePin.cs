using System.Device.Gpio;

namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <see cref="GpioPin"/>.</summary>
    public interface INativePin
    {
        void SetMode(PinMode mode);

        bool Read();

        void Write(bool high);

        void Toggle();

        void Close();
    }
}
