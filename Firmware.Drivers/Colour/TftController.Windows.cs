using System.Device.Gpio;
using System.Device.Spi;

namespace NanoBackpack.Drivers
{
    // Windows, and the figures that are made of many small ones.
    //
    // SpiDevice sends a ushort[] in a fifth of the time that it takes to make and send a span, but always whole, and low
    // byte first. So a command goes as a no-operation and its code, and addresses and pixels have their bytes exchanged
    // beforehand. A method call costs half as much as a transfer, which is why the transfers are written out.
    //
    // A window of one colour may be sent more pixels than it holds. The datasheets say that the chip starts the window
    // again (section 8.12 of the ST7789's), or under command 3C that it ignores the rest. The picture is the same either way.
    //
    // The column counter moves first, so giving it y makes pixels run downwards.
    public abstract partial class TftController
    {
        // (ushort)((value * Twice) >> 8) is a 16-bit value with its bytes exchanged.
        private const int Twice = 0x10001;

        private readonly ushort[] _setColumns = { ColumnRange << 8 };
        private readonly ushort[] _setPages = { PageRange << 8 };
        private readonly ushort[] _startWrite = { MemoryWrite << 8 };
        private readonly ushort[] _range = new ushort[2];
        private readonly ushort[] _otherRange = new ushort[2];

        /// <summary>Starts a write to a rectangle on the screen. A range that the chip already has is not sent again.</summary>
        public void OpenWindow(int left, int top, int right, int bottom)
        {
            SpiDevice device = Device;
            SpiDevice commands = _commands;
            GpioPin dataCommand = null;
            ushort[] range = _range;
            if (commands == null)
            {
                commands = BeginCommand(MemoryWrite);
                dataCommand = _dataCommand;
            }
            else
            {
                _chipSelect.Toggle();
                _chipSelect.Toggle();
            }

            int columns = (top << 16) | bottom;
            if (columns != Columns)
            {
                Columns = columns;
                range[0] = (ushort)((top * Twice) >> 8);
                range[1] = (ushort)((bottom * Twice) >> 8);
                commands.Write(_setColumns);
                dataCommand?.Toggle();
                device.Write(range);
                dataCommand?.Toggle();
            }

            int pages = (left << 16) | right;
            if (pages != Pages)
            {
                Pages = pages;
                range[0] = (ushort)((left * Twice) >> 8);
                range[1] = (ushort)((right * Twice) >> 8);
                commands.Write(_setPages);
                dataCommand?.Toggle();
                device.Write(range);
                dataCommand?.Toggle();
            }

            LastCommand = MemoryWrite;
            commands.Write(_startWrite);
        }

        /// <summary>Forgets the chip's window, so that both ranges of the next one are sent.</summary>
        public void ForgetWindow() => Columns = Pages = Unknown;

        /// <summary>Sends a whole array of at most 8,192 pixels, each with its bytes exchanged.</summary>
        public void Write(ushort[] pixels)
        {
            if (!_isData)
            {
                _isData = true;
                _dataCommand?.Toggle();
            }

            Device.Write(pixels);
        }

