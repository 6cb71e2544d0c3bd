using Mono.Cecil;
using NanoBackpack.Simulator.Tests.Platform;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>The heap that nanoCLR takes for each deployed assembly, used or not. Byte code, strings and constants take none.</summary>
internal static class AssemblyTables
{
    private const string ArrayInitialisers = "<PrivateImplementationDetails>";

    // Only CoreLibrary is at hand to count, so these are measured. A package of another version needs a new measurement.
    private static readonly Dictionary<string, int> LibraryBytes = new()
    {
        ["nanoFramework.CoreLibrary.1.17.11"] = 4056,
        ["nanoFramework.Hardware.Esp32.1.6.40"] = 1548,
        ["nanoFramework.Runtime.Events.1.11.37"] = 600,
        ["nanoFramework.Runtime.Native.1.7.11"] = 420,
        ["nanoFramework.System.Device.Adc.1.1.24"] = 360,
        ["nanoFramework.System.Device.Gpio.1.1.62"] = 816,
        ["nanoFramework.System.Device.I2c.1.1.29"] = 348,
        ["nanoFramework.System.Device.I2c.Slave.1.0.23"] = 264,
        ["nanoFramework.System.Device.Pwm.1.1.23"] = 264,
        ["nanoFramework.System.Device.Spi.1.3.89"] = 468,
        ["nanoFramework.System.IO.FileSystem.1.1.93"] = 1944,
        ["nanoFramework.System.IO.Ports.1.1.139"] = 840,
        ["nanoFramework.System.IO.Streams.1.1.96"] = 888,
        ["nanoFramework.System.Text.1.3.42"] = 636,
    };

    private static readonly Lazy<(NanoProject Project, ModuleDefinition Module)[]> Layers = new(() =>
    [
        .. WithItsLayers(NanoProject.Named("Firmware")).Distinct()
            .Select(project => (project, ModuleDefinition.ReadModule(LayerCompiler.Emit(project, isRelease: true)))),
    ]);

    private static readonly Lazy<(string, int)[]> Counted = new(() =>
    [
        .. Layers.Value.Select(layer => (layer.Project.Name, BytesOf(layer.Project, layer.Module))),
        .. Layers.Value.SelectMany(layer => layer.Project.Packages).Distinct().Select(package => (package, BytesOfLibrary(package))),
    ]);

    private static readonly Lazy<FieldDefinition[]> Statics = new(() =>
        [.. Layers.Value.SelectMany(layer => layer.Module.GetTypes()).SelectMany(StoredFields).Where(field => field.IsStatic)]);

    /// <summary>Each assembly of Firmware.bin.</summary>
    public static IReadOnlyList<(string Name, int Bytes)> All => Counted.Value;

    /// <summary>The number of array initialisers. Each has a static field that holds an empty struct.</summary>
    public static int ArrayInitialiserCount => Statics.Value.Count(each => each.DeclaringType.Name == ArrayInitialisers);

    /// <summary>The firmware's other static fields, each with its type's name as reflection spells it.</summary>
    public static IEnumerable<(string Type, string Field)> StaticFields =>
        from each in Statics.Value
        where each.DeclaringType.Name != ArrayInitialisers
        select (each.DeclaringType.FullName.Replace('/', '+'), each.Name);

    /// <summary>The sum that nanoCLR's <c>CLR_RT_Assembly::CreateInstance</c> works out, with the debugger's part included.</summary>
    private static int BytesOf(NanoProject project, ModuleDefinition module)
    {
        // The metadata processor drops constants, and the attributes that the compiler adds.
        TypeDefinition[] types = [.. module.GetTypes().Where(type => type.Name != "<Module>" && !IsAttribute(type))];
        FieldDefinition[] fields = [.. types.SelectMany(StoredFields)];
        int methods = types.Sum(type => type.Methods.Count);

        // The project is asked for its assemblies, because in the module one stands in for all the device libraries.
        int references = project.Libraries.Count() + project.Projects.Count()
            + module.GetTypeReferences().Count(type => !IsAttribute(type))
            + module.GetMemberReferences().Count(member => !IsAttribute(member.DeclaringType));
        return HeapBlocks.RoundUp(
            140 + (4 * references) + (8 * types.Length) + Words(2 * fields.Length) + Words(2 * methods) + Words(methods)
            + (HeapBlocks.Size * fields.Count(field => field.IsStatic)));
    }

    private static int BytesOfLibrary(string package) => LibraryBytes.TryGetValue(package, out int bytes)
        ? bytes
        : throw new NotSupportedException($"Measure the tables of {package}, and enter them in {nameof(AssemblyTables)}.");

    private static IEnumerable<NanoProject> WithItsLayers(NanoProject project) =>
        project.Projects.SelectMany(WithItsLayers).Prepend(project);

    private static IEnumerable<FieldDefinition> StoredFields(TypeDefinition type) => type.Fields.Where(field => !field.IsLiteral);

    private static bool IsAttribute(TypeReference type) =>
        type.Name.EndsWith("Attribute", StringComparison.Ordinal) && !type.Namespace.StartsWith("NanoBackpack", StringComparison.Ordinal);

    private static int Words(int bytes) => (bytes + 3) / 4 * 4;
}
