using System;
using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// An HD44780 behind a port expander. Each byte of a transfer sets all eight pins, so a nibble takes two: E high,
    /// then E low. At <see cref="BusSpeed"/> that puts 180 µs between nibbles, and the chip needs no other wait.
    /// </summary>
    public abstract class Hd44780ExpanderBus : IHd44780Bus
    {
        /// <summary>A PCF8574 is rated for 100 kHz. At 400 kHz the bytes would also outrun a slow HD44780.</summary>
        public const I2cBusSpeed BusSpeed = I2cBusSpeed.StandardMode;

        private protected const int NoRegister = -1;

        // A row of 20 characters takes two writes, each of which occupies the bus for 4.2 ms.
        private const int LongestRun = 10;
        private const int LowNibble = 0x0F;
        private const int BytesPerNibble = 2;
        private const int BytesPerCode = 2 * BytesPerNibble;
        private const int CodeCount = 256;

        // RS must settle before E rises, so an extra byte sets RS before the instruction, and another before the data. If the
        // expander needs a register address, that replaces the first extra byte, and RS is lowered after the data instead.
        private const int InstructionEnd = 1 + BytesPerCode;
        private const int DataStart = InstructionEnd + 1;

        private readonly I2cDevice _device;
        private readonly Pcf8574Wiring _wiring;
        private readonly byte[] _buffer = new byte[DataStart + (LongestRun * BytesPerCode) + 1];

        // One byte follows the data on an expander with registers, to lower RS. On any other expander this is 0.
        private readonly int _tail;

        // Every data byte is encoded beforehand, once for each level of the backlight pin, because a copy is cheaper.
        private readonly byte[] _litCodes;
        private readonly byte[] _unlitCodes;
        private byte[] _codes;

        // Between writes the port has these levels: all low, except perhaps the backlight pin.
        private int _rest;

        private protected Hd44780ExpanderBus(I2cDevice device, Pcf8574Wiring wiring, int portRegister)
        {
            _device = device;
            _wiring = wiring;
            _litCodes = EncodeAll(RestLevels(true));
            _unlitCodes = EncodeAll(RestLevels(false));
            _codes = _litCodes;
            _rest = RestLevels(true);
            _tail = portRegister == NoRegister ? 0 : 1;
            _buffer[0] = (byte)(portRegister == NoRegister ? _rest : portRegister);
        }

        public int MaxRun => LongestRun;

        public abstract bool Probe();

        public bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count)
        {
            byte[] buffer = _buffer;
            Encode(buffer, 1, instruction, _rest);
            if (count == 0)
            {
                return Transfer(InstructionEnd);
            }

            buffer[InstructionEnd] = (byte)(_rest | _wiring.RegisterSelect);
            byte[] codes = _codes;
            int end = DataStart + (count * BytesPerCode);
            int at = DataStart;

            // The loop is unrolled because one pass of it costs a third as much as a copy.
            for (; count >= 5; count -= 5, start += 5, at += 5 * BytesPerCode)
            {
                Array.Copy(codes, data[start] * BytesPerCode, buffer, at, BytesPerCode);
                Array.Copy(codes, data[start + 1] * BytesPerCode, buffer, at + BytesPerCode, BytesPerCode);
                Array.Copy(codes, data[start + 2] * BytesPerCode, buffer, at + (2 * BytesPerCode), BytesPerCode);
                Array.Copy(codes, data[start + 3] * BytesPerCode, buffer, at + (3 * BytesPerCode), BytesPerCode);
                Array.Copy(codes, data[start + 4] * BytesPerCode, buffer, at + (4 * BytesPerCode), BytesPerCode);
            }

            for (; at < end; at += BytesPerCode)
            {
                Array.Copy(codes, data[start++] * BytesPerCode, buffer, at, BytesPerCode);
            }

            // This is the hot path, so the transfer is written out.
            buffer[end] = (byte)_rest;
            return _device.Write(new SpanByte(buffer, 0, end + _tail)).Status == I2cTransferStatus.FullTransfer;
        }

        public bool WriteNibble(int nibble)
        {
            Encode(_buffer, 1, nibble << 4, _rest);
            return Transfer(1 + BytesPerNibble);
        }

        public bool SetBacklight(bool isOn)
        {
            int rest = RestLevels(isOn);
            if (rest == _rest)
            {
                return true;
            }

            _rest = rest;
            _codes = isOn ? _litCodes : _unlitCodes;
            return WriteRest();
        }

        /// <summary>Brings all the pins to rest at once.</summary>
        private protected bool WriteRest()
        {
            _buffer[_tail] = (byte)_rest;
            return Transfer(1 + _tail);
        }

        /// <summary>For an expander without registers: lowers E while the other lines are high, and then brings them to rest.</summary>
        private protected bool LowerEnableFirst()
        {
            _buffer[0] = (byte)(~(_wiring.Enable | _wiring.Backlight) | _rest);
            _buffer[1] = (byte)_rest;
            bool hasAnswered = Transfer(2);
            _buffer[0] = (byte)_rest;
            return hasAnswered;
        }

        private protected bool Send(byte[] bytes) => _device.Write(bytes).Status == I2cTransferStatus.FullTransfer;

        private int RestLevels(bool isLit) => isLit == _wiring.IsBacklightActiveLow ? 0 : _wiring.Backlight;

        private byte[] EncodeAll(int rest)
        {
            byte[] codes = new byte[CodeCount * BytesPerCode];
            for (int code = 0; code < CodeCount; code++)
            {
                Encode(codes, code * BytesPerCode, code, rest | _wiring.RegisterSelect);
            }

            return codes;
        }

        private void Encode(byte[] bytes, int at, int value, int otherLevels)
        {
            int shift = _wiring.DataShift;
            int enable = _wiring.Enable;
            int high = ((value >> 4) << shift) | otherLevels;
            int low = ((value & LowNibble) << shift) | otherLevels;
            bytes[at] = (byte)(high | enable);
            bytes[at + 1] = (byte)high;
            bytes[at + 2] = (byte)(low | enable);
            bytes[at + 3] = (byte)low;
        }

        private bool Transfer(int length) =>
            _device.Write(new SpanByte(_buffer, 0, length)).Status == I2cTransferStatus.FullTransfer;
    }
}
