using System.CommandLine;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack restore</c>.</summary>
internal sealed class RestoreCommand : Command
{
    private readonly ServiceOptions _service;
    private readonly Argument<string> _file = new("FILE") { Description = "What backup wrote; - is standard input" };
    private readonly Option<bool> _asDefaults = new("--as-defaults") { Description = "Also make it what the BOOT rescue returns to" };
    private readonly Option<bool> _force = new("--force") { Description = "Go on even if the board's own file names another wiring" };

    public RestoreCommand()
        : base("restore", "Put a backup on a running board of the same wiring, and restart it")
    {
        _service = new ServiceOptions(this, writes: true);
        Add(_file);
        Add(_asDefaults);
        Add(_force);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        Backup backup = Backup.Parse(path, UserFiles.Read(path, Backup.MaxBytes));
        Console.WriteLine(_service.Use(parsed, board => board.Restore(backup, parsed.GetValue(_asDefaults), parsed.GetValue(_force))));
    }
}
