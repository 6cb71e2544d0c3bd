using NanoBackpack.Simulator.Esp32.Native;

namespace System.Device.I2c
{
    /// <summary>The ESP32 as a target on a host's I2C bus.</summary>
    public sealed class I2cSlaveDevice : IDisposable
    {
        private readonly object _syncLock = new object();
        private readonly byte[] _oneByte = new byte[1];
        private readonly INativeI2cSlave _native;

        public I2cSlaveDevice(int busId, int deviceAddress)
        {
            DeviceAddress = deviceAddress;
            _native = Ambient.Chip.OpenI2cSlave(busId, deviceAddress);
        }

        public int DeviceAddress { get; }

        public bool ReadByte(out byte value, int timeout = -1)
        {
            lock (_syncLock)
            {
                bool received = _native.Read(_oneByte, timeout) == 1;
                value = _oneByte[0];
                return received;
            }
        }

        public int Read(SpanByte buffer, int timeout = -1)
        {
            lock (_syncLock)
            {
                return _native.Read(buffer, timeout);
            }
        }

        public bool WriteByte(byte value, int timeout = -1)
        {
            lock (_syncLock)
            {
                _oneByte[0] = value;
                return _native.Write(_oneByte, timeout) == 1;
            }
        }

        public int Write(SpanByte buffer, int timeout = -1)
        {
            lock (_syncLock)
            {
                return _native.Write(buffer, timeout);
            }
        }

        public void Dispose() => _native.Close();
    }
}
