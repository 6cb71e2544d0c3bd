using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Flashing;
using NanoBackpack.Simulator.Hosts;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack flash</c>.</summary>
internal sealed class FlashCommand : Command
{
    private readonly BoardOptions _board;
    private readonly SerialPortOption _port = new("The board's USB serial port");

    private readonly Option<string> _image = new("--image")
    {
        Description = $"The firmware; by default {FirmwareImage.FileName} in this folder or beside the tool",
        HelpName = "PATH",
    };

    private readonly Option<bool> _boardOnly = new("--board-only") { Description = "Replace only the board file" };

    private readonly Option<string> _target = new("--target")
    {
        Description = "Another runtime image than the chip's usual one, such as ESP32_S3_OCTAL",
        HelpName = "NAME",
    };

    private readonly Option<string> _runtime = new("--runtime")
    {
        Description = $"A version of the runtime, or {NanoffFlasher.Latest}, instead of the one that is known to suit",
        HelpName = "VERSION",
    };

    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Print the calls of nanoff and stop" };

    public FlashCommand()
        : base("flash", "Put the runtime, the firmware and a board file on an ESP32, through nanoff")
    {
        Add(_port);
        _board = new BoardOptions(this, isVirtual: false);
        Add(_image);
        Add(_boardOnly);
        Add(_target);
        Add(_runtime);
        Add(_dryRun);
        SetAction(Run);
    }

    /// <summary>Stops for what is lacking before anything is written. A dry run only warns.</summary>
    private static void Demand(bool isDryRun, params string?[] problems)
    {
        foreach (string problem in problems.OfType<string>())
        {
            Messages.Warning(isDryRun ? problem : throw new ToolException(problem));
        }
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
        if (isBoardOnly && new[] { _target, _runtime }.FirstOrDefault(o => parsed.GetValue(o) != null) is { } extra)
        {
            throw new ToolException($"--board-only keeps the runtime, so leave out {extra.Name}");
        }

        FirmwareImage image = FirmwareImage.Find(parsed.GetValue(_image));
        bool needsImage = !isBoardOnly || parsed.GetValue(_image) != null;
        Nanoff? nanoff = Nanoff.Find();
        Demand(
            isDryRun,
            nanoff == null ? Nanoff.Missing : null,
            OperatingSystem.IsWindows() || File.Exists(port) ? null : $"there is no port {port}; {SerialPortOption.Advice}",
            needsImage ? image.Problem : null);
        if (needsImage && image.Doubt is { } doubt)
        {
            Messages.Warning(doubt);
        }

        bool hasRestarted = true;
        DirectoryInfo folder = Directory.CreateTempSubdirectory("nanobackpack-");
        try
        {
            NanoffPlan plan = new(board.Wiring.Chip, port, parsed.GetValue(_target), folder.FullName);
            NanoffFlasher flasher = new(plan, image, board.Content, isDryRun ? null : nanoff);
            Console.WriteLine($"Board: {board.Summary}");
            if (isBoardOnly)
            {
                hasRestarted = flasher.WriteBoardFile();
            }
            else
            {
                flasher.WriteEverything(parsed.GetValue(_runtime));
            }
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
