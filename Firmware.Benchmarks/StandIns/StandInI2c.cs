using System;
using System.Device.I2c;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.StandIns
{
    /// <summary>A bus at 100 kHz on which everything is acknowledged.</summary>
    internal sealed class StandInI2c : INativeI2c
    {
        private const int MicrosecondsPerByte = 90;

        private readonly I2cTransferResult _success = new I2cTransferResult(I2cTransferStatus.FullTransfer, 0);
        private readonly StandInChip _chip;

        public StandInI2c(StandInChip chip) => _chip = chip;

        public I2cTransferResult Transmit(SpanByte write, SpanByte read)
        {
            _chip.Now += (1 + write.Length) * MicrosecondsPerByte;
            return _success;
        }

        public void Close()
        {
        }
    }
}
