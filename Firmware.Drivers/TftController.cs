using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// A 240 x 320 controller with the MIPI command set, on four-wire SPI, taking RGB565 pixels column by column.
    /// Nothing here waits: each member says how long the caller must.
    /// </summary>
    public abstract class TftController
    {
        /// <summary>Microseconds from power-on, a reset, sleep in or sleep out to the next command.</summary>
        public const int CommandWait = 5_000;

        /// <summary>Microseconds from a reset, sleep in or sleep out to the next sleep in or sleep out.</summary>
        public const int SleepWait = 120_000;

        /// <summary>The read cycle takes at least 150 ns, however fast the chip accepts writes.</summary>
        public const int MaxReadHertz = 6_000_000;

        /// <summary>The bus. Replace it to change the clock, after <see cref="PrepareToReopen"/>.</summary>
        public SpiDevice Device;

        // Bits of the memory access control register.
        protected const int MirrorRows = 0x80;
        protected const int MirrorColumns = 0x40;
        private const int Exchange = 0x20;
        private const int BlueFirst = 0x08;

        private const byte SoftwareReset = 0x01;
        private const byte ReadPowerMode = 0x0A;
        private const byte ReadAccessControl = 0x0B;
        private const byte ReadPixelFormat = 0x0C;
        private const byte SleepIn = 0x10;
        private const byte SleepOut = 0x11;
        private const byte InversionOff = 0x20;
        private const byte InversionOn = 0x21;
        private const byte DisplayOff = 0x28;
        private const byte DisplayOn = 0x29;
        private const byte ColumnRange = 0x2A;
        private const byte PageRange = 0x2B;
        private const byte MemoryWrite = 0x2C;
        private const byte AccessControl = 0x36;
        private const byte PixelFormat = 0x3A;

        // Of the power mode: awake, normal mode and display on. Of the pixel format: that of the serial interface.
        private const int PowerBits = 0x1C;
        private const int PowerAfterReset = 0x08;
        private const int FormatBits = 0x07;
        private const int FormatAfterReset = 0x06;
        private const int Rgb565 = 0x55;

        private const int Unknown = -1;

        private readonly GpioPin _dataCommand;
        private readonly int _glassMirror;
        private readonly byte[] _range = new byte[4];
        private readonly byte[] _question = new byte[2];
        private readonly byte[] _answer = new byte[2];
        private bool _isData;
        private int _accessControl;
        private int _columns = Unknown;
        private int _pages = Unknown;

        /// <param name="device">Mode 0.</param>
        /// <param name="dataCommand">An output that is low, as it must be while the device is opened.</param>
        /// <param name="glassMirror">The mirroring that puts the origin at the top left of the usual glass.</param>
        protected TftController(SpiDevice device, GpioPin dataCommand, int glassMirror)
        {
            Device = device;
            _dataCommand = dataCommand;
            _glassMirror = glassMirror;
        }

        /// <summary>Wait <see cref="SleepWait"/> after it.</summary>
        public void Reset()
        {
            Command(SoftwareReset);
            ForgetWindow();
        }

        /// <summary>Sets the drive voltages and the pixel format. Repeating it does not disturb the picture.</summary>
        public void Configure()
        {
            ConfigureDrive();
            Command(PixelFormat, Rgb565);
        }

        /// <summary>Wait <see cref="CommandWait"/> after it, or <see cref="SleepWait"/> if it was a change.</summary>
        public void SetAwake(bool isAwake) => Command(isAwake ? SleepOut : SleepIn);

        public void SetDisplayOn(bool isOn) => Command(isOn ? DisplayOn : DisplayOff);

        public void SetInverted(bool isInverted) => Command(isInverted ? InversionOn : InversionOff);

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
            _accessControl = (turn ^ _glassMirror) | BlueFirst;
            Command(AccessControl, (byte)_accessControl);
        }

        /// <summary>Starts a write to a rectangle on the screen. A range that the chip already has is not sent again.</summary>
        public void OpenWindow(int left, int top, int right, int bottom)
        {
            // The column counter moves first, so giving it y makes pixels run downwards.
            int columns = (top << 16) | bottom;
            if (columns != _columns)
            {
                _columns = columns;
                SendRange(ColumnRange, top, bottom);
            }

            int pages = (left << 16) | right;
            if (pages != _pages)
            {
                _pages = pages;
                SendRange(PageRange, left, right);
            }

            Command(MemoryWrite);
        }

        /// <summary>Makes the next window be sent whole.</summary>
        public void ForgetWindow() => _columns = _pages = Unknown;

        public void Command(byte code)
        {
            // Toggle is a bare native call; Write takes a lock and allocates.
            if (_isData)
            {
                _isData = false;
                _dataCommand.Toggle();
            }

            Device.WriteByte(code);
        }

        /// <summary>Sends parameters, or pixels with the high byte first: at most 16,384 bytes.</summary>
        public void Write(byte[] data, int start, int count)
        {
            if (!_isData)
            {
                _isData = true;
                _dataCommand.Toggle();
            }

            Device.Write(new SpanByte(data, start, count));
        }

        /// <summary>Opening an SPI device clocks out zeros. This makes the chip take them as no-operations.</summary>
        public void PrepareToReopen()
        {
            if (_isData)
            {
                _isData = false;
                _dataCommand.Toggle();
            }
        }

        /// <summary>Compares the chip with one that is set up and on. The clock must be at most <see cref="MaxReadHertz"/>.</summary>
        public TftStatus ReadStatus()
        {
            PrepareToReopen();
            int power = Read(ReadPowerMode);
            int access = Read(ReadAccessControl);
            int format = Read(ReadPixelFormat);
            if (power == access && power == format && (power == 0 || power == byte.MaxValue))
            {
                return TftStatus.Silent;
            }

            power &= PowerBits;
            format &= FormatBits;
            if (power == PowerAfterReset && access == 0 && format == FormatAfterReset)
            {
                return TftStatus.JustReset;
            }

            bool isAsSet = power == PowerBits && access == _accessControl && format == (Rgb565 & FormatBits);
            return isAsSet ? TftStatus.Running : TftStatus.Upset;
        }

        /// <summary>Sends the commands that are the chip's own.</summary>
        protected abstract void ConfigureDrive();

        protected void Command(byte code, params byte[] parameters)
        {
            Command(code);
            Write(parameters, 0, parameters.Length);
        }

        private void SendRange(byte code, int first, int last)
        {
            byte[] range = _range;
            range[0] = (byte)(first >> 8);
            range[1] = (byte)first;
            range[2] = (byte)(last >> 8);
            range[3] = (byte)last;
            Command(code);
            Write(range, 0, range.Length);
        }

        // One transfer, because deselecting the chip ends a read.
        private int Read(byte code)
        {
            _question[0] = code;
            Device.TransferFullDuplex(_question, _answer);
            return _answer[1];
        }
    }
}
