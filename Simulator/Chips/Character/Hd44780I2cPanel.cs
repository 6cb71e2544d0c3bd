using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An HD44780 module behind a PCF8574 or an MCP23008.</summary>
[ModelOf("hd44780-i2c")]
public sealed class Hd44780I2cPanel : Hd44780Panel
{
    public Hd44780I2cPanel(Board board, Esp32Machine machine)
        : base(board.Display, ((ExpanderModule)board.Display).HasA02Rom, machine)
    {
        ExpanderModule wiring = (ExpanderModule)board.Display;
        bool isAdafruit = wiring.SimulatedModule == "adafruit" || wiring.Expander == ExpanderWiring.Adafruit;
        Hd44780Pins atPowerOn = isAdafruit ? Mcp23008.PowerOnPins : Pcf8574.PowerOnPins;
        Hd44780 controller = Fit(new Hd44780(machine.Clock, machine.Violations, atPowerOn, VisibleLength(controllers: 1), Flicker) { Rom = Rom });
        Controllers = [controller];
        Expander = isAdafruit
            ? Fit(new Mcp23008(machine.Clock, machine.Violations, wiring.Address, controller))
            : Fit(new Pcf8574(machine.Clock, machine.Violations, wiring.Address, wiring.Expander, controller));
        machine.I2c.Attach(wiring.Sda, wiring.Scl, Expander, Traffic);
    }

    public IPortExpander Expander { get; }

    public override string Description =>
        $"{Columns}x{Rows} HD44780 behind {(Expander is Mcp23008 ? "an MCP23008" : "a PCF8574")} at I2C address 0x{((ExpanderModule)Wiring).Address:X2}";

    public override IEnumerable<string> WiringNotes =>
        ["A 5 V module pulls SDA and SCL up to 5 V: put a two-way level shifter in both."];

    public override IReadOnlyList<CharacterController> Controllers { get; }

    public override double Backlight => Expander.IsLightOn ? base.Backlight : 0;
}
