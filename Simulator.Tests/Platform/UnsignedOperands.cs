using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>
/// A cast from uint to int, or ulong to long, compiles to nothing, and nanoCLR chooses signed or unsigned arithmetic
/// by the type that the left operand was loaded with. So <c>(int)someUint / 2</c> divides without sign.
/// </summary>
internal static class UnsignedOperands
{
    /// <summary>Follows the evaluation stack through straight-line code, noting which values are unsigned.</summary>
    public static bool ReachSignedOperation(MethodDefinition method)
    {
        method.Body.SimplifyMacros();
        Stack<bool> stack = new();
        foreach (Instruction instruction in method.Body.Instructions)
        {
            bool isLeftUnsigned = false;
            for (int i = Pops(instruction); i > 0; i--)
            {
                stack.TryPop(out isLeftUnsigned);
            }

            Code code = instruction.OpCode.Code;
            if (isLeftUnsigned && code is Code.Shr or Code.Div or Code.Rem or Code.Conv_I8)
            {
                return true;
            }

            bool keepsType = code is Code.Add or Code.Sub or Code.Mul or Code.Shl or Code.Or or Code.Xor or Code.Dup;
            for (int i = Pushes(instruction); i > 0; i--)
            {
                stack.Push(keepsType ? isLeftUnsigned : LoadsUnsigned(instruction));
            }

            if (instruction.OpCode.FlowControl is FlowControl.Return or FlowControl.Throw)
            {
                stack.Clear();
            }
        }

        return false;
    }

    private static bool LoadsUnsigned(Instruction instruction)
    {
        TypeReference? loaded = (instruction.OpCode.Code, instruction.Operand) switch
        {
            (Code.Ldloc, VariableReference local) => local.VariableType,
            (Code.Ldarg, ParameterReference parameter) => parameter.ParameterType,
            (Code.Ldfld or Code.Ldsfld, FieldReference field) => field.FieldType,
            (Code.Call or Code.Callvirt, MethodReference callee) => callee.ReturnType,
            _ => null,
        };
        return loaded?.MetadataType is MetadataType.UInt32 or MetadataType.UInt64
            || instruction.OpCode == OpCodes.Ldelem_U4;
    }

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Varpop when instruction.Operand is IMethodSignature callee =>
            callee.Parameters.Count + (callee.HasThis && instruction.OpCode != OpCodes.Newobj ? 1 : 0),
        StackBehaviour.Pop0 or StackBehaviour.PopAll or StackBehaviour.Varpop => 0,
        StackBehaviour other => OperandCount(other),
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Varpush when instruction.Operand is IMethodSignature callee =>
            callee.ReturnType.MetadataType == MetadataType.Void ? 0 : 1,
        StackBehaviour other => OperandCount(other),
    };

    // The names list their operands, as in Popref_popi_popi.
    private static int OperandCount(StackBehaviour behaviour) => behaviour.ToString().Split('_').Length;
}
