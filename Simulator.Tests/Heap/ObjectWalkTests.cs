using System.Collections;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>The sizes that are expected here are those of such objects in the heap of an emulated ESP32.</summary>
[TestClass]
public sealed class ObjectWalkTests
{
    [TestMethod]
    public void EachKindOfObjectHasItsSizeOnTheChip()
    {
        Assert.AreEqual(12, Bytes(new object()));
        Assert.AreEqual(24, Bytes((byte)8));
        Assert.AreEqual((24, 36), (Bytes(new byte[4]), Bytes(new byte[5])));
        Assert.AreEqual(36, Bytes(new int[4]));
        Assert.AreEqual(72, Bytes(new object[4]));
        Assert.AreEqual((12, 24), (Bytes("a literal of any length"), Bytes(new string('x', 3))));
        Assert.AreEqual(36, Bytes(new Action(GC.Collect)));
        Assert.AreEqual((48 + 72, 48 + 180), (Bytes(new ArrayList()), Bytes(new ArrayList(new object[12]))));
    }

    [TestMethod]
    public void InheritedFieldsAndDelegatesTargetsCountAndASharedObjectCountsOnce()
    {
        byte[] shared = new byte[100];
        Derived target = new() { Reference = shared };
        Derived holder = new() { Reference = new Func<string>(target.ToString), Other = shared };
        target.Other = holder;

        Assert.AreEqual((2 * 48) + 36 + 120, Bytes(holder));
    }

    [TestMethod]
    public void AnObjectOfUnknownSizeIsNotPassedOver() => Assert.Contains(
        "Base.Reference holds a System.Random",
        Assert.ThrowsExactly<NotSupportedException>(() => Bytes(new Base { Reference = new Random() })).Message);

    [TestMethod]
    public void ABenchsCountFollowsWhatItsFirmwareHolds()
    {
        int plain = new Bench("devkitc-hd44780", "matrix-orbital", edits: ["keys.buttons=36"]).Heap.Free;
        int withAnotherPin = new Bench("devkitc-hd44780", "matrix-orbital", edits: ["keys.buttons=36,39"]).Heap.Free;

        Assert.IsInRange(250, 400, plain - withAnotherPin);
    }

    private static int Bytes(object item) => ObjectWalk.From([("test", item)]).Sum(found => found.Bytes);

    private class Base
    {
        public object Reference;
    }

    private sealed class Derived : Base
    {
        public object Other;

        public long Number { get; set; }
    }
}
