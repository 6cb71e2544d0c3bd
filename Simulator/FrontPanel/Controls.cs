using System.Text.Json.Nodes;
using NanoBackpack.Boards;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>A board's switches and analogue inputs, by the names that the routes use, laid out for the page.</summary>
internal sealed class Controls
{
    private readonly BoardInputs _inputs;

    public Controls(VirtualBoard board)
    {
        _inputs = board.Inputs;
        TouchScreen = _inputs.HasTouch ? (ColourPanel)board.Panel : null;
        Switches = [.. _inputs.Keys.Select(Key), .. _inputs.Switches.Select(Switch)];
        if (_inputs.HasBootButton)
        {
            Switches.Add(new("boot", "BOOT", "Board", 0, 0, _inputs.SetBoot));
        }

        ControlWiring wiring = ControlWiring.Of(board.Wiring);
        if (_inputs.HasLightSensor)
        {
            Analog.Add(new("light", () => _inputs.Light, _inputs.SetLight));
        }

        foreach ((string name, int number) in new[] { ("adc4", wiring.Adc4), ("adc5", wiring.Adc5), ("adc7", wiring.Adc7) })
        {
            if (number != Board.NoPin)
            {
                Pin pin = board.Machine.Pins[number];
                Analog.Add(new(name, () => pin.Analog, level => pin.Analog = level));
            }
        }

        foreach ((int index, int number) in MpthWiring.Of(board.Wiring).GpioPins.Index())
        {
            // Through a resistor, so that holding one which the host has made an output is no short circuit.
            Pin pin = board.Machine.Pins[number];
            Switches.Add(new($"gpio-{index + 1}", $"{index + 1}", "Pull GPIO low", 0, index, down => pin.Pull(down ? false : null)));
        }
    }

    /// <summary>The panel, if it can be touched.</summary>
    public ColourPanel? TouchScreen { get; }

    public List<SwitchControl> Switches { get; }

    public List<AnalogControl> Analog { get; } = [];

    public JsonObject Describe() => new()
    {
        ["switches"] = Json.Array(Switches.Select(control => new JsonObject
        {
            ["name"] = control.Name,
            ["label"] = control.Label,
            ["group"] = control.Group,
            ["row"] = control.Row,
            ["column"] = control.Column,
        })),
        ["analog"] = Json.Array(Analog.Select(input => new JsonObject { ["name"] = input.Name, ["level"] = input.Get() ?? 0 })),
        ["has_encoder"] = _inputs.HasEncoder,
        ["touch"] = TouchScreen is { } screen ? new JsonObject { ["width"] = screen.Width, ["height"] = screen.Height } : null,
    };

    private SwitchControl Key(int key)
    {
        (int row, int column) = Math.DivRem(key, KeyWiring.MatrixSide);
        return new($"key-{key + 1}", $"{key + 1}", "Keys", row, column, down => _inputs.SetKey(key, down));
    }

    private SwitchControl Switch(ControlSwitch control)
    {
        (string label, int row, int column) = control switch
        {
            ControlSwitch.Encoder => ("Push", 0, 1),
            ControlSwitch.Up => ("▲", 0, 1),
            ControlSwitch.Left => ("◀", 1, 0),
            ControlSwitch.Right => ("▶", 1, 2),
            ControlSwitch.Down => ("▼", 2, 1),
            _ => ("●", 1, 1),
        };
        string group = control == ControlSwitch.Encoder ? "Encoder" : "Navigation";
        return new(control.ToString().ToLowerInvariant(), label, group, row, column, down => _inputs.SetSwitch(control, down));
    }
}

internal sealed record SwitchControl(string Name, string Label, string Group, int Row, int Column, Action<bool> Set);

internal sealed record AnalogControl(string Name, Func<double?> Get, Action<double> Set);
