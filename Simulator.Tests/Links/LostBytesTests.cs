using CsCheck;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Simulator.Tests.Panels;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>After an overflow nothing runs that the host did not send, and the host gets its display back.</summary>
[TestClass]
public class LostBytesTests
{
    private const int BufferSize = 13 * 1024;
    private const int TerminalCode = Protocols.Mi0283qt.Wire.Terminal;

    private static readonly byte[] Fan = Bench.Bytes(
        Led, 100, Enumerable.Range(0, 2000).Select(line => Bench.Bytes(Line, Words(0, 0, 100 + (line % 100), 100 + (line % 100), 0x3EEF))));

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void OnlyWhatWasSentRunsWhereverTheGapsFall(string protocol)
    {
        HostStream stream = new(protocol, new Random(1), 5 * BufferSize);
        Seeded.Check(Gen.Select(Gen.Int[0, 99], Gen.OneOf(115200, 1_000_000), Gen.Int), runs: 4, (first, baud, seed) =>
        {
            Random random = new(seed);
            Bench bench = stream.Connect(baud);
            bench.Board.Send(Bench.Bytes(stream.Commands.Skip(first)));
            while (bench.Machine.Serial.Backlog > 0)
            {
                Stall(bench, random.Next(BufferSize, BufferSize + 1000));
                bench.Wait(random.Next(400));
            }

            bench.Settle();
            Assert.IsGreaterThan(0, bench.Counters.Overflows);
            Assert.IsGreaterThan(1000, stream.AssertOnlySentCommandsRan());
        });
    }

    [TimingTest]
    public void AFloodOfLinesDrawsNothingElse()
    {
        Bench bench = new("cyd", baud: 115200);
        bench.Send(Fan);
        bench.Settle();

        Assert.IsGreaterThan(0, bench.Board.LostBytes);
        Assert.IsEmpty(
            from x in Enumerable.Range(0, 320)
            from y in Enumerable.Range(0, 240)
            where bench.Colour.Pixel(x, y) != (x == y && x < 200 ? 0x3EEF : White)
            select (x, y));
        Assert.AreEqual((0, 1.0), (bench.Counters.Unknown, bench.Board.Backlight));
        bench.AssertReply();
    }

    [TimingTest]
    public void APauseIsFoundWhileTheBytesBeforeTheGapAreStillBeingDrawn()
    {
        Bench bench = new("cyd", baud: 115200);
        bench.Board.Send(Fan);
        bench.Wait((Fan.Length / 11.52) + 250);
        Assert.IsGreaterThan(BufferSize / 2, bench.Machine.Serial.Unread);
        bench.Send(Pixel, Words(300, 5, Red), Sync);

        Assert.IsGreaterThan(0, bench.Board.LostBytes);
        Assert.AreEqual(Red, bench.Colour.Pixel(300, 5));
        bench.AssertReply(Sync);
    }

    [TimingTest]
    public void AShortPauseInsideAnImageDoesNotEndTheGap()
    {
        Bench bench = Blank();
        byte[] image = Bench.Bytes(Image, Words(0, 0, 100, 100), 16, Enumerable.Repeat(Sync, 20_000));
        bench.Board.Send(image.AsSpan(0, 15_000));
        Stall(bench, 15_000);
        foreach (byte[] sector in image[15_000..].Chunk(512))
        {
            bench.Board.Send(sector);
            bench.Wait(30);
        }

        bench.AssertReply();
    }

    [TimingTest]
    public void TheGraphicTerminalGoesOnPrintingButWhatFollowsItsEndWaitsForAPause()
    {
        Bench bench = new("cyd", baud: 115200);
        bench.Send(TerminalCode);
        Overflow(bench, Bench.Bytes(new string('\x01', BufferSize + 1)), "\xDB");
        Assert.AreEqual(Black, bench.Colour.Pixel(4, 4));

        Overflow(bench, Bench.Bytes(new string('\x01', BufferSize + 1)), 0, Sync);
        bench.AssertReply(TerminalCode);
    }

