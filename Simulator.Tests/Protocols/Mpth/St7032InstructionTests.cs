using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Protocols.Mpth;

/// <summary>An ST7032's second instruction table, through the MPTH's pass-through.</summary>
[TestClass]
public class St7032InstructionTests
{
    private readonly Bench _bench = new(protocol: "mpth");

    [TestMethod]
    public void HalfOfTheContrastChangesAndTextFollows()
    {
        _bench.Send(Pass(0x39, 0x7F, 0x38), "Hi");
        _bench.AssertScreen("Hi");
        Assert.AreEqual(0x2F, Chip(_bench).ContrastSetting);
    }

    [TestMethod]
    [DataRow("3.3", 60)]
    [DataRow("5", 43)]
    public void EveryContrastReachesTheChipOrStopsAtTheDriversLimit(string supply, int darkest)
    {
        Bench bench = new(protocol: "mpth", edits: [$"display.supply = {supply}"]);
        for (int contrast = 0; contrast < 64; contrast++)
        {
            bench.Send(Pass(0x39, 0x70 | (contrast & 0x0F), 0x5C | (contrast >> 4), 0x38));
            Assert.AreEqual(Math.Clamp(contrast, 12, darkest), Chip(bench).ContrastSetting);
        }
    }

    [TestMethod]
    [DataRow(60)]
    [DataRow(200)]
    public void TheHalfThatIsNotSentComesFromTheBoardFilesContrast(int level)
    {
        Bench bench = new(protocol: "mpth", edits: [$"display.contrast = {level}"]);
        int contrast = Chip(bench).ContrastSetting;
        bench.Send(Pass(0x39, 0x70 | ((contrast & 0x0F) ^ 1)));
        Assert.AreEqual(contrast ^ 1, Chip(bench).ContrastSetting);
    }

    // Two module makers' start-up sequences, and the voltage that each gives at 3.3 V.
    [TestMethod]
    [DataRow(0x74, 0x54, 0x6F, 4.95)]
    [DataRow(0x70, 0x5E, 0x6D, 5.61)]
    public void AnotherGainGivesTheVoltageThatTheHostMeant(int low, int high, int follower, double volts)
    {
        _bench.Send("ab", Pass(0x38, 0x39, 0x14, low, high, follower, 0x0C, 0x06), "cd");
        _bench.AssertScreen("abcd");
        Assert.AreEqual(volts, Chip(_bench).DriveVolts, 0.07);
    }

    [TestMethod]
    public void IconDataIsNeitherTextNorAGlyph()
    {
        _bench.Send(0, Pass(0x39, 0x40), 31, 31, Pass(0x38, 0x14), 31, Pass(0x81), "a");
        _bench.Send(Pass(0x48), Enumerable.Repeat(31, 8), Pass(0x82), 1);
        _bench.AssertScreen(" a█");
    }

    [TestMethod]
    [DataRow("devkitc-hd44780", 0x39)]
    [DataRow("devkitc-st7032", 0x38)]
    [DataRow("devkitc-st7032", 0x3B)]
    public void OtherwiseTheSameCodesAddressAGlyph(string board, int functionSet)
    {
        Bench bench = new(board, "mpth");
        bench.Send(Pass(functionSet, 0x78), Enumerable.Repeat(31, 8), Pass(0x80), 7);
        bench.AssertScreen("█");
    }

    private static St7032 Chip(Bench bench) => ((St7032Panel)bench.Board.Panel).St7032;

    private static byte[] Pass(params int[] instructions) => Bench.Bytes(instructions.Select(instruction => new[] { 128, 5, instruction }));
}
