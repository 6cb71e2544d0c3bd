using System.CommandLine;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack boards</c>.</summary>
internal sealed class BoardsCommand : Command
{
    private readonly Argument<string?> _name = new("NAME")
    {
        Description = "The board to write out; without it, the boards are listed",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _output = new("--output")
    {
        Description = "Where to write it, instead of NAME.ini; - is standard output",
        HelpName = "PATH",
    };

    public BoardsCommand()
        : base("boards", "List the built-in boards, or write one out to edit")
    {
        Add(_name);
        Add(_output);
        SetAction(Run);
    }

    private static void List()
    {
        Tables.Print(["Board", "Is"], ShippedBoards.Names.Select(name => new[] { name, ShippedBoards.Describe(name) }));
        Console.WriteLine("To get one as a file to edit: nanobackpack boards NAME");
    }

    private static void WriteOut(string name, string path)
    {
        byte[] content = ShippedBoards.Read(name) ?? throw new ToolException(
            $"there is no built-in board '{name}'; there are {string.Join(", ", ShippedBoards.Names)}");
        if (path == UserFiles.Standard)
        {
            using Stream output = Console.OpenStandardOutput();
            output.Write(content);
            return;
        }

        if (Path.Exists(path))
        {
            throw new ToolException($"{path} exists, and was left alone; choose another path with --output");
        }

        UserFiles.Write(path, content, FileMode.CreateNew);
        Console.WriteLine($"Wrote {path}. After editing it: nanobackpack check {Shell.Quote(path)}");
    }

    private void Run(ParseResult parsed)
    {
        string? output = parsed.GetValue(_output);
        if (parsed.GetValue(_name) is { } name)
        {
            WriteOut(name, output ?? $"{name}.ini");
        }
        else if (output == null)
        {
            List();
        }
        else
        {
            throw new ToolException("--output needs the name of the board to write");
        }
    }
}
