using System;
using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>
    /// An HD44780 behind a PCF8574. Each byte of a transfer sets all eight pins, so a nibble takes two: E high, then E
    /// low. At <see cref="BusSpeed"/> that puts 180 µs between nibbles, and the chip needs no other wait.
    /// </summary>
    public sealed class Hd44780Pcf8574Bus : IHd44780Bus
    {
        /// <summary>The expander's rating. At 400 kHz the bytes would also outrun a slow HD44780.</summary>
        public const I2cBusSpeed BusSpeed = I2cBusSpeed.StandardMode;

        private const int LongestRun = 9;
        private const int LowNibble = 0x0F;
        private const int BytesPerNibble = 2;
        private const int BytesPerCode = 2 * BytesPerNibble;
        private const int CodeCount = 256;

        // RS must settle before E rises, so the instruction and the data each follow a byte that only sets it.
        private const int InstructionEnd = 1 + BytesPerCode;
        private const int DataStart = InstructionEnd + 1;

        private readonly I2cDevice _device;
        private readonly Pcf8574Wiring _wiring;
        private readonly byte[] _buffer = new byte[DataStart + (LongestRun * BytesPerCode)];

        // Every data byte is encoded beforehand, once for each level of the backlight pin, because a copy is cheaper.
        private readonly byte[] _litCodes;
        private readonly byte[] _unlitCodes;
        private byte[] _codes;

        // Between writes the port has these levels: all low, except perhaps the backlight pin.
        private int _rest;

        /// <summary>Starts with the backlight on. The device must run at <see cref="BusSpeed"/>.</summary>
        public Hd44780Pcf8574Bus(I2cDevice device, Pcf8574Wiring wiring)
        {
            _device = device;
            _wiring = wiring;
            _litCodes = EncodeAll(RestLevels(true));
            _unlitCodes = EncodeAll(RestLevels(false));
            _codes = _litCodes;
            _rest = RestLevels(true);
        }

        public int MaxRun => LongestRun;

        /// <summary>The pins are all high after power-up. E falls first, so that the chip sees a harmless read.</summary>
        public bool Probe()
        {
            _buffer[0] = (byte)(~(_wiring.Enable | _wiring.Backlight) | _rest);
            _buffer[1] = (byte)_rest;
            return Transfer(2);
        }

        public bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count)
        {
            byte[] buffer = _buffer;
            buffer[0] = (byte)_rest;
            Encode(buffer, 1, instruction, _rest);
            if (count == 0)
            {
                return Transfer(InstructionEnd);
            }

            buffer[InstructionEnd] = (byte)(_rest | _wiring.RegisterSelect);
            byte[] codes = _codes;
            int end = DataStart + (count * BytesPerCode);
            for (int at = DataStart; at < end; at += BytesPerCode)
            {
                Array.Copy(codes, data[start++] * BytesPerCode, buffer, at, BytesPerCode);
            }

            return Transfer(end);
        }

        public bool WriteNibble(int nibble)
        {
            _buffer[0] = (byte)_rest;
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
            _buffer[0] = (byte)rest;
            return Transfer(1);
        }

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
