using CsCheck;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz;

[TestClass]
public class CrystalfontzTests
{
    private const int Reply = 0x40;
    private const int Error = 0xC0;
    private const int KeyReport = 0x80;

    private readonly Bench _bench = Open("crystalfontz");

    [TestMethod]
    public void TheManualsPingAndClearGetTheManualsReplies()
    {
        _bench.Send(Convert.FromHexString("0000470F0600975B"));
        _bench.AssertReply(Convert.FromHexString("400021494600F11D"));
    }

    [TestMethod]
    [DataRow("20x4", "CFA635:h1.1,v1.6", 115200, "@ü█")]
    [DataRow("20x2", "CFA631:h1.0,b1.0", 115200, "@ü█")]
    [DataRow("16x2", "CFA633:h1.4,k1.9", 19200, " →ﾖ")]
    public void TheSizeChoosesModelRateAndCharacterSet(string size, string version, int baud, string text)
    {
        Bench bench = Open("crystalfontz", size);
        Packets.Ask(bench, 1, [], version);
        Do(bench, 31, 0, 0, 160, 126, 214);

        bench.AssertScreen(text);
        Assert.AreEqual(baud, bench.Board.Baud);
    }

    [TestMethod]
    public void TextDoesNotMoveTheCursorAndReadsBackInItsOwnCodes()
    {
        Do(_bench, 11, 3, 2);
        Do(_bench, 12, 3);
        Do(_bench, 9, 1, Block);
        Do(_bench, 31, 16, 3, 1, 160, "ab");
        Do(_bench, 8, "0123456789abcdef");

        _bench.AssertScreen("", "0123456789abcdef", "", "                █@ab");
        Assert.AreEqual("3,2_#", _bench.Cursor());
        Packets.Ask(_bench, 10, [0xF0], 0xF0, 1, 160, "ab    ");
        Packets.Ask(_bench, 10, [0x48], 0x48, Block);
    }

    [TestMethod]
    public void TheControllerTakesAnAddressAndData()
    {
        Do(_bench, 22, 1, 0x80 + 0x42);
        Do(_bench, 22, 2, 0x09);
        Do(_bench, 22, 0, 'x');
        _bench.AssertScreen("", "", "  x");

        // Placing the cursor ends glyph rows.
        Do(_bench, 22, 1, 0x40);
        Do(_bench, 11, 1, 0);
        Do(_bench, 22, 0, 'y');
        _bench.AssertScreen(" y", "", "  x");
    }

    [TestMethod]
    [DataRow(15, new int[0])]
    [DataRow(63, new[] { 1 })]
    [DataRow(1, new[] { 0 })]
    [DataRow(2, new[] { 1 })]
    [DataRow(5, new[] { 8, 18, 98 })]
    [DataRow(9, new[] { 8, 0, 0, 0, 0, 0, 0, 0, 0 })]
    [DataRow(10, new[] { 0x3F })]
    [DataRow(11, new[] { 20, 0 })]
    [DataRow(12, new[] { 5 })]
    [DataRow(14, new[] { 101 })]
    [DataRow(17, new[] { 0, 0, 0, 101 })]
    [DataRow(18, new[] { 32 })]
    [DataRow(20, new[] { 32, 15 })]
    [DataRow(23, new[] { 0x40, 0 })]
    [DataRow(31, new[] { 0, 0 })]
    [DataRow(31, new[] { 19, 0, 65, 65 })]
    [DataRow(31, new[] { 0, 4, 65 })]
    [DataRow(33, new[] { 2 })]
    [DataRow(34, new[] { 13, 0 })]
    [DataRow(34, new[] { 11, 101 })]
    [DataRow(35, new[] { 13 })]
    public void ABadCodeLengthOrValueGetsAnErrorAndIsCountedOnce(int code, int[] data)
    {
        _bench.Send(Packets.Of(code, data), Packets.Of(0, "next"));

        _bench.AssertReply(Packets.Of(Error | code), Packets.Of(Reply, "next"));
        _bench.AssertScreen();
        Assert.AreEqual((1, 1), (_bench.Counters.Unknown + _bench.Counters.Rejected, _bench.Light()));
    }

    [TestMethod]
    public void DamageCostsOnlyTheDamagedPacket() => Seeded.Check(
        Gen.Select(Gen.Int[0, 9], Gen.Int[1, 255], Gen.Bool),
        runs: 60,
        (place, flips, isCut) =>
        {
            Bench bench = Open("crystalfontz");
            byte[] damaged = Packets.Of(31, 0, 1, "lost");
            damaged[place] ^= (byte)flips;
            bench.Send(Packets.Of(31, 0, 0, "a"), isCut ? damaged[..(place + 1)] : damaged, Packets.Of(31, 1, 0, "b"));
            bench.Settle();

            bench.AssertScreen("ab");
            bench.AssertReply(Packets.Of(Reply | 31), Packets.Of(Reply | 31));
            Assert.AreEqual(1, bench.Counters.Abandoned);
        });

