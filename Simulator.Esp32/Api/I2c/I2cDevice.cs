using NanoBackpack.Simulator.Esp32.Native;

namespace System.Device.I2c
{
    /// <summary>A target on a bus of which the ESP32 is the master.</summary>
    public sealed class I2cDevice : IDisposable
    {
        private readonly object _syncLock = new object();
        private readonly byte[] _oneByte = new byte[1];
        private readonly INativeI2c _native;

        public I2cDevice(I2cConnectionSettings settings)
        {
            ConnectionSettings = settings;
            _native = Ambient.Chip.OpenI2c(settings);
        }

        public I2cConnectionSettings ConnectionSettings { get; }

        public static I2cDevice Create(I2cConnectionSettings settings) => new I2cDevice(settings);

        public I2cTransferResult Write(SpanByte buffer)
        {
            lock (_syncLock)
            {
                return _native.Transmit(buffer, null);
            }
        }

        public I2cTransferResult WriteByte(byte value)
        {
            lock (_syncLock)
            {
                _oneByte[0] = value;
                return _native.Transmit(_oneByte, null);
            }
        }

        public I2cTransferResult Read(SpanByte buffer)
        {
            lock (_syncLock)
            {
                return _native.Transmit(null, buffer);
            }
        }

        public byte ReadByte()
        {
            lock (_syncLock)
            {
                _native.Transmit(null, _oneByte);
                return _oneByte[0];
            }
        }

        public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer)
        {
            lock (_syncLock)
            {
                return _native.Transmit(writeBuffer, readBuffer);
            }
        }

        public void Dispose() => _native.Close();
    }
}
