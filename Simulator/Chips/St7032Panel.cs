using NanoBackpack.Boards;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An ST7032 module on I2C.</summary>
public sealed class St7032Panel : CharacterPanel
{
    // Module makers' own settings give 4.5 to 5.6 V.
    private const double BlankVolts = 3;
    private const double BlackVolts = 7;

    public St7032Panel(DisplayWiring wiring, Esp32Machine machine)
        : base(wiring, machine)
    {
        St7032 = Fit(new St7032(
            machine.Clock, machine.Violations, wiring.IsFiveVolt ? 5 : 3.3, OptionalPin(machine, wiring.Reset),
            VisibleLength(controllers: 1), Flicker));
        Controllers = [St7032];
        machine.I2c.Attach(wiring.Sda, wiring.Scl, St7032, Traffic);
    }

    public St7032 St7032 { get; }

    public override IReadOnlyList<CharacterController> Controllers { get; }

    public override double Contrast =>
        IsPlugged ? Math.Clamp((St7032.DriveVolts - BlankVolts) / (BlackVolts - BlankVolts), 0, 1) : 0;
}
