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
            GpioPin dataCommand = _dataCommand;
            ushort[] range = _range;
            if (_isData)
            {
                dataCommand.Toggle();
            }

            int columns = (top << 16) | bottom;
            if (columns != Columns)
            {
                Columns = columns;
                range[0] = (ushort)((top * Twice) >> 8);
                range[1] = (ushort)((bottom * Twice) >> 8);
                device.Write(_setColumns);
                dataCommand.Toggle();
                device.Write(range);
                dataCommand.Toggle();
            }

            int pages = (left << 16) | right;
            if (pages != Pages)
            {
                Pages = pages;
                range[0] = (ushort)((left * Twice) >> 8);
                range[1] = (ushort)((right * Twice) >> 8);
                device.Write(_setPages);
                dataCommand.Toggle();
                device.Write(range);
                dataCommand.Toggle();
            }

            _isData = false;
            LastCommand = MemoryWrite;
            device.Write(_startWrite);
        }

        /// <summary>Makes the next window be sent whole.</summary>
        public void ForgetWindow() => Columns = Pages = Unknown;

        /// <summary>Sends a whole array of at most 8,192 pixels, each with its bytes exchanged.</summary>
        public void Write(ushort[] pixels)
        {
            if (!_isData)
            {
                _isData = true;
                _dataCommand.Toggle();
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
        /// <param name="pixels">As many as a box has, with their bytes exchanged.</param>
        public void FillCorners(int left, int top, int right, int bottom, int width, int height, ushort[] pixels)
        {
            SpiDevice device = Device;
            GpioPin dataCommand = _dataCommand;
            ushort[] rightSide = _otherRange;
            ushort[] range = _range;
            if (_isData)
            {
                dataCommand.Toggle();
            }

            _isData = true;
            Columns = Pages = Unknown;
            LastCommand = MemoryWrite;
            rightSide[0] = (ushort)(((right - width + 1) * Twice) >> 8);
            rightSide[1] = (ushort)((right * Twice) >> 8);
            device.Write(_setPages);
            dataCommand.Toggle();
            device.Write(rightSide);

            // Going round, each box keeps the rows or the columns of the one before.
            range[0] = (ushort)((top * Twice) >> 8);
            range[1] = (ushort)(((top + height - 1) * Twice) >> 8);
            MoveAndWrite(device, dataCommand, _setColumns, range, pixels);
            range[0] = (ushort)((left * Twice) >> 8);
            range[1] = (ushort)(((left + width - 1) * Twice) >> 8);
            MoveAndWrite(device, dataCommand, _setPages, range, pixels);
            range[0] = (ushort)(((bottom - height + 1) * Twice) >> 8);
            range[1] = (ushort)((bottom * Twice) >> 8);
            MoveAndWrite(device, dataCommand, _setColumns, range, pixels);
            MoveAndWrite(device, dataCommand, _setPages, rightSide, pixels);
        }

        /// <summary>
        /// Writes a staircase on the screen: runs of pixels in two lengths, each starting after the one before and one
        /// pixel aside.
        /// </summary>
        /// <param name="isSteep">True if the runs go down, and false if they go to the right.</param>
        /// <param name="along">Where the first run starts.</param>
        /// <param name="limit">The position just after the last run.</param>
        /// <param name="across">The row of the first run, or its column if the runs go down.</param>
        /// <param name="aside">The step from one run's row or column to the next: 1 or -1.</param>
        /// <param name="usualRun">The pixels of most runs, with their bytes exchanged.</param>
        /// <param name="otherRun">The pixels of the others.</param>
        /// <param name="others">A bit for each of up to 62 runs, from bit 62 down. It is set for one of the others.</param>
        public void WriteStairs(
            bool isSteep, int along, int limit, int across, int aside, ushort[] usualRun, ushort[] otherRun, long others)
        {
            SpiDevice device = Device;
            GpioPin dataCommand = _dataCommand;
            ushort[] setAlong = isSteep ? _setColumns : _setPages;
            ushort[] setAcross = isSteep ? _setPages : _setColumns;
            ushort[] startWrite = _startWrite;
            ushort[] alongRange = _range;
            ushort[] acrossRange = _otherRange;
            if (!_isData)
            {
                _isData = true;
                dataCommand.Toggle();
            }

            // The positions are multiplied once here, and not for each run.
            int usualLength = usualRun.Length * Twice;
            int otherLength = otherRun.Length * Twice;
            along *= Twice;
            limit *= Twice;
            across *= Twice;
            aside *= Twice;

            // A window need not be filled, so all can end where the last does.
            alongRange[1] = (ushort)((limit - Twice) >> 8);
            Columns = Pages = Unknown;
            LastCommand = MemoryWrite;
            for (; along < limit; across += aside)
            {
                alongRange[0] = (ushort)(along >> 8);
                acrossRange[0] = acrossRange[1] = (ushort)(across >> 8);
                dataCommand.Toggle();
                device.Write(setAlong);
                dataCommand.Toggle();
                device.Write(alongRange);
                dataCommand.Toggle();
                device.Write(setAcross);
                dataCommand.Toggle();
                device.Write(acrossRange);
                dataCommand.Toggle();
                device.Write(startWrite);
                dataCommand.Toggle();
                if ((others += others) < 0)
                {
                    along += otherLength;
                    device.Write(otherRun);
                }
                else
                {
                    along += usualLength;
                    device.Write(usualRun);
                }
            }
        }

        /// <summary>
        /// A slower form of <see cref="WriteStairs"/> that chooses the long runs itself. Each run lowers the phase by the
        /// excess. If that takes it below 0, the run is long, and the phase gains the period.
        /// </summary>
        public void FillStairs(
            ushort[] shortRun, ushort[] longRun, bool isSteep, int along, int limit, int across, int aside,
            int phase, int excess, int period)
        {
            for (; along < limit; across += aside)
            {
                ushort[] run = (phase -= excess) < 0 ? longRun : shortRun;
                phase += phase < 0 ? period : 0;
                WriteStairs(isSteep, along, along + run.Length, across, aside, run, run, 0);
                along += run.Length;
            }
        }

        // D/C is high before and after. Arguments are quicker to read than fields.
        private void MoveAndWrite(SpiDevice device, GpioPin dataCommand, ushort[] setRange, ushort[] range, ushort[] pixels)
        {
            dataCommand.Toggle();
            device.Write(setRange);
            dataCommand.Toggle();
            device.Write(range);
            dataCommand.Toggle();
            device.Write(_startWrite);
            dataCommand.Toggle();
            device.Write(pixels);
        }
    }
}
