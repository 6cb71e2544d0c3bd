using System.CommandLine;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack backup</c>.</summary>
internal sealed class BackupCommand : Command
{
    private readonly ServiceOptions _service;
    private readonly Argument<string> _file = new("FILE") { Description = "Where to write the backup; - is standard output" };

    public BackupCommand()
        : base("backup", "Copy a running board's board file and saved settings to one file")
    {
        _service = new ServiceOptions(this, writes: false);
        Add(_file);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        if (path != UserFiles.Standard && UserFiles.HasContent(path) && !Backup.Resembles(UserFiles.Read(path, Backup.MaxBytes)))
        {
            throw new ToolException($"{path} exists and is not a backup, so it is not overwritten");
        }

        byte[] content = _service.Use(parsed, board => board.Backup()).ToFile();
        if (path == UserFiles.Standard)
        {
            using Stream output = Console.OpenStandardOutput();
            output.Write(content);
            return;
        }

        UserFiles.Write(path, content, FileMode.Create);
        Console.WriteLine($"Wrote {path}.");
    }
}
