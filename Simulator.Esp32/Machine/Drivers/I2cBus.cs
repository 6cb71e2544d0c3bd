using System.Device.I2c;
using NanoBackpack.Simulator.Esp32.Native;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>One I2C controller. As master it stalls for each transfer, at the speed of the device opened last.</summary>
internal sealed class I2cBus(Runtime runtime, DeviceFunction data, DeviceFunction clock)
{
    private const long StuckBusTimeout = VirtualClock.Second;
    private const int BitsPerByte = 9;

    private I2cSlaveDriver? _slave;
    private (int Sda, int Scl) _pins;
    private int _masters;
    private int _hertz;
    private long _startedAt;
    private long _bitsClocked;

    public INativeI2c OpenMaster(I2cConnectionSettings settings)
    {
        _pins = (runtime.PinOf(data), runtime.PinOf(clock));
        if (runtime.IsReserved(_pins.Sda) || runtime.IsReserved(_pins.Scl) || _slave is { IsInstalled: true })
        {
            throw new InvalidOperationException("The I2C bus or one of its pins is in use.");
        }

        _masters++;
        _hertz = settings.BusSpeed switch
        {
            I2cBusSpeed.FastModePlus => 1_000_000,
            I2cBusSpeed.FastMode => 400_000,
            _ => 100_000,
        };
        return new Device(this, settings.DeviceAddress);
    }

    public INativeI2cSlave OpenSlave(int address)
    {
        if (_masters > 0 || !runtime.Machine.Variant.HasI2cSlave)
        {
            throw new InvalidOperationException("The I2C slave driver cannot be installed.");
        }

        _slave ??= new I2cSlaveDriver(runtime);
        _slave.Install((runtime.PinOf(data), runtime.PinOf(clock)), address);
        return _slave;
    }

    private I2cTransferResult Transmit(int address, ReadOnlySpan<byte> write, Span<byte> read)
    {
        runtime.Enter();
        if (runtime.Machine.I2c.IsStuck)
        {
            runtime.Clock.Advance(StuckBusTimeout);
            return new I2cTransferResult(I2cTransferStatus.ClockStretchTimeout, 0);
        }

        (_startedAt, _bitsClocked) = (runtime.Clock.Now, 0);
        I2cWiring.Attachment? chip = null;
        bool acknowledged = write.IsEmpty || ((chip = Address(address, read: false)) != null && Write(chip, write));
        if (acknowledged && !read.IsEmpty)
        {
            chip = Address(address, read: true);
            acknowledged = chip != null;
            for (int i = 0; chip != null && i < read.Length; i++)
            {
                read[i] = chip.Target.Read();
                ClockOut(BitsPerByte);
            }
        }

        ClockOut(1);
        chip?.Target.EndTransfer();
        chip?.Traffic?.Count(write.Length + read.Length);
        return acknowledged
            ? new I2cTransferResult(I2cTransferStatus.FullTransfer, (uint)(write.Length + read.Length))
            : new I2cTransferResult(I2cTransferStatus.SlaveAddressNotAcknowledged, 0);
    }

    private I2cWiring.Attachment? Address(int address, bool read)
    {
        ClockOut(1 + BitsPerByte);
        I2cWiring wiring = runtime.Machine.I2c;
        foreach (I2cWiring.Attachment chip in wiring.Attachments)
        {
            if (!wiring.IsUnplugged && (chip.Sda, chip.Scl) == _pins && chip.Target.Start(address, read, _hertz))
            {
                return chip;
            }
        }

        return null;
    }

    private bool Write(I2cWiring.Attachment chip, ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            ClockOut(BitsPerByte);
            if (!chip.Target.Write(value))
            {
                return false;
            }
        }

        return true;
    }

    // Timed from the start of the transfer, so that fractions of a microsecond are not lost.
    private void ClockOut(int bits)
    {
        _bitsClocked += bits;
        runtime.Clock.AdvanceTo(_startedAt + (_bitsClocked * VirtualClock.Second / _hertz));
    }

    private sealed class Device(I2cBus bus, int address) : INativeI2c
    {
        private bool _isClosed;

        public I2cTransferResult Transmit(SpanByte write, SpanByte read)
        {
            ObjectDisposedException.ThrowIf(_isClosed, typeof(I2cDevice));
            return bus.Transmit(address, write.Bytes, read.Bytes);
        }

        public void Close()
        {
            bus._masters -= _isClosed ? 0 : 1;
            _isClosed = true;
        }
    }
}
