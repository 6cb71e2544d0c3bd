using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Flashing;
using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack flash</c>.</summary>
internal sealed class FlashCommand : Command
{
    private const int SlowestFlashBaud = 9600;
    private const int FastestFlashBaud = 5_000_000;

    private readonly BoardOptions _board;
    private readonly SerialPortOption _port = new("The board's USB serial port");
    private readonly FirmwareOption _image = new();
    private readonly FlashSizeOption _flashSize = new("the board's present layout with esptool, and its whole size with nanoff");
    private readonly Option<bool> _boardOnly = new("--board-only") { Description = "Replace the board file, and keep the runtime" };

    private readonly Option<string> _target = new("--target")
    {
        Description = "Another runtime image than the chip's usual one, such as ESP32_S3_QUAD",
        HelpName = "NAME",
    };

    private readonly Option<string> _runtime = new("--runtime")
    {
        Description = $"The runtime's zip or folder, a version, or {NanoffFlasher.Latest}, instead of the one that is known to suit",
        HelpName = "PATH|VERSION",
    };

    private readonly Option<int> _flashBaud = new("--flash-baud")
    {
        Description = "The speed of flashing",
        HelpName = "RATE",
        DefaultValueFactory = _ => FlashLink.UsualBaud,
    };

    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Print the calls of esptool or nanoff and stop" };

    public FlashCommand()
        : base("flash", "Put the runtime, the firmware and a board file on an ESP32, through esptool or nanoff")
    {
        Add(_port);
        _board = new BoardOptions(this, isVirtual: false);
        Add(_image);
        Add(_boardOnly);
        Add(_target);
        Add(_runtime);
        Add(_flashBaud);
        Add(_flashSize);
        Add(_dryRun);
        SetAction(Run);
    }

    private static void PrintNextStep(ChosenBoard board, string port, HostProgram? chosen)
    {
        HostWiring link = board.Wiring.Host;
        if (HostProgram.All.Prepend(chosen).FirstOrDefault(host => host != null && host.Objection(link) == null) is not { } program)
        {
            Console.WriteLine($"To use it with {string.Join(", ", HostProgram.Names)}, flash it with --for and that name.");
            return;
        }

        Console.WriteLine(link.IsUsb
            ? "This prints a host program's configuration:"
            : $"Wire a serial adapter to GPIO{link.Rx} and GPIO{link.Tx}. With its port for ADAPTER, this prints a configuration:");
        Console.WriteLine(ConfigCommand.Line(program, link.IsUsb ? port : "ADAPTER", board));
    }

    private void Run(ParseResult parsed)
    {
        ChosenBoard board = _board.Choose(parsed);
        string port = _port.Read(parsed);
        bool isDryRun = parsed.GetValue(_dryRun);
        bool isBoardOnly = parsed.GetValue(_boardOnly);
        Option<string>[] runtimeOptions = [_target, _runtime, _flashSize];
        if (isBoardOnly && runtimeOptions.FirstOrDefault(option => parsed.GetValue(option) != null) is { } extra)
        {
            throw new ToolException($"--board-only keeps the runtime, so leave out {extra.Name}");
        }

        int baud = parsed.GetValue(_flashBaud);
        if (baud is < SlowestFlashBaud or > FastestFlashBaud)
        {
            throw new ToolException($"--flash-baud must be from {SlowestFlashBaud} to {FastestFlashBaud}");
        }

        // esptool also takes a port on the network, such as rfc2217://host:4000.
        bool hasPort = OperatingSystem.IsWindows() || File.Exists(port) || port.Contains("://", StringComparison.Ordinal);
        bool hasRestarted;
        DirectoryInfo folder = Directory.CreateTempSubdirectory("nanobackpack-");
        try
        {
            FlashJob job = new(new FlashLink(board.Wiring.Chip, port, baud, folder.FullName), board.Content, _image.Read(parsed))
            {
                IsDryRun = isDryRun,
                IsBoardOnly = isBoardOnly,
                IsImageGiven = parsed.GetValue(_image) != null,
                Target = parsed.GetValue(_target),
                Runtime = parsed.GetValue(_runtime),
                Megabytes = _flashSize.Read(parsed),
                PortProblem = hasPort ? null : $"there is no port {port}; {SerialPortOption.Advice}",
            };
            Console.WriteLine($"Board: {board.Summary}");
            hasRestarted = job.Run();
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        Console.WriteLine(isDryRun ? "Nothing was written."
            : hasRestarted ? "Done. If the panel stays blank, press the board's reset button."
            : "Done. Press the board's reset button to use the new file.");
        PrintNextStep(board, port, _board.Host(parsed));
    }
}
