using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Links;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Boards.Drawing;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack check</c>.</summary>
internal sealed class CheckCommand : Command
{
    private const string Extension = ".svg";

    private readonly Argument<string> _file = new("FILE")
    {
        Description = $"A board file, a built-in board's name, or {FirmwareImage.FileName}; - is standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _svg = new("--svg")
    {
        Description = "Draw the wiring into this file, or without one to standard output",
        HelpName = "PATH",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly UsbOption _usb = new();

    public CheckCommand()
        : base("check", "Validate a board file and print its wiring, or a firmware image and print its assemblies")
    {
        Add(_file);
        Add(_usb);
        Add(_svg);
        Validators.Add(result =>
        {
            if (result.GetValue(_file) == null && (result.GetValue(_svg) is not { } word || IsSvg(word)))
            {
                result.AddError($"name the board to check, as in: check cyd{(result.GetResult(_svg) == null ? "" : " --svg wiring.svg")}");
            }
        });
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

    private static bool IsSvg(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    private void Run(ParseResult parsed)
    {
        // In "check --svg BOARD" the parser gives the board to the option.
        string? word = parsed.GetValue(_svg);
        (string file, string? drawing) = parsed.GetValue(_file) is { } named ? (named, word) : (word!, null);
        bool isDrawn = parsed.GetResult(_svg) != null;
        if (FirmwareImage.IsAt(file))
        {
            Check(isDrawn ? throw new ToolException($"--svg draws a board file, and {file} is a firmware image") : new FirmwareImage(file));
            return;
        }

        ChosenBoard board = BoardSource.Read(file).With(parsed.GetValue(_usb)).Warned();
        if (!isDrawn)
        {
            Check(board);
        }
        else if (drawing is null or UserFiles.Standard)
        {
            using Stream output = Console.OpenStandardOutput();
            output.Write(WiringDrawing.Of(board.Content));
        }
        else
        {
            UserFiles.CheckReplaceable(drawing, Extension);
            UserFiles.Write(drawing, WiringDrawing.Of(board.Content), FileMode.Create);
            Check(board);
            Console.WriteLine($"The drawing is in {drawing}.");
        }
    }
}
