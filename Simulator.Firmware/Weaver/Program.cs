using Mono.Cecil;
using Mono.Cecil.Cil;
using NanoBackpack.Simulator.Weaver;

const string Marker = "NanoBackpack.Woven";

if (args is not [string path, string references, string namespaces])
{
    Console.Error.WriteLine("usage: Simulator.Weaver ASSEMBLY LIST-OF-REFERENCES NAMESPACE[,NAMESPACE...]");
    return 2;
}

using DefaultAssemblyResolver resolver = new();
foreach (string? folder in File.ReadLines(references).Select(Path.GetDirectoryName).Distinct())
{
    resolver.AddSearchDirectory(folder);
}

using ModuleDefinition module = ModuleDefinition.ReadModule(path, new ReaderParameters
{
    AssemblyResolver = resolver,
    InMemory = true,
    SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false),
});
if (module.Resources.Any(resource => resource.Name == Marker))
{
    return 0;
}

try
{
    MethodWeaver weaver = new(module);
    foreach (MethodDefinition method in module.GetTypes().Where(IsChosen).SelectMany(type => type.Methods))
    {
        weaver.Weave(method);
    }
}
catch (NotSupportedException error)
{
    Console.Error.WriteLine($"{path}: error: {error.Message}");
    return 1;
}

module.Resources.Add(new EmbeddedResource(Marker, ManifestResourceAttributes.Private, []));
module.Write(path, new WriterParameters { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
return 0;

bool IsChosen(TypeDefinition type) => type.IsNested
    ? IsChosen(type.DeclaringType)
    : type.FullName != ReasonCalls.Class
        && namespaces.Split(',').Any(chosen => $"{type.Namespace}.".StartsWith($"{chosen}.", StringComparison.Ordinal));
