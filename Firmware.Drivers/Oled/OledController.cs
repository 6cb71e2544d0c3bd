using System;
using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// A Solomon Systech SSD1306, SSD1309 or SSD1315, or a Sino Wealth SH1106, on the usual I2C module with 128 columns.
    /// None is ever busy. Every method is one transfer, and returns false for no answer.
    /// </summary>
    public class OledController
    {
        public const I2cBusSpeed BusSpeed = I2cBusSpeed.FastMode;

        public const int Width = 128;

        /// <summary>A page is this many rows of dots. Each of its columns is a byte, with the top dot in bit 0.</summary>
        public const int PageRows = 8;

        /// <summary>The SH1106 needs this wait between <see cref="StartPump"/> and switching the display on.</summary>
        public const int PumpMicroseconds = 100_000;

        /// <summary>Where the columns for <see cref="Write"/> start in <see cref="Buffer"/>.</summary>
        public const int FirstColumn = 7;

        /// <summary>The next transfer. The caller puts columns in it, so that they are copied only once.</summary>
        public readonly byte[] Buffer = new byte[FirstColumn + Width];

        private const byte CommandsFollow = 0x00;
        private const byte DataFollows = 0x40;
        private const byte OneCommandFollows = 0x80;

        private const byte LowColumn = 0x00;
        private const byte HighColumn = 0x10;
        private const byte Contrast = 0x81;
        private const byte ColumnsForwards = 0xA0;
        private const byte ColumnsReversed = 0xA1;
        private const byte RowsForwards = 0xC0;
        private const byte RowsReversed = 0xC8;
        private const byte Multiplex = 0xA8;
        private const byte DisplayOff = 0xAE;
        private const byte DisplayOn = 0xAF;
        private const byte Page = 0xB0;
        private const byte ComPins = 0xDA;
        private const byte Sh1106Pump = 0xAD;
        private const byte Sh1106PumpOn = 0x8B;

        // A panel of 64 rows connects them to the chip's two sides alternately. A panel of 32 uses one side.
        private const int MostRows = 64;
        private const byte AlternatePins = 0x12;
        private const byte SequentialPins = 0x02;

        // The SH1106 has 132 columns, and the panel is connected to the middle 128.
        private const int Sh1106Margin = 2;

        private readonly I2cDevice _device;
        private readonly bool _isSh1106;
        private readonly byte[] _settings;

        /// <summary>An SSD1306 or an SH1106, upright.</summary>
        public OledController(I2cDevice device, bool isSh1106, int rows)
            : this(device, isSh1106 ? OledModel.Sh1106 : OledModel.Ssd1306, rows, isUpsideDown: false)
        {
        }

        /// <param name="device">At address 0x3C or 0x3D, and at most <see cref="BusSpeed"/>.</param>
        /// <param name="model">The chip.</param>
        /// <param name="rows">The height in dots: 64 or 32.</param>
        /// <param name="isUpsideDown">Turns the picture by 180 degrees.</param>
        public OledController(I2cDevice device, OledModel model, int rows, bool isUpsideDown)
        {
            _device = device;
            _isSh1106 = model == OledModel.Sh1106;
            byte[] own = OwnSettings(model);
            byte[] shared =
            {
                0xD5, 0x80, // the clock, undivided
                0xD3, 0x00, 0x40, // no offset, and memory's first line on top
                0xA4, 0xA6, // show the memory, not inverted

                // With both directions reversed, the picture is upright on these modules.
                isUpsideDown ? ColumnsForwards : ColumnsReversed,
                isUpsideDown ? RowsForwards : RowsReversed,
                Multiplex, (byte)(rows - 1),
                ComPins, rows == MostRows ? AlternatePins : SequentialPins,
            };
            _settings = new byte[1 + own.Length + shared.Length];
            _settings[0] = CommandsFollow;
            Array.Copy(own, 0, _settings, 1, own.Length);
            Array.Copy(shared, 0, _settings, 1 + own.Length, shared.Length);
        }

        /// <summary>Switches the display off, which the SH1106 must be when told to use its pump.</summary>
        public bool StartPump()
        {
            Buffer[0] = CommandsFollow;
            Buffer[1] = DisplayOff;
            Buffer[2] = Sh1106Pump;
            Buffer[3] = Sh1106PumpOn;
            return Transfer(Buffer, _isSh1106 ? 4 : 2);
        }

        /// <summary>Resends every setting except the brightness. A healthy panel shows no sign of it.</summary>
        public bool Configure() => Transfer(_settings, _settings.Length);

        /// <summary>Sets the current of a lit dot, from 1 to 255. Level 0 switches the display off, and keeps its memory.</summary>
        public bool SetLight(int level)
        {
            Buffer[0] = CommandsFollow;

            // An SSD1315 has no contrast of 0, so none is sent.
            Buffer[1] = level > 0 ? Contrast : DisplayOff;
            Buffer[2] = (byte)level;
            Buffer[3] = DisplayOn;
            return Transfer(Buffer, level > 0 ? 4 : 2);
        }

        /// <summary>Sends columns of <see cref="Buffer"/> to a page. A whole page takes 3.1 ms.</summary>
        public bool Write(int page, int left, int count)
        {
            int column = _isSh1106 ? left + Sh1106Margin : left;
            byte[] buffer = Buffer;
            buffer[0] = OneCommandFollows;
            buffer[1] = (byte)(Page | page);
            buffer[2] = OneCommandFollows;
            buffer[3] = (byte)(LowColumn | (column & 0x0F));
            buffer[4] = OneCommandFollows;
            buffer[5] = (byte)(HighColumn | (column >> 4));
            buffer[6] = DataFollows;
            return Transfer(buffer, FirstColumn + count);
        }

        /// <summary>Sends the start of an array as one transfer. A test without a bus overrides it.</summary>
        protected virtual bool Transfer(byte[] bytes, int length) =>
            _device.Write(new SpanByte(bytes, 0, length)).Status == I2cTransferStatus.FullTransfer;

        // The Solomon chips are put in page addressing, the only kind that the SH1106 has.
        private static byte[] OwnSettings(OledModel model) => model switch
        {
            OledModel.Sh1106 => new byte[]
            {
                0x33, // the pump gives 9 V
                0xD9, 0x1F, // discharge for 1 clock, and precharge for 15
                0xDB, 0x35, // rows that are not selected rest at 0.77 of the reference
            },
            OledModel.Ssd1309 => new byte[]
            {
                0xFD, 0x12, // unlock; a locked chip ignores all else, so this comes first
                0x2E, 0x20, 0x02, // no scrolling; page addressing
                0xD9, 0xD3, // discharge for 3 clocks, and precharge for 13
                0xDB, 0x34, // rows that are not selected rest at 0.78 of the supply
            },
            OledModel.Ssd1315 => new byte[]
            {
                0x2E, 0x20, 0x02, // no scrolling; page addressing
                0x23, 0x00, 0xD6, 0x00, // no fading; no zoom
                0xAD, 0x10, // the internal reference current, since a module need have no resistor for one
                0x8D, 0x14, // the pump gives 7.5 V while the display is on
                0xD9, 0x22, // discharge and precharge for 4 clocks each
                0xDB, 0x30, // rows that are not selected rest at 0.83 of the supply
            },
            _ => new byte[]
            {
                0x2E, 0x20, 0x02, // no scrolling; page addressing
                0x8D, 0x14, // the pump runs while the display is on
                0xD9, 0xF1, // discharge for 1 clock, and precharge for 15
                0xDB, 0x20, // rows that are not selected rest at 0.77 of the supply
            },
        };
    }
}
