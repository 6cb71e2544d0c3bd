using System.CommandLine;
using NanoBackpack.Simulator.Service;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack info</c>.</summary>
internal sealed class InfoCommand : Command
{
    private readonly ServiceOptions _service;
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };

    public InfoCommand()
        : base("info", "Ask a running board for its version, protocol, rate, lock and counters")
    {
        _service = new ServiceOptions(this, writes: false);
        Add(_json);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        BoardInfo info = _service.Use(parsed, board => board.Info());
        Console.WriteLine(parsed.GetValue(_json) ? Json.Write(info.ToJson()) : string.Join(Environment.NewLine, info.ToLines()));
    }
}
