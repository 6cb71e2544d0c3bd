using NanoBackpack.Protocols;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>Names a table's commands, and explains the problems that the table alone accounts for.</summary>
internal sealed class CommandNames
{
    private readonly CommandTable _table;

    // By row. It is null where the row counts as an unknown command.
    private readonly DeclaredCommand?[] _commands;

    public CommandNames(CommandTable table)
    {
        _table = table;
        _commands = new DeclaredCommand[table.Lengths.Length];
        foreach (DeclaredCommand command in table.Commands())
        {
            _commands[command.Row] = command;
            if (command.Declaration.WithoutArguments is not (null or CommandAttribute.Unknown))
            {
                _commands[command.Row + 1] = command;
            }
        }
    }

    private int CodeAt => _table.Prefix == CommandTable.NoPrefix ? 0 : 1;

    public string OfRow(int row) => _commands[row]?.Name ?? "";

    public string WhyUnknown(byte code) => $"{_table.Name} has no command {code}";

    /// <param name="bytes">The whole command, with its prefix.</param>
    public string WhyLocked(byte[] bytes) => $"a data lock forbids {NameOf(bytes[CodeAt])}";

    /// <param name="bytes">What had arrived of the command, with its prefix.</param>
    public string WhyAbandoned(byte[] bytes)
    {
        int came = bytes.Length - CodeAt - 1;
        if (came < 0)
        {
            return "a command's code was due after the prefix";
        }

        int row = _table.RowOf[bytes[CodeAt]];
        int length = _table.Lengths[row] & ~CommandTable.Locked;
        bool varies = length >= CommandTable.Measured;
        int due = varies ? Math.Max(came + 1, _commands[row]?.Length ?? 0) : length;
        return $"{NameOf(bytes[CodeAt])} takes {(varies ? "at least " : "")}{Count(due)} after its code, and {came} came";
    }

    public static string Count(long bytes) => bytes == 1 ? "1 byte" : $"{bytes} bytes";

    private string NameOf(byte code) => _commands[_table.RowOf[code]]?.Name ?? $"the unknown command {code}";
}
