using NanoBackpack.Boards;
using NanoBackpack.Service;
using NanoBackpack.Settings;
using NanoBackpack.Simulator.Service;
using NanoBackpack.Simulator.Tests.Menu;
using NanoBackpack.Simulator.Tests.Service;

namespace NanoBackpack.Simulator.Tests.Heap;

/// <summary>The floor while files are read and written, on the fullest board, with the settings of every protocol saved.</summary>
[TestClass]
public sealed class HeapPeakTests
{
    /// <summary>No file may pass through the heap in longer pieces than this.</summary>
    internal const int LongestPiece = 768;

    /// <summary>The pieces that a call holds, which the count cannot see. Stack frames come on top (docs/performance.md).</summary>
    internal const int InMidCall = 2 * LongestPiece;

    private const string LargestSize = "40x16";

    private static readonly Lazy<byte[]> EverySection = new(SaveEverySection);

    // The largest screen has the most cells, and the usual one has larger letters, whose tables are larger.
    public static IEnumerable<(string, string)> Cases =>
    [
        .. from protocol in Lists.Protocols
           from size in new[] { "16x2", "20x4", LargestSize }
           select (protocol, size),
        ("terminal", "80x40"),
    ];

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheFloorHoldsInASaveAndWhileEveryItemIsReadAndWritten(string protocol, string size)
    {
        Bench bench = Fullest(protocol, size);
        ServiceBench service = new(bench);
        ServiceClient client = service.Open();
        bench.Machine.Flash.LargestBuffer = 0;
        int tag = 100;
        foreach (Item item in new[] { Item.Info, Item.BoardFile, Item.Settings })
        {
            Assert.AreEqual(Answer.Done, service.Exchange(tag++, Request.Read, Frames.Part(item, 0, 0, [])).Kind);
            AssertFloorInMidCall(bench, $"reading {item}");
        }

        client.Write(Item.Settings, client.Read(Item.Settings));
        client.Write(Item.BoardFile, client.Read(Item.BoardFile));
        byte[] firstPart = Frames.Part(Item.DefaultBoardFile, 0, IniReader.MaxBytes, new byte[Frames.MaxPart]);
        Assert.AreEqual(Answer.Done, service.Exchange(tag, Request.Write, firstPart).Kind);
        AssertFloorInMidCall(bench, "writing");

        bench.Board.Backpack.Services.Eeprom.Common.Write(CommonSettings.Contrast, 1);
        bench.Wait(1000);
        Assert.AreEqual(1, bench.Counters.Saves);
        AssertFloorInMidCall(bench, "saving");
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheFloorHoldsWithTheMenuOpen(string protocol, string size)
    {
        Bench bench = Fullest(protocol, size);
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        bench.AssertHeapFloor("listening");
        owner.Next();
        owner.Pick("Protocol");
        bench.AssertHeapFloor("choosing");
    }

    private static void AssertFloorInMidCall(Bench bench, string situation)
    {
        HeapCount heap = bench.Heap;
        Assert.IsLessThanOrEqualTo(LongestPiece, bench.Machine.Flash.LargestBuffer, situation);
        Assert.IsGreaterThanOrEqualTo(HeapCount.Floor, heap.Free - InMidCall, $"{situation}. The largest objects:\n{heap.Largest()}");
    }

    private static Bench Started(string protocol, string size) =>
        new("devkitc-st7796", protocol, 115_200, cpu: 0, edits: [$"display.size = {size}"]);

    private static Bench Fullest(string protocol, string size)
    {
        Bench bench = Started(protocol, size);
        bench.Machine.Flash.Put(SettingsStore.FirstFile, EverySection.Value);
        bench.PowerCycle();
        return bench;
    }

    private static byte[] SaveEverySection()
    {
        Eeprom all = new();
        foreach (string protocol in Lists.Protocols)
        {
            SettingsFormat.Read(SettingsFormat.Write(Started(protocol, LargestSize).Board.Backpack.Services.Eeprom, 0, 0), all);
        }

        return SettingsFormat.Write(all, 0, 0);
    }
}
