using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An ST7032 module on I2C.</summary>
[ModelOf("st7032")]
public sealed class St7032Panel : CharacterPanel
{
    // Module makers' own settings give 4.5 to 5.6 V.
    private const double BlankVolts = 3;
    private const double BlackVolts = 7;

    public St7032Panel(Board board, Esp32Machine machine)
        : base(board.Display, machine)
    {
        St7032Module wiring = (St7032Module)board.Display;
        St7032 = Fit(new St7032(
            machine.Clock, machine.Violations, wiring.Has(PanelAbilities.FiveVoltSupply) ? 5 : 3.3, OptionalPin(machine, wiring.Reset),
            VisibleLength(controllers: 1), Flicker));
        Controllers = [St7032];
        machine.I2c.Attach(wiring.Sda, wiring.Scl, St7032.Port, Traffic);
    }

    public St7032 St7032 { get; }

    public override string Description =>
        $"{Columns}x{Rows} ST7032 at I2C address 0x{((St7032Module)Wiring).Address:X2}, on {(Wiring.Has(PanelAbilities.FiveVoltSupply) ? 5 : 3.3)} V";

    public override IEnumerable<string> WiringNotes
    {
        get
        {
            yield return Wiring.Has(PanelAbilities.FiveVoltSupply)
                ? "Power the panel from 5 V, with a two-way level shifter in SDA and SCL."
                : "Power the panel from 3.3 V. Unless it has its own, fit 4.7 kOhm pull-ups on SDA and SCL.";
            if (((St7032Module)Wiring).Reset == Board.NoPin)
            {
                yield return "Tie the panel's RST, if it has one, to its supply.";
            }
        }
    }

    public override IReadOnlyList<CharacterController> Controllers { get; }

    public override double Contrast =>
        IsPlugged ? Math.Clamp((St7032.DriveVolts - BlankVolts) / (BlackVolts - BlankVolts), 0, 1) : 0;
}