    [TestMethod]
    [DataRow("20x4", 0, 3, 9, 0x08)]
    [DataRow("20x4", 1, 4, 10, 0x10)]
    [DataRow("20x4", 2, 1, 7, 0x01)]
    [DataRow("16x2", 3, 2, 8, 0x20)]
    [DataRow("16x2", 4, 5, 11, 0x02)]
    [DataRow("20x2", 2, 13, 17, 0x01)]
    [DataRow("20x2", 3, 15, 19, 0x04)]
    public void AKeyIsReportedAndPolled(string size, int key, int press, int release, int bit)
    {
        Bench bench = Open("crystalfontz", size);
        bench.PressKey(key);
        bench.AssertReply(Packets.Of(KeyReport, press), Packets.Of(KeyReport, release));
        Packets.Ask(bench, 24, [], 0, bit, bit);

        Do(bench, 23, 0x3F & ~bit, bit);
        bench.Inputs.SetKey(key, true);
        bench.Wait(100);
        bench.AssertReply();
        Packets.Ask(bench, 24, [], bit, bit, 0);
        bench.Inputs.SetKey(key, false);
        bench.Wait(100);
        bench.AssertReply(Packets.Of(KeyReport, release));
    }

    [TestMethod]
    public void TheUserAreaIsSavedAtOnceAndTheRestOnlyAsTheBootState()
    {
        Packets.Ask(_bench, 3, [], Enumerable.Repeat(255, 16));
        Do(_bench, 2, "Sixteen of data.");
        Do(_bench, 9, 0, Block);
        Do(_bench, 31, 0, 1, "boot", 0);
        Do(_bench, 11, 2, 3);
        Do(_bench, 12, 2);
        Do(_bench, 13, 200);
        Do(_bench, 14, 40);
        Do(_bench, 23, 1, 2);
        Do(_bench, 34, 12, 100);
        Do(_bench, 33, 0);
        Do(_bench, 4);
        Do(_bench, 6);
        Do(_bench, 14, 100);
        _bench.Restart();

        _bench.AssertScreen("", "boot█");
        Assert.AreEqual(("2,3_", 0.4, "0 1 0 0 0", 19200, 1), (_bench.Cursor(), _bench.Light(), _bench.Outputs(), _bench.Board.Baud, _bench.ContrastAfter()));
        Packets.Ask(_bench, 3, [], "Sixteen of data.");
        Packets.Ask(_bench, 30, [], 0, 0, 0, 0, 0, 1, 2, 0, 0, 1, 1, 1, 1, 200, 40);
    }

    [TestMethod]
    public void ARestartRepliesAndDropsWhatWasNotSaved()
    {
        Do(_bench, 33, 0);
        Do(_bench, 14, 0);
        Do(_bench, 31, 0, 0, "old");
        Do(_bench, 5, 3, 11, 95);
        _bench.AssertScreen("old");
        Do(_bench, 5, 8, 18, 99);
        Do(_bench, 31, 0, 1, "new");

        _bench.AssertScreen("", "new");
        Assert.AreEqual((115200, 1, 0), (_bench.Board.Baud, _bench.Light(), _bench.Board.FlashWrites));
    }

    [TestMethod]
    [DataRow("20x4", 0, 11, "0.4 0 0 0 0")]
    [DataRow("20x4", 0, 10, "0 0 0 0.4 0")]
    [DataRow("20x4", 0, 4, "0 0 0 0 0")]
    [DataRow("20x4", 1, 12, "0 0.4 0 0 0")]
    [DataRow("16x2", 0, 4, "0 0 0 0 0.4")]
    public void PinsAndLedsAreTheBoardsOutputs(string size, int leds, int pin, string outputs)
    {
        Bench bench = Open("crystalfontz", size, $"outputs.leds = {leds}");
        Do(bench, 34, pin, 40, 9);

        Assert.AreEqual(outputs, bench.Outputs());
        Packets.Ask(bench, 35, [pin], pin, 0x05, 40, 9);
        Do(bench, 34, pin, 0);
        Packets.Ask(bench, 35, [pin], pin, 0x02, 0, 9);
    }

    [TestMethod]
    public void AbsentHardwareAnswersAsWithNothingAttached()
    {
        Bench bench = Open("crystalfontz", "16x2");
        Do(bench, 16, 15);
        Do(bench, 17, 1, 2, 3, 100);
        Do(bench, 19, 1, 2, 3, 4);
        Do(bench, 21, 7, 0);
        Do(bench, 25, 5, 8);
        Do(bench, 26, 6, 7, 8, 9);
        Do(bench, 28, 0x20);
        Do(bench, 29, 0);
        Packets.Ask(bench, 18, [31], 31, new byte[8]);
        Packets.Ask(bench, 20, [32, 1, 0xCC], 32, 0xFF, 0x35);
        Packets.Ask(bench, 27, [], 1, 2, 3, 100, 5);
        Packets.Ask(bench, 30, [], 15, 1, 2, 3, 4, 0x3F, 0x3F, 0x20, 0, 6, 7, 8, 9, 16, 100);

        bench.Wait(2000);
        bench.AssertReply();
    }

    private static void Do(Bench bench, int code, params object[] data) => Packets.Ask(bench, code, data);
}
