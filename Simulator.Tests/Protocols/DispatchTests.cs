using System.Reflection;
using Mono.Cecil;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tests.Platform;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>A command is declared once, by an attribute. The tables and switches that the board runs are written from those.</summary>
[TestClass]
public class DispatchTests
{
    private static readonly Type[] Types = typeof(CommandTable).Assembly.GetTypes();
    private static readonly Type[] Sets = [.. Types.Where(type => type.IsDefined(typeof(CommandSetAttribute)))];

    public static IEnumerable<string> SetNames => Sets.Select(set => set.Name);

    [TestMethod]
    [DynamicData(nameof(SetNames))]
    public void TheDispatchIsThatOfTheDeclarations(string name)
    {
        string source = Directory.GetFiles(Repository.PathOf("Firmware/Protocols"), $"{name}.cs", SearchOption.AllDirectories).Single();
        string path = Path.ChangeExtension(source, "Dispatch.cs");
        string expected = new DispatchWriter(Sets.Single(set => set.Name == name)).Write();
        if (Environment.GetEnvironmentVariable("UPDATE_COMMANDS") == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.AreEqual(expected, File.Exists(path) ? File.ReadAllText(path) : "", "Run this test with UPDATE_COMMANDS=1.");
    }

    [TestMethod]
    public void EveryDeclarationBelongsToOneCommandSet()
    {
        const BindingFlags Declared =
            BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        IEnumerable<string> declared =
            from type in Types
            from member in type.GetMembers(Declared).Where(member => member is not Type).Append(type)
            from declaration in member.GetCustomAttributes<CommandAttribute>()
            select $"{declaration.Name} {declaration.Code}";
        IEnumerable<string> dispatched = Sets.SelectMany(DeclaredCommands.Of).Select(command => $"{command.Name} {command.Code}");

        Assert.AreEqual(string.Join('\n', declared.Order()), string.Join('\n', dispatched.Order()), "A command set must hold the class in a field.");
    }

    // This fails where two commands share a code, or where a dialect has not called AddCommands.
    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void EachCodeHasTheRowOfItsDeclaration(string protocol)
    {
        foreach (CommandTable table in new Bench("cyd", protocol).Board.Backpack.Device.Tables)
        {
            IEnumerable<(int Code, int Row)> declared =
                from command in table.Commands()
                from code in Enumerable.Range(command.Code, command.LastCode - command.Code + 1)
                select (code, command.Row);
            IEnumerable<(int Code, int Row)> actual = table.RowOf.Select((row, code) => (code, (int)row))
                .Where(entry => entry.Item2 is not (CommandTable.UnknownRow or CommandTable.TextRow));

            Assert.AreEqual(string.Join(' ', declared.Order()), string.Join(' ', actual));
        }
    }

    [TestMethod]
    [DynamicData(nameof(LayerTests.Projects), typeof(LayerTests))]
    public void TheBoardHasNoDeclarations(string project)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(LayerCompiler.Emit(NanoProject.Named(project)));
        IEnumerable<string> kept = module.GetCustomAttributes()
            .Where(attribute => attribute.AttributeType.Namespace == typeof(CommandAttribute).Namespace)
            .Select(attribute => attribute.AttributeType.Name);

        Assert.AreEqual("", string.Join(' ', kept));
        Assert.IsEmpty(module.GetMemberReferences().Where(member => member.DeclaringType.FullName == typeof(Core.Reason).FullName));
    }
}
