using System.CommandLine;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack config</c>.</summary>
internal sealed class ConfigCommand : Command
{
    private readonly Argument<string> _host = new("HOST") { Description = string.Join(", ", HostProgram.Names) };
    private readonly SerialPortOption _port = new("The serial port of the board's host link");
    private readonly BoardOptions _board;

    public ConfigCommand()
        : base("config", "Print a host program's whole configuration for a board")
    {
        Add(_host);
        Add(_port);
        _board = new BoardOptions(this, isVirtual: false, takesFor: false);
        SetAction(Run);
    }

    /// <summary>The command that prints the configuration for exactly this board.</summary>
    public static string Line(HostProgram host, string port, ChosenBoard board)
    {
        HostWiring link = board.Wiring.Host;
        string[] words =
            ["config", host.Name, "--port", port, "--board", board.Name, "--protocol", link.Protocol, "--baud", $"{link.Baud}"];
        return $"nanobackpack {string.Join(' ', words.Select(Shell.Quote))}{(link.IsUsb ? " --usb" : "")}";
    }

    private void Run(ParseResult parsed)
    {
        HostProgram host = HostProgram.Named(parsed.GetRequiredValue(_host));
        string port = _port.Read(parsed);
        ChosenBoard board = _board.ChooseAsSeenBy(host, parsed);
        if (host.Objection(board.Wiring.Host) is { } objection)
        {
            throw new ToolException($"{objection}; flash the board with --for {host.Name}");
        }

        // A daemon does not run in this folder.
        string path = !OperatingSystem.IsWindows() && File.Exists(port) ? Path.GetFullPath(port) : port;
        Console.WriteLine(host.Configure(new TargetBoard(board.Content), path));
    }
}
