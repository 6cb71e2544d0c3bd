using System.Reflection;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>Writes the part of a command set's class that fills its table and runs its rows.</summary>
internal sealed class DispatchWriter(Type set)
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly IReadOnlyList<DeclaredCommand> _commands = DeclaredCommands.Of(set);
    private readonly CommandSetAttribute _options = set.GetCustomAttribute<CommandSetAttribute>();

    // A static method is called through its class, which may need a using directive.
    private readonly SortedSet<string> _namespaces = new(StringComparer.Ordinal) { typeof(Core.Counters).Namespace };

    public string Write()
    {
        string[] measuring = [.. MeasureMethod()];
        string[] members = ["private Counters _tableCounters;", "", .. AddMethod(measuring.Length > 0), "", .. RunMethod(), .. measuring];
        string[] usings = [.. _namespaces.Where(name => name != set.Namespace).Select(name => $"using {name};")];
        string[] lines =
        [
            "// Generated from the [Command] attributes. Do not edit it: Firmware/Protocols/README.md says how to write it again.",
            .. usings,
            "",
            .. Block($"namespace {set.Namespace}", Block($"{(set.IsPublic ? "public" : "internal")} sealed partial class {set.Name}", members)),
            "",
        ];
        return string.Join('\n', lines);
    }

    private static string[] Block(string head, IEnumerable<string> body, string end = "}") =>
        [head, "{", .. body.Select(line => line == "" ? "" : $"    {line}"), end];

    private string[] AddMethod(bool measures)
    {
        int rows = _commands[^1].Row + (_commands[^1].IsOptional ? 2 : 1);
        List<string> body =
        [
            "_tableCounters = table.Counters;",
            $"table.Open(this, rows: {rows}, unknownLength: {_options.UnknownLength});",
            "table.Run = RunRow;",
            .. measures ? ["table.Measure = MeasureRow;"] : Array.Empty<string>(),
            "",
            "// The row, its code or its range of codes, and its length.",
        ];
        foreach (IGrouping<string, DeclaredCommand> only in _commands.GroupBy(command => command.Declaration.Only))
        {
            IEnumerable<string> added = only.Select(AddStatement);
            body.AddRange(only.Key == null ? added : ["", .. Block($"if (table.Name == \"{only.Key}\")", added)]);
        }

        return Block("partial void AddCommands(CommandTable table)", body);
    }

    private string AddStatement(DeclaredCommand command)
    {
        string length = command.IsOptional ? "CommandTable.Optional"
            : (command.Declaration.Measure ?? _options.Measure) != null ? "CommandTable.Measured"
            : $"{command.Length}";
        return command.LastCode == command.Code
            ? $"table.Add({command.Row}, {command.Code}, {length}); // {command.Name}"
            : $"table.AddRange({command.Row}, {command.Code}, {command.LastCode}, {length}); // {command.Name}";
    }

    private string[] RunMethod()
    {
        string Case(int row, DeclaredCommand command, string handler) => handler switch
        {
            null => $"case {row}: break;",
            CommandAttribute.Unknown => $"case {row}: _tableCounters.Unknown++; break;",
            _ => $"case {row}: {Call(command.Field, handler)}; break;",
        };

        List<string> cases = [Case(CommandTable.UnknownRow, null, CommandAttribute.Unknown)];
        foreach (DeclaredCommand command in _commands)
        {
            cases.Add($"{Case(command.Row, command, command.Handler)} // {command.Name}");
            if (command.IsOptional)
            {
                cases.Add($"{Case(command.Row + 1, command, command.Declaration.WithoutArguments)} // {command.Name}, without arguments");
            }
        }

        return Block("private void RunRow(int row, byte[] data, int at)", Block("switch (row)", cases));
    }

    private string[] MeasureMethod()
    {
        (int Row, string Call)[] rules =
        [
            .. from command in _commands
               where command.Declaration.Measure != null
               select (command.Row, Call(command.Field, command.Declaration.Measure)),
        ];
        string otherwise = _options.Measure == null ? "0" : Call(null, _options.Measure);
        bool isStatic = rules.Select(rule => rule.Call).Append(otherwise).All(call => call == "0" || call.Contains('.') && char.IsUpper(call[0]));
        string head = $"private {(isStatic ? "static " : "")}int MeasureRow(int row, byte[] data, int at, int available) =>";
        return rules.Length > 0 ? ["", .. Block($"{head} row switch", [.. rules.Select(rule => $"{rule.Row} => {rule.Call},"), $"_ => {otherwise},"], "};")]
            : _options.Measure != null ? ["", $"{head} {otherwise};"]
            : [];
    }

    // A method takes as many of the arguments as it needs, from the first on.
    private string Call(FieldInfo field, string name)
    {
        MethodInfo method = (field?.FieldType ?? set).GetMethods(Any).SingleOrDefault(found => found.Name == name && (field == null || !found.IsPrivate))
            ?? throw new InvalidOperationException($"{set.Name} cannot call {(field?.FieldType ?? set).Name}.{name}.");
        if (method.IsStatic)
        {
            _namespaces.Add(method.DeclaringType.Namespace);
        }

        string target = method.IsStatic ? $"{method.DeclaringType.Name}." : field == null ? "" : $"{field.Name}.";
        string[] arguments = ["data", "at", "available"];
        return $"{target}{name}({string.Join(", ", arguments[..method.GetParameters().Length])})";
    }
}
