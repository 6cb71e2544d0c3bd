using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Panels;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Links.Rates;

/// <summary>Keys, replies and flow control wait for the end of a pass, so no input may make one long.</summary>
[TestClass]
public class PassTimeTests
{
    private const long LongestPass = 25 * VirtualClock.Millisecond;

    // More than the parser's input holds, so that it is full in several passes.
    private const int BurstLength = 1200;

    // So long a look at one burst shows all that it will do.
    private const long LongestLook = 250 * VirtualClock.Millisecond;

    public static IEnumerable<(string, string, string)> Cases =>
    [
        .. from protocol in Lists.Protocols select (protocol, "cyd", "host.charset = raw"),
        .. from protocol in Lists.TextProtocols select (protocol, "devkitc-hd44780-i2c", "host.charset = raw"),
        .. from protocol in Lists.TextProtocols select (protocol, "cyd", "display.size = 40x12"),
        ("matrix-orbital-v7", "devkitc-hd44780-i2c", "host.charset = utf-8"),
        ("adafruit", "devkitc-hd44780-i2c", "host.charset = utf-8"),
    ];

    public TestContext TestContext { get; set; }

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void NoInputMakesAPassTakeOver25Milliseconds(string protocol, string board, string edit)
    {
        Bench NewBench() => new(board, protocol, 1_000_000, [edit]);

        Bench bench = NewBench();
        Random random = new(2026);
        List<(long Time, string Burst)> longest = [];
        foreach ((string name, byte[] burst, bool mayBreakLink) in Bursts(random, NewBench))
        {
            // A screenful comes first, so that the panel draws in the same passes. Its odd length moves the parser's checks.
            if (Lists.TextProtocols.Contains(protocol))
            {
                string[] rows = HostFrames.Changing(longest.Count, 20, 4);
                bench.Board.Send(TestHost.Of(protocol).RowByRow(rows[..random.Next(3, 5)]));
                bench.Wait(12);
            }

            bench.Board.Send(burst);
            longest.Add((LongestPassOf(bench), name));
            bench = mayBreakLink || !bench.Board.IsCaughtUp ? NewBench() : bench;
        }

        string report = string.Join('\n', longest.OrderDescending().Take(8).Select(pass => $"{pass.Time:N0} µs: {protocol} on {board}, {edit}: {pass.Burst}"));
        TestContext.WriteLine(report);
        Assert.IsLessThanOrEqualTo(LongestPass, longest.Max().Time, report);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void NorDoesFindingTheStepAfterAnOverflow(string protocol)
    {
        Bench bench = new("cyd", protocol, 1_000_000);
        Random random = new(2026);
        bench.Board.Send(Noise.Structured(random, bench, 20_000, Noise.IsRepeatable));
        bench.Machine.Clock.Advance(180 * VirtualClock.Millisecond);

        Assert.IsLessThanOrEqualTo(LongestPass, LongestPassOf(bench, 5 * VirtualClock.Second));
        Assert.IsGreaterThan(0, bench.Board.LostBytes);
    }

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("devkitc-mi0283qt")]
    public void NorDoesACommandsDataThatDrawsNothing(string board)
    {
        byte[] Text(int code, params object[] parts) => Bench.Bytes(code + Wire.Fg, Wire.Words(0, 1000), 1, parts);

        byte[][] commands =
        [
            Bench.Bytes(Wire.Lines + Wire.Fg, 255, Wire.Words([.. Enumerable.Repeat(1000, 2 * 256)])),
            Text(Wire.CountedText, 255, Enumerable.Repeat(1, 255)),
            Text(Wire.ZeroEndedText, Enumerable.Repeat(1, 2000), 0),
            Text(Wire.ZeroEndedText, Enumerable.Repeat("a\u0001", 40), 0),
        ];
        foreach (byte[] command in commands)
        {
            Bench bench = Wire.Blank(board);

            // The first clear lets the input fill, and the last must not take a whole slice on top of the rest.
            bench.Board.Send(Bench.Bytes(Wire.Clear + Wire.Fg, Floods.Repeated(command, BurstLength), Wire.Clear + Wire.Bg));

            Assert.IsLessThanOrEqualTo(LongestPass, LongestPassOf(bench, VirtualClock.Second), Convert.ToHexString(command[..8]));
        }
    }

    // Each command over and over, each byte that text treats specially, and mixtures.
    private static IEnumerable<(string Name, byte[] Bytes, bool MayBreakLink)> Bursts(Random random, Func<Bench> newBench)
    {
        byte[] Text(params object[] parts) => Floods.Repeated(Bench.Bytes(parts), BurstLength);

        Bench trial = newBench();
        CommandTable[] tables = trial.Board.Backpack.Device.Tables;
        foreach (object text in new object[] { 7, 8, 9, 10, 12, 13, 27, 128, 255, "a\n", "a\f", "a\r\n", "\u00E2\u0086\u0092" })
        {
            yield return ($"text {Convert.ToHexString(Bench.Bytes(text))}", Text(text), true);
        }

        foreach (CommandTable table in tables)
        {
            foreach (DeclaredCommand command in table.Commands())
            {
                // A refusal is quick, so arguments that the board accepts are looked for. The text meets any mode that they set.
                byte[] Guess() => Noise.Command(random, table, command);
                bool canTry = Noise.IsRepeatable(command) && Lists.TextProtocols.Contains(trial.Board.Wiring.Host.Protocol);
                byte[] one = (canTry ? OrdinaryCommands.Accepted(trial, Guess, 1).FirstOrDefault() : null) ?? Guess();
                yield return ($"{command.Name} {Convert.ToHexString(one)}", [.. Text(one), .. table.Text is null ? [] : Text("a")], !Noise.IsRepeatable(command));
            }
        }

        for (int mixture = 0; mixture < 6; mixture++)
        {
            yield return ($"commands, mixture {mixture}", Noise.Structured(random, tables, 3 * BurstLength), true);
            yield return ($"noise, mixture {mixture}", Noise.Uniform(random, BurstLength), true);
        }
    }

    // Writing a file and restarting stop the whole chip, for as long as they take.
    private static long LongestPassOf(Bench bench, long look = LongestLook)
    {
        long longest = 0;
        long end = bench.Board.Now + look;
        do
        {
            (long start, int writes) = (bench.Board.Now, bench.Board.FlashWrites);
            bench.Wait(0.001);
            longest = bench.Board.FlashWrites == writes ? Math.Max(longest, bench.Board.Now - start) : longest;
        }
        while (bench.Board.Now < end && !bench.Board.IsCaughtUp && !bench.Board.IsStarting);

        return longest;
    }
}
