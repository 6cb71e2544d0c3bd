using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Boards;

/// <summary>The wires that go to no GPIO, and so have no row in the <see cref="WiringTable"/>.</summary>
public static class WiringNotes
{
    public static IEnumerable<string> Of(Board board) =>
    [
        "Join the grounds of the ESP32, the panel and the host.",
        "No pin may see more than 3.3 V: a 5 V host's TX needs a divider.",
        .. OfPanel(board.Display).OfType<string>(),
    ];

    private static string?[] OfPanel(DisplayWiring display) => display.Panel switch
    {
        PanelKind.St7032 =>
        [
            display.IsFiveVolt
                ? "Power the panel from 5 V, with a two-way level shifter in SDA and SCL."
                : "Power the panel from 3.3 V. Unless it has its own, fit 4.7 kOhm pull-ups on SDA and SCL.",
            display.Reset == Board.NoPin ? "Tie the panel's RST, if it has one, to its supply." : null,
        ],
        PanelKind.Hd44780I2c => ["A 5 V module pulls SDA and SCL up to 5 V: put a two-way level shifter in both."],
        PanelKind.Hd44780 =>
        [
            "Power the panel at its rated voltage. Tie its R/W to ground, and leave D0 to D3 open.",
            display.ContrastPin == Board.NoPin
                ? "Wire V0 to the wiper of a 10 kOhm potentiometer across the panel's supply."
                : "The filter for V0 is 1 kOhm from the pin, and 10 uF from V0 to ground.",
        ],
        _ =>
        [
            display.Reset == Board.NoPin
                ? "A separate panel module takes 3.3 V, and its RESET goes to the board's EN."
                : "A separate panel module takes 3.3 V.",
        ],
    };
}
