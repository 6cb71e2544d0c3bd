using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Links.Rates;

/// <summary>
/// Finds the commands that a host may send again and again without waiting: those that neither save nor lock, leave the link alone,
/// show no message, and have no reply longer than themselves.
/// </summary>
internal static class OrdinaryCommands
{
    private const int Samples = 6;
    private const int MostTries = 3000;

    /// <summary>Each with a few sets of arguments that the board accepts.</summary>
    public static IEnumerable<(string Name, byte[][] Samples)> Of(string protocol)
    {
        Bench NewBench() => new(Floods.Boards[0], protocol, 1_000_000, cpu: 0);

        Random random = new(2026);
        foreach (CommandTable table in NewBench().Board.Backpack.Device.Tables)
        {
            foreach (DeclaredCommand command in table.Commands().Where(MayBeOrdinary))
            {
                Bench bench = NewBench();
                List<byte[]> accepted = Accepted(bench, () => Noise.Command(random, table, command), Samples);
                if (accepted.Count > 0 && !bench.Board.IsSavePending && bench.Board.FlashWrites == 0
                    && bench.Ask(accepted[0]).Length <= accepted[0].Length)
                {
                    yield return (command.Name, [.. accepted]);
                }
            }
        }
    }

    /// <summary>Tries random commands until the board has accepted so many, or it is plain that it will not.</summary>
    public static List<byte[]> Accepted(Bench bench, Func<byte[]> next, int wanted)
    {
        long Refusals() => bench.Counters.Rejected + bench.Counters.Unknown + bench.Counters.Abandoned;

        List<byte[]> accepted = [];
        for (int tries = 0; tries < MostTries && accepted.Count < wanted; tries++)
        {
            (byte[] command, long before) = (next(), Refusals());
            bench.Send(command);
            if (Refusals() == before)
            {
                accepted.Add(command);
            }
        }

        return accepted;
    }

    private static bool MayBeOrdinary(DeclaredCommand command) =>
        Noise.IsRepeatable(command) && command.Name.Split('-')[0] is not ("show" or "save" or "lock");
}
