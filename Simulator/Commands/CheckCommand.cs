using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack check</c>.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A board file, or a built-in board's name; - is standard input",
    };

    public CheckCommand()
        : base("check", "Validate a board file and print its wiring")
    {
        Add(_file);
        SetAction(parsed => Check(ChosenBoard.Load(parsed.GetRequiredValue(_file))));
    }

    private static void Check(ChosenBoard board)
    {
        HostWiring host = board.Wiring.Host;
        string slave = host.Sda == Board.NoPin ? "" : $", and I2C slave at 0x{host.I2cAddress:X2}";
        Console.WriteLine($"{board.Name} is valid.");
        Console.WriteLine($"Chip   {(board.Wiring.Chip == Chip.Esp32 ? "ESP32" : "ESP32-S3")}");
        Console.WriteLine($"Panel  {Describe(board.Wiring.Display)}");
        Console.WriteLine($"Host   {host.ProtocolName} at {host.Baud} baud{slave}");
        Tables.Print(
            ["Pin", "Connects to", "Direction", "Key", "Take care"],
            WiringTable.Of(board.Content)
                .Select(row => new[] { $"GPIO{row.Gpio}", row.ConnectsTo, row.Direction, row.Key, row.Caution }));
        foreach (string note in WiringNotes.Of(board.Wiring))
        {
            Console.WriteLine(note);
        }
    }

    private static string Describe(DisplayWiring display)
    {
        string size = $"{display.Columns}x{display.Rows}";
        return display.Panel switch
        {
            PanelKind.St7032 => $"{size} ST7032 at I2C address 0x{display.Address:X2}, on {(display.IsFiveVolt ? 5 : 3.3)} V",
            PanelKind.Hd44780I2c => $"{size} HD44780 behind a PCF8574 at I2C address 0x{display.Address:X2}",
            PanelKind.Hd44780 => $"{size} HD44780 on four data lines",
            _ => $"{display.Panel.ToString().ToUpperInvariant()} on SPI; {size} as a character display",
        };
    }
}