    [TimingTest]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void AHostThatNeverPausesGetsItsScreenBack(string protocol)
    {
        Bench bench = new("devkitc-hd44780-i2c", protocol, 115200);
        string[] last = HostFrames.Changing(1, 20, 4);
        bench.Send(TestHost.Of(protocol).Start);
        Overflow(bench, Bench.Bytes(Enumerable.Repeat(TestHost.Of(protocol).RowByRow(HostFrames.Changing(0, 20, 4)), 200)),
            Bench.Bytes(Enumerable.Repeat(TestHost.Of(protocol).RowByRow(last), 4))[7..]);

        bench.AssertScreen(last);
    }

    [TimingTest]
    [DataRow("matrix-orbital")]
    [DataRow("auto")]
    [DataRow("serlcd")]
    [DataRow("parallax")]
    public void SoDoesOneThatSendsNothingButText(string protocol)
    {
        Bench bench = new(protocol: protocol, baud: 115200);
        Overflow(bench, Bench.Bytes(new string('a', BufferSize + 1)), new string('b', StepFinder.LongestCommand + 80));

        Assert.AreEqual(new string('b', 16), bench.Text[0]);
    }

    [TimingTest]
    public void AnArgumentWithThePrefixsValueStartsNoCommand()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 115200);

        // Taken from its first byte, what follows the gap would switch the light off.
        Overflow(bench, Bench.Bytes(new string(' ', BufferSize), 254, 153), 254, "Fan", 254, 71, 1, 2, "in step");

        bench.AssertScreen("", "in step");
        Assert.AreEqual(1, bench.Board.Backlight);
    }

    [TimingTest]
    public void ACommandWhoseOptionalArgumentWasLostDoesNotRunWithoutIt()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 115200, edits: ["outputs.pins = 18, 19"]);
        Overflow(bench, Bench.Bytes(new string(' ', BufferSize - 2), 254, 87, 2));
        bench.Settle();

        Assert.AreEqual((false, 1), (bench.Pin(18).Level, bench.Counters.Abandoned));
    }

    [TimingTest]
    public void NoPartOfAUtf8CharacterIsShown()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 115200, edits: ["host.charset = utf-8"]);
        Overflow(bench, Bench.Bytes(new string(' ', BufferSize - 1), 0xC3, 0xA4),
            Enumerable.Repeat(Bench.Bytes(0xC3, 0xA4), 90));

        Assert.AreEqual(0, bench.Counters.Rejected);
        Assert.Contains("ää", string.Concat(bench.Text));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void NoCommandIsLongerThanTheSearchAllowsFor(string protocol)
    {
        Bench bench = new("cyd", protocol, edits: ["display.size = 40x4"]);

        // A first argument of 1 makes a 1-Wire command a transaction, whose length the later ones give.
        byte[] arguments = Bench.Bytes(1, Enumerable.Repeat(255, 255));
        int longest = bench.Board.Backpack.Device.Tables
            .Max(table => table.Commands().Max(command => table.LengthOf(command.Row, arguments, 0, arguments.Length)));

        Assert.IsLessThanOrEqualTo(StepFinder.LongestCommand, 2 + longest);
    }

    // Only the start of the flood fits the buffer. The rest follows as soon as there is room, with no pause that the board could see.
    private static void Overflow(Bench bench, byte[] flood, params object[] rest)
    {
        bench.Board.Send(flood);
        Stall(bench, flood.Length + 10);
        bench.After(5, () => bench.Board.Send(Bench.Bytes(rest)));
        bench.Wait(5);
        bench.Send();
    }

    // The loop stands still, as it does in a native call that blocks.
    private static void Stall(Bench bench, int characters) => bench.Machine.Clock.Advance(characters * 10_000_000L / bench.Board.Baud);
}
