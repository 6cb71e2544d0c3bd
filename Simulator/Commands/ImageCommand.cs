using System.CommandLine;
using NanoBackpack.Simulator.Flashing;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack image</c>.</summary>
internal sealed class ImageCommand : Command
{
    private readonly Option<string> _output = new("--output") { Description = "The file to write", HelpName = "FILE", Required = true };
    private readonly BoardOptions _board;
    private readonly FirmwareOption _image = new();
    private readonly FlashSizeOption _flashSize = new($"{RuntimeFiles.UsualMegabytes}MB, which runs on any board");

    private readonly Option<string> _runtime = new("--runtime")
    {
        Description = "The runtime's zip or folder. A released tool carries its own",
        HelpName = "PATH",
    };

    public ImageCommand()
        : base("image", "Write the runtime, the firmware and a board file as one file, for offset 0 of an ESP32's flash")
    {
        Add(_output);
        _board = new BoardOptions(this, isVirtual: false);
        Add(_runtime);
        Add(_image);
        Add(_flashSize);
        SetAction(Run);
    }

    // The name's ending proves nothing here, since the firmware and the runtime's files end in .bin too.
    private static void CheckOutput(string path)
    {
        if (path == UserFiles.Standard)
        {
            throw new ToolException("--output takes the path of a file");
        }

        if (UserFiles.HasContent(path) && !FlashImage.IsAt(path))
        {
            throw new ToolException($"{path} exists and is not a file that image wrote, so it was left alone");
        }
    }

    private void Run(ParseResult parsed)
    {
        string output = parsed.GetRequiredValue(_output);
        CheckOutput(output);
        ChosenBoard board = _board.Choose(parsed);
        int megabytes = _flashSize.Read(parsed) ?? RuntimeFiles.UsualMegabytes;
        RuntimeFiles runtime = parsed.GetValue(_runtime) is { } path ? RuntimeFiles.Open(path)
            : RuntimeFiles.Bundled(ChipRuntime.Of(board.Wiring.Chip)) ?? throw new ToolException(ChipRuntime.Lacking(board.Wiring.Chip));
        FirmwareImage firmware = _image.Read(parsed);
        FlashImage.Check(runtime, firmware, board.Wiring);

        byte[] flash = FlashImage.Build(runtime, megabytes, firmware.Carrying(CarriedText.Of(board.Content)));
        UserFiles.Write(output, flash, FileMode.Create);

        Console.WriteLine($"Wrote {output}, {flash.Length:N0} bytes, for {board.Summary}.");
        Console.WriteLine($"It keeps the saved settings of a board whose flash is laid out for {megabytes} MB, and of no other.");
        Console.WriteLine("If nanoff set up a board with 8 MB or more, give that size as --flash-size.");
        Console.WriteLine("To write it, with the board's port for PORT:");
        Console.WriteLine($"esptool --chip {Esptool.ChipArgument(runtime.Chip)} --port PORT write-flash 0 {Shell.Quote(output)}");
    }
}
