using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>The pins and LEDs, and the packets for fans, sensors and a power switch, answered as with nothing attached.</summary>
    internal sealed class PacketPins
    {
        private const int GpioPins = 5;
        private const int HighestMode = 0x0F;
        private const int Fell = 0x02;
        private const int Rose = 0x04;
        private const int OneWireDevices = 32;
        private const int OneWireIdLength = 8;
        private const int LongestOneWireRead = 14;
        private const int OneWirePolynomial = 0x8C;
        private const int NotKept = -1;

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly byte[] _state;
        private readonly byte[] _edges = new byte[PacketModule.MostPins];
        private readonly int _pins;

        public PacketPins(PacketModule module)
        {
            _module = module;
            _packet = module.Packet;
            _state = module.State;
            _pins = module.Model == 635 ? PacketModule.MostPins : GpioPins;
        }

        public void UseState()
        {
            for (int pin = 0; pin < _pins; pin++)
            {
                _edges[pin] = 0;
                Drive(pin);
            }
        }

        [Command(34, "set-pin", 2)]
        [Checks("the data's length", "the pin", "the duty", "the mode")]
        public void SetPin(byte[] data, int at)
        {
            int pin = data[at + 1];
            int duty = data[at + 2];
            bool hasMode = data[at] == 3;
            if (!_packet.Accepts(data[at], 2, 3) || !_packet.Accepts(pin, 0, _pins - 1) || !_packet.Accepts(duty, 0, PacketModule.Percent)
                || (hasMode && !_packet.Accepts(data[at + 3], 0, HighestMode)))
            {
                return;
            }

            if ((duty > 0) != (_state[PacketModule.PinDuties + pin] > 0))
            {
                _edges[pin] |= (byte)(duty > 0 ? Rose : Fell);
            }

            if (hasMode)
            {
                _state[PacketModule.PinModes + pin] = data[at + 3];
            }

            _state[PacketModule.PinDuties + pin] = (byte)duty;
            Drive(pin);
        }

        [Command(35, "read-pin", 1)]
        [Checks("the pin")]
        public void ReadPin(byte[] data, int at)
        {
            int pin = data[at + 1];
            if (_packet.Has(1) && _packet.Accepts(pin, 0, _pins - 1))
            {
                int duty = _state[PacketModule.PinDuties + pin];
                _packet.Add(pin);
                _packet.Add(_edges[pin] | (duty > 0 ? 1 : 0));
                _packet.Add(duty);
                _packet.Add(_state[PacketModule.PinModes + pin]);
                _edges[pin] = 0;
            }
        }

        /// <summary>Takes a setting for absent hardware, and keeps what a host can read back.</summary>
        [Command(16, "report-fans", 1)]
        [Command(17, "fan-power", 4)]
        [Command(19, "report-sensors", 4)]
        [Command(21, "live-display", 2)]
        [Command(25, "fan-fail-safe", 2)]
        [Command(26, "tachometer-delays", 4)]
        [Command(28, "power-switch", 1)]
        [Command(29, "watchdog", 1)]
        public void KeepSetting(byte[] data, int at)
        {
            if (data[at - 1] is 16 or 17 or 25 or 26 && !AcceptsFanCommand())
            {
                return;
            }

            switch (data[at - 1])
            {
                case 16:
                    Keep(data, at, 1, 1, PacketModule.FanReports);
                    break;
                case 17:
                    Keep(data, at, PacketModule.Fans, PacketModule.Fans, PacketModule.FanPowers, PacketModule.Percent);
                    break;
                case 19:
                    Keep(data, at, 4, 4, PacketModule.SensorReports);
                    break;
                case 21:
                    Keep(data, at, 2, 7, NotKept);
                    break;
                case 25:
                    // The second byte is a time-out.
                    if (_packet.Has(2))
                    {
                        _state[PacketModule.FanFailSafe] = data[at + 1];
                    }

                    break;
                case 26:
                    Keep(data, at, PacketModule.Fans, PacketModule.Fans, PacketModule.TachometerDelays);
                    break;
                case 28:
                    Keep(data, at, 1, 2, PacketModule.PowerSwitch);
                    break;
                case 29:
                    Keep(data, at, 1, 1, NotKept);
                    break;
            }
        }

        [Command(27, "read-fan-power", 0)]
        public void ReadFanPower()
        {
            if (AcceptsFanCommand() && _packet.Has(0))
            {
                _packet.Add(_state, PacketModule.FanPowers, PacketModule.Fans + 1);
            }
        }

        [Command(18, "read-one-wire-device", 1)]
        [Checks("the device")]
        public void ReadOneWireDevice(byte[] data, int at)
        {
            if (_packet.Has(1) && _packet.Accepts(data[at + 1], 0, OneWireDevices - 1))
            {
                _packet.Add(data[at + 1]);
                for (int count = 0; count < OneWireIdLength; count++)
                {
                    _packet.Add(0);
                }
            }
        }

        /// <summary>An empty bus reads as ones. The reply ends with their 1-Wire CRC.</summary>
        [Command(20, "one-wire", 2)]
        [Checks("the data's length", "the device", "the number of bytes to read")]
        public void OneWire(byte[] data, int at)
        {
            if (!_packet.Accepts(data[at], 2, 16) || !_packet.Accepts(data[at + 1], 0, OneWireDevices)
                || !_packet.Accepts(data[at + 2], 0, LongestOneWireRead))
            {
                return;
            }

            int crc = 0;
            _packet.Add(data[at + 1]);
            for (int count = 0; count < data[at + 2]; count++)
            {
                _packet.Add(byte.MaxValue);
                crc ^= byte.MaxValue;
                for (int bit = 0; bit < 8; bit++)
                {
                    crc = (crc >> 1) ^ ((crc & 1) * OneWirePolynomial);
                }
            }

            _packet.Add(crc);
        }

        // On a 533 the fans' codes are reserved.
        private bool AcceptsFanCommand()
        {
            if (_module.Model != 533)
            {
                return true;
            }

            Reason.Is("a 533 has no fans");
            _module.Terminal.Reject();
            _packet.Fail();
            return false;
        }

        // Checks the data's length and levels, and stores its first `least` bytes in the state.
        [Checks("the data's length", "a level")]
        private void Keep(byte[] data, int at, int least, int most, int place, int highest = byte.MaxValue)
        {
            bool isRight = _packet.Accepts(data[at], least, most);
            for (int index = 1; isRight && index <= least; index++)
            {
                isRight = _packet.Accepts(data[at + index], 0, highest);
            }

            if (isRight && place != NotKept)
            {
                Array.Copy(data, at + 1, _state, place, least);
            }
        }

        // A 635's four LEDs take the outputs from the top, green then red. The other models' five pins take one each.
        private void Drive(int pin)
        {
            int output = pin;
            if (_module.Model == 635)
            {
                if (pin < GpioPins)
                {
                    return;
                }

                output = (PacketModule.MostPins - 1 - pin) ^ 1;
            }

            // An output that the board file gives to an LED lights it while it is off.
            int level = _state[PacketModule.PinDuties + pin] * CommonCommands.FullLevel / PacketModule.Percent;
            bool isInverted = output < 2 * _module.Terminal.Services.Board.Outputs.Leds;
            _module.Terminal.Outputs.Set(output, true, isInverted ? CommonCommands.FullLevel - level : level);
        }
    }
}
