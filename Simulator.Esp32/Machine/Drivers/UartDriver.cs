using NanoBackpack.Simulator.Esp32.Native;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>An open serial port. Only the one that leads to the host is modelled.</summary>
internal sealed class UartDriver : INativeUart
{
    private const int SmallestBuffer = 129;

    private readonly Runtime _runtime;
    private readonly SerialLine _line;

    public UartDriver(Runtime runtime, string portName, int baudRate, int dataBits, int bufferSize)
    {
        _runtime = runtime;
        _line = runtime.Machine.Serial;
        (int Rx, int Tx) pins = portName switch
        {
            "COM2" => (runtime.PinOf(DeviceFunction.COM2_RX), runtime.PinOf(DeviceFunction.COM2_TX)),
            "COM3" => (runtime.PinOf(DeviceFunction.COM3_RX), runtime.PinOf(DeviceFunction.COM3_TX)),
            _ => throw new ArgumentException($"{portName} is the debugger's, or does not exist."),
        };
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(baudRate);
        if (_line.IsOpen)
        {
            throw new ArgumentException("A serial port is open already.");
        }

        if (_line.Pins is { } wired && wired != pins)
        {
            runtime.Violate($"UART: opened on GPIO{pins.Rx} and GPIO{pins.Tx}, where the host is not wired");
        }

        if (!NativeHeap.FitsUartBuffer(bufferSize))
        {
            runtime.Violate($"UART: native memory has no room to empty a buffer of {bufferSize} bytes");
        }

        // The driver sets no pull. Only the board's own USB bridge is sure to be there to drive the pin.
        Pin receivePin = runtime.Machine.Pins[pins.Rx];
        if (receivePin.IsFloating && pins.Rx != runtime.Machine.Variant.BridgePins.Rx)
        {
            runtime.Violate($"UART: GPIO{pins.Rx} floats when no host drives it, and noise would be read as bytes");
        }

        // The sending pad is taken from the debugger's UART, but the receiving one is only tapped.
        runtime.Machine.Debugger.ReachesSocket &= pins.Tx != runtime.Machine.Variant.BridgePins.Tx;
        _line.Open(baudRate, dataBits, Math.Max(bufferSize, SmallestBuffer), receivePin);
    }

    public int BytesToRead()
    {
        _runtime.Enter();
        return _line.Receiver().Count;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        _runtime.Enter();
        Span<byte> wanted = buffer.AsSpan(offset, count);
        UartReceiver receiver = _line.Receiver();
        if (count > receiver.Count)
        {
            _runtime.Violate("UART: a read of more than BytesToRead waits without limit");
            wanted = wanted[..receiver.Count];
        }

        receiver.Read(wanted);
        return wanted.Length;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        _runtime.Enter();
        _line.Transmit(buffer.AsSpan(offset, count));
    }

    public void SetBaudRate(int baudRate)
    {
        _runtime.Enter();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(baudRate);
        _line.SetBaud(baudRate);
    }

    public void SetDataBits(int dataBits)
    {
        _runtime.Enter();
        _line.Receiver().DataBits = dataBits;
    }

    public void Close()
    {
        _runtime.Enter();
        _line.Close();
    }
}
