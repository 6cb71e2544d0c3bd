using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NanoBackpack.Simulator.Weaver;

/// <summary>Makes each straight run of a method's instructions add its price to the thread's count.</summary>
internal sealed class MethodWeaver
{
    private const string RuntimeAssembly = "Simulator.Esp32";
    private const string RuntimeNamespace = "NanoBackpack.Simulator.Esp32.Interpreter";
    private const string ReasonsClass = "NanoBackpack.Simulator.Esp32.Reasons";

    private readonly ModuleDefinition _module;
    private readonly MethodReference _enter;
    private readonly MethodDefinition _nameNext;
    private readonly TypeDefinition _arrayCalls;

    public MethodWeaver(ModuleDefinition module)
    {
        _module = module;
        ModuleDefinition runtime = module.Assembly.Name.Name == RuntimeAssembly
            ? module
            : module.AssemblyResolver.Resolve(new AssemblyNameReference(RuntimeAssembly, null)).MainModule;
        _enter = module.ImportReference(
            runtime.GetType(RuntimeNamespace, "InstructionCount").Methods.Single(method => method.Name == "Enter"));
        _nameNext = runtime.GetType(ReasonsClass).Methods.Single(method => method.Name == "NameNext");
        _arrayCalls = runtime.GetType(RuntimeNamespace, "ArrayCalls");
    }

    public void Weave(MethodDefinition method)
    {
        // .NET runs a static constructor once for all boards, and so for whichever happens to come first.
        if (!method.HasBody || method is { IsConstructor: true, IsStatic: true })
        {
            return;
        }

        MethodBody body = method.Body;
        HashSet<Instruction> free = ReasonCalls.Statements(method);
        body.SimplifyMacros();
        List<(Instruction First, int Price)> runs = Runs(body, free);
        int entryPrice = Prices.OfEntering(body);

        VariableDefinition count = new(_enter.ReturnType);
        body.Variables.Add(count);
        ILProcessor il = body.GetILProcessor();
        foreach ((Instruction first, int price) in runs)
        {
            Precede(il, first, Add(count, price));
        }

        foreach (Instruction call in body.Instructions.Where(IsArrayCall).ToArray())
        {
            (call.OpCode, call.Operand) = (OpCodes.Call, CountingVersion((MethodReference)call.Operand));
            Precede(il, call, [Instruction.Create(OpCodes.Ldloc, count)]);
        }

        foreach ((Instruction call, string subject) in ReasonCalls.Checks(method))
        {
            Precede(il, call, [Instruction.Create(OpCodes.Ldstr, subject), Instruction.Create(OpCodes.Call, _module.ImportReference(_nameNext))]);
        }

        Instruction start = body.Instructions[0];
        il.InsertBefore(start, Instruction.Create(OpCodes.Ldstr, $"{method.DeclaringType.Name}.{method.Name}"));
        il.InsertBefore(start, Instruction.Create(OpCodes.Call, _enter));
        il.InsertBefore(start, Instruction.Create(OpCodes.Stloc, count));
        Array.ForEach(Add(count, entryPrice), instruction => il.InsertBefore(start, instruction));
        body.OptimizeMacros();
    }

    // A run also ends at a call, so that the callee finds the clock as it should be, and an exception skips the rest.
    private static List<(Instruction First, int Price)> Runs(MethodBody body, HashSet<Instruction> free)
    {
        HashSet<Instruction> firsts =
        [
            body.Instructions[0],
            .. body.Instructions.Select(instruction => instruction.Operand).OfType<Instruction>(),
            .. body.Instructions.Select(instruction => instruction.Operand).OfType<Instruction[]>().SelectMany(cases => cases),
            .. body.Instructions.Where(instruction => instruction.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Meta))
                .Select(instruction => instruction.Next),
        ];
        List<(Instruction First, int Price)> runs = [];
        foreach (Instruction instruction in body.Instructions)
        {
            if (firsts.Contains(instruction))
            {
                runs.Add((instruction, 0));
            }

            runs[^1] = (runs[^1].First, runs[^1].Price + (free.Contains(instruction) ? 0 : Prices.Of(instruction)));
        }

        return runs;
    }

    private static Instruction[] Add(VariableDefinition count, long price) =>
    [
        Instruction.Create(OpCodes.Ldloc, count),
        Instruction.Create(OpCodes.Ldloc, count),
        Instruction.Create(OpCodes.Ldind_I8),
        Instruction.Create(OpCodes.Ldc_I8, price),
        Instruction.Create(OpCodes.Add),
        Instruction.Create(OpCodes.Stind_I8),
    ];

    // Branches, handlers and line numbers point at the old instruction, so it becomes the first of the new ones.
    private static void Precede(ILProcessor il, Instruction old, Instruction[] added)
    {
        Instruction moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (old.OpCode, old.Operand);
        (old.OpCode, old.Operand) = (added[0].OpCode, added[0].Operand);
        il.InsertAfter(old, moved);
        Array.ForEach(added[1..], instruction => il.InsertBefore(moved, instruction));
    }

    private static bool IsArrayCall(Instruction instruction) => instruction.Operand
        is MethodReference { DeclaringType.FullName: "System.Array", Name: "Copy" or "CopyTo" or "Clear" or "IndexOf" };

    private MethodReference CountingVersion(MethodReference call)
    {
        int parameters = call.Parameters.Count + (call.HasThis ? 2 : 1);
        MethodReference version = _module.ImportReference(
            _arrayCalls.Methods.SingleOrDefault(method => method.Name == call.Name
                && method.Parameters.Count == parameters
                && method.HasGenericParameters == call.IsGenericInstance)
            ?? throw new NotSupportedException($"{_arrayCalls.Name} has no version of {call}, so it cannot be counted."));
        return call is GenericInstanceMethod generic
            ? new GenericInstanceMethod(version) { GenericArguments = { generic.GenericArguments[0] } }
            : version;
    }
}
