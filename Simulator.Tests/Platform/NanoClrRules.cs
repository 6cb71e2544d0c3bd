using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>
/// Finds code that compiles against CoreLibrary, and works in the simulator, but not on nanoCLR. Each rule takes a
/// type and names the members at fault.
/// </summary>
internal static class NanoClrRules
{
    private static readonly OpCode[] _unimplementedOpCodes =
    [
        OpCodes.Arglist, OpCodes.Calli, OpCodes.Ckfinite, OpCodes.Cpblk, OpCodes.Initblk, OpCodes.Jmp,
        OpCodes.Localloc, OpCodes.Mkrefany, OpCodes.Readonly, OpCodes.Refanytype, OpCodes.Refanyval,
    ];

    /// <summary>Generics do not run, although CoreLibrary declares Action&lt;T&gt; and Func&lt;T&gt;.</summary>
    public static IEnumerable<MemberReference> Generics(TypeDefinition type) => Members(type).Where(member =>
        member is IGenericParameterProvider { HasGenericParameters: true }
        || TypesUsedBy(member).Any(used => used.IsGenericInstance)
        || Instructions(member).Any(instruction => instruction.Operand is GenericInstanceMethod));

    public static IEnumerable<MemberReference> RectangularArrays(TypeDefinition type) =>
        Members(type).Where(member => TypesUsedBy(member).Any(used => used is ArrayType { IsVector: false }));

    public static IEnumerable<MemberReference> UnimplementedInstructions(TypeDefinition type) =>
        MethodsWith(type, instruction => _unimplementedOpCodes.Contains(instruction.OpCode));

    /// <summary>Checked arithmetic wraps round instead of throwing.</summary>
    public static IEnumerable<MemberReference> CheckedArithmetic(TypeDefinition type) =>
        MethodsWith(type, instruction => instruction.OpCode.Code
            is Code.Add_Ovf or Code.Add_Ovf_Un or Code.Sub_Ovf or Code.Sub_Ovf_Un or Code.Mul_Ovf or Code.Mul_Ovf_Un);

    /// <summary>A string ends at its first NUL.</summary>
    public static IEnumerable<MemberReference> StringsWithNul(TypeDefinition type) =>
        MethodsWith(type, instruction => instruction.Operand is string text && text.Contains('\0'));

    /// <summary>An enum prints as its number.</summary>
    public static IEnumerable<MemberReference> EnumNames(TypeDefinition type) =>
        MethodsWith(type, instruction => instruction.Operand is TypeDefinition { IsEnum: true }
            && instruction.Next?.Operand is MethodReference { Name: nameof(ToString) }
            && (instruction.OpCode == OpCodes.Constrained || instruction.OpCode == OpCodes.Box));

    /// <summary>Virtual calls go by name and signature, so a <c>new virtual</c> method overrides.</summary>
    public static IEnumerable<MemberReference> HiddenVirtualMethods(TypeDefinition type) =>
        type.Methods.Where(method => method.IsVirtual && method.IsNewSlot && BaseTypes(type).Any(
            baseType => MetadataResolver.GetMethod(baseType.Methods, method) is { IsVirtual: true }));

    /// <summary>
    /// Static initialisers all run at start-up, in the order of their class names and not on first use, so another
    /// class's static field may still be empty.
    /// </summary>
    public static IEnumerable<MemberReference> DependentStaticInitialisers(TypeDefinition type) =>
        type.Methods.Where(method => method.IsConstructor && method.IsStatic
            && Reachable(method).SelectMany(Instructions).Any(instruction => instruction.OpCode.OperandType == OperandType.InlineField
                && instruction.Operand is FieldDefinition { IsStatic: true, RVA: 0 } field
                && field.DeclaringType != type));

    /// <inheritdoc cref="UnsignedOperands"/>
    public static IEnumerable<MemberReference> SignedArithmeticOnUnsigned(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody && UnsignedOperands.ReachSignedOperation(method));

    /// <summary>These do run, but they would outlive a simulated power cut and be shared between boards.</summary>
    public static IEnumerable<MemberReference> MutableStaticFields(TypeDefinition type) =>
        type.Fields.Where(field => field.IsStatic && !field.IsLiteral && !field.IsInitOnly && !IsDelegateCache(type));

    private static bool IsDelegateCache(TypeDefinition type) => type.Name is "<>c" or "<>O";

    private static IEnumerable<MemberReference> Members(TypeDefinition type) => [type, .. type.Fields, .. type.Methods];

    private static IEnumerable<MemberReference> MethodsWith(TypeDefinition type, Func<Instruction, bool> isAtFault) =>
        type.Methods.Where(method => Instructions(method).Any(isAtFault));

    private static IEnumerable<Instruction> Instructions(MemberReference member) =>
        member is MethodDefinition { HasBody: true } method ? method.Body.Instructions.AsEnumerable() : [];

    private static IEnumerable<TypeDefinition> BaseTypes(TypeDefinition type) =>
        type.BaseType is TypeDefinition baseType ? [baseType, .. BaseTypes(baseType)] : [];

    private static HashSet<MethodDefinition> Reachable(MethodDefinition start)
    {
        HashSet<MethodDefinition> found = [];
        Visit(start);
        return found;

        void Visit(MethodDefinition method)
        {
            foreach (Instruction instruction in found.Add(method) ? Instructions(method) : [])
            {
                if (instruction.Operand is MethodDefinition callee)
                {
                    Visit(callee);
                }
            }
        }
    }

    private static IEnumerable<TypeReference> TypesUsedBy(MemberReference member)
    {
        IEnumerable<TypeReference> inDefinition = member switch
        {
            TypeDefinition type => [type.BaseType, .. type.Interfaces.Select(face => face.InterfaceType)],
            MethodDefinition { HasBody: true } method => method.Body.Variables.Select(local => local.VariableType),
            _ => [],
        };
        return Instructions(member).Select(instruction => instruction.Operand).Append(member).SelectMany(TypesNamedBy)
            .Concat(inDefinition).SelectMany(WithElementTypes);
    }

    private static IEnumerable<TypeReference> TypesNamedBy(object operand) => operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        MethodReference method =>
            [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)],
        _ => [],
    };

    private static IEnumerable<TypeReference> WithElementTypes(TypeReference? type) =>
        type == null ? [] : [type, .. WithElementTypes((type as TypeSpecification)?.ElementType)];
}
