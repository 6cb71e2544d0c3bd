using System.Reflection;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A display module, wired to a virtual ESP32: its chips, its glass and its backlight.</summary>
public abstract class Panel
{
    private static readonly Dictionary<string, ConstructorInvoker> Models = (
        from type in typeof(Panel).Assembly.GetTypes()
        from model in type.GetCustomAttributes<ModelOfAttribute>()
        select (model.Panel, ConstructorInvoker.Create(type.GetConstructors().Single()))).ToDictionary();

    private readonly List<ChipModel> _chips = [];
    private readonly Pin? _backlight;
    private readonly Pin[] _redGreenBlue;

    protected Panel(DisplayWiring wiring, Esp32Machine machine)
    {
        Wiring = wiring;
        _backlight = OptionalPin(machine, wiring.Backlight);
        _redGreenBlue = [.. wiring.BacklightRgb.Select(pin => machine.Pins[pin])];
    }

    /// <summary>What it is, in a line.</summary>
    public abstract string Description { get; }

    /// <summary>How to connect its wires that go to no GPIO.</summary>
    public abstract IEnumerable<string> WiringNotes { get; }

    /// <summary>On GPIO, each pulse of E is a call, and two make a byte.</summary>
    public BusTraffic Traffic { get; } = new();

    public Flicker Flicker { get; } = new();

    public bool IsPlugged => _chips[0].IsPlugged;

    /// <summary>Whether the firmware has yet to set the panel up again after a fault.</summary>
    public bool IsUpset => _chips.Exists(chip => chip.IsUpset);

    /// <summary>The light, or the brightest of its colours, from 0 to 1. One that has no pin is wired to the supply.</summary>
    public virtual double Backlight =>
        BacklightRgb?.Max() ?? (!IsPlugged ? 0 : _backlight == null ? 1 : LightOn(_backlight));

    /// <summary>Red, green and blue from 0 to 1, or null if the light has one colour.</summary>
    public virtual IReadOnlyList<double>? BacklightRgb =>
        _redGreenBlue.Length == 0 ? null : [.. _redGreenBlue.Select(pin => IsPlugged ? LightOn(pin) : 0)];

    /// <summary>Whether daylight shows the picture with the light off, as on most character LCDs.</summary>
    public virtual bool IsReadableUnlit => false;

    protected DisplayWiring Wiring { get; }

    protected virtual bool IsBacklightActiveLow => Wiring.IsBacklightActiveLow;

    /// <summary>Wires up the panel that a board file describes, and powers it.</summary>
    public static Panel Attach(Board board, Esp32Machine machine) =>
        Models.TryGetValue(board.Display.Panel, out ConstructorInvoker? model)
            ? (Panel)model.Invoke(board, machine)
            : throw new NotSupportedException($"No class is marked as the model of panel {board.Display.Panel}.");

    /// <summary>A picture of the glass. If <paramref name="lit"/>, backlight and contrast are applied.</summary>
    public abstract Picture Render(bool lit = false);

    /// <summary>Power returns to the whole board. A restart of the ESP32 alone leaves the panel as it is.</summary>
    public void PowerCycle() => _chips.ForEach(chip => chip.PowerCycle());

    /// <summary>Takes the panel away. Before the firmware runs, that makes it absent at start.</summary>
    public void Unplug() => _chips.ForEach(chip => chip.Unplug());

    /// <summary>Brings the panel back in its power-on state.</summary>
    public void Plug() => _chips.ForEach(chip => chip.Plug());

    /// <summary>Fills the panel's memory and modes with noise, as interference does.</summary>
    public void Scramble(int seed)
    {
        Random random = new(seed);
        _chips.ForEach(chip => chip.Scramble(random));
    }

    protected static Pin? OptionalPin(Esp32Machine machine, int number) =>
        number == Board.NoPin ? null : machine.Pins[number];

    protected T Fit<T>(T chip)
        where T : ChipModel
    {
        _chips.Add(chip);
        return chip;
    }

    private double LightOn(Pin pin) => !pin.IsOutput ? 0 : IsBacklightActiveLow ? 1 - pin.Duty : pin.Duty;
}
