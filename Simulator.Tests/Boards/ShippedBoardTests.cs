using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class ShippedBoardTests
{
    public static IEnumerable<string> Names => ShippedBoards.Names;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void EveryWireIsDescribed(string name)
    {
        IReadOnlyList<WiringRow> rows = WiringTable.Of(ShippedBoards.Read(name));

        CollectionAssert.AllItemsAreUnique(rows.Select(row => row.ConnectsTo).ToArray());
    }
}
