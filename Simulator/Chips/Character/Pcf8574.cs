using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A PCF8574 port expander on the back of an HD44780. A 0 pulls a pin low; a 1 only pulls it up.</summary>
public sealed class Pcf8574 : ChipModel, IPortExpander
{
    private const int MaximumHertz = 100_000;
    private const int DataPins = 0x0F;

    private readonly int _address;
    private readonly Layout _layout;
    private readonly Hd44780 _controller;

    public Pcf8574(VirtualClock clock, Violations violations, int address, ExpanderWiring wiring, Hd44780 controller)
        : base("PCF8574", clock, violations)
    {
        (_address, _controller) = (address, controller);
        _layout = wiring switch
        {
            ExpanderWiring.YwRobot => new(Rs: 0, Rw: 1, E: 2, Light: 3, D4: 4, IsLightActiveHigh: true),
            ExpanderWiring.Lcm1602 => new(Rs: 0, Rw: 1, E: 2, Light: 3, D4: 4, IsLightActiveHigh: false),
            ExpanderWiring.Mjkdz => new(Rs: 6, Rw: 5, E: 4, Light: 7, D4: 0, IsLightActiveHigh: false),
            _ => new(Rs: 4, Rw: 5, E: 6, Light: 7, D4: 0, IsLightActiveHigh: false),
        };
    }

    /// <summary>What the controller sees at power-on, when every pin is high.</summary>
    public static Hd44780Pins PowerOnPins => new(RegisterSelect: true, Read: true, Enable: true, DataPins);

    /// <summary>The last byte written.</summary>
    public byte Latch { get; private set; } = byte.MaxValue;

    public bool IsLightOn => IsHigh(_layout.Light) == _layout.IsLightActiveHigh;

    public bool Start(int address, bool read, int clockHertz)
    {
        if (address != _address)
        {
            return false;
        }

        if (clockHertz > MaximumHertz)
        {
            Forbid($"I2C clock of {clockHertz} Hz is above {MaximumHertz} Hz");
        }

        return IsPlugged;
    }

    public bool Write(byte value)
    {
        (Latch, IsUpset) = (value, false);
        int data = (value >> _layout.D4) & DataPins;
        _controller.SetPins(new Hd44780Pins(IsHigh(_layout.Rs), IsHigh(_layout.Rw), IsHigh(_layout.E), data));
        if (_controller.Output != null && data != DataPins)
        {
            Forbid("bus contention: a data pin is held low while the HD44780 drives it");
        }

        return true;
    }

    public byte Read()
    {
        int pulledLow = (~(_controller.Output ?? DataPins) & DataPins) << _layout.D4;

        // An active-high light hangs on the base of an NPN transistor, which the weak pull-up cannot lift.
        if (_layout.IsLightActiveHigh)
        {
            pulledLow |= 1 << _layout.Light;
        }

        return (byte)(Latch & ~pulledLow);
    }

    public void EndTransfer()
    {
        // The pins have already changed, at each byte's acknowledge.
    }

    protected override void PowerOn() => Latch = byte.MaxValue;

    protected override void Randomise(Random random) => Latch ^= (byte)(random.Next(2) << _layout.Light);

    private bool IsHigh(int port) => ((Latch >> port) & 1) != 0;

    private sealed record Layout(int Rs, int Rw, int E, int Light, int D4, bool IsLightActiveHigh);
}
