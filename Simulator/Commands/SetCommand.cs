using System.CommandLine;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack set</c>.</summary>
internal sealed class SetCommand : Command
{
    private readonly ServiceOptions _service;

    private readonly Argument<string[]> _edits = new("SECTION.KEY=VALUE")
    {
        Description = "Such as host.protocol=serlcd. With no value the key is removed",
        Arity = ArgumentArity.OneOrMore,
    };

    public SetCommand()
        : base("set", "Edit a running board's own board file, and restart it")
    {
        _service = new ServiceOptions(this, writes: true);
        Add(_edits);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        KeyEdit[] edits = [.. parsed.GetRequiredValue(_edits).Select(KeyEdit.Parse)];
        Console.WriteLine(_service.Use(parsed, board => board.Set(edits)));
    }
}
