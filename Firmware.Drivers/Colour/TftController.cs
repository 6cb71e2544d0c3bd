using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// A controller with the MIPI command set, on four-wire SPI, taking RGB565 pixels column by column.
    /// Nothing here waits: each member says how long the caller must.
    /// </summary>
    public abstract partial class TftController
    {
        /// <summary>Microseconds from power-on, a reset, sleep in or sleep out to the next command.</summary>
        public const int CommandWait = 5_000;

        /// <summary>Microseconds from a reset, sleep in or sleep out to the next sleep in or sleep out.</summary>
        public const int SleepWait = 120_000;

        /// <summary>The read cycle takes at least 150 ns, however fast the chip accepts writes.</summary>
        public const int MaxReadHertz = 6_000_000;

        /// <summary>The bus. Replace it to change the clock, after <see cref="PrepareToReopen"/>.</summary>
        public SpiDevice Device;

        internal const byte SoftwareReset = 0x01;
        internal const byte SleepIn = 0x10;
        internal const byte SleepOut = 0x11;
        internal const byte ColumnRange = 0x2A;
        internal const byte PageRange = 0x2B;
        internal const byte MemoryWrite = 0x2C;
        internal const byte AccessControl = 0x36;
        internal const byte PixelFormat = 0x3A;
        internal const byte MemoryContinue = 0x3C;

        // These bits of the pixel format belong to the serial interface, and have two valid values.
        internal const int FormatBits = 0x07;
        internal const int SixteenBit = 0x05;
        internal const int EighteenBit = 0x06;

        internal const int Unknown = -1;

        // These record what the chip was last told. A range has its first address in the upper 16 bits.
        internal int LastCommand;
        internal int Access;
        internal int Format;
        internal int Columns = Unknown;
        internal int Pages = Unknown;

        // These are bits of the memory access control register, MADCTL.
        internal const int Exchange = 0x20;
        protected const int MirrorRows = 0x80;
        protected const int MirrorColumns = 0x40;
        private const int BlueFirst = 0x08;

        private const byte ReadPowerMode = 0x0A;
        private const byte ReadAccessControl = 0x0B;
        private const byte ReadPixelFormat = 0x0C;
        private const byte InversionOff = 0x20;
        private const byte InversionOn = 0x21;
        private const byte DisplayOff = 0x28;
        private const byte DisplayOn = 0x29;

        // These bits of the power mode mean awake, normal mode and display on.
        private const int PowerBits = 0x1C;
        private const int PowerAfterReset = 0x08;

        // This sets sixteen bits on the parallel interface too, as every driver does.
        private const byte Rgb565 = 0x55;

        // Either the driver toggles D/C and the bus drives chip select, or the other way round. The unused fields are null.
        private readonly GpioPin _dataCommand;
        private GpioPin _chipSelect;
        private SpiDevice _commands;

        private readonly byte[] _parameters = new byte[4];
        private readonly byte[] _question = new byte[2];
        private readonly byte[] _answer = new byte[2];
        private bool _isData;

        // This is the MADCTL value for orientation 0.
        private int _upright;

        /// <param name="device">Mode 0.</param>
        /// <param name="dataCommand">
        /// An output that is low, as it must be while the device is opened; or null, if <see cref="Select"/> is to be used.
        /// </param>
        /// <param name="glassMirror">The mirroring that puts the origin at the top left of the usual glass.</param>
        /// <param name="isBlueFirst">Whether true colours need the BGR bit.</param>
        protected TftController(SpiDevice device, GpioPin dataCommand, int glassMirror, bool isBlueFirst = true)
        {
            Device = device;
            _dataCommand = dataCommand;
            _upright = isBlueFirst ? glassMirror | BlueFirst : glassMirror;
        }

        /// <summary>The short side of the chip's memory, which is the screen's height in orientation 0.</summary>
        public virtual int MemoryColumns => 240;

        /// <summary>The long side of the chip's memory, which is the screen's width in orientation 0.</summary>
        public virtual int MemoryPages => 320;

        /// <summary>
        /// Starts the faster way of using the bus, for a driver that has no D/C pin. <see cref="Device"/> must have no chip
        /// select, and the chip must be alone on its bus. It stays selected until <see cref="PrepareToReopen"/>, but for a
        /// pulse before each command, window or figure, which puts a chip that has miscounted clock edges back in step.
        /// </summary>
        /// <param name="commands">A second device on the bus, with D/C as its chip select, so that D/C costs no call.</param>
        /// <param name="chipSelect">An output that is high, as it must be while the devices are opened.</param>
        public void Select(SpiDevice commands, GpioPin chipSelect)
        {
            _commands = commands;
            _chipSelect = chipSelect;
            chipSelect.Toggle();
        }

        /// <summary>Resets the chip by a command, which keeps its orientation and pixel format. Wait <see cref="SleepWait"/> after it.</summary>
        public void Reset()
        {
            Command(SoftwareReset);
            ForgetWindow();
        }

        /// <summary>Sets the drive voltages and the pixel format. Repeating it does not disturb the picture.</summary>
        public void Configure()
        {
            ConfigureDrive();
            UseRgb565();
        }

        /// <summary>
        /// Wakes the chip or puts it to sleep. Then wait <see cref="CommandWait"/>, or <see cref="SleepWait"/> if its state
        /// changed.
        /// </summary>
        public void SetAwake(bool isAwake) => Command(isAwake ? SleepOut : SleepIn);

        public void SetDisplayOn(bool isOn) => Command(isOn ? DisplayOn : DisplayOff);

        public void SetInverted(bool isInverted) => Command(isInverted ? InversionOn : InversionOff);

        /// <summary>Sets the BGR bit for a glass whose filters are not the usual. It takes effect with the next orientation.</summary>
        public void SetColourOrder(bool isBlueFirst) => _upright = isBlueFirst ? _upright | BlueFirst : _upright & ~BlueFirst;

        /// <summary>Turns later drawing clockwise from landscape by 0 to 3 quarter turns.</summary>
        public void SetOrientation(int quarterTurns)
        {
            int turn = quarterTurns switch
            {
                0 => 0,
                1 => Exchange | MirrorRows,
                2 => MirrorRows | MirrorColumns,
                _ => Exchange | MirrorColumns,
            };
            Access = turn ^ _upright;
            Command(AccessControl, (byte)Access);
            ForgetWindow();
        }

        public void Command(byte code) => BeginCommand(code).WriteByte(code);

        /// <summary>Sends parameters, or pixels with the high byte first: at most 16,384 bytes.</summary>
        public void Write(byte[] data, int start, int count)
        {
            if (!_isData)
            {
                _isData = true;
                _dataCommand?.Toggle();
            }

            Device.Write(new SpanByte(data, start, count));
        }

        /// <summary>Sends the start of an array over and over.</summary>
        public void WriteRepeated(byte[] data, int count, int times)
        {
            if (!_isData)
            {
                _isData = true;
                _dataCommand?.Toggle();
            }

            // Making a span costs as much as sending it.
            SpanByte span = new SpanByte(data, 0, count);
            SpiDevice device = Device;
            do
            {
                device.Write(span);
            }
            while (--times > 0);
        }

        /// <summary>
        /// Prepares for the zeros that opening an SPI device clocks out. The chip will take them as no-operations. If
        /// <see cref="Select"/> was called, the chip is deselected until it is called again.
        /// </summary>
        public void PrepareToReopen()
        {
            LowerDataCommand();
            _chipSelect?.Toggle();
            _chipSelect = null;
        }

        /// <summary>Compares the chip with one that is set up and on. The clock must be at most <see cref="MaxReadHertz"/>.</summary>
        public TftStatus ReadStatus()
        {
            int power = Read(ReadPowerMode);
            int access = Read(ReadAccessControl);
            int format = Read(ReadPixelFormat);
            if (power == access && power == format && (power == 0 || power == byte.MaxValue))
            {
                return TftStatus.Silent;
            }

            power &= PowerBits;
            format &= FormatBits;
            if (power == PowerAfterReset && access == 0 && format == EighteenBit)
            {
                return TftStatus.JustReset;
            }

            bool isAsSet = power == PowerBits && access == Access && format == SixteenBit;
            return isAsSet ? TftStatus.Running : TftStatus.Upset;
        }

        /// <summary>The parameters of a command that sets something, or <see cref="Unknown"/> for any other code.</summary>
        internal virtual int ParameterCount(int code) => code switch
        {
            <= SoftwareReset or (>= SleepIn and <= 0x13) or InversionOff or InversionOn or DisplayOff or DisplayOn => 0,
            MemoryWrite or MemoryContinue or 0x34 or 0x38 or 0x39 => 0,
            0x26 or 0x35 or AccessControl or PixelFormat or 0x51 or 0x53 or 0x55 or 0x5E => 1,
            0x37 or 0x44 => 2,
            ColumnRange or PageRange or 0x30 => 4,
            0x33 => 6,
            _ => Unknown,
        };

        internal void UseRgb565()
        {
            Command(PixelFormat, Rgb565);
            Format = SixteenBit;
        }

        internal void SendRange(byte code, int first, int last)
        {
            byte[] range = _parameters;
            range[0] = (byte)(first >> 8);
            range[1] = (byte)first;
            range[2] = (byte)(last >> 8);
            range[3] = (byte)last;
            Command(code);
            Write(range, 0, range.Length);
        }

        /// <summary>Sends the manufacturer's commands that set this chip's drive voltages.</summary>
        protected abstract void ConfigureDrive();

        protected void Command(byte code, byte parameter)
        {
            _parameters[0] = parameter;
            Command(code);
            Write(_parameters, 0, 1);
        }

        protected void Command(byte code, params byte[] parameters)
        {
            Command(code);
            Write(parameters, 0, parameters.Length);
        }

        // This is one transfer, because deselecting the chip ends a read.
        private int Read(byte code)
        {
            _question[0] = code;
            BeginCommand(code).TransferFullDuplex(_question, _answer);
            return _answer[1];
        }

        // Returns the device that sends commands.
        private SpiDevice BeginCommand(byte code)
        {
            LastCommand = code;
            if (_commands == null)
            {
                LowerDataCommand();
                return Device;
            }

            // An ST7789 is reported to ignore its set-up without this pulse. It also ends a read.
            _chipSelect.Toggle();
            _chipSelect.Toggle();
            return _commands;
        }

        private void LowerDataCommand()
        {
            // Toggle is a bare native call; Write takes a lock and allocates.
            if (_isData)
            {
                _isData = false;
                _dataCommand?.Toggle();
            }
        }
    }
}
