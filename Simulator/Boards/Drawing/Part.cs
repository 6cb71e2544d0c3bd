namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>What lies in a wire, between the ESP32 and a part.</summary>
internal enum Fitting
{
    None,
    UsbCable,
    Resistor,
    PullUp,
    PullDown,
    Divider,
    Filter,
    Trimmer,
    Npn,
    Pnp,

    // A level shifter is drawn from these three, in this order, with one channel for each wire that crosses it.
    ShifterSupply,
    ShifterChannel,
    ShifterGround,
}

/// <summary>One wire of a drawing.</summary>
/// <param name="From">The pin of the ESP32's board. It is empty for a wire that starts at its fitting.</param>
/// <param name="To">The part's own name for its pin. It is empty for a wire that ends at its fitting.</param>
/// <param name="Fitting">What lies between the two.</param>
/// <param name="Value">The label of a fitting whose value varies.</param>
/// <param name="Caution">What the owner must know about the ESP32's pin.</param>
internal sealed record Wire(string From, string To, Fitting Fitting = Fitting.None, string Value = "", string Caution = "")
{
    public const string Ground = "GND";
    public const string ThreeVolts = "3V3";
    public const string FiveVolts = "5V";
}

/// <summary>Something that the owner connects to the ESP32.</summary>
internal sealed record Part(string Name, IReadOnlyList<Wire> Wires, params IReadOnlyList<string> Notes)
{
    /// <summary>The board works without it, so it is drawn faintly.</summary>
    public bool IsOptional { get; init; }
}
