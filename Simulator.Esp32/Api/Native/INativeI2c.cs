using System;
using System.Device.I2c;

namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <see cref="I2cDevice"/>.</summary>
    public interface INativeI2c
    {
        I2cTransferResult Transmit(SpanByte write, SpanByte read);

        void Close();
    }
}
