using CsCheck;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Hosts;
using NanoBackpack.Simulator.Tests.Tool;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>A board that gets its power with no host, or while the host is talking.</summary>
[TestClass]
public class PowerUpTests
{
    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void OnlyWhatWasSentRunsWheneverThePowerComes(string protocol)
    {
        HostStream stream = new(protocol, new Random(2), 2500);
        Seeded.Check(Gen.Select(Gen.Int, Gen.OneOf(2400, 9600, 115200), Gen.OneOf(1, 3, 12)), runs: 24, (seed, baud, spacing) =>
        {
            // The host sends a byte every so many characters' time, but never rests in a command for as long as a pause.
            bool isSpaced = spacing > 1 && spacing * 10_000 / baud < (Lists.PixelProtocols.Contains(protocol) ? 6 : 50);
            Random random = new(seed);
            double character = 10_000_000.0 / baud;
            double time = 0;
            Bench bench = stream.Connect(baud, board =>
            {
                // The host pauses between some commands, and always before the last.
                foreach (byte[] command in stream.Commands)
                {
                    time += command == stream.Commands[^1] ? 3_000_000 : random.Next(60) == 0 ? random.Next(200_000) : 0;
                    byte[][] pieces = isSpaced ? [.. command.Chunk(1)] : [command];
                    foreach (byte[] piece in pieces)
                    {
                        board.Machine.Clock.At((long)time, () => board.Send(piece));
                        time += character * (isSpaced ? spacing : piece.Length);
                    }
                }

                board.Machine.Clock.Advance(random.NextInt64((long)(time - 3_000_000) / 2));
            });
            bench.Wait(Math.Max(0, time - bench.Board.Now) / 1000);
            bench.Settle();

            Assert.IsGreaterThan(0, stream.AssertOnlySentCommandsRan());
        });
    }

    [TestMethod]
    [DataRow("parallax")]
    [DataRow("crystalfontz-634")]
    public void PlainTextThroughPowerUpIsShownAndChangesNothingElse(string protocol) => Seeded.Check(
        Gen.Select(Gen.Int[0, 20_000], Gen.OneOf(9600, 115200, 1_000_000), Gen.OneOf(25, 50)),
        runs: 40,
        (moment, baud, cpu) =>
        {
            byte[] text = Bench.Bytes(Enumerable.Repeat("Rain in Turin, 12 C. ", 40 + (baud / 500)));
            Bench bench = new("devkitc-hd44780-i2c", protocol, baud, beforePowerUp: board => Talk(board, text, moment), cpu: cpu);

            Assert.Contains("Turin", string.Concat(bench.Text));
            Assert.AreEqual((1.0, 0, 0), (bench.Board.Backlight, bench.Board.FlashWrites, bench.Counters.Unknown + bench.Counters.Rejected));
        });

    // It sends only what changes, so its marquee is whole again, and each other cell is right or still blank.
    [TestMethod]
    public void LcddsRecordingFindsAGoodScreenWheneverThePowerComes() => Seeded.Check(Gen.Int[0, 10_000_000], runs: 10, moment =>
    {
        byte[] recording = File.ReadAllBytes(Repository.Recording("lcdd-20x4.bin"));
        Bench bench = new("devkitc-hd44780-i2c", "auto", 19200, beforePowerUp: board => Talk(board, recording, moment));

        string whole = "Rack 4 load         CPU  94%  up 00:03:5";
        Assert.IsTrue(
            (bench.Text[0] + bench.Text[1]).Zip(whole).All(cell => cell.First == cell.Second || cell.First == ' '),
            string.Join('\n', bench.Text));
        Assert.AreEqual((" Sunday *", 0, 0), (bench.Text[3].TrimEnd(), bench.Board.FlashWrites, bench.Counters.Unknown));
    });

    [TestMethod]
    [DoNotParallelize]
    [DataRow("matrix-orbital")]
    [DataRow("crystalfontz-634")]
    public void TheRealLcd4linuxGetsItsBarBackAfterAPowerCut(string protocol)
    {
        string program = Installed.Program("lcd4linux");
        using HostBench bench = new("devkitc-hd44780", protocol, "display.size=20x4");
        bench.Start(program, "-F", "-q", "-f", bench.Configure("lcd4linux", ("expression (?=proc_stat)", "100 * (time() % 2)")));
        bench.WaitForScreen("Linux");
        bench.Live.Operate(board => board.PowerCycle());

        bench.WaitForScreen(new string('█', 20));
        bench.AssertNoViolation();
    }

    [TimingTest]
    public void AHostThatOnlyPollsTheTouchScreenIsAnsweredWithinSeconds()
    {
        Bench bench = new("cyd", beforePowerUp: board =>
        {
            for (long time = 0; time < 4_000_000; time += 10_000)
            {
                board.Machine.Clock.At(time, () => board.Send([TouchPosition]));
            }
        });
        bench.Wait(4000 - (bench.Board.Now / 1000.0));

        Assert.IsNotEmpty(bench.TakeReply());
    }

    [TimingTest]
    [DataRow(300)]
    [DataRow(9600)]
    [DataRow(115200)]
    public void AHostThatWasQuietAsThePortOpenedIsHeardFromItsFirstByte(int baud)
    {
        // The panel has yet to start, and the loop to look at the port.
        Bench bench = new("devkitc-hd44780-i2c", "matrix-orbital", baud, beforePowerUp: board => board.Started += _ =>
            board.Send(Bench.Bytes("Hello", Enumerable.Repeat(Bench.Bytes(254, 84), 100))));

        bench.AssertScreen("Hello");
        Assert.AreEqual(0, bench.Counters.Abandoned);
    }

    [TestMethod]
    public void TheFirmwarePullsRxUp() => Assert.IsTrue(new Bench().Pin(16).Level);

    [TestMethod]
    [DataRow(27, "")]
    [DataRow(35, "needs a 10 kOhm pull-up to 3.3 V")]
    public void AnRxPinThatHasNoPullUpInsideIsToldToHaveOne(int pin, string caution) => Assert.AreEqual(
        caution, WiringTable.Of(Bench.BoardFile("devkitc-hd44780-i2c", [$"host.rx = {pin}"])).Single(row => row.Gpio == pin).Caution);

    private static void Talk(VirtualBoard board, byte[] bytes, long microsecondsBeforePower)
    {
        board.Machine.Serial.HostBaud = board.Wiring.Host.Baud;
        board.Send(bytes);
        board.Machine.Clock.Advance(microsecondsBeforePower);
    }
}
