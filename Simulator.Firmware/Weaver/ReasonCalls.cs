using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NanoBackpack.Simulator.Weaver;

/// <summary>Finds where the firmware explains a refusal, which only its desktop build does.</summary>
internal static class ReasonCalls
{
    public const string Class = "NanoBackpack.Core.Reason";

    /// <summary>The instructions of each statement that calls the class. A board does not run them, so they are free.</summary>
    public static HashSet<Instruction> Statements(MethodDefinition method)
    {
        HashSet<Instruction> found = [];
        foreach (Instruction call in method.Body.Instructions.Where(each => each.Operand is MethodReference { DeclaringType.FullName: Class }))
        {
            int start = method.DebugInformation.SequencePoints.LastOrDefault(point => !point.IsHidden && point.Offset <= call.Offset)?.Offset
                ?? throw new NotSupportedException($"{method.Name} has no debugging symbols, which show where its statements start.");
            found.UnionWith(method.Body.Instructions.Where(each => each.Offset >= start && each.Offset <= call.Offset));
        }

        return found;
    }

    /// <summary>Pairs each call of <c>Accepts</c> with its name in <c>[Checks]</c>. If their numbers differ, no name is trusted.</summary>
    public static (Instruction Call, string Subject)[] Checks(MethodDefinition method)
    {
        Instruction[] calls = [.. method.Body.Instructions.Where(each => each.Operand is MethodReference { Name: "Accepts" })];
        string[] subjects =
        [
            .. from attribute in method.CustomAttributes
               where attribute.AttributeType.Name == "ChecksAttribute"
               from subject in (CustomAttributeArgument[])attribute.ConstructorArguments[0].Value
               select (string)subject.Value,
        ];
        return calls.Length == subjects.Length ? [.. calls.Zip(subjects)] : [];
    }
}
