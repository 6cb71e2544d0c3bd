using System.Device.Spi;
using System.Runtime.InteropServices;
using NanoBackpack.Simulator.Esp32.Native;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>One SPI controller. Its devices all run at the clock and mode of the first one opened.</summary>
internal sealed class SpiBus(Runtime runtime, DeviceFunction clock, DeviceFunction mosi, DeviceFunction miso)
{
    private const int MaxDevices = 3;
    private const int MaxTransfer = 16_384;
    private const int BytesOnOpen = 4;
    private const int MaxDirectHertz = 80_000_000;
    private const int MaxRoutedWriteHertz = 40_000_000;
    private const int MaxRoutedReadHertz = 26_700_000;

    private static readonly byte[] Zeros = new byte[MaxTransfer];

    private (int Clock, int Mosi, int Miso) _pins;
    private int _devices;
    private int _hertz;
    private int _mode;

    // Bus 1 is the ESP32's HSPI and bus 2 its VSPI. Each reaches the other's pins only through the GPIO matrix.
    private bool HasDirectPins =>
        runtime.Machine.Variant == ChipVariant.Esp32 && _pins == (clock == DeviceFunction.SPI1_CLOCK ? (14, 13, 12) : (18, 23, 19));

    public INativeSpi Open(SpiConnectionSettings settings)
    {
        if (_devices == MaxDevices)
        {
            throw new InvalidOperationException("The SPI bus has three devices already.");
        }

        if (_devices == 0)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(settings.ClockFrequency);
            _pins = (runtime.PinOf(clock), runtime.PinOf(mosi), runtime.PinOf(miso));
            runtime.Reserve(_pins.Clock);
            runtime.Reserve(_pins.Mosi);
            runtime.Reserve(_pins.Miso);
            (_hertz, _mode) = (settings.ClockFrequency, (int)settings.Mode);
            ObjectIfFasterThan(MaxRoutedWriteHertz);
        }

        Pin? select = settings.ChipSelectLine == Runtime.NoPin ? null : runtime.Reserve(settings.ChipSelectLine);
        select?.SetFromChip(drive: true);
        _devices++;
        Transfer(select, Zeros.AsSpan(0, BytesOnOpen), []);
        return new Device(this, select);
    }

    private static void CheckLength(int bytes)
    {
        if (bytes > MaxTransfer)
        {
            throw new ArgumentException("An SPI transfer is limited to 16,384 bytes.");
        }
    }

    // The runtime hands the array's memory to the DMA as it is.
    private void WriteWords(Pin? select, ushort[] words)
    {
        runtime.Enter();
        ReadOnlySpan<byte> sent = MemoryMarshal.AsBytes(words.AsSpan());
        CheckLength(sent.Length);
        Transfer(select, sent, []);
    }

    private void Transfer(Pin? select, SpanByte write, SpanByte read)
    {
        runtime.Enter();
        CheckLength(Math.Max(write.Length, read.Length));
        if (Math.Max(write.Start, read.Start) > short.MaxValue)
        {
            runtime.Violate("SPI: a span's offset does not fit in 16 bits");
        }

        if (!read.IsEmpty)
        {
            ObjectIfFasterThan(MaxRoutedReadHertz);
            if (!write.IsEmpty && write.Length != read.Length)
            {
                runtime.Violate("SPI: the spans of a full-duplex transfer differ in length");
                return;
            }
        }

        // The two spans may be the same memory.
        ReadOnlySpan<byte> sent = write.IsEmpty ? Zeros.AsSpan(0, read.Length)
            : write.Bytes.Overlaps(read.Bytes) ? write.ToArray()
            : write.Bytes;
        Transfer(select, sent, read.Bytes);
    }

    private void Transfer(Pin? select, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        Esp32Machine machine = runtime.Machine;
        received.Clear();
        select?.SetFromChip(drive: false);
        foreach (SpiWiring.Attachment chip in machine.Spi.Attachments)
        {
            bool isSelected = chip.ChipSelect == Runtime.NoPin
                || machine.Pins[chip.ChipSelect] is { Level: false, IsFloating: false };
            if (isSelected && chip.Clock == _pins.Clock && chip.Mosi == _pins.Mosi)
            {
                chip.Target.Transfer(sent, chip.Miso == _pins.Miso ? received : [], _hertz, _mode);
                chip.Traffic?.Count(sent.Length);
            }
        }

        runtime.Clock.Advance(sent.Length * 8 * VirtualClock.Second / _hertz);
        select?.SetFromChip(drive: true);
    }

    private void ObjectIfFasterThan(int routedLimit)
    {
        if (_hertz > routedLimit && (_hertz > MaxDirectHertz || !HasDirectPins))
        {
            runtime.Violate($"SPI: {_hertz} Hz is too fast for these pins");
        }
    }

    private void Close(Pin? select)
    {
        runtime.Enter();
        runtime.Release(select?.Number ?? Runtime.NoPin);
        if (--_devices == 0)
        {
            runtime.Release(_pins.Clock);
            runtime.Release(_pins.Mosi);
            runtime.Release(_pins.Miso);
        }
    }

    private sealed class Device(SpiBus bus, Pin? select) : INativeSpi
    {
        private bool _isClosed;

        public void Transfer(SpanByte write, SpanByte read)
        {
            ObjectDisposedException.ThrowIf(_isClosed, typeof(SpiDevice));
            bus.Transfer(select, write, read);
        }

        public void WriteWords(ushort[] words)
        {
            ObjectDisposedException.ThrowIf(_isClosed, typeof(SpiDevice));
            bus.WriteWords(select, words);
        }

        public void Close()
        {
            if (!_isClosed)
            {
                _isClosed = true;
                bus.Close(select);
            }
        }
    }
}
