using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Links
{
    /// <summary>Opens the UART and the I2C slave at their saved settings, and shares the loop between them.</summary>
    public sealed class HostLinks : IHostLinks
    {
        // A serial host that has just spoken probably has more to say, and may want a quick reply.
        private const long SerialPriorityTime = 250 * Time.Millisecond;

        private readonly Eeprom _eeprom;
        private readonly UartLink _uart;
        private readonly I2cSlaveLink _slave;
        private HostLink _only;
        private int _i2cAddress;
        private long _serialPriorityUntil;

        public HostLinks(Services services, int inputSize, long silenceLimit)
        {
            _eeprom = services.Eeprom;
            HostWiring host = services.Board.Host;
            int baud = _eeprom.Follow(EepromMap.Baud, host.Baud);
            _i2cAddress = _eeprom.Follow(EepromMap.I2cAddress, host.I2cAddress);
            _uart = new UartLink(services, baud, inputSize, silenceLimit);
            if (host.Sda != Board.NoPin)
            {
                _slave = new I2cSlaveLink(services, _i2cAddress, inputSize, silenceLimit);
            }
        }

        public HostLink Serial => _uart;

        public HostLink I2c => _slave;

        public int Baud
        {
            get => _uart.Baud;
            set => _uart.Baud = value;
        }

        public int I2cAddress
        {
            get => _i2cAddress;
            set
            {
                _i2cAddress = value;
                if (_slave != null)
                {
                    _slave.Address = value;
                }
            }
        }

        public HostLink Only
        {
            get => _only;
            set => _only = value;
        }

        public bool IsFlushed => _uart.IsFlushed && (_slave == null || _only == _uart || _slave.IsFlushed);

        public bool AwaitsBreak => _uart.AwaitsBreak || (_slave != null && _slave.AwaitsBreak);

        public void SaveBaud() => _eeprom.WriteInt32(EepromMap.Baud, Baud);

        public void SaveI2cAddress() => _eeprom.WriteInt32(EepromMap.I2cAddress, _i2cAddress);

        /// <returns>True if any bytes moved.</returns>
        public bool Serve(IDevice device, long now)
        {
            if (_slave == null)
            {
                return _uart.Serve(device, now);
            }

            bool hasMoved = _only == _slave ? _uart.Ignore(now) : _uart.Serve(device, now);
            if (_only == _uart)
            {
                _slave.Close();
                return hasMoved;
            }

            if (hasMoved && _only == null)
            {
                _serialPriorityUntil = now + SerialPriorityTime;
            }

            _slave.MustYield = now < _serialPriorityUntil || !device.IsCaughtUp;
            return _slave.Serve(device, now) || hasMoved;
        }
    }
}
