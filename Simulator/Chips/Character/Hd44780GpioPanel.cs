using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An HD44780 module on GPIO pins, with R/W tied low. A 40x4 has two controllers and two E pins.</summary>
[ModelOf("hd44780")]
public sealed class Hd44780GpioPanel : Hd44780Panel
{
    private readonly Violations _violations;
    private readonly Pin _registerSelect;
    private readonly Pin[] _data;
    private readonly Pin[] _enables;
    private readonly Hd44780[] _controllers;
    private long _nibbles;

    public Hd44780GpioPanel(Board board, Esp32Machine machine)
        : base(board.Display, ((ParallelModule)board.Display).HasA02Rom, machine)
    {
        ParallelModule wiring = (ParallelModule)board.Display;
        _violations = machine.Violations;
        _registerSelect = machine.Pins[wiring.RegisterSelect];
        _data = [.. wiring.Data.Select(number => machine.Pins[number])];
        _enables = OptionalPin(machine, wiring.SecondEnable) is { } second
            ? [machine.Pins[wiring.Enable], second]
            : [machine.Pins[wiring.Enable]];
        _controllers = Array.ConvertAll(_enables, _ => Fit(
            new Hd44780(machine.Clock, _violations, atPowerOn: default, VisibleLength(_enables.Length), Flicker) { Rom = Rom }));

        foreach (Pin pin in _data.Append(_registerSelect))
        {
            pin.Changed += PassPinsOn;
        }

        foreach (Pin enable in _enables)
        {
            enable.Changed += () => OnEnableChanged(enable);
        }
    }

    public override string Description => $"{Columns}x{Rows} HD44780 on four data lines";

    public override IEnumerable<string> WiringNotes =>
    [
        "Power the panel at its rated voltage. Tie its R/W to ground, and leave D0 to D3 open.",
        Wiring.VoltagePin == Board.NoPin
            ? "Wire V0 to the wiper of a 10 kOhm potentiometer across the panel's supply."
            : "The filter for V0 is 1 kOhm from the pin, and 10 uF from V0 to ground.",
    ];

    public override IReadOnlyList<CharacterController> Controllers => _controllers;

    private void OnEnableChanged(Pin enable)
    {
        if (enable.Level)
        {
            Traffic.Count((int)(_nibbles++ % 2));
        }
        else if (enable.IsOutput && (_registerSelect.IsFloating || Array.Exists(_data, pin => pin.IsFloating)))
        {
            _violations.Add("HD44780: E fell while RS or a data pin was floating");
        }

        PassPinsOn();
    }

    private void PassPinsOn()
    {
        int data = 0;
        for (int bit = 0; bit < _data.Length; bit++)
        {
            data |= _data[bit].Level ? 1 << bit : 0;
        }

        for (int i = 0; i < _controllers.Length; i++)
        {
            _controllers[i].SetPins(new Hd44780Pins(_registerSelect.Level, Read: false, _enables[i].Level, data));
        }
    }
}