        /// <summary>Writes the same pixels into a box at each corner of a rectangle on the screen.</summary>
        /// <param name="left">The rectangle's first column.</param>
        /// <param name="top">Its first row.</param>
        /// <param name="right">Its last column.</param>
        /// <param name="bottom">Its last row.</param>
        /// <param name="width">The width of a box.</param>
        /// <param name="height">The height of a box.</param>
        /// <param name="pixels">As many as a box has, or more of one colour, with their bytes exchanged.</param>
        public void FillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] pixels)
        {
            SpiDevice device = Device;
            SpiDevice commands = BeginCommand(MemoryWrite);
            ushort[] rightSide = _otherRange;
            ushort[] range = _range;
            _isData = true;
            Columns = Pages = Unknown;
            rightSide[0] = (ushort)(((right - width + 1) * Twice) >> 8);
            rightSide[1] = (ushort)((right * Twice) >> 8);
            commands.Write(_setPages);
            _dataCommand?.Toggle();
            device.Write(rightSide);

            // The corners are drawn in order round the rectangle, so only the row range or the column range changes each time.
            range[0] = (ushort)((top * Twice) >> 8);
            range[1] = (ushort)(((top + height - 1) * Twice) >> 8);
            MoveAndWrite(device, commands, _setColumns, range, pixels);
            range[0] = (ushort)((left * Twice) >> 8);
            range[1] = (ushort)(((left + width - 1) * Twice) >> 8);
            MoveAndWrite(device, commands, _setPages, range, pixels);
            range[0] = (ushort)(((bottom - height + 1) * Twice) >> 8);
            range[1] = (ushort)((bottom * Twice) >> 8);
            MoveAndWrite(device, commands, _setColumns, range, pixels);
            MoveAndWrite(device, commands, _setPages, rightSide, pixels);
        }

        /// <summary>
        /// Writes a sloped line of one colour on the screen, as straight runs. Each starts after the one before, and one pixel
        /// aside. It needs <see cref="Select"/>.
        /// </summary>
        /// <param name="isSteep">True if the runs go down, and false if they go to the right.</param>
        /// <param name="along">Where the first run starts.</param>
        /// <param name="limit">The position just after the last run.</param>
        /// <param name="across">The row of the first run, or its column if the runs go down.</param>
        /// <param name="aside">The step from one run's row or column to the next: 1 or -1.</param>
        /// <param name="reach">The position just after the first run, as a number of parts of a pixel. It is rounded down.</param>
        /// <param name="stride">The parts that each further run adds.</param>
        /// <param name="parts">The parts in a pixel.</param>
        /// <param name="shortRun">The pixels for each run that they cover, with their bytes exchanged.</param>
        /// <param name="longRun">The pixels for the others: at least as many as the longest run has.</param>
        public void FillLine(
            bool isSteep, int along, int limit, int across, int aside, int reach, int stride, int parts,
            ushort[] shortRun, ushort[] longRun)
        {
            SpiDevice device = Device;
            SpiDevice commands = BeginCommand(MemoryWrite);
            ushort[] setAlong = isSteep ? _setColumns : _setPages;
            ushort[] setAcross = isSteep ? _setPages : _setColumns;
            ushort[] startWrite = _startWrite;
            ushort[] range = _range;
            Columns = Pages = Unknown;
            do
            {
                range[0] = (ushort)((along * Twice) >> 8);
                int shortEnd = along + shortRun.Length;
                if ((along = reach / parts) > limit)
                {
                    along = limit;
                }

                range[1] = (ushort)(((along - 1) * Twice) >> 8);
                commands.Write(setAlong);
                device.Write(range);
                range[0] = range[1] = (ushort)((across * Twice) >> 8);
                commands.Write(setAcross);
                device.Write(range);
                commands.Write(startWrite);
                device.Write(along > shortEnd ? longRun : shortRun);
                reach += stride;
                across += aside;
            }
            while (along < limit);
        }

        /// <summary>
        /// Like <see cref="FillLine"/>, but slower, and for any wiring and any pixels. Each run lowers the phase by the excess.
        /// If that takes it below 0, the run is long, and the phase gains the period.
        /// </summary>
        public void FillStairs(
            ushort[] shortRun, ushort[] longRun, bool isSteep, int along, int limit, int across, int aside,
            int phase, int excess, int period)
        {
            for (; along < limit; across += aside)
            {
                ushort[] run = (phase -= excess) < 0 ? longRun : shortRun;
                phase += phase < 0 ? period : 0;
                if (isSteep)
                {
                    OpenWindow(across, along, across, limit - 1);
                }
                else
                {
                    OpenWindow(along, across, limit - 1, across);
                }

                Write(run);
                along += run.Length;
            }
        }

        // D/C is high before and after. Arguments are quicker to read than fields.
        private void MoveAndWrite(SpiDevice device, SpiDevice commands, ushort[] setRange, ushort[] range, ushort[] pixels)
        {
            GpioPin dataCommand = _dataCommand;
            dataCommand?.Toggle();
            commands.Write(setRange);
            dataCommand?.Toggle();
            device.Write(range);
            dataCommand?.Toggle();
            commands.Write(_startWrite);
            dataCommand?.Toggle();
            device.Write(pixels);
        }
    }
}
