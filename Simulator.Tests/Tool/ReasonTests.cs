using System.Globalization;
using System.Text.RegularExpressions;
using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Each problem in the trace says why, and what it says is what the handler does.</summary>
[TestClass]
public sealed partial class ReasonTests
{
    private Bench _bench;
    private CommandTrace _trace;
    private long _lastId;

    public static IEnumerable<(string, string)> Boards => Lists.TextProtocols
        .Select(protocol => ("devkitc-hd44780", protocol))
        .Concat(Lists.PixelProtocols.Select(protocol => ("cyd", protocol)));

    [GeneratedRegex(@"^(.+) is (\d+), but must be from (\d+) to (\d+)$")]
    private static partial Regex RangeReason { get; }

    private bool IsInPackets => Packets.AreUsedBy(_bench.Board.Wiring.Host.Protocol);

    [TestMethod]
    [DataRow("matrix-orbital", "FE 47 05 05", "the row is 5, but must be from 1 to 4")]
    [DataRow("matrix-orbital", "FE 7C 05 05 00 05", "the row is 5, but must be from 1 to 4")]
    [DataRow("matrix-orbital", "FE 7C 03 03 03 03", "the direction is 3, but must be from 0 to 1")]
    [DataRow("matrix-orbital", "FE 33 51", "the address is 81, but must be even")]
    [DataRow("matrix-orbital", "FE CA F5 A0 80 FE 4E 00 00 00 00 00 00 00 00 00", "a data lock protects the screen")]
    [DataRow("matrix-orbital", "FE", "a command's code was due after the prefix")]
    [DataRow("matrix-orbital", "FE C8 01", "one-wire takes at least 2 bytes after its code, and 1 came")]
    [DataRow("auto", "FE 47 FE 58", "it is no valid command, and another starts inside it")]
    [DataRow("crystalfontz", "06 00 00 00", "a packet of type 6 has the wrong CRC")]
    [DataRow("crystalfontz", "1F 05 00", "a packet of type 31 takes at least 9 bytes, and 3 came")]
    [DataRow("crystalfontz", "48 65 6C 6C 6F", "a packet's type is 72, but must be from 0 to 63")]
    [DataRow("crystalfontz-634", "11 01", "set-cursor takes 2 bytes after its code, and 1 came")]
    [DataRow("crystalfontz-634", "09 06", "no state has been saved")]
    [DataRow("mi0283qt", "13 28", "select must come first")]
    [DataRow("mi0283qt", "05 09", "control has no setting 9")]
    [DataRow("mi0283qt", "27 00 00 00 00 00 02 00 02 10 FF FF FF", "image stopped with 3 of its pixels still due")]
    [DataRow("mi0283qt", "27 00 00 00 00 00 02 00 02 08 FF", "image stopped with 3 of its pixels still due")]
    [DataRow("mi0283qt", "4D 00 00 00 00 01 05 48 69", "text-fg stopped with 3 of its characters still due")]
    [DataRow("mi0283qt", "50 00 00 00 00 01 48 69", "string-fg stopped before its closing 0")]
    public void AProblemSaysWhy(string protocol, string bytes, string reason)
    {
        PowerUp(protocol == "mi0283qt" ? "cyd" : "devkitc-hd44780", protocol);
        Assert.AreEqual(reason, FirstReason(Bench.Hex(bytes)));
    }

