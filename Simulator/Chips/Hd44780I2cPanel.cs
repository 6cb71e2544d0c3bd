using NanoBackpack.Boards;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An HD44780 module behind a PCF8574.</summary>
public sealed class Hd44780I2cPanel : Hd44780Panel
{
    public Hd44780I2cPanel(DisplayWiring wiring, Esp32Machine machine)
        : base(wiring, machine)
    {
        Hd44780 controller = Fit(new Hd44780(
            machine.Clock, machine.Violations, Pcf8574.PowerOnPins, VisibleLength(controllers: 1), Flicker));
        Controllers = [controller];
        Expander = Fit(new Pcf8574(machine.Clock, machine.Violations, wiring.Address, wiring.Expander, controller));
        machine.I2c.Attach(wiring.Sda, wiring.Scl, Expander, Traffic);
    }

    public Pcf8574 Expander { get; }

    public override IReadOnlyList<CharacterController> Controllers { get; }

    public override double Backlight => Expander.IsLightOn ? base.Backlight : 0;
}
