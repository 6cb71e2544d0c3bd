using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>
/// Holds the firmware's <c>Inlining</c> class to what nanoCLR needs of it. Nothing calls that class, and a harmless-looking
/// edit would turn inlining back on. Only <c>InliningTests</c>, on nanoCLR, can show that inlining is really off.
/// </summary>
[TestClass]
public sealed class InliningRuleTests
{
    private static readonly TypeDefinition _inlining = ModuleDefinition
        .ReadModule(Path.Combine(AppContext.BaseDirectory, "Firmware.Check.dll"), new ReaderParameters { InMemory = true })
        .GetType("NanoBackpack.Core.Inlining");

    private static MethodDefinition Filtering => _inlining.Methods.Single(
        method => method.Body.ExceptionHandlers.Any(handler => handler.HandlerType == ExceptionHandlerType.Filter));

    [TestMethod]
    public void ItsStaticConstructorNamesAMethodThatReflectionFinds()
    {
        MethodDefinition start = _inlining.Methods.Single(method => method.IsConstructor && method.IsStatic);
        object name = start.Body.Instructions.Single(instruction => instruction.OpCode == OpCodes.Ldstr).Operand;
        MethodDefinition named = _inlining.Methods.Single(method => method.Name.Equals(name));

        Assert.IsTrue(named.IsPublic && named.IsStatic);
        Assert.Contains(Filtering, Callees(named));
    }

    [TestMethod]
    public void TheFilterTakesAnyObjectAndIsItsMethodsOnlyHandler()
    {
        Assert.ContainsSingle(Filtering.Body.ExceptionHandlers);
        Assert.DoesNotContain(instruction => instruction.OpCode == OpCodes.Isinst, Filtering.Body.Instructions);
    }

    [TestMethod]
    public void TheFilterThrowsFromACallThatNanoClrInlines()
    {
        MethodDefinition callee = Assert.ContainsSingle(Callees(Filtering));

        Assert.IsFalse(callee.IsStatic || callee.IsSynchronized || callee.HasCustomAttributes);

        // The call must fit in the unused part of its caller's frame, and the caller must have room for its one argument.
        Assert.AreEqual("ldarg.0 ldfld throw", string.Join(' ', callee.Body.Instructions.Select(instruction => instruction.OpCode)));
        Assert.IsEmpty(callee.Parameters);
        Assert.IsEmpty(Filtering.Body.Variables);
        Assert.IsTrue(Filtering.IsStatic);
        Assert.AreEqual(_inlining, Assert.ContainsSingle(Filtering.Parameters).ParameterType);
    }

    // .NET is such a runtime.
    [TestMethod]
    public void ARuntimeThatRefusesToPassAPlainObjectStillStarts()
    {
        Type inlining = typeof(Backpack).Assembly.GetType(_inlining.FullName);

        RuntimeHelpers.RunClassConstructor(inlining.TypeHandle);
        Assert.ThrowsExactly<ArgumentException>(() => inlining.GetMethod("EmptyThePool").Invoke(null, [new object()]));
    }

    private static MethodDefinition[] Callees(MethodDefinition method) =>
        [.. method.Body.Instructions.Select(instruction => instruction.Operand).OfType<MethodDefinition>()];
}
