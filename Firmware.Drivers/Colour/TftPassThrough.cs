namespace NanoBackpack.Drivers
{
    /// <summary>
    /// Hands a <see cref="TftController"/> commands that someone else composes a byte at a time. Each is held until it is
    /// whole, and what the chip's datasheet does not define is dropped.
    /// </summary>
    public sealed class TftPassThrough
    {
        internal const int MaxParameters = 128;

        private const int None = -1;

        private readonly TftController _chip;
        private readonly byte[] _held = new byte[MaxParameters];

        // The command that data bytes belong to.
        private int _code = TftController.MemoryWrite;
        private int _count;

        public TftPassThrough(TftController chip)
        {
            _chip = chip;
        }

        private bool IsExchanged => (_chip.Access & TftController.Exchange) != 0;

        private int ColumnLimit => IsExchanged ? _chip.MemoryPages : _chip.MemoryColumns;

        private int PageLimit => IsExchanged ? _chip.MemoryColumns : _chip.MemoryPages;

        /// <summary>Whether <see cref="TftController.SleepWait"/> must pass after a command.</summary>
        public static bool NeedsSleepWait(byte code) =>
            code is TftController.SoftwareReset or TftController.SleepIn or TftController.SleepOut;

        /// <returns>False if the command was dropped.</returns>
        public bool TakeCommand(byte code)
        {
            int parameters = _chip.ParameterCount(code);
            bool isWrite = code is TftController.MemoryWrite or TftController.MemoryContinue;
            _count = 0;
            _code = None;
            if (parameters == TftController.Unknown || (isWrite && !HasValidWindow()))
            {
                return false;
            }

            if (code == TftController.SoftwareReset)
            {
                _chip.Reset();
            }
            else if (parameters == 0)
            {
                _chip.Command(code);
            }

            _code = isWrite ? TftController.MemoryWrite : parameters > 0 ? code : None;
            return true;
        }

        /// <returns>False if the byte, or the command that it completes, was dropped.</returns>
        public bool TakeData(byte value)
        {
            if (_code == TftController.MemoryWrite)
            {
                return TakePixelByte(value);
            }

            if (_code == None)
            {
                return false;
            }

            _held[_count++] = value;
            return _count < _chip.ParameterCount(_code) || SendHeld();
        }

        /// <summary>Prepares for RGB565 pixels in a window that ends just before a point.</summary>
        /// <returns>False if the memory has been turned so that the window is outside it.</returns>
        public bool MakeWayFor(int endX, int endY)
        {
            _code = TftController.MemoryWrite;
            _count = 0;
            if (_chip.Format != TftController.SixteenBit)
            {
                _chip.UseRgb565();
            }

            return endX <= PageLimit && endY <= ColumnLimit;
        }

        private static bool Fits(int range, int limit)
        {
            int last = range & ushort.MaxValue;
            return range >= 0 && range >> 16 <= last && last < limit;
        }

        private bool TakePixelByte(byte value)
        {
            if (_chip.LastCommand is not (TftController.MemoryWrite or TftController.MemoryContinue))
            {
                return false;
            }

            _held[_count++] = value;
            if (_count == (_chip.Format == TftController.SixteenBit ? 2 : 3))
            {
                _chip.Write(_held, 0, _count);
                _count = 0;
            }

            return true;
        }

        private bool SendHeld()
        {
            int code = _code;
            _code = None;
            int range = (_held[0] << 24) | (_held[1] << 16) | (_held[2] << 8) | _held[3];
            int format = _held[0] & TftController.FormatBits;
            switch (code)
            {
                case TftController.ColumnRange:
                    _chip.Columns = range;
                    break;
                case TftController.PageRange:
                    _chip.Pages = range;
                    break;
                case TftController.AccessControl:
                    _chip.Access = _held[0];
                    break;
                case TftController.PixelFormat when format is TftController.SixteenBit or TftController.EighteenBit:
                    _chip.Format = format;
                    break;
                case TftController.PixelFormat:
                    return false;
            }

            _chip.Command((byte)code);
            _chip.Write(_held, 0, _count);
            return true;
        }

        // A range that is not known, as after a reset or a turn, becomes the whole memory.
        private bool HasValidWindow()
        {
            if (_chip.Columns == TftController.Unknown)
            {
                _chip.SendRange(TftController.ColumnRange, 0, _chip.Columns = ColumnLimit - 1);
            }

            if (_chip.Pages == TftController.Unknown)
            {
                _chip.SendRange(TftController.PageRange, 0, _chip.Pages = PageLimit - 1);
            }

            return Fits(_chip.Columns, ColumnLimit) && Fits(_chip.Pages, PageLimit);
        }
    }
}
