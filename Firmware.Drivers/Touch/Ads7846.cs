using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>An ADS7846, TSC2046 or XPT2046 resistive touch controller, on SPI mode 0.</summary>
    public sealed class Ads7846
    {
        public const int MaxHertz = 2_000_000;

        /// <summary>The 12-bit readings of the last touch.</summary>
        public int X;
        public int Y;

        /// <summary>The last touch's resistance, in 4,096ths of the X plate's. Lower is firmer.</summary>
        public int Resistance;

        // These are differential 12-bit conversions. Without StayOn the chip then powers down and enables its pen interrupt.
        private const byte ConvertX = 0xD0;
        private const byte ConvertY = 0x90;
        private const byte ConvertZ1 = 0xB0;
        private const byte ConvertZ2 = 0xC0;
        private const byte StayOn = 0x01;

        // Untouched, Z1 reads near 0.
        private const int LeastZ1 = 32;

        // Two readings of a steady touch agree within about three pixels.
        private const int Tolerance = 40;

        // Each result starts at this index. It is one busy clock, twelve bits, and then three zeros.
        private const int Z1Before = 1;
        private const int FirstX = 5;
        private const int SecondX = 7;
        private const int FirstY = 11;
        private const int SecondY = 13;
        private const int Z2 = 15;
        private const int Z1 = 17;
        private const int HighBits = 0x7F;

        private readonly SpiDevice _device;

        // Each result overlaps the next control byte. The first conversion of an axis lets the film settle.
        private readonly byte[] _burst =
        {
            ConvertZ1 | StayOn, 0,
            ConvertX | StayOn, 0, ConvertX | StayOn, 0, ConvertX | StayOn, 0,
            ConvertY | StayOn, 0, ConvertY | StayOn, 0, ConvertY | StayOn, 0,
            ConvertZ2 | StayOn, 0, ConvertZ1, 0, 0,
        };

        private readonly byte[] _results;

        public Ads7846(SpiDevice device)
        {
            _device = device;
            _results = new byte[_burst.Length];
        }

        /// <summary>Measures in one transfer. Only a steady touch changes the readings.</summary>
        public TouchState Read()
        {
            // A host's query may be waiting, so the results are unpacked without calls.
            byte[] results = _results;
            _device.TransferFullDuplex(_burst, results);
            int z1 = ((results[Z1] & HighBits) << 5) | (results[Z1 + 1] >> 3);
            int z2 = ((results[Z2] & HighBits) << 5) | (results[Z2 + 1] >> 3);

            // An absent chip reads as all zeros or all ones.
            if (z1 < LeastZ1 || z2 <= z1)
            {
                return TouchState.Released;
            }

            int z1Before = ((results[Z1Before] & HighBits) << 5) | (results[Z1Before + 1] >> 3);
            int x = ((results[FirstX] & HighBits) << 5) | (results[FirstX + 1] >> 3);
            int y = ((results[FirstY] & HighBits) << 5) | (results[FirstY + 1] >> 3);
            int driftX = (((results[SecondX] & HighBits) << 5) | (results[SecondX + 1] >> 3)) - x;
            int driftY = (((results[SecondY] & HighBits) << 5) | (results[SecondY + 1] >> 3)) - y;
            if (z1Before < LeastZ1
                || driftX is < -Tolerance or > Tolerance
                || driftY is < -Tolerance or > Tolerance)
            {
                return TouchState.Unsteady;
            }

            X = x + (driftX / 2);
            Y = y + (driftY / 2);
            Resistance = X * (z2 - z1) / z1;
            return TouchState.Pressed;
        }
    }
}
