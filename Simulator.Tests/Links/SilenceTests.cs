using CsCheck;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Only true silence on its own link drops a half-sent command.</summary>
[TestClass]
public class SilenceTests
{
    private const int Slave = 0x20;
    private const int TextLimit = 1000;
    private const int GraphicLimit = 2000;

    private static readonly string[] WithSlave = ["host.i2c_sda = 18", "host.i2c_scl = 19", $"host.i2c_address = {Slave}"];

    // Its data would run as commands that reply.
    private static readonly byte[] ThinImage =
        Bench.Bytes(Image, Words(0, 0, 1, 567), 0x10, Enumerable.Repeat(Sync, 1132), 0, 0);

    [TimingTest]
    public void AnImageThatQueuedBehindAWaitIsDrawn()
    {
        Bench bench = new("cyd", baud: 115200);
        bench.Board.Send(Bench.Bytes(WaitPress, Image, Words(0, 0, 1, 566), 0x10, Enumerable.Repeat(Sync, 1132), 0, 0));
        bench.Wait(3000);
        bench.Inputs.Touch(100, 100);
        bench.Settle();

        Assert.HasCount(4, bench.TakeReply());
        Assert.AreEqual((0xFAFA, 0), (bench.Colour.Pixel(0, 239), bench.Counters.Abandoned));
    }

    [TimingTest]
    [DataRow(1200, 300, 0)]
    [DataRow(300, 990, 7)]
    [DataRow(9600, 990, 7)]
    [DataRow(115200, 990, 7)]
    public void BytesThatTheUartHoldsBackAreNotSilence(int baud, int rest, int idleCharacters)
    {
        Bench bench = new(protocol: "matrix-orbital", baud: baud);
        double character = 10_000.0 / baud;
        bench.Board.Send([254, 71]);
        foreach ((int index, byte value) in Bench.Bytes(1, 2, "Hi", Enumerable.Repeat(Bench.Bytes(254, 84), 58)).Index())
        {
            bench.After(rest + ((2 + (index * (1 + idleCharacters))) * character), () => bench.Board.Send([value]));
        }

        bench.Wait(rest + (120 * (1 + idleCharacters) * character));
        bench.Settle();
        bench.AssertScreen("", "Hi");
        Assert.AreEqual(0, bench.Counters.Abandoned);
    }

    [TimingTest]
    [DataRow(300, 1, 1300)]
    [DataRow(9600, 1, 1020)]
    [DataRow(9600, 16, 1150)]
    [DataRow(115200, 16, 1020)]
    public void WhatComesSoonAfterTheLimitDoesNotJoinTheHalfSentCommand(int baud, int length, int pause)
    {
        Bench bench = new(protocol: "matrix-orbital", baud: baud);
        bench.Send(254, 71);
        bench.Wait(pause);
        bench.Send(new string('x', length));

        bench.AssertScreen(new string('x', length));
        Assert.AreEqual(1, bench.Counters.Abandoned);
    }

    [TimingTest]
    [DataRow(true)]
    [DataRow(false)]
    public void OneLinksSilenceDoesNotEndTheOthersImage(bool imageIsOnSerial)
    {
        Bench bench = Blank("cyd", WithSlave);
        Action<byte[]> serial = bytes => bench.Board.Send(bytes);
        Action<byte[]> i2c = bytes => bench.Board.SendI2c(Slave, bytes);
        (imageIsOnSerial ? i2c : serial)([0]);
        foreach (byte[] part in ThinImage.Chunk(100))
        {
            bench.Wait(300);
            (imageIsOnSerial ? serial : i2c)(part);
        }

        bench.Settle();
        Assert.AreEqual((0xFAFA, 0), (bench.Colour.Pixel(0, 239), bench.Counters.Abandoned));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void NoPatternOfPausesShorterThanTheLimitChangesTheResult(string protocol) => Seeded.Check(
        Gen.Select(Gen.Int, Gen.OneOf(1200, 9600, 115200), Gen.OneOf(25, 50)),
        runs: 6,
        (seed, baud, cpu) =>
        {
            bool isGraphic = Lists.PixelProtocols.Contains(protocol);
            Bench Board() => new(isGraphic ? "cyd" : "devkitc-hd44780", protocol, baud, cpu: cpu);
            (Bench unbroken, Bench paused) = (Board(), Board());
            Random random = new(seed);
            byte[] stream = isGraphic
                ? Bench.Bytes(Clear, Words(Red), ZeroEndedText + Fg, Words(9, 9), 1, new string('x', 30), 0, ThinImage, Sync)
                : Noise.Structured(random, unbroken, 500, Noise.KeepsTheLinkUp);
            unbroken.Send(stream);
            SendWithPauses(paused, stream, random, isGraphic ? GraphicLimit : TextLimit);

            Assert.AreEqual(Outcome(unbroken), Outcome(paused));
        });

    [TimingTest]
    public void NorDoesOneOnI2c()
    {
        Bench bench = new(protocol: "matrix-orbital", baud: 115200, edits: WithSlave);
        bench.Board.Send(Bench.Bytes(Enumerable.Repeat(Bench.Bytes(254, 84), 70_000)));
        foreach ((int index, byte value) in Bench.Bytes(254, 78, 0, new byte[8], "x").Index())
        {
            bench.After(index * (TextLimit - 1), () => bench.Board.SendI2c(Slave, [value]));
        }

        bench.Wait(12 * TextLimit);
        bench.Settle();
        bench.AssertScreen("x");
        Assert.AreEqual(0, bench.Counters.Abandoned);
    }

    // Runs of bytes, some as widely spaced as the UART takes for unbroken, with pauses that are often nearly the limit.
    private static void SendWithPauses(Bench bench, byte[] stream, Random random, int limit)
    {
        double character = 10_000.0 / bench.Board.Baud;
        double time = 0;
        for (int at = 0; at < stream.Length;)
        {
            double spacing = character * (random.Next(3) == 0 ? 8 : 1);
            foreach (byte value in stream.Skip(at).Take(random.Next(3) == 0 ? random.Next(1, 9) : random.Next(110, 250)))
            {
                bench.After(time += spacing, () => bench.Board.Send([value]));
                at++;
            }

            time += (limit - (8 * character) - 1) * (random.Next(2) == 0 ? 1 : random.NextDouble());
        }

        bench.Wait(time);
    }

    private static string Outcome(Bench bench)
    {
        bench.Settle();
        string glass = bench.Board.Panel is Simulator.Chips.CharacterPanel
            ? string.Join('\n', bench.Text)
            : string.Join(' ', Enumerable.Range(0, 240).Select(y => bench.Colour.Pixel(0, y) + bench.Colour.Pixel(y, 12)));
        return $"{glass}\n{Convert.ToHexString(bench.TakeReply())}\n{(bench.Counters.Unknown, bench.Counters.Rejected, bench.Counters.Abandoned)}";
    }
}
