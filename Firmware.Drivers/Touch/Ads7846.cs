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

        // The values are places in the burst.
        private enum Conversion
        {
            Z1Before = 0,
            FirstX = 2,
            SecondX = 3,
            FirstY = 5,
            SecondY = 6,
            Z2 = 7,
            Z1 = 8,
        }

        /// <summary>Measures in one transfer. Only a steady touch changes the readings.</summary>
        public TouchState Read()
        {
            _device.TransferFullDuplex(_burst, _results);
            int z1 = Result(Conversion.Z1);
            int z2 = Result(Conversion.Z2);

            // An absent chip reads as all zeros or all ones.
            if (z1 < LeastZ1 || z2 <= z1)
            {
                return TouchState.Released;
            }

            int x = Result(Conversion.FirstX);
            int y = Result(Conversion.FirstY);
            int driftX = Result(Conversion.SecondX) - x;
            int driftY = Result(Conversion.SecondY) - y;
            if (Result(Conversion.Z1Before) < LeastZ1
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

        // A result is one busy clock, twelve bits, and then three zeros.
        private int Result(Conversion conversion)
        {
            int at = 2 * (int)conversion;
            return ((_results[at + 1] & 0x7F) << 5) | (_results[at + 2] >> 3);
        }
    }
}
