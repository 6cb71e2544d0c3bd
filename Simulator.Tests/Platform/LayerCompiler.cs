using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>
/// Compiles each firmware project on its own, as a Debug build would, against nanoFramework's CoreLibrary and the
/// projects that it references. The simulator's device API stands in for the other packages.
/// </summary>
internal static class LayerCompiler
{
    private static readonly MetadataReference CoreLibrary =
        MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, "nanoFramework", "mscorlib.dll"));

    private static readonly Lazy<CSharpCompilation> DeviceApi = new(() => Compile(
        "DeviceApi",
        Directory.EnumerateFiles(Repository.PathOf("Simulator.Esp32/Api"), "*.cs", SearchOption.AllDirectories)
            .Concat(Directory.EnumerateFiles(Repository.PathOf("Firmware.Check"), "*.cs")),
        []));

    private static readonly ConcurrentDictionary<NanoProject, Lazy<CSharpCompilation>> Layers = [];

    public static CSharpCompilation Of(NanoProject project) => Layers.GetOrAdd(
        project,
        _ => new(() => Compile(project.Name, project.Sources, [DeviceApi.Value, .. project.Projects.Select(Of)]))).Value;

    /// <summary>The assembly. The test fails if it does not compile.</summary>
    public static Stream Emit(NanoProject project, bool isRelease = false)
    {
        MemoryStream assembly = new();
        CSharpCompilation layer = Of(project);
        layer = isRelease ? layer.WithOptions(layer.Options.WithOptimizationLevel(OptimizationLevel.Release)) : layer;
        EmitResult result = layer.Emit(assembly);
        Assert.AreEqual("", string.Join('\n', result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)));
        assembly.Position = 0;
        return assembly;
    }

    private static CSharpCompilation Compile(string name, IEnumerable<string> sources, CSharpCompilation[] references) =>
        CSharpCompilation.Create(
            name,
            sources.Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), new CSharpParseOptions(LanguageVersion.CSharp9), path)),
            [CoreLibrary, .. references.Select(reference => reference.ToMetadataReference())],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Debug));
}
