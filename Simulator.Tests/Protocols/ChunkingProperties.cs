using System.Text;
using CsCheck;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Tests.Protocols;

[TestClass]
public class ChunkingProperties
{
    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void AnySplitOfAStreamGivesTheSameResult(string protocol) => Seeded.Check(
        Gen.Select(Gen.Int, Gen.OneOf(1, 3, 17, 200), Gen.OneOf("16x2", "20x4", "16x4", "40x2")),
        runs: 30,
        (seed, longestChunk, size) =>
        {
            Bench whole = new("devkitc-hd44780", protocol, 115200, [$"display.size = {size}"]);
            Bench split = new("devkitc-hd44780", protocol, 115200, [$"display.size = {size}"]);
            Random random = new(seed);
            byte[] stream = Noise.Structured(random, whole, 1500, Noise.IsRepeatable);
            whole.Send(stream);
            for (int at = 0; at < stream.Length;)
            {
                int length = Math.Min(random.Next(1, longestChunk + 1), stream.Length - at);
                split.Send(stream[at..(at += length)]);
            }

            Assert.AreEqual(Outcome(whole), Outcome(split));
        });

    // Lines take shortcuts that depend on where a run ends, and few of them come between random commands.
    [TestMethod]
    [DataRow("matrix-orbital", "raw")]
    [DataRow("matrix-orbital-v7", "utf-8")]
    [DataRow("adafruit", "raw")]
    [DataRow("adafruit", "utf-8")]
    [DataRow("serlcd", "raw")]
    public void LinesSentAtOnceShowAsTheyDoByteByByte(string protocol, string charset) => Seeded.Check(Gen.Int, runs: 12, seed =>
    {
        Bench whole = new("devkitc-hd44780", protocol, 115200, [$"host.charset = {charset}"], cpu: 0);
        Bench split = new("devkitc-hd44780", protocol, 115200, [$"host.charset = {charset}"], cpu: 0);
        Random random = new(seed);
        string[] pieces = ["\r\n", "\r\n", "\r", "\n", "\b", "\t", "T=42", "ab", "ü", "→", "\\~", "0123456789abcdefghi", new('x', 45)];
        for (int round = 0; round < 5; round++)
        {
            byte[] text = Encoding.UTF8.GetBytes(string.Concat(random.GetItems(pieces, random.Next(1, 25))));
            whole.Send(text);
            foreach (byte value in text)
            {
                split.Board.Send([value]);
                split.Wait(3);
            }

            Assert.AreEqual(Outcome(whole), Outcome(split), Convert.ToHexString(text));
        }
    });

    private static string Outcome(Bench bench)
    {
        bench.Settle();
        return string.Join(
            '\n',
            string.Join('\n', bench.Text),
            Convert.ToHexString(bench.TakeReply()),
            MatrixOrbitalSystemTests.Outputs(bench),
            (bench.Board.Backlight, bench.Counters.Unknown, bench.Counters.Rejected, bench.Counters.Abandoned),
            bench.Dots());
    }
}