    [TestMethod]
    public void BadUtf8IsAProblemThoughItIsNoCommand()
    {
        PowerUp("devkitc-hd44780", "matrix-orbital", "host.charset=utf-8");
        Assert.AreEqual("the text is not valid UTF-8, from a byte 252 on", Problems(Bench.Bytes("Küche")).Single().Reason);
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void EveryProblemInNoiseHasAReasonThatNamesItsValue(string board, string protocol)
    {
        foreach (TraceEntry problem in ProblemsInNoise(board, protocol))
        {
            Assert.AreNotEqual("", problem.Reason, $"Give a Reason for {problem}");
            Assert.DoesNotStartWith("a value", problem.Reason, $"[Checks] must name each call of Accepts in {problem}");
        }
    }

    // A few hot handlers check a range in line and state it again for the trace. This keeps the two alike.
    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void AStatedRangeEndsWhereTheHandlersDoes(string board, string protocol)
    {
        HashSet<(string Command, string Subject)> tried = [];
        foreach (TraceEntry sample in ProblemsInNoise(board, protocol).Where(problem => problem.Kind == TraceKind.Rejected))
        {
            int place = PlaceOfValue(sample);
            Match range = RangeReason.Match(sample.Reason);
            if (place == 0 || tried.Contains((sample.Name, range.Groups[1].Value)))
            {
                continue;
            }

            // A second wrong argument would have every value refused, and the noise may have changed the screen's size.
            PowerUp(board, protocol);
            (int lowest, int highest) = (Number(range, 3), Number(range, 4));
            if (ReasonWith(sample, place, sample.Bytes[place]) != sample.Reason || ReasonWith(sample, place, (lowest + highest) / 2) != null)
            {
                continue;
            }

            tried.Add((sample.Name, range.Groups[1].Value));
            foreach (int value in new[] { lowest - 1, highest + 1, lowest, highest }.Where(value => value is >= 0 and <= byte.MaxValue))
            {
                // A value in range may still be refused for a reason of its own.
                string said = ReasonWith(sample, place, value);
                bool isRight = value < lowest || value > highest ? said != null : said != "";
                Assert.IsTrue(isRight, $"{sample.Name} says '{sample.Reason}', but {(said == null ? "accepts" : "refuses")} {value}.");
            }
        }

        if (protocol == "matrix-orbital")
        {
            Assert.Contains(("set-cursor", "the column"), tried);
            Assert.Contains(("set-cursor", "the row"), tried);
        }
    }

    private static int Number(Match match, int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    // The index of the only argument that has the value which a reason quotes, or 0. A packet's length is no argument.
    private int PlaceOfValue(TraceEntry problem)
    {
        if (RangeReason.Match(problem.Reason) is not { Success: true } range || range.Value.Contains("length"))
        {
            return 0;
        }

        int first = IsInPackets ? 2 : 1;
        int[] places = [.. Enumerable.Range(first, Math.Max(0, problem.Bytes.Length - first)).Where(at => problem.Bytes[at] == Number(range, 2))];
        return places is [int place] ? place : 0;
    }

    // Runs a handler with no parser between, so that no value is taken for a prefix. Returns null if it accepts the command.
    private string ReasonWith(TraceEntry sample, int place, int value)
    {
        byte[] bytes = [.. sample.Bytes];
        bytes[place] = (byte)value;
        if (IsInPackets)
        {
            return FirstReason(Packets.Of(bytes[0], bytes[2..]));
        }

        CommandTable table = _bench.Board.Backpack.Device.Tables
            .First(each => each.Commands().Any(command => command.Name == sample.Name && command.Row == each.RowOf[bytes[0]]));
        table.Run(table.RowOf[bytes[0]], bytes, 1);
        return FirstReason([]);
    }

    private List<TraceEntry> ProblemsInNoise(string board, string protocol)
    {
        Random random = new(2026);
        List<TraceEntry> problems = [];
        PowerUp(board, protocol);
        CommandTable[] tables = _bench.Board.Backpack.Device.Tables;

        // Each command on a board of its own, since one may lock the board or change its rate.
        foreach (CommandTable table in tables)
        {
            foreach (DeclaredCommand command in table.Commands().Where(command => command.Length > 0 || command.IsOptional || IsInPackets))
            {
                PowerUp(board, protocol);
                int length = Lists.PixelProtocols.Contains(protocol) ? 30 : 40 * (command.Length + 2);
                problems.AddRange(Problems(Noise.Structured(random, [table], length, other => other == command)));
            }
        }

        PowerUp(board, protocol);
        problems.AddRange(Problems(Noise.Uniform(random, 2000)));
        return problems;
    }

    private void PowerUp(string board, string protocol, params string[] edits)
    {
        _lastId = 0;
        _bench = new Bench(board, protocol, edits: edits, beforePowerUp: off => _trace = new CommandTrace(off));
    }

    private string FirstReason(byte[] bytes) => Problems(bytes) is [TraceEntry first, ..] ? first.Reason : null;

    private IReadOnlyList<TraceEntry> Problems(byte[] bytes)
    {
        _bench.Board.Send(bytes);
        _bench.Board.Settle();
        IReadOnlyList<TraceEntry> problems = _trace.ReadProblems(_lastId);
        _lastId = problems is [.., TraceEntry last] ? last.Id : _lastId;
        return problems;
    }
}
