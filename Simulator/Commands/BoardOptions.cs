using System.CommandLine;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Commands;

/// <summary>The options that choose a board, shared by the commands that need one.</summary>
internal sealed class BoardOptions
{
    private const string DefaultBoard = "devkitc-st7032";

    private readonly Option<string> _board = new("--board")
    {
        Description = "A built-in board's name, or the path of a board file",
        HelpName = "NAME|PATH",
        DefaultValueFactory = _ => DefaultBoard,
    };

    private readonly Option<string> _protocol = new("--protocol")
    {
        Description = $"Overrides the board file: {string.Join(", ", ProtocolList.All().Select(row => row.Name))}",
        HelpName = "NAME",
    };

    private readonly Option<string> _baud = new("--baud")
    {
        Description = "Overrides the board file's speed for the host link",
        HelpName = "RATE",
    };

    private readonly UsbOption _usb = new();

    private readonly Option<string> _for = new("--for")
    {
        Description = $"The protocol and baud that a host program expects, unless they are given: {string.Join(", ", HostProgram.Names)}",
        HelpName = "HOST",
    };

    private readonly Option<string> _flash = new("--flash")
    {
        Description = "A folder that keeps the virtual flash between runs; without it the board starts new",
        HelpName = "PATH",
    };

    public BoardOptions(Command command, bool isVirtual, bool takesFor = true)
    {
        command.Add(_board);
        command.Add(_protocol);
        command.Add(_baud);
        command.Add(_usb);
        if (takesFor)
        {
            command.Add(_for);
        }

        if (isVirtual)
        {
            command.Add(_flash);
        }
    }

    /// <summary>The program that --for names, or null.</summary>
    public HostProgram? Host(ParseResult parsed) => parsed.GetValue(_for) is { } name ? HostProgram.Named(name) : null;

    public ChosenBoard Choose(ParseResult parsed)
    {
        HostProgram? host = Host(parsed);
        ChosenBoard board = Make(Source(parsed), parsed, host).Warned();
        if (host?.Objection(board.Wiring.Host) is { } objection)
        {
            Messages.Warning(objection);
        }

        return board;
    }

    /// <summary>The board as --for would make it, unless its file already names a protocol or a rate, and suits the host.</summary>
    public ChosenBoard ChooseAsSeenBy(HostProgram host, ParseResult parsed)
    {
        BoardSource source = Source(parsed);
        ChosenBoard plain = Make(source, parsed, null);
        bool isDecided = BoardEditor.Has(source.Content, "host", "baud")
            || (parsed.GetValue(_protocol) == null && plain.Wiring.Host.Protocol != "auto");
        return (isDecided && host.Objection(plain.Wiring.Host) == null ? plain : Make(source, parsed, host)).Warned();
    }

    /// <summary>A running board's own file at its present rate, unless --board names another to compare it with.</summary>
    public ChosenBoard ChooseRunning(ParseResult parsed, BoardSource own, int baud) =>
        (parsed.GetResult(_board) is { Implicit: false } ? Source(parsed) : own)
        .With(parsed.GetValue(_usb), ("protocol", parsed.GetValue(_protocol)), ("baud", $"{baud}"));

    /// <summary>Builds the board with its flash, and leaves it off.</summary>
    public VirtualBoard Build(ChosenBoard chosen, ParseResult parsed)
    {
        VirtualBoard board = new(chosen.Content);
        if (parsed.GetValue(_flash) is { } folder)
        {
            board.KeepFlashIn(UserFiles.WritableFolder(folder));
        }

        return board;
    }

    private BoardSource Source(ParseResult parsed) => BoardSource.Read(parsed.GetRequiredValue(_board));

    private ChosenBoard Make(BoardSource source, ParseResult parsed, HostProgram? host) =>
        source.For(host, parsed.GetValue(_protocol), parsed.GetValue(_baud), parsed.GetValue(_usb));
}
