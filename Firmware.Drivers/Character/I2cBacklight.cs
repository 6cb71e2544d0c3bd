using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// The chip that drives the light of an AiP31068 module. Makers change it from one version to the next, so it is known
    /// by the address that answers. A module may have none. Methods return false if the one found stops answering.
    /// </summary>
    public sealed class I2cBacklight
    {
        // A PCA9633 has the first address on Grove before version 5, and the second on DFRobot's 1.0 and Waveshare's.
        private const int GrovePca9633 = 0x62;
        private const int Pca9633 = 0x60;

        // Grove version 5 has an SGM31323 or its like.
        private const int Sgm31323 = 0x30;

        // The modules whose light has one colour have an SN3193.
        private const int Sn3193 = 0x6B;

        // The chip of DFRobot's 2.0 is not named.
        private const int DfRobot = 0x2D;

        private const int Full = 255;
        private const int Sgm31323Full = 191;

        private readonly I2cDevice[] _candidates;
        private readonly byte[] _pair = new byte[2];
        private I2cDevice _device;
        private int _address;
        private int _colour;

        /// <param name="busId">The bus of the module's AiP31068, whose pins have been assigned.</param>
        public I2cBacklight(int busId)
        {
            int[] addresses = { GrovePca9633, Pca9633, Sgm31323, Sn3193, DfRobot };
            _candidates = new I2cDevice[addresses.Length];
            for (int index = 0; index < addresses.Length; index++)
            {
                _candidates[index] = I2cDevice.Create(new I2cConnectionSettings(busId, addresses[index], Aip31068.BusSpeed));
            }
        }

        /// <summary>Finds the chip and sets its modes, which does not change a healthy light. Call <see cref="Restate"/> next.</summary>
        public bool Start()
        {
            foreach (I2cDevice candidate in _candidates)
            {
                _device = candidate;
                _address = candidate.ConnectionSettings.DeviceAddress;
                switch (_address)
                {
                    // Wake the chip, make its outputs open drain, and give each its own duty. The last two writes outlast the
                    // oscillator's 500 µs start-up.
                    case GrovePca9633 or Pca9633 when Write(0x00, 0x00):
                        return Write(0x01, 0x20) && Write(0x08, 0xAA);

                    // Switch flashing off.
                    case Sgm31323 when Write(0x01, 0x00):
                        return Write(0x02, 0xFF);

                    // Wake the chip, switch breathing off, and select steady PWM at 10 mA.
                    case Sn3193 when Write(0x00, 0x20):
                        return Write(0x01, 0x00) && Write(0x02, 0x00) && Write(0x03, 0x04);

                    // This chip has no modes to set.
                    case DfRobot when Write(0x01, _colour >> 16):
                        return true;
                }
            }

            _address = 0;
            return true;
        }

        /// <param name="colour">As 0xRRGGBB. A light of one colour takes the brightest part.</param>
        public bool SetColour(int colour)
        {
            if (colour == _colour)
            {
                return true;
            }

            _colour = colour;
            return Restate();
        }

        /// <summary>Sends the last colour again.</summary>
        public bool Restate()
        {
            int red = _colour >> 16;
            int green = (_colour >> 8) & Full;
            int blue = _colour & Full;
            switch (_address)
            {
                case GrovePca9633 or Pca9633:
                    return Write(0x04, red) && Write(0x03, green) && Write(0x02, blue);

                // Its lowest current still glows, so each colour has a switch too, in two bits of register 4.
                case Sgm31323:
                    return Write(0x06, red * Sgm31323Full / Full) && Write(0x07, green * Sgm31323Full / Full)
                        && Write(0x08, blue * Sgm31323Full / Full)
                        && Write(0x04, (red > 0 ? 0x01 : 0) | (green > 0 ? 0x04 : 0) | (blue > 0 ? 0x10 : 0));

                // A write to register 7 puts the three duties into effect.
                case Sn3193:
                    int level = red > green ? red : green;
                    level = level > blue ? level : blue;
                    return Write(0x04, level) && Write(0x05, level) && Write(0x06, level) && Write(0x07, 0xFF);

                case DfRobot:
                    return Write(0x01, red) && Write(0x02, green) && Write(0x03, blue);

                default:
                    return true;
            }
        }

        private bool Write(int register, int value)
        {
            _pair[0] = (byte)register;
            _pair[1] = (byte)value;
            return _device.Write(_pair).Status == I2cTransferStatus.FullTransfer;
        }
    }
}
