using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Links;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack check</c>.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = $"A board file, a built-in board's name, or {FirmwareImage.FileName}; - is standard input",
    };

    private readonly UsbOption _usb = new();

    public CheckCommand()
        : base("check", "Validate a board file and print its wiring, or a firmware image and print its assemblies")
    {
        Add(_file);
        Add(_usb);
        SetAction(Run);
    }

    private static void Check(FirmwareImage image)
    {
        if ((image.Problem ?? image.Doubt) is { } problem)
        {
            throw new ToolException(problem);
        }

        Console.WriteLine($"{image.FullPath} is a whole NFMRK1 image.");
        Tables.Print(
            ["Assembly", "Version", "Bytes", "Native checksum"],
            image.Assemblies.Select(row =>
                new[] { row.Name, $"{row.Version}", $"{row.Length}", row.NativeChecksum == 0 ? "" : $"0x{row.NativeChecksum:X8}" }));
    }

    private static void Check(ChosenBoard board)
    {
        Panel panel = new VirtualBoard(board.Content).Panel;
        HostWiring host = board.Wiring.Host;
        string slave = I2cSlaveWiring.Of(board.Wiring) == null ? "" : $", and I2C slave at 0x{host.I2cAddress:X2}";
        Console.WriteLine($"{board.Name} is valid.");
        Console.WriteLine($"Chip   {(board.Wiring.Chip == Chip.Esp32 ? "ESP32" : "ESP32-S3")}");
        Console.WriteLine($"Panel  {panel.Description}");
        Console.WriteLine($"Host   {board.Link}{slave}");
        Tables.Print(
            ["Pin", "Connects to", "Direction", "Key", "Take care"],
            WiringTable.Of(board.Content)
                .Select(row => new[] { $"GPIO{row.Gpio}", row.ConnectsTo, row.Direction, row.Key, row.Caution }));
        foreach (string note in WiringTable.Notes(board.Wiring, panel))
        {
            Console.WriteLine(note);
        }
    }

    private void Run(ParseResult parsed)
    {
        string file = parsed.GetRequiredValue(_file);
        if (FirmwareImage.IsAt(file))
        {
            Check(new FirmwareImage(file));
        }
        else
        {
            Check(BoardSource.Read(file).With(parsed.GetValue(_usb)).Warned());
        }
    }
}
