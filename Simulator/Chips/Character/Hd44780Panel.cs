using NanoBackpack.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An HD44780 module at 5 V. Its V0 pin takes filtered PWM, or else a well-set trimmer.</summary>
public abstract class Hd44780Panel(DisplayWiring wiring, bool hasA02Rom, Esp32Machine machine) : CharacterPanel(wiring, machine)
{
    private const double PinVolts = 3.3;

    // The glass sees the supply less V0, so it is darkest with V0 at ground and fades as V0 rises.
    private const double ContrastAtGround = 0.8;
    private const double BlankVolts = 1.6;

    private readonly Pin? _contrast = OptionalPin(machine, wiring.VoltagePin);

    public override double Contrast => _contrast switch
    {
        _ when !IsPlugged => 0,
        null => base.Contrast,
        { IsOutput: false } => 0,
        _ => Math.Max(0, ContrastAtGround * (1 - (_contrast.Duty * PinVolts / BlankVolts))),
    };

    /// <summary>That of the module which the board file names, or else the one that its keys describe.</summary>
    protected IReadOnlyList<Symbol> Rom =>
        Wiring.SimulatedModule == "a02" || (Wiring.SimulatedModule == null && hasA02Rom) ? CharacterRom.A02 : CharacterRom.A00;
}
