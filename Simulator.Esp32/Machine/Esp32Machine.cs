using NanoBackpack.Simulator.Esp32.Drivers;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Simulator.Esp32;

public enum MachineState
{
    Off,
    Running,

    /// <summary>The chip has been reset, and waits for <see cref="Esp32Machine.BootsAt"/>.</summary>
    Rebooting,
}

/// <summary>A virtual ESP32 seen from outside: its pins, wires and flash, all of which outlast a reboot.</summary>
public sealed class Esp32Machine
{
    /// <summary>
    /// What each native call takes besides its counted instructions, in microseconds. It is just under the quickest call
    /// published for a real chip, so that with a free interpreter the firmware cannot lean on its own slowness to meet
    /// a datasheet's wait.
    /// </summary>
    public const long NativeCallTime = 5;

    // Assumed, not measured.
    private const long QuickStartUpTime = 300 * VirtualClock.Millisecond;

    private Runtime? _runtime;

    public Esp32Machine(ChipVariant? variant = null)
    {
        Variant = variant ?? ChipVariant.Esp32;
        Pins = [.. Enumerable.Range(0, Variant.PinCount).Select(number => new Pin(number, Violations))];
        Cpu = new Cpu(Clock);
        Serial = new SerialLine(this);
        Debugger = new Debugger(this);
        Bridge = new UsbBridge(this);
        I2cHost = new I2cHost(Clock);
    }

    public ChipVariant Variant { get; }

    public VirtualClock Clock { get; } = new();

    public Cpu Cpu { get; }

    public Violations Violations { get; } = [];

    public Reasons Reasons { get; } = new();

    public IReadOnlyList<Pin> Pins { get; }

    public SerialLine Serial { get; }

    public Debugger Debugger { get; }

    public UsbBridge Bridge { get; }

    public I2cHost I2cHost { get; }

    public I2cWiring I2c { get; } = new();

    public SpiWiring Spi { get; } = new();

    public VirtualFlash Flash { get; } = new();

    public MachineState State { get; private set; }

    /// <summary>What <c>HighResTimer</c> reads at each boot. Set it high to see the timer wrap.</summary>
    public ulong TimerStart { get; set; }

    /// <summary>How long a reboot takes. A host on the USB socket meets <see cref="UsbBridge.StartUpTime"/> instead.</summary>
    public long StartUpTime { get; set; } = QuickStartUpTime;

    /// <summary>When a chip that is rebooting is ready for <see cref="Boot"/>. It is deaf until then.</summary>
    public long BootsAt { get; private set; }

    internal bool IsHeldInReset
    {
        get;
        set
        {
            if (value != field && State != MachineState.Off)
            {
                field = value;
                Halt(MachineState.Rebooting);
            }
        }
    }

    /// <summary>The firmware's <c>Thread.Sleep</c>, on this thread's chip.</summary>
    public static void Sleep(int milliseconds) => ((Runtime)Ambient.Chip).Sleep(milliseconds);

    /// <summary>Starts the chip afresh, and points this thread's device API at it.</summary>
    public void Boot()
    {
        Halt(MachineState.Running);
        _runtime = new Runtime(this);
        Activate();
    }

    /// <summary>Points this thread's device API at this chip, which pays for the firmware that runs from here on.</summary>
    public void Activate()
    {
        Ambient.Chip = _runtime ?? throw new InvalidOperationException("The chip never booted.");
        Reasons.Activate();
        Cpu.TakeCount();
    }

    public void PowerOff() => Halt(MachineState.Off);

    /// <summary>Resets the chip, which then waits for <see cref="BootsAt"/>.</summary>
    public void Reset() => Halt(MachineState.Rebooting);

    internal void Halt(MachineState next)
    {
        State = next;
        _runtime?.Halt();
        Serial.Close();
        Debugger.Restart();
        I2cHost.Close();
        foreach (Pin pin in Pins)
        {
            pin.SetFromChip(drive: null);
            pin.InterruptsAtEdges = false;
        }

        BootsAt = IsHeldInReset ? long.MaxValue : Clock.Now + (Serial.IsOnSocket ? UsbBridge.StartUpTime : StartUpTime);
        if (next == MachineState.Rebooting && !IsHeldInReset)
        {
            Bridge.SendStartUpNoise();
        }
    }
}
