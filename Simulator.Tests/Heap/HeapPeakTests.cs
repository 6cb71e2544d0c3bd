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

    // These are how far the emulated ESP32's free heap falls below the count, for stack frames and what they hold. They were
    // measured on the deepest calls that open a file, and rounded up (README.md).
    internal const int UsingAFile = 4900;
    private const int WithoutAFile = 4000;

    private const string LargestSize = "40x16";

    private static readonly Lazy<byte[]> EverySection = new(SaveEverySection);

    // Each face takes most at the largest size that it is used for. The rest are the usual size, and the dearest options.
    public static IEnumerable<(string, string)> Cases =>
    [
        .. from protocol in Lists.Protocols
           from size in new[] { "20x4", LargestSize }
           select (protocol, $"display.size = {size}"),
        .. from size in new[] { "16x2", "20x8", "31x10", "40x13", LargestSize }
           from options in new[] { "", "; keys.touch_buttons = yes; display.unlit = #202020" }
           select ("auto", $"display.size = {size}{options}"),
        ("terminal", "display.size = 80x40"),
    ];

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheFloorHoldsInASaveAndWhileEveryItemIsReadAndWritten(string protocol, string edits)
    {
        Bench bench = Fullest(protocol, edits);
        ServiceBench service = new(bench);
        ServiceClient client = service.Open();
        AssertFloor(bench, UsingAFile, "open");
        bench.Machine.Flash.LargestBuffer = 0;
        int tag = 100;
        foreach (Item item in new[] { Item.Info, Item.BoardFile, Item.Settings })
        {
            Assert.AreEqual(Answer.Done, service.Exchange(tag++, Request.Read, Frames.Part(item, 0, 0, [])).Kind);
            AssertFloorBetweenPieces(bench, $"reading {item}");
        }

        client.Write(Item.Settings, client.Read(Item.Settings));
        client.Write(Item.BoardFile, client.Read(Item.BoardFile));
        byte[] firstPart = Frames.Part(Item.DefaultBoardFile, 0, IniReader.MaxBytes, new byte[Frames.MaxPart]);
        Assert.AreEqual(Answer.Done, service.Exchange(tag, Request.Write, firstPart).Kind);
        AssertFloorBetweenPieces(bench, "writing");

        bench.Board.Backpack.Services.Eeprom.Common.Write(CommonSettings.Contrast, 1);
        bench.Wait(1000);
        Assert.AreEqual(1, bench.Counters.Saves);
        AssertFloorBetweenPieces(bench, "saving");
    }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void TheFloorHoldsWithTheMenuOpen(string protocol, string edits)
    {
        Bench bench = Fullest(protocol, edits);
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        AssertFloor(bench, WithoutAFile, "listening");
        owner.Next();
        owner.Pick("Protocol");
        AssertFloor(bench, WithoutAFile, "choosing");
        owner.Pick("serlcd", "9600");
        Assert.StartsWith("Saving", owner.Page);
        AssertFloor(bench, UsingAFile, "saving");
    }

    private static void AssertFloorBetweenPieces(Bench bench, string situation)
    {
        Assert.IsLessThanOrEqualTo(LongestPiece, bench.Machine.Flash.LargestBuffer, situation);
        AssertFloor(bench, WithoutAFile, situation);
    }

    private static void AssertFloor(Bench bench, int unseen, string situation)
    {
        HeapCount heap = bench.Heap;
        Assert.IsGreaterThanOrEqualTo(HeapCount.Floor, heap.Free - unseen, $"{situation}. The largest objects:\n{heap.Largest()}");
    }

    private static Bench Started(string protocol, string edits) =>
        new("devkitc-st7796", protocol, 115_200, cpu: 0, edits: edits.Split("; "));

    private static Bench Fullest(string protocol, string edits)
    {
        Bench bench = Started(protocol, edits);
        bench.Machine.Flash.Put(SettingsStore.FirstFile, EverySection.Value);
        bench.PowerCycle();
        return bench;
    }

    private static byte[] SaveEverySection()
    {
        Eeprom all = new();
        foreach (string protocol in Lists.Protocols)
        {
            SettingsFormat.Read(SettingsFormat.Write(Started(protocol, $"display.size = {LargestSize}").Board.Backpack.Services.Eeprom, 0, 0), all);
        }

        return SettingsFormat.Write(all, 0, 0);
    }
}
