using System;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.StandIns
{
    /// <summary>A bus that takes its time, and reads as zeros.</summary>
    internal sealed class StandInSpi : INativeSpi
    {
        private readonly StandInChip _chip;
        private readonly int _bytesPerMillisecond;

        public StandInSpi(StandInChip chip, int hertz)
        {
            _chip = chip;
            _bytesPerMillisecond = hertz / 8000;
        }

        public void Transfer(SpanByte write, SpanByte read) => _chip.Now += write.Length * 1000 / _bytesPerMillisecond;

        public void WriteWords(ushort[] words) => _chip.Now += words.Length * 2000 / _bytesPerMillisecond;

        public void Close()
        {
        }
    }
}
