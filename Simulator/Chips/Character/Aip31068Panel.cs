using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Chips.Lights;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An AiP31068 module on I2C, with the chip that its maker gave the light.</summary>
[ModelOf("aip31068")]
public sealed class Aip31068Panel : CharacterPanel
{
    private readonly LightChip? _light;

    public Aip31068Panel(Board board, Esp32Machine machine)
        : base(board.Display, machine)
    {
        Aip31068Module wiring = (Aip31068Module)board.Display;
        Aip31068 controller = Fit(new Aip31068(machine.Clock, machine.Violations, VisibleLength(controllers: 1), Flicker));
        Controllers = [controller];
        machine.I2c.Attach(wiring.Sda, wiring.Scl, controller.Port, Traffic);
        _light = wiring.SimulatedModule switch
        {
            "grove-v5" => new Sgm31323(machine),
            "dfrobot" => new Pca9633(machine, 0x60),
            "dfrobot-v2" => new DfRobotLight(machine),
            "one-colour" => new Sn3193(machine),
            "plain" => null,
            null when wiring.Backlight != Board.NoPin || wiring.BacklightRgb.Length > 0 => null,
            _ => new Pca9633(machine, 0x62),
        };
        if (_light != null)
        {
            machine.I2c.Attach(wiring.Sda, wiring.Scl, Fit(_light), Traffic);
        }
    }

    public override string Description => $"{Columns}x{Rows} AiP31068 at I2C address 0x{((Aip31068Module)Wiring).Address:X2}";

    public override IEnumerable<string> WiringNotes =>
        ["A Grove module before version 5 needs 5 V, and then a two-way level shifter in SDA and SCL. The others run on 3.3 V."];

    public override IReadOnlyList<CharacterController> Controllers { get; }

    public override double Backlight => _light?.Levels.Max() ?? base.Backlight;

    public override IReadOnlyList<double>? BacklightRgb => _light == null ? base.BacklightRgb : _light.Levels is { Count: > 1 } rgb ? rgb : null;
}
