using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>The desktop build is one assembly, so it would not notice a use that points upwards or a layer that is too big.</summary>
[TestClass]
public class LayerTests
{
    // The metadata processor stops at 65,535.
    private const int ByteCodeLimit = 45_000;

    // The letters are generated to a fixed budget, so they need less room to grow.
    private const int LettersLimit = 50_000;

    // What each project may use, less "Firmware.". Protocols and panels stand side by side.
    private static readonly Dictionary<string, string> Below = new()
    {
        ["Firmware.Drivers"] = "",
        ["Firmware.ImageText"] = "",
        ["Firmware.Letters"] = "",
        ["Firmware.Platform"] = "Drivers",
        ["Firmware.Displays"] = "Drivers Platform",
        ["Firmware.Panels"] = "Drivers Letters Platform Displays",
        ["Firmware.Protocols"] = "Platform Displays",
        ["Firmware.MoreProtocols"] = "Platform Displays Protocols",
        ["Firmware"] = "Drivers ImageText Letters Platform Displays Panels Protocols MoreProtocols",
    };

    // A dialect that is not named here uses no other. Auto is made of two, and the rest build on the head of their family.
    private static readonly Dictionary<string, string> DialectsUsedBy = new()
    {
        ["Auto"] = "MatrixOrbital Mpth",
        ["Adafruit"] = "MatrixOrbital",
        ["Usb2Lcd"] = "MatrixOrbital",
        ["Crystalfontz634"] = "Crystalfontz",
    };

    public static IEnumerable<string> Projects => ProjectFileTests.Projects.Except(["Firmware.Tests"]);

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ItReferencesOnlyLowerLayers(string name)
    {
        IEnumerable<string> lower = Below[name].Split(' ').Select(layer => $"Firmware.{layer}");

        Assert.AreEqual("", string.Join(' ', NanoProject.Named(name).Projects.Select(project => project.Name).Except(lower)));
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ItCompilesAloneAndHasRoomToGrow(string name)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(LayerCompiler.Emit(NanoProject.Named(name)));
        int[] sizes = [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => ByteCodeOf(method.Body))];
        int size = sizes.Sum();

        TestContext.WriteLine($"{name}: about {size:N0} bytes of byte code");
        Assert.IsInRange(1, name == "Firmware.Letters" ? LettersLimit : ByteCodeLimit, size, "Split the assembly.");
        Assert.IsLessThanOrEqualTo(short.MaxValue, sizes.Max(), "A jump reaches no further. Split the method.");
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void NoFoldersUseEachOther(string name)
    {
        CSharpCompilation layer = LayerCompiler.Of(NanoProject.Named(name));
        List<(string From, string To)> uses = [.. layer.SyntaxTrees.SelectMany(source => FoldersUsedBy(layer, source)).Distinct()];

        // Taking away the folders at the top and at the bottom, over and over, leaves only the circles.
        int removed;
        do
        {
            (string From, string To)[] left = [.. uses];
            removed = uses.RemoveAll(use => !left.Any(other => other.From == use.To) || !left.Any(other => other.To == use.From));
        }
        while (removed > 0);

        Assert.AreEqual("", string.Join('\n', uses));
    }

    [TestMethod]
    public void NoDialectUsesAnotherOutsideItsFamily()
    {
        // What the dialects share is in Firmware/Protocols itself, and in its folder Character.
        static string DialectOf(string folder) =>
            folder.Split(Path.DirectorySeparatorChar) is ["Firmware", "Protocols", not "Character" and string dialect, ..] ? dialect : "shared code";

        IEnumerable<string> strays =
            from name in Projects.Where(name => Below[name].Contains("Displays") && name != "Firmware")
            let layer = LayerCompiler.Of(NanoProject.Named(name))
            from source in layer.SyntaxTrees
            from use in FoldersUsedBy(layer, source)
            let user = DialectOf(use.From)
            let used = DialectOf(use.To)
            where used != user && used != "shared code" && !DialectsUsedBy.GetValueOrDefault(user, "").Split(' ').Contains(used)
            select $"{use.From} uses {use.To}";

        Assert.AreEqual("", string.Join('\n', strays.Distinct()));
    }

    [TestMethod]
    public void NoTwoTypesShareAName()
    {
        IEnumerable<string> shared =
            from name in Projects
            from source in LayerCompiler.Of(NanoProject.Named(name)).SyntaxTrees
            from type in source.GetRoot(TestContext.CancellationToken).DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
            where type.Parent is NamespaceDeclarationSyntax
            group (name, ((NamespaceDeclarationSyntax)type.Parent).Name.ToString()) by type.Identifier.Text into namesakes
            where namesakes.Distinct().Count() > 1 // The parts of a partial class are one type.
            select namesakes.Key;

        Assert.AreEqual("", string.Join(' ', shared));
    }

    // nanoCLR's byte code is IL with tokens, long branches and the targets of a switch in two bytes.
    private static int ByteCodeOf(MethodBody body)
    {
        const int HandlerSize = 12;
        int handlers = body.HasExceptionHandlers ? (body.ExceptionHandlers.Count * HandlerSize) + 1 : 0;
        return handlers + body.Instructions.Sum(instruction => instruction.OpCode.OperandType switch
        {
            OperandType.InlineSwitch => 2 + (2 * ((Instruction[])instruction.Operand).Length),
            OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineString
                or OperandType.InlineBrTarget => instruction.GetSize() - 2,
            _ => instruction.GetSize(),
        });
    }

    private static IEnumerable<(string From, string To)> FoldersUsedBy(CSharpCompilation layer, SyntaxTree source)
    {
        static string FolderOf(SyntaxTree file) => Path.GetRelativePath(Repository.Root, Path.GetDirectoryName(file.FilePath));

        SemanticModel model = layer.GetSemanticModel(source);
        return
            from name in source.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            where char.IsUpper(name.Identifier.Text[0])
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is { Kind: not SymbolKind.Namespace }
            let home = symbol.Locations.FirstOrDefault()?.SourceTree
            where home != null && FolderOf(home) != FolderOf(source)
            select (FolderOf(source), FolderOf(home));
    }
}
