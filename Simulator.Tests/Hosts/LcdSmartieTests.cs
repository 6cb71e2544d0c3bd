using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

namespace NanoBackpack.Simulator.Tests.Hosts;

/// <summary>What LCD Smartie's matrix driver sends. The program itself runs only on Windows.</summary>
[TestClass]
public class LcdSmartieTests
{
    private const int Cmd = 254;

    private static readonly byte[] OutputsOff = Bench.Bytes(Enumerable.Range(1, 8).Select(output => Bench.Bytes(Cmd, 86, output)));

    private static readonly byte[] Start = Bench.Bytes(
        OutputsOff,
        new[] { 84, 88, 75, 82, 68, 65, 96 }.Select(code => Bench.Bytes(Cmd, code)),
        Bench.Bytes(Cmd, 66, 0),
        Enumerable.Range(0, 4).Select(slot => Bench.Bytes(Cmd, 78, slot, Enumerable.Repeat(0b11110, 8))),
        Bench.Bytes(Cmd, 80, 128, Cmd, 152, 204));

    private static readonly string[] Rows =
        ["CPU 42%   RAM 61%  a", "Winamp - stopped   b", "Up 3 days          c", "The last cell too: d"];

    [TestMethod]
    [DataRow("auto")]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    [DataRow("usb2lcd")]
    public void StartUpAndUpdatesGiveTheRightScreen(string protocol)
    {
        Bench bench = new("devkitc-hd44780", protocol, 115200);
        bench.Send(Start, Rows.Select((row, index) => Update(index + 1, row)));
        bench.AssertScreen(Rows);
        Assert.AreEqual(0.8, bench.Board.Backlight, 0.001);

        byte[] fade = Bench.Bytes(Enumerable.Range(0, 128).Select(level => Bench.Bytes(Cmd, 80, level + 1)));
        bench.Send(fade, Update(3, "\xFF\xFF\x02".PadRight(20)));
        bench.AssertScreen(Rows[0], Rows[1], "██▉", Rows[3]);
        bench.AssertReply();
    }

    [TestMethod]
    public void ActionsKeysAndExitWork()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital", 115200);
        bench.Send(Start, Cmd, 87, 1, Cmd, 192, 2, 51);
        bench.PressKey(1, milliseconds: 2000);
        bench.AssertReply("B");
        Assert.AreEqual("1 0.2 0 0 0", MatrixOrbitalSystemTests.Outputs(bench));

        bench.Send(Cmd, 70, OutputsOff);
        Assert.AreEqual(("0 0 0 0 0", 0), (MatrixOrbitalSystemTests.Outputs(bench), bench.Board.Backlight));
        Assert.AreEqual((0, 0), (bench.Counters.Unknown, bench.Counters.Rejected));
    }

    [TestMethod]
    public void OnlyTheFirstStartWritesTheFlash()
    {
        Bench bench = new("devkitc-hd44780", baud: 115200);
        foreach (int writes in new[] { 1, 0, 0 })
        {
            bench.Send(Start);
            bench.Settle();
            Assert.AreEqual(writes, bench.Board.FlashWrites);
            bench.PowerCycle();
        }
    }

    private static byte[] Update(int row, string text) => Bench.Bytes(Cmd, 71, 1, row, text);
}
