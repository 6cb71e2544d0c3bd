using System;
using System.Device.I2c;

namespace NanoBackpack.Drivers
{
    /// <summary>The I2C framing of an ST7032 or an AiP31068, in which a control byte says what comes next.</summary>
    internal sealed class St7032Bus : ILcdBus
    {
        private const byte InstructionsFollow = 0x00;
        private const byte DataFollows = 0x40;
        private const byte OneInstructionFollows = 0x80;
        private const int InstructionEnd = 2;
        private const int DataStart = InstructionEnd + 1;

        // One write takes a whole row of the largest panel that the chip can drive.
        private const int LongestRun = 16;

        private readonly I2cDevice _device;
        private readonly byte[] _buffer = new byte[DataStart + LongestRun];

        public St7032Bus(I2cDevice device) => _device = device;

        public int MaxRun => LongestRun;

        /// <summary>Sends a lone control byte, because an empty write does not even send the address.</summary>
        public bool Probe()
        {
            _buffer[0] = InstructionsFollow;
            return Transfer(1);
        }

        public bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count)
        {
            _buffer[1] = (byte)instruction;
            if (count == 0)
            {
                _buffer[0] = InstructionsFollow;
                return Transfer(InstructionEnd);
            }

            _buffer[0] = OneInstructionFollows;
            _buffer[InstructionEnd] = DataFollows;
            Array.Copy(data, start, _buffer, DataStart, count);
            return Transfer(DataStart + count);
        }

        private bool Transfer(int length) =>
            _device.Write(new SpanByte(_buffer, 0, length)).Status == I2cTransferStatus.FullTransfer;
    }
}
