using System.CommandLine;
using System.Net;
using System.Runtime.InteropServices;
using NanoBackpack.Simulator.FrontPanel;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Live;
using NanoBackpack.Simulator.Ports;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack run</c>.</summary>
internal sealed class RunCommand : Command
{
    private const int AnyFreePort = 0;

    private readonly BoardOptions _board;
    private readonly CpuOption _cpu = new();

    private readonly Option<string> _link = new("--link")
    {
        Description = "Make a symbolic link to the pseudo-terminal, so that it has a fixed name",
        HelpName = "PATH",
    };

    private readonly Option<int?> _tcp = PortOption("--tcp", "Offer the serial port over TCP instead; 0 picks a free port");
    private readonly Option<int?> _http = PortOption("--http", "The front panel's port; by default a free one");

    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "As a real board does, garble a host at the wrong speed, and be deaf for seconds after a power cycle or reboot",
    };

    public RunCommand()
        : base("run", "Run a live virtual board, with a serial port and a front panel")
    {
        _board = new BoardOptions(this, isVirtual: true);
        Add(_cpu);
        Add(_link);
        Add(_tcp);
        Add(_http);
        Add(_strict);
        SetAction(Run);
    }

    private static Option<int?> PortOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "PORT",
        CustomParser = result =>
        {
            if (!ushort.TryParse(result.Tokens[0].Value, out ushort port))
            {
                result.AddError($"{name}: '{result.Tokens[0].Value}' is not a port from 0 to {IPEndPoint.MaxPort}");
            }

            return port;
        },
    };

    private static PosixSignalRegistration StopOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            // A second signal ends the process at once.
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });

    private void Run(ParseResult parsed)
    {
        string? link = parsed.GetValue(_link);
        int? tcp = parsed.GetValue(_tcp) ?? (PseudoTerminal.IsSupported ? null : AnyFreePort);
        if (link != null && (tcp != null || link.Length == 0))
        {
            throw new ToolException("--link takes a path for a pseudo-terminal, which there is not with --tcp or on Windows");
        }

        using CancellationTokenSource stop = new();
        using PosixSignalRegistration interrupt = StopOn(PosixSignal.SIGINT, stop);
        using PosixSignalRegistration terminate = StopOn(PosixSignal.SIGTERM, stop);
        using PosixSignalRegistration hangUp = StopOn(PosixSignal.SIGHUP, stop);

        ChosenBoard chosen = _board.Choose(parsed);
        VirtualBoard board = _board.Build(chosen, parsed);
        board.Machine.Cpu.Nanoseconds = parsed.GetValue(_cpu);
        WarmUp.Run(new VirtualBoard(chosen.Content));
        using LiveBoard live = new(board, parsed.GetValue(_strict));
        using FrontPanelServer panel = new(live, chosen.Name, parsed.GetValue(_http) ?? AnyFreePort);
        TerminalView view = new(live);

        // Last, because a host may start as soon as the link appears.
        using HostPort port = tcp is int number ? new TcpPort(live, number) : new PseudoTerminal(live, link);
        Console.WriteLine($"""
            Board:        {chosen.Name}, {chosen.Wiring.Host.Protocol} at {live.Read(running => running.Baud)} baud
            Serial port:  {port.Address}
            Front panel:  {panel.Address}
            Try:          {port.CommandToSend(ProtocolProfile.Of(chosen.Wiring.Host.Protocol).Hello)}
            Ctrl+C stops the board.
            """);
        view.Show(stop.Token);
    }
}
