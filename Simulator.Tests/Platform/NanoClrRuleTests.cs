using Mono.Cecil;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>Holds the firmware, as Firmware.Check compiled it, to each rule, and each rule to its samples.</summary>
[TestClass]
public sealed class NanoClrRuleTests
{
    private static readonly Dictionary<string, Func<TypeDefinition, IEnumerable<MemberReference>>> _rules = new()
    {
        [nameof(NanoClrRules.Generics)] = NanoClrRules.Generics,
        [nameof(NanoClrRules.RectangularArrays)] = NanoClrRules.RectangularArrays,
        [nameof(NanoClrRules.UnimplementedInstructions)] = NanoClrRules.UnimplementedInstructions,
        [nameof(NanoClrRules.CheckedArithmetic)] = NanoClrRules.CheckedArithmetic,
        [nameof(NanoClrRules.StringsWithNul)] = NanoClrRules.StringsWithNul,
        [nameof(NanoClrRules.EnumNames)] = NanoClrRules.EnumNames,
        [nameof(NanoClrRules.HiddenVirtualMethods)] = NanoClrRules.HiddenVirtualMethods,
        [nameof(NanoClrRules.DependentStaticInitialisers)] = NanoClrRules.DependentStaticInitialisers,
        [nameof(NanoClrRules.SignedArithmeticOnUnsigned)] = NanoClrRules.SignedArithmeticOnUnsigned,
        [nameof(NanoClrRules.MutableStaticFields)] = NanoClrRules.MutableStaticFields,
    };

    public static IEnumerable<string> Rules => _rules.Keys;

    [TestMethod]
    public void TheCheckedFirmwareReferencesOnlyNanoFrameworksCoreLibrary()
    {
        using ModuleDefinition firmware = ReadFirmware();

        AssemblyNameReference reference = Assert.ContainsSingle(firmware.AssemblyReferences);
        Assert.AreEqual("mscorlib", reference.Name);
        Assert.AreEqual("c07d481e9758c731", Convert.ToHexStringLower(reference.PublicKeyToken));
    }

    [TestMethod]
    [DynamicData(nameof(Rules))]
    public void TheFirmwareHasNo(string rule)
    {
        using ModuleDefinition firmware = ReadFirmware();
        TypeDefinition[] types = [.. firmware.Types.Where(IsFirmware)];

        Assert.IsNotEmpty(types);
        Assert.AreEqual("", string.Join('\n', types.SelectMany(type => Faults(rule, type))), $"See NanoClrRules.{rule}.");
    }

    [TestMethod]
    [DynamicData(nameof(Rules))]
    public void TheRuleCatchesEveryOneOfItsSamples(string rule)
    {
        using ModuleDefinition tests = ReadTests();
        TypeDefinition[] samples = [.. Sample(tests, rule).NestedTypes];

        Assert.IsNotEmpty(samples);
        Assert.AreEqual("", string.Join(", ", samples.Where(sample => !Faults(rule, sample).Any())), "Not caught.");
    }

    [TestMethod]
    [DynamicData(nameof(Rules))]
    public void TheRulePassesSoundCode(string rule)
    {
        using ModuleDefinition tests = ReadTests();

        Assert.AreEqual("", string.Join('\n', Faults(rule, Sample(tests, nameof(RuleSamples.Sound)))));
    }

    private static ModuleDefinition ReadFirmware() =>
        ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, "Firmware.Check.dll"));

    private static ModuleDefinition ReadTests() => ModuleDefinition.ReadModule(typeof(RuleSamples).Assembly.Location);

    private static TypeDefinition Sample(ModuleDefinition tests, string name) =>
        tests.GetType($"{typeof(RuleSamples).FullName}/{name}");

    // Firmware.Check also holds the simulator's stand-ins for the device libraries.
    private static bool IsFirmware(TypeDefinition type) =>
        type.Namespace.StartsWith("NanoBackpack", StringComparison.Ordinal)
        && !type.Namespace.StartsWith("NanoBackpack.Simulator", StringComparison.Ordinal);

    private static IEnumerable<MemberReference> Faults(string rule, TypeDefinition type) =>
        _rules[rule](type).Concat(type.NestedTypes.SelectMany(nested => Faults(rule, nested)));
}
