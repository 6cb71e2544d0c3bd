using System.Collections;
using System.Device.Gpio;
using System.Reflection;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <param name="Holder">The field by which the object was first reached, as "Class.field".</param>
/// <param name="Type">The name of its type.</param>
/// <param name="Bytes">Its own size on an ESP32.</param>
internal sealed record LiveObject(string Holder, string Type, int Bytes);

/// <summary>Finds the objects that a collection would keep.</summary>
internal static class ObjectWalk
{
    public static List<LiveObject> From(IEnumerable<(string Holder, object Item)> roots)
    {
        List<LiveObject> found = [];
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Queue<(string Holder, object Item)> waiting = new(roots);
        while (waiting.TryDequeue(out (string Holder, object Item) next))
        {
            // nanoCLR makes a new object each time that it loads a literal, where .NET shares one.
            if (next.Item == null || !(seen.Add(next.Item) || (next.Item is string text && HeapBlocks.IsLiteral(text))))
            {
                continue;
            }

            Type type = next.Item.GetType();
            found.Add(new LiveObject(next.Holder, type.Name, LibraryObjects.BytesOf(type) ?? HeapBlocks.BytesOf(next.Item)));
            foreach ((string, object) held in HeldBy(next.Item, next.Holder))
            {
                waiting.Enqueue(held);
            }
        }

        return found;
    }

    private static IEnumerable<(string, object)> HeldBy(object item, string holder) => item switch
    {
        string => [],
        Array array when HeapBlocks.IsInline(array.GetType().GetElementType()) => [],
        Array or ArrayList => ((IEnumerable)item).Cast<object>().Select(element => (holder.TrimEnd('[', ']') + "[]", element)),
        Delegate { HasSingleTarget: false } many => many.GetInvocationList().Select(one => (holder, (object)one)),
        Delegate one => [(holder, one.Target)],

        // The library keeps every open pin, even one that the firmware has let go of.
        GpioController => Fields(item).SelectMany(field => (GpioPin[])field.Item2).Select(pin => ("GpioController.pins", (object)pin)),
        _ when LibraryObjects.BytesOf(item.GetType()) != null || HeapBlocks.IsInline(item.GetType()) => [],
        _ when item.GetType() == typeof(object) || item.GetType().Namespace?.StartsWith("NanoBackpack", StringComparison.Ordinal) == true =>
            Fields(item),
        _ => throw new NotSupportedException($"{holder} holds a {item.GetType()}. Enter its size in {nameof(LibraryObjects)}."),
    };

    private static IEnumerable<(string, object)> Fields(object item) =>
        from FieldInfo field in HeapBlocks.FieldsOf(item.GetType())
        where !HeapBlocks.IsInline(field.FieldType)
        select ($"{field.DeclaringType.Name}.{field.Name}", field.GetValue(item));
}
