using NanoBackpack.Benchmarks.Workloads;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>
/// Runs on the benchmarks' stand-in chip, which allocates nothing itself. It runs alone, because .NET's count of a
/// thread's bytes jumps when another thread collects.
/// </summary>
[TestClass]
[DoNotParallelize]
public class AllocationTests
{
    public static IEnumerable<(string, string)> Cases => Lists.TextProtocolsOnBoards
        .Select(pair => (pair.Board, pair.Protocol))
        .Concat(Lists.PixelProtocols.Select(protocol => ("cyd", protocol)));

    [TestMethod]
    [DynamicData(nameof(Cases))]
    [DataRow("cyd", "matrix-orbital")]
    public void NoCommandAllocates(string board, string protocol) => Assert.AreEqual("", Allocators(board, protocol, _ => { }));

    [TestMethod]
    public void ACommandThatAllocatesOnlyOnceIsCaught()
    {
        Assert.AreEqual("echo", Allocators("devkitc-st7032", "mpth", tables =>
        {
            byte[] buffer = null;
            int echo = tables[0].Commands().Single(command => command.Name == "echo").Row;
            tables[0].Run += (row, _, _) => buffer ??= row == echo ? new byte[1] : null;
        }));
    }

    // .NET allocates as it first runs a method, so a twin board goes first. On the second, every byte counts.
    private static string Allocators(string board, string protocol, Action<CommandTable[]> tamper)
    {
        Bench bench = new(board, protocol);
        SortedSet<string> names = [];
        for (int twin = 0; twin < 2; twin++)
        {
            names.Clear();
            Rig rig = new(ShippedBoards.Read(board), protocol, 115_200);
            tamper(rig.Backpack.Device.Tables);

            foreach ((string name, byte[] stream) in Streams(bench))
            {
                if (BytesAllocated(rig, stream) > 0)
                {
                    names.Add(name);
                }
            }

            Assert.IsNull(rig.Backpack.Counters.LastFault);
        }

        return string.Join(' ', names);
    }

    // Each command eight times. Data or text follows it, and a zero that ends any mode.
    private static IEnumerable<(string Name, byte[] Stream)> Streams(Bench bench)
    {
        Random random = new(2026);
        return from table in bench.Board.Backpack.Device.Tables
               from command in table.Commands().Where(OpensNothing)
               from round in Enumerable.Range(0, 8)
               select (command.Name, Bench.Bytes(Noise.Structured(random, [table], 1, other => other == command), "Aaaa\0"));
    }

    // A colour panel's start-up reopens its bus, and a command that shows a message makes it as the splash does.
    private static bool OpensNothing(DeclaredCommand command) =>
        Noise.KeepsTheLinkUp(command) && command.Name != "panel-reset" && !command.Name.StartsWith("show-", StringComparison.Ordinal);

    private static long BytesAllocated(Rig rig, byte[] stream)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        rig.Feed(stream);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        // Time for time-outs, and for what does allocate, rarely: a save, and a look at a colour panel's registers.
        for (int step = 0; step < 2; step++)
        {
            rig.Chip.Now += 61_000_000;
            rig.CatchUp();
        }

        return allocated;
    }
}
