using System.Reflection;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>What a virtual board's firmware would hold in an ESP32's managed heap at this moment, after a collection.</summary>
internal sealed class HeapCount(VirtualBoard board)
{
    /// <summary>The whole managed heap of the emulated ESP32.</summary>
    public const int Total = 110_556;

    /// <summary>What must stay free, as room for garbage and for published runtimes whose heap may be smaller.</summary>
    public const int Floor = 32_768;

    private const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    public static int Tables => AssemblyTables.All.Sum(assembly => assembly.Bytes);

    public IReadOnlyList<LiveObject> Objects { get; } =
    [
        .. ObjectWalk.From([("Main", board.Backpack), .. AssemblyTables.StaticFields.Select(StaticRoot)]),
        new("(runtime)", "threads and events", LibraryObjects.Runtime),
        new("(libraries)", "static objects", LibraryObjects.Statics),
        new("(compiler)", "array initialisers", AssemblyTables.ArrayInitialiserCount * HeapBlocks.Size),
    ];

    public int Free => Total - Tables - Objects.Sum(item => item.Bytes);

    /// <summary>A table of the fields that hold the most, each with the number and the type of its objects.</summary>
    public string Largest(int lines = 30) => string.Join('\n', (
        from item in Objects
        group item.Bytes by (item.Holder, item.Type) into same
        orderby same.Sum() descending
        select $"{same.Sum(),8:N0} {same.Count(),4}  {same.Key.Holder}: {same.Key.Type}").Take(lines));

    private static (string, object) StaticRoot((string Type, string Field) name)
    {
        FieldInfo field = typeof(Backpack).Assembly.GetType(name.Type, throwOnError: true).GetField(name.Field, AnyStatic);
        return ($"{field.DeclaringType.Name}.{field.Name}", HeapBlocks.IsInline(field.FieldType) ? null : field.GetValue(null));
    }
}
