using System.CommandLine;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Service;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack probe</c>.</summary>
internal sealed class ProbeCommand : Command
{
    private readonly SerialPortOption _port = new("The serial port of the board's host link");
    private readonly BoardOptions _board;
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };

    public ProbeCommand()
        : base("probe", "Test and time a running board through its host link, and print a report")
    {
        Add(_port);
        _board = new BoardOptions(this, isVirtual: false);
        Add(_json);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        ChosenBoard board = _board.Choose(parsed);
        string port = _port.Read(parsed);
        BoardInfo? info = null;
        Findings found;
        using (SerialProbeLink link = new(port, board.Wiring.Host.Baud))
        {
            // The options describe a board whose service channel is closed. Any other describes itself.
            using (ServiceClient? client = new Knocker(link).Open(board.Wiring.Host.Baud, Caretaker.Calls))
            {
                if (client != null)
                {
                    info = client.ReadInfo();
                    board = _board.ChooseRunning(parsed, new BoardSource("its own file", client.Read(Item.BoardFile)), info.Baud);
                }
                else if (!link.TrySetBaud(board.Wiring.Host.Baud))
                {
                    throw new ToolException($"{port} cannot run at {board.Wiring.Host.Baud} baud");
                }
            }

            if (info != null && info.Locks.Intersect(["commands", "display"]).Any())
            {
                throw new ToolException($"the board has a data lock on its {string.Join(", ", info.Locks)}, so it would ignore the probe; "
                    + "its host's command 203 lifts that, and so does the rescue");
            }

            found = new Probe(link, board.Content).Run();
        }

        ProbeReport report = new(board, port, found) { Firmware = info?.Version, Locks = info?.Locks };
        Console.WriteLine(parsed.GetValue(_json) ? Json.Write(report.ToJson()) : string.Join(Environment.NewLine, report.ToLines()));
        if (found.Problems.Any())
        {
            throw new ToolException(string.Join(". Also ", found.Problems));
        }
    }
}
