using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols;

namespace NanoBackpack.Simulator.Tests.Heap;

[TestClass]
public sealed class HeapFloorTests
{
    private const string ReportVariable = "HEAP_REPORT";

    public static IEnumerable<string> Boards => ShippedBoards.Names;

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void TheFloorHoldsInEveryProtocol(string board)
    {
        foreach (string protocol in ProtocolsOf(board))
        {
            Bench bench = new(board, protocol, cpu: 0);
            bench.AssertHeapFloor($"{protocol}, at start-up");

            ProbeScript script = ProtocolProfile.Of(protocol).ProbeScripts[0];
            bench.Send(script.Prelude, script.Queries.Select(query => query.Request), script.Frame(bench.Board.Wiring, 0));
            bench.PressBoot();
            bench.AssertHeapFloor($"{protocol}, in use and with the status showing");
        }
    }

    /// <summary>Writes the free heap of each board and protocol, and the largest objects, to the file that HEAP_REPORT names.</summary>
    [TestMethod]
    public void WriteTheHeapReport()
    {
        string path = Environment.GetEnvironmentVariable(ReportVariable);
        if (string.IsNullOrEmpty(path))
        {
            Assert.Inconclusive($"Set {ReportVariable} to the path of the file to write.");
        }

        (string Name, HeapCount Heap)[] counts =
        [
            .. from board in Boards
               from protocol in ProtocolsOf(board)
               let heap = new Bench(board, protocol, cpu: 0).Heap
               orderby heap.Free
               select ($"{board}, {protocol}", heap),
        ];
        File.WriteAllLines(
            Path.GetFullPath(path, Repository.PathOf("")),
            [
                $"Free bytes after start-up, of {HeapCount.Total:N0}",
                .. counts.Select(count => $"{count.Heap.Free,8:N0}  {count.Name}"),
                $"\nThe assemblies' tables: {HeapCount.Tables:N0}",
                .. AssemblyTables.All.Select(assembly => $"{assembly.Bytes,8:N0}  {assembly.Name}"),
                .. counts.Select(count => $"\nThe largest objects of {count.Name}: bytes, number, holder and type\n{count.Heap.Largest()}"),
            ]);
        Assert.IsNotEmpty(counts);
    }

    private static IEnumerable<string> ProtocolsOf(string board) =>
        BoardFile.Parse(ShippedBoards.Read(board)).Display.Has(PanelAbilities.Pixels) ? Lists.Protocols : Lists.TextProtocols;
}
