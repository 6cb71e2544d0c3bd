using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using NanoBackpack.Simulator;
using NanoBackpack.Simulator.Commands;

const int Failure = 1;
const int BadUsage = 2;

RootCommand root = new("Simulates and flashes nanoBackpack, a serial display backpack on an ESP32. The default command is run.")
{
    new RunCommand(),
    new ReplayCommand(),
    new CheckCommand(),
    new BoardsCommand(),
    new FlashCommand(),
    new ImageCommand(),
    new SiteCommand(),
    new ConfigCommand(),
    new InfoCommand(),
    new SetCommand(),
    new BackupCommand(),
    new RestoreCommand(),
    new ProbeCommand(),
};

// A failure on any thread ends as one line.
AppDomain.CurrentDomain.UnhandledException += (_, fault) => Environment.Exit(Report((Exception)fault.ExceptionObject));
try
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    ParseResult parsed = Parse(args);
    if (Mistake(parsed) is { } mistake)
    {
        Messages.Error(mistake);
        return BadUsage;
    }

    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
{
    return Report(error);
}

static int Report(Exception error)
{
    Messages.Error(error is ToolException or IOException or UnauthorizedAccessException
        ? error.Message
        : $"{error.Message} ({error.GetType().Name})");
    return Failure;
}

static string? Mistake(ParseResult parsed)
{
    // The parser takes a misspelt option for a file's name, and then blames the real name.
    string? stray = parsed.CommandResult.Children.OfType<ArgumentResult>()
        .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
        .Where(word => word.StartsWith("--", StringComparison.Ordinal))
        .Concat(parsed.Errors.Count > 0 ? parsed.UnmatchedTokens : [])
        .FirstOrDefault();
    string help = parsed.CommandResult.Command is RootCommand ? "--help" : $"{parsed.CommandResult.Command.Name} --help";
    string? cause = stray != null ? $"'{stray}' is not a command or option here"
        : parsed.Errors is [ParseError first, ..] ? first.Message.TrimEnd('.')
        : null;
    return cause == null ? null : $"{cause}; see nanobackpack {help}";
}

ParseResult Parse(string[] words)
{
    // An argument that starts with @ is a file's name like any other.
    ParserConfiguration configuration = new() { ResponseFileTokenReplacer = null };
    ParseResult parsed = root.Parse(words, configuration);
    if (words is [string first, ..] && (!first.StartsWith('-') || parsed.Errors.Count == 0))
    {
        return parsed;
    }

    // Options come first: they belong to the command that follows them, or else to run.
    parsed = root.Parse(["run", .. words], configuration);
    string? command = parsed.UnmatchedTokens.FirstOrDefault(word => root.Subcommands.Any(known => known.Name == word));
    if (command == null)
    {
        return parsed;
    }

    int at = Array.LastIndexOf(words, command);
    return root.Parse([command, .. words[..at], .. words[(at + 1)..]], configuration);
}
