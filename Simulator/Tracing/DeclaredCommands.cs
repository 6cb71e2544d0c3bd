using System.Collections.Concurrent;
using System.Reflection;
using NanoBackpack.Protocols;

namespace NanoBackpack.Simulator.Tracing;

/// <summary>Reads the commands' declarations, which only the desktop build of the firmware has.</summary>
public static class DeclaredCommands
{
    /// <summary>Every member that a class itself declares.</summary>
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, DeclaredCommand[]> Known = [];

    /// <summary>The commands that a table has, in the order of their rows.</summary>
    public static IEnumerable<DeclaredCommand> Commands(this CommandTable table) =>
        Of(table.Owner.GetType()).Where(command => (command.Declaration.Only ?? table.Name) == table.Name);

    /// <summary>The commands of a class that has a <see cref="CommandSetAttribute"/>, in all of its protocols.</summary>
    public static IReadOnlyList<DeclaredCommand> Of(Type set) => Known.GetOrAdd(set, Numbered);

    private static DeclaredCommand[] Numbered(Type set)
    {
        List<DeclaredCommand> commands = [];
        int row = CommandTable.UnknownRow + 1;
        foreach (DeclaredCommand command in Find(set).OrderBy(found => found.Declaration.Only, StringComparer.Ordinal).ThenBy(found => found.Code))
        {
            commands.Add(command with { Row = row });
            row += command.IsOptional ? 2 : 1;
        }

        return [.. commands];
    }

    private static IEnumerable<DeclaredCommand> Find(Type set)
    {
        FieldInfo[] fields = set.GetFields(Declared);
        IEnumerable<DeclaredCommand> onFields =
            from field in fields
            from declaration in field.GetCustomAttributes<CommandAttribute>()
            select new DeclaredCommand(declaration, field, declaration.Handler ?? throw new InvalidOperationException(
                $"{declaration.Name} is declared on the field {set.Name}.{field.Name}, so it must name its handler."));
        IEnumerable<DeclaredCommand> inParts = fields.Where(field => IsPartOf(set, field.FieldType)).SelectMany(field => In(field.FieldType, field));
        return [.. In(set, null), .. onFields, .. inParts];
    }

    // A class that is borrowed from another dialect carries that dialect's codes, so they are left out.
    private static bool IsPartOf(Type set, Type type) =>
        $"{type.Namespace}.".StartsWith($"{set.Namespace}.", StringComparison.Ordinal) && !type.IsDefined(typeof(CommandSetAttribute));

    private static IEnumerable<DeclaredCommand> In(Type type, FieldInfo? field) =>
        from member in type.GetMethods(Declared).Append<MemberInfo>(type)
        from declaration in member.GetCustomAttributes<CommandAttribute>()
        select new DeclaredCommand(declaration, field, member is MethodInfo ? member.Name : null);
}
