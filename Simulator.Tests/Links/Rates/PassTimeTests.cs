using System.Globalization;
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

    // Text that is dear for each byte: control characters alone, between letters, and between malformed UTF-8.
    private static readonly string[] DearText =
        ["07", "08", "09", "0A", "0B", "0C", "0D", "61 08", "61 0A", "61 0C", "61 0D", "0D 09", "C3 0A", "C3 0C", "E2 86 92"];

    // The largest and the smallest screens, on each kind of panel.
    private static readonly (string Board, string Size)[] Screens =
    [
        ("devkitc-st7796", "40x16"), ("devkitc-mi0283qt", "20x16"), ("cyd", "8x2"), ("devkitc-ssd1306", "21x8"), ("devkitc-hd44780-i2c", "40x2"),
    ];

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

    // A piece is some bytes, and how many times they come.
    [TestMethod]
    [DataRow("matrix-orbital", "devkitc-ssd1306", "21x8", "", "0C*23, FE 9D B7*1, FE 56 F5*1")]
    [DataRow("matrix-orbital-v7", "cyd", "20x16", "", "0A*30, FE 58*14")]
    [DataRow("matrix-orbital-v7", "devkitc-sh1106", "16x2", "FE 44", "FE 48*1, 0B*30")]
    [DataRow("serlcd", "devkitc-st7796", "40x16", "FE 04", "FE 01*14, 0B*31")]
    [DataRow("serlcd", "devkitc-hd44780-i2c", "20x4", "FE 04", "FE 0C*1, 61 08*14")]
    [DataRow("serlcd", "cyd", "8x2", "", "7C 06 7C 07*8")]
    [DataRow("serlcd", "cyd", "20x16", "", "7C 2D*14, 7C 0A*1")]
    [DataRow("adafruit", "cyd", "8x16", "", "FE 91 01*1, 0B*1, 0D*25")]
    [DataRow("adafruit", "devkitc-sh1106", "16x2", "", "61 08 61 0D*20")]
    [DataRow("crystalfontz-634", "cyd", "40x16", "", "14*32, 5C*61, C3 0C*14")]
    [DataRow("crystalfontz-634", "devkitc-st7796", "40x16", "", "0C*31, 1E 01 00*1")]
    [DataRow("crystalfontz", "devkitc-st7796", "40x16", "", "06 00 97 5B*7, 04 00 27 68*1")]
    public void NorDoTheDearestStreamsThatASearchFound(string protocol, string board, string size, string setUp, string pieces)
    {
        Bench bench = new(board, protocol, 1_000_000, [$"display.size = {size}"]);
        bench.Send(Bench.Hex(setUp));
        byte[] unit = Bench.Bytes(
            from piece in pieces.Split(',')
            let parts = piece.Split('*')
            select Enumerable.Repeat(Bench.Hex(parts[0]), int.Parse(parts[1], CultureInfo.InvariantCulture)));

        // Each start puts the end of the turn at another place in the stream.
        for (int start = 0; start < unit.Length; start += 2)
        {
            bench.Board.Send(Bench.Bytes(unit[start..], Floods.Repeated(unit, BurstLength / 2)));
            Assert.IsLessThanOrEqualTo(LongestPass, LongestPassOf(bench, 5 * VirtualClock.Second), $"From byte {start}");
        }
    }

    [TestMethod]
    public void NorDoesFindingThatNoSettingHasChangedAfterAll()
    {
        Bench bench = new("devkitc-hd44780-i2c", "adafruit", 1_000_000, ["display.size = 16x2"]);
        bench.Send(254, 80, 100);
        bench.Settle();
        int writes = bench.Board.FlashWrites;

        // The contrast is changed and put back, so the saver compares every setting and writes nothing.
        for (int round = 0; round < 24; round++)
        {
            bench.Board.Send(Bench.Bytes(254, 80, 50, 254, 80, 100, new string('x', round), Floods.Repeated(Bench.Bytes("a\ba\r"), 2000)));
            Assert.IsLessThanOrEqualTo(LongestPass, LongestPassOf(bench, 10 * VirtualClock.Second));
        }

        Assert.AreEqual(writes, bench.Board.FlashWrites);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void NorDoRunsOfControlCharactersBetweenRunsOfCommands(string protocol)
    {
        Random random = new(2026);
        foreach ((string board, string size) in Screens)
        {
            Bench bench = new(board, protocol, 1_000_000, [$"display.size = {size}"]);
            CommandTable table = bench.Board.Backpack.Device.Tables[0];
            DeclaredCommand[] commands = [.. table.Commands().Where(Noise.IsRepeatable)];
            for (int round = 0; round < 8; round++)
            {
                // Each run is a little shorter than the distance between two checks of the time.
                byte[] Run(byte[] one) => Bench.Bytes(Enumerable.Repeat(one, Math.Max(1, random.Next(24, 32) / one.Length)));

                byte[] command = Noise.Command(random, table, commands[random.Next(commands.Length)]);
                byte[] unit = [.. random.Next(2) == 0 ? command : Run(command), .. Run(Bench.Hex(DearText[random.Next(DearText.Length)]))];
                bench.Board.Send(Floods.Repeated(unit, BurstLength / 2));
                Assert.IsLessThanOrEqualTo(
                    LongestPass, LongestPassOf(bench, 5 * VirtualClock.Second), $"{board} at {size}: {Convert.ToHexString(unit)}");
            }
        }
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
