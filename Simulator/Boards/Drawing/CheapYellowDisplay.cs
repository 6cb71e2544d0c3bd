using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>What an ESP32-2432S028R has wired already, and where its free pins come out.</summary>
internal static class CheapYellowDisplay
{
    private static readonly (string Key, int Gpio)[] Panel =
    [
        ("[display] clock", 14), ("[display] mosi", 13), ("[display] miso", 12), ("[display] cs", 15), ("[display] dc", 2),
        ("[display] backlight", 21),
    ];

    private static readonly (string Key, int Gpio)[] Touch =
        [("[touch] clock", 25), ("[touch] mosi", 32), ("[touch] miso", 39), ("[touch] cs", 33)];

    private static readonly (string Name, (string Key, int Gpio)[] Pins)[] BuiltIn =
    [
        ("Display", Panel),
        ("Touch screen", [.. Touch, ("[touch] pen", 36)]),
        ("Light sensor", [("[controls] light_sensor", 34)]),
    ];

    /// <summary>A file does not name its board. A separate panel may have the same pins, so they alone are not enough.</summary>
    public static bool Matches(Board board, IReadOnlyList<WiringRow> rows)
    {
        bool Has((string Key, int Gpio) pin) => rows.Any(row => (row.Key, row.Gpio) == pin);
        bool isNamed = board.Display.SimulatedModule?.StartsWith("cyd", StringComparison.Ordinal) == true;
        return board.Chip == Chip.Esp32 && Panel.All(Has) && (isNamed || Touch.All(Has));
    }

    /// <summary>Takes the pins that need no wire, and returns a line for each part that has them.</summary>
    public static string[] TakeBuiltIn(PinPool pins) =>
    [
        .. from part in BuiltIn
           let taken = pins.Remove(row => part.Pins.Contains((row.Key, row.Gpio)))
           where taken.Length > 0
           select $"{part.Name}: GPIO {string.Join(", ", taken.Select(row => row.Gpio).Order())}",
    ];

    public static Part Speaker(PinPool pins)
    {
        bool isWired = pins.Remove(row => row is { Key: "[outputs] buzzer", Gpio: 26 }).Length > 0;
        return new Part("Speaker", isWired ? [new Wire("P4", "Both wires")] : [], "GPIO26 drives the board's amplifier.") { IsOptional = true };
    }

    /// <summary>Where to find a pin, or null if no connector has it.</summary>
    public static string? ConnectorOf(string pin) => pin switch
    {
        "GPIO22" or "GPIO27" or Wire.Ground or Wire.ThreeVolts => "on CN1",
        "GPIO35" => "on P3",
        Wire.FiveVolts => "VIN on P1",
        "GPIO5" or "GPIO18" or "GPIO19" or "GPIO23" => "microSD slot",
        _ => null,
    };
}
