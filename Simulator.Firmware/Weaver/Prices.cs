using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoBackpack.Simulator.Weaver;

/// <summary>
/// The x86-64 instructions that nanoCLR spends on each piece of byte code. They come from callgrind's counts of short
/// loops, such as the benchmarks' "Operation" rows. <c>Firmware.Benchmarks/run</c> checks them against every row.
/// </summary>
internal static class Prices
{
    private const string SpanByte = "System.SpanByte";
    private const string NativeNamespace = "NanoBackpack.Simulator.Esp32.Native";

    private const int Move = 28;
    private const int Local = 46;
    private const int FieldAccess = 115;

    // Each includes its return. No call is inlined, because the firmware turns that off.
    private const int InstanceCall = 425;
    private const int StaticCall = 405;
    private const int VirtualCall = 540;

    private const int NewObject = 750;
    private const int NewField = 130;

    // A struct lives on the heap, and loading one makes a copy there.
    private const int StructCopy = 490;
    private const int StructLocal = 360;
    private const int StructField = 175;

    /// <summary>What a method costs before its first instruction, beyond the call.</summary>
    public static int OfEntering(MethodBody body) =>
        body.Variables.Sum(local => OfStruct(local.VariableType, StructLocal) ?? Local);

    /// <summary>Takes instructions in their long forms.</summary>
    public static int Of(Instruction instruction) => (instruction.OpCode.Code, instruction.Operand) switch
    {
        (Code.Nop or Code.Ret, _) => 0,
        (Code.Ldnull or Code.Pop or Code.Ldc_I4, _) => 17,
        (Code.Ldloc, VariableReference local) => OfStruct(local.VariableType, StructCopy) ?? Move,
        (Code.Ldarg, ParameterDefinition { Index: >= 0 } argument) => OfStruct(argument.ParameterType, StructCopy) ?? Move,
        (Code.Ldfld or Code.Ldsfld, FieldReference field) => FieldAccess + (OfStruct(field.FieldType, StructCopy) ?? 0),
        (_, FieldReference) => FieldAccess,

        (Code.And or Code.Or or Code.Xor or Code.Not, _) => 20,
        (Code.Sub or Code.Mul or Code.Neg or Code.Shl or Code.Shr or Code.Shr_Un, _) => 34,
        (Code.Add or Code.Div or Code.Div_Un or Code.Rem or Code.Rem_Un or Code.Ldc_I8 or Code.Ldc_R8, _) => 53,
        (Code.Ceq or Code.Cgt or Code.Cgt_Un or Code.Clt or Code.Clt_Un, _) => 86,
        _ when Is(instruction, "conv.") || Is(instruction, "ldind.") || Is(instruction, "stind.") => 50,

        (Code.Br, _) => 35,
        (Code.Brtrue or Code.Brfalse or Code.Switch, _) => 65,
        (Code.Leave or Code.Endfinally, _) => 255,
        (Code.Throw or Code.Rethrow, _) => 1500,
        _ when instruction.OpCode.FlowControl == FlowControl.Cond_Branch => 100,

        (Code.Ldlen, _) => 40,
        (Code.Stelem_Ref, _) => 500,
        _ when Is(instruction, "ldelem") => 105,
        _ when Is(instruction, "stelem") => 120,

        (Code.Ldstr or Code.Unbox_Any, _) => 205,
        (Code.Box or Code.Castclass or Code.Initobj, _) => 340,
        (Code.Newarr or Code.Isinst, _) => 420,

        (Code.Call or Code.Callvirt, MethodReference method) => OfCall(method),
        (Code.Newobj, MethodReference { DeclaringType.FullName: SpanByte }) => 2570,
        (Code.Newobj, MethodReference constructor) => NewObject + (NewField * Fields(constructor.DeclaringType)),
        _ => Move,
    };

    private static bool Is(Instruction instruction, string prefix) =>
        instruction.OpCode.Name.StartsWith(prefix, StringComparison.Ordinal);

    private static int OfCall(MethodReference call) => call.Resolve() switch
    {
        { DeclaringType.BaseType.FullName: "System.MulticastDelegate" } => 330,
        { DeclaringType.Namespace: NativeNamespace } method => OfNativeCall(method),
        { } method when IsCoreLibrary(method.DeclaringType) => OfLibraryCall(method),
        { IsVirtual: true } => VirtualCall,
        { IsStatic: true } or { IsConstructor: true } => StaticCall,
        _ => InstanceCall,
    };

    // These stand for the runtime's C++, so nothing in them is woven.
    private static int OfNativeCall(MethodDefinition method) => (method.DeclaringType.Name, method.Name) switch
    {
        // With the woven method around it, each of these costs what the real call does on an emulated ESP32, at about 1.6
        // Xtensa instructions to one counted. The real Toggle is itself native, so that method is its whole price.
        ("INativePin", "Toggle") => 0,
        ("INativeSpi", "WriteWords") => 1450,
        ("INativeSpi", "Transfer") => 700,

        // The other prices are those of the benchmarks' stand-ins.
        ("INativeI2c", "Transmit") => 1900,
        ("INativeUart", "Read") => 2100,
        ("INativeChip", "ReadMicroseconds") => 1000,
        ("Ambient", _) => 520,

        // An estimate, and in no benchmark: it looks for its result's type by name, among all that are loaded.
        ("INativePulseCounter", "Read") => 15_000,
        _ => 600,
    };

    private static bool IsCoreLibrary(TypeDefinition type) =>
        type.FullName == SpanByte || type.Module.Assembly.Name.Name.StartsWith("System", StringComparison.Ordinal);

    // What grows with an array's length is added as the code runs, by ArrayCalls.
    private static int OfLibraryCall(MethodDefinition method) => (method.DeclaringType.Name, method.Name) switch
    {
        ("Object", ".ctor") => StaticCall,
        ("Array", "IndexOf") => 1640,
        ("Array", "Copy") when method.Parameters.Count == 5 => 705,
        ("Array", "Copy" or "CopyTo") => 1700,
        ("Array", "Clear") or ("BitConverter", _) or ("Monitor", _) => 640,
        ("SpanByte", "get_Length" or "get_IsEmpty") => 485,
        ("SpanByte", "get_Item" or "set_Item") => 1040,
        ("SpanByte", ".ctor") => 1850,
        ("SpanByte", "op_Implicit") => 2240,
        ("SpanByte", "Slice") => 3800,
        ("SpanByte", _) => throw new NotSupportedException($"{method} goes byte by byte on nanoCLR. Use Array.Copy."),
        (_, "ToString") => 8200,
        _ => 950,
    };

    private static int? OfStruct(TypeReference type, int price) =>
        type is { IsValueType: true, IsPrimitive: false } && !type.Resolve().IsEnum ? price + (StructField * Fields(type)) : null;

    // CoreLibrary's span holds an array, a start and a length.
    private static int Fields(TypeReference type) =>
        type.FullName == SpanByte ? 3 : type.Resolve().Fields.Count(field => !field.IsStatic);
}
