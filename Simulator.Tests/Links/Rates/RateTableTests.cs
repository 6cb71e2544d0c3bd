using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Panels;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Links.Rates;

/// <summary>Finds each text protocol's dearest ordinary command, and the rate that the protocol is good for.</summary>
[TestClass]
public class RateTableTests
{
    // A frame lets input pile up for a while, so a host must stay this far below the rate at which input is worked off.
    private const double SafeShare = 0.9;

    private static readonly int[] UsualBauds = [1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200];

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasEachProtocolsRates() => PerformancePage.AssertTable("Baud without a pause", Lists.TextProtocols.Select(Row));

    private static string[] Row(string protocol)
    {
        TestHost host = TestHost.Of(protocol);
        byte[][] frames = [.. Enumerable.Range(0, 7).Select(frame => host.RowByRow(HostFrames.Changing(frame, 20, 4)))];
        (string name, byte[][] samples) = Dearest(protocol);
        double rows = MostBaud(protocol, number => frames[number % frames.Length]);
        double? lines = Packets.AreUsedBy(protocol) ? null : MostBaud(protocol, LineRateTests.Line);
        double dearest = MostBaud(protocol, number => samples[number % samples.Length]);
        int goodFor = UsualBauds.Last(baud => baud <= SafeShare * new[] { rows, lines, dearest }.Min());
        return [$"`{protocol}`", RoundedDown(rows), RoundedDown(lines), $"`{name}`", RoundedDown(dearest), PerformancePage.Rounded(goodFor, 4)];
    }

    private static (string Name, byte[][] Samples) Dearest(string protocol)
    {
        (double Baud, string Name, byte[][] Samples)[] commands =
        [
            .. from command in OrdinaryCommands.Of(protocol)
               let bench = new Bench(Floods.Boards[0], protocol, 1_000_000)
               let baud = bench.SaturatedBaud(0.8, number => command.Samples[number % command.Samples.Length])
               orderby baud
               select (baud, command.Name, command.Samples),
        ];
        Console.WriteLine($"{protocol}: {string.Join(", ", commands.Take(10).Select(command => $"{command.Name} {command.Baud:N0}"))}");
        return (commands[0].Name, commands[0].Samples);
    }

    // The most that both boards keep up with. Half of it must do for an interpreter of half the speed.
    private static double MostBaud(string protocol, Func<int, byte[]> piece)
    {
        double most = (
            from board in Floods.Boards
            from slowness in Enumerable.Range(1, 2)
            let bench = new Bench(board, protocol, 1_000_000, cpu: slowness * Cpu.DefaultNanoseconds)
            select slowness * bench.SaturatedBaud(5, piece)).Min();

        // The colour panel's frames are the longest, and so come nearest to an overflow.
        Bench slow = new("cyd", protocol, (int)(SafeShare * most / 2), cpu: TimingTestAttribute.SlowNanoseconds);
        slow.Flood(30, piece);
        Assert.AreEqual(0, slow.Board.LostBytes, $"{protocol} at {slow.Board.Baud} baud.");
        return most;
    }

    private static string RoundedDown(double? baud) => baud is { } rate ? PerformancePage.Rounded(Math.Floor(rate / 1000) * 1000, 3) : "";
}
