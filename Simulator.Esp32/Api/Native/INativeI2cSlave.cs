using System;

namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <see cref="System.Device.I2c.I2cSlaveDevice"/>.</summary>
    public interface INativeI2cSlave
    {
        int Read(SpanByte buffer, int timeoutMilliseconds);

        int Write(SpanByte buffer, int timeoutMilliseconds);

        void Close();
    }
}
