using System.Collections;
using System.Reflection;
using System.Text;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>The size of a .NET object's counterpart in the heap of a 32-bit nanoCLR, which is made of blocks.</summary>
internal static class HeapBlocks
{
    /// <summary>A block is an object's header, a field of any type, or an element of an array of references.</summary>
    public const int Size = 12;

    private const int ArrayHeader = 20;
    private const int DelegateBytes = 36;
    private const int ArrayListFields = 3;
    private const int ArrayListCapacity = 4;

    public static int RoundUp(int bytes) => (bytes + Size - 1) / Size * Size;

    /// <summary>The object's own bytes, without those of the objects that it refers to.</summary>
    public static int BytesOf(object item) => item switch
    {
        // A literal's characters stay in flash.
        string text => IsLiteral(text) ? Size : RoundUp(Size + Encoding.UTF8.GetByteCount(text) + 1),
        Array array => ArrayBytes(array.Length, ElementBytes(array.GetType().GetElementType())),
        Delegate { HasSingleTarget: false } many => RoundUp((2 * Size) + (Size * many.GetInvocationList().Length)),
        Delegate => DelegateBytes,
        ArrayList list => Size + (Size * ArrayListFields) + ArrayBytes(CapacityFor(list.Count), Size),

        // The number in a box counts as its one field.
        _ => Size + (Size * (IsInline(item.GetType()) ? 1 : FieldsOf(item.GetType()).Count())),
    };

    public static bool IsLiteral(string text) => ReferenceEquals(string.IsInterned(text), text);

    /// <summary>Whether a value lies in the block of its field. A struct does not: it is an object of its own.</summary>
    public static bool IsInline(Type type) => type.IsPrimitive || type.IsEnum || type == typeof(DateTime) || type == typeof(TimeSpan);

    /// <summary>The instance fields of a type and of its bases.</summary>
    public static IEnumerable<FieldInfo> FieldsOf(Type type) => type == null
        ? []
        : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            .Concat(FieldsOf(type.BaseType));

    private static int ArrayBytes(int length, int elementBytes) => RoundUp(ArrayHeader + (length * elementBytes));

    private static int ElementBytes(Type type) => type switch
    {
        { IsEnum: true } => ElementBytes(type.GetEnumUnderlyingType()),
        { IsPrimitive: true } => Buffer.ByteLength(Array.CreateInstance(type, 1)),
        _ => Size,
    };

    // nanoFramework's list grows by half, where .NET's doubles.
    private static int CapacityFor(int count)
    {
        int capacity = ArrayListCapacity;
        while (capacity < count)
        {
            capacity += capacity / 2;
        }

        return capacity;
    }
}
