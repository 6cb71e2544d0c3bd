using System.CommandLine;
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
};

try
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    ParseResult parsed = Parse(args);
    if (parsed.Errors.Count > 0)
    {
        Messages.Error(parsed.UnmatchedTokens is [string stray, ..]
            ? $"'{stray}' is not a command or option here; see nanobackpack --help"
            : parsed.Errors[0].Message);
        return BadUsage;
    }

    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
{
    Messages.Error(error is ToolException or IOException or UnauthorizedAccessException
        ? error.Message
        : $"{error.Message} ({error.GetType().Name})");
    return Failure;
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
