using System.Device.Gpio;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>A pin opened as GPIO. Setting its mode takes the pad back from the PWM peripheral.</summary>
internal sealed class GpioDriver(Runtime runtime, Pin pin) : INativePin
{
    private readonly bool _canDrive = runtime.Machine.Variant.CanDrive(pin.Number);
    private readonly PinInterrupt _interrupt = new(runtime, pin);
    private PinMode _mode;
    private bool _high;
    private bool _isClosed;

    private bool IsOutput => _mode >= PinMode.Output;

    public void SetMode(PinMode mode)
    {
        Enter();
        if (mode >= PinMode.Output && !_canDrive)
        {
            throw new ArgumentException($"GPIO{pin.Number} is input only.");
        }

        _mode = mode;
        _high = false;
        Apply();
        if (pin.Number == runtime.Machine.Variant.BridgePins.Rx)
        {
            runtime.Machine.Debugger.HearsSocket = false;
        }

        // The runtime enables the interrupt whether or not there is a handler.
        pin.InterruptsAtEdges = true;
    }

    // The runtime switches an output's input buffer off, so it reads low whatever its level.
    public bool Read()
    {
        Enter();
        return !IsOutput && pin.Level && !runtime.Machine.Serial.HoldsLow(pin);
    }

    public void Write(bool high)
    {
        Enter();
        if (!IsOutput)
        {
            throw new ArgumentException($"GPIO{pin.Number} is not an output.");
        }

        SetLevel(high);
    }

    public void Toggle()
    {
        Enter();
        if (IsOutput)
        {
            SetLevel(!_high);
        }
    }

    public void SetDebounce(int milliseconds)
    {
        Enter();
        _interrupt.SetDebounce(milliseconds);
    }

    public void Watch(LevelHandler handler)
    {
        Enter();
        _interrupt.Attach(handler);
        pin.InterruptsAtEdges = true;
    }

    public void Unwatch()
    {
        Enter();
        pin.InterruptsAtEdges = false;
    }

    public void Close()
    {
        if (!_isClosed)
        {
            SetMode(PinMode.Input);
            runtime.Release(pin.Number);
            _isClosed = true;
        }
    }

    private void Enter()
    {
        runtime.Enter();
        ObjectDisposedException.ThrowIf(_isClosed, typeof(GpioPin));
    }

    private void SetLevel(bool high)
    {
        _high = high;
        if (pin.Pwm == null)
        {
            Apply();
        }
    }

    // The open-source modes are open drain too: the pad has nothing else.
    private void Apply()
    {
        bool? drive = _mode == PinMode.Output ? _high : IsOutput && !_high ? false : null;
        bool? pull = _mode switch
        {
            PinMode.InputPullUp or PinMode.OutputOpenDrainPullUp => true,
            PinMode.InputPullDown or PinMode.OutputOpenSourcePullDown => false,
            _ => null,
        };
        pin.SetFromChip(drive, _canDrive ? pull : null);
    }
}
