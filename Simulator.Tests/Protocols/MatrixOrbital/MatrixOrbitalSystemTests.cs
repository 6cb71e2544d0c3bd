using NanoBackpack.Core;

namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class MatrixOrbitalSystemTests
{
    private const int Cmd = 254;

    private readonly Bench _bench = new("devkitc-hd44780", "matrix-orbital");

    [TestMethod]
    [DataRow("8x2", 0x01)]
    [DataRow("16x2", 0x34)]
    [DataRow("16x4", 0x04)]
    [DataRow("20x2", 0x08)]
    [DataRow("20x4", 0x09)]
    [DataRow("40x2", 0x33)]
    public void TheModuleTypeFollowsTheSize(string size, int type)
    {
        Bench bench = new("devkitc-hd44780-i2c", "matrix-orbital", edits: [$"display.size = {size}"]);
        bench.Send(Cmd, 55);
        bench.AssertReply(type);
    }

    [TestMethod]
    public void TheBoardFileCanSetTheModuleType()
    {
        Bench bench = new(protocol: "matrix-orbital-v7", edits: ["host.module_type = 0x3C"]);
        bench.Send(Cmd, 55, Cmd, 54);
        bench.AssertReply(0x3C, 0x72);
    }

    [TestMethod]
    public void TheSerialNumberCanBeSetOnce()
    {
        _bench.Send(Cmd, 53, Cmd, 52, 1, 2);
        _bench.AssertReply(0, 0, 1, 2);
        _bench.Restart();
        _bench.Send(Cmd, 52, 3, 4, Cmd, 53);
        _bench.AssertReply(1, 2, 1, 2);
    }

    [TestMethod]
    public void ACurrentModuleKeepsSixteenBytesOfCustomerData()
    {
        Bench bench = new(protocol: "matrix-orbital-v7");
        bench.Send(Cmd, 52, "rack 4, shelf 12");
        bench.Restart();
        bench.Send(Cmd, 53);
        bench.AssertReply("rack 4, shelf 12");
    }

    [TestMethod]
    [DataRow(new[] { 57, 83 }, 1200)]
    [DataRow(new[] { 57, 41 }, 2400)]
    [DataRow(new[] { 57, 207 }, 4800)]
    [DataRow(new[] { 57, 103 }, 9600)]
    [DataRow(new[] { 57, 34 }, 28800)]
    [DataRow(new[] { 57, 25 }, 38400)]
    [DataRow(new[] { 57, 16 }, 57600)]
    [DataRow(new[] { 57, 8 }, 115200)]
    [DataRow(new[] { 57, 9 }, 19200)]
    [DataRow(new[] { 164, 0xE7, 0x03 }, 2000)]
    [DataRow(new[] { 164, 1, 0 }, 19200)]
    public void BaudRatesApplyAtOnceAndAreSaved(int[] command, int baud)
    {
        _bench.Send(Cmd, command);
        Assert.AreEqual(baud, _bench.Board.Baud);
        _bench.Restart();
        Assert.AreEqual(baud, _bench.Board.Baud);
    }

    [TestMethod]
    public void OutputsTakeOnOffAndDuty()
    {
        _bench.Send(Cmd, 87, 1, Cmd, 192, 2, 51, Cmd, 192, 3, 51, Cmd, 87, 3, Cmd, 87, 4, Cmd, 86, 4, Cmd, 87, 8, Cmd, 87, 9);
        Assert.AreEqual("1 0.2 1 0 0", Outputs(_bench));
        _bench.AssertScreen("");
        Assert.AreEqual(1, _bench.Counters.Rejected);
    }

    [TestMethod]
    public void OnlyTheStartUpStateOfOutputsIsSaved()
    {
        _bench.Send(Cmd, 147, 1, Cmd, 87, 1, Cmd, 195, 2, 102);
        Assert.AreEqual("1 0 0 0 0", Outputs(_bench));
        _bench.Restart();
        Assert.AreEqual("0 0.4 0 0 0", Outputs(_bench));

        Bench current = new("devkitc-hd44780", "matrix-orbital-v7");
        current.Send(Cmd, 195, 5, 1);
        current.Restart();
        Assert.AreEqual("0 0 0 0 1", Outputs(current));
    }

    [TestMethod]
    public void EachHalfOfAnLedIsLitWhileItsOutputIsOff()
    {
        Bench bench = new("devkitc-hd44780", "matrix-orbital-v7", edits: ["outputs.leds = 2"]);
        Assert.AreEqual("1 1 1 1 0", Outputs(bench));
        bench.Send(Cmd, 87, 2, Cmd, 90, 1, 2);
        Assert.AreEqual("1 0 0 1 0", Outputs(bench));
    }

    [TestMethod]
    public void RememberSavesSettingsOnlyWhileItIsOn()
    {
        _bench.Send(Cmd, 147, 1, Cmd, 153, 51, Cmd, 68, Cmd, 74, Cmd, 147, 0, Cmd, 153, 200, Cmd, 67, Cmd, 83);
        _bench.Restart();
        _bench.Send("0123456789012345678901234");
        _bench.AssertScreen("01234567890123456789");
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
        Assert.AreEqual((true, false), (_bench.Characters.Cell(19, 0).HasUnderline, _bench.Characters.Cell(19, 0).HasBlink));
    }

    [TestMethod]
    [DataRow("matrix-orbital", "")]
    [DataRow("matrix-orbital-v7", "█")]
    public void OnlyACurrentModuleRemembersGlyphs(string protocol, string shown)
    {
        Bench bench = new(protocol: protocol);
        bench.Send(Cmd, 147, 1, Cmd, 78, 0, Enumerable.Repeat(0x1F, 8));
        bench.Restart();
        bench.Send(0);
        bench.AssertScreen(shown);
    }

    [TestMethod]
    public void TheAddressLockGuardsTheLinks()
    {
        _bench.Send(Lock(8), Cmd, 57, 8, Cmd, 164, 100, 0, Cmd, 51, 0x60, "ok");
        _bench.Settle();
        Assert.AreEqual((19200, 0, 3), (_bench.Board.Baud, _bench.Board.FlashWrites, _bench.Counters.Rejected));
        _bench.AssertScreen("ok");
    }

    [TestMethod]
    public void TheSettingLockLetsSettingsChangeButNotBeSaved()
    {
        _bench.Send(Lock(16), Cmd, 152, 51, Cmd, 147, 1, Cmd, 74, Cmd, 64, new string('x', 80), Cmd, 57, 8);
        _bench.Settle();
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
        Assert.AreEqual(0, _bench.Board.FlashWrites);
    }

    [TestMethod]
    public void TheCommandLockSkipsCommandsWholeButNotTextOrUnlocking()
    {
        _bench.Send(Lock(64), "a", Cmd, 71, 5, 2, Cmd, 88, Cmd, 55, "b", Lock(0), Cmd, 71, 5, 2, "c");
        _bench.AssertScreen("ab", "    c");
        _bench.AssertReply();
    }

    [TestMethod]
    public void TheDisplayLockFreezesWhatIsShown()
    {
        _bench.Send("kept", Lock(128), "new", 12, Cmd, 88, Cmd, 124, 1, 2, 0, 20, Cmd, 55);
        _bench.AssertScreen("kept");
        _bench.AssertReply(0x09);
    }

    [TestMethod]
    public void OnlyASavedLockOutlastsThePowerAndItCanBeLifted()
    {
        _bench.Send(Cmd, 147, 1, Lock(128), Cmd, 202, 245, 161, 0, "no");
        _bench.AssertScreen("");
        _bench.Restart();
        _bench.Send("a", Cmd, 203, 245, 160, 128 + 64 + 16);
        _bench.AssertScreen("a");
        _bench.Restart();
        _bench.Send("b", Cmd, 203, 245, 160, 0);
        _bench.AssertScreen("");
        _bench.Restart();
        _bench.Send("c");
        _bench.AssertScreen("c");
    }

    [TestMethod]
    public void SoftwareResetReturnsToTheSavedStateAndSaysSo()
    {
        _bench.Send(Cmd, 152, 102, Cmd, 153, 9, Cmd, 87, 1, "text", Cmd, 253, "nope");
        _bench.AssertScreen("text");
        _bench.Send(Cmd, 253, "MOun");
        _bench.AssertReply(254, 212);
        _bench.AssertScreen($"nanoBackpack {Product.Version}", "matrix-orbital 19200", "baud");
        _bench.Send("x", Cmd, 253, "MOun", "after");
        _bench.AssertScreen("after");
        Assert.AreEqual("0 0 0 0 0", Outputs(_bench));
        Assert.AreEqual(0.4, _bench.Board.Backlight, 0.001);
    }

    [TestMethod]
    [DataRow(new[] { 200, 2 }, "232A0A3102000000000000000000")]
    [DataRow(new[] { 200, 1, 1, 16, 72, 0xCC, 0xBE }, "232A013102")]
    [DataRow(new[] { 200, 9 }, "232A013101")]
    [DataRow(new[] { 193, 2 }, "232A035202FFFF")]
    [DataRow(new[] { 187, 65, 66, 67, 68 }, "")]
    [DataRow(new[] { 58, 65, 66 }, "")]
    [DataRow(new[] { 196, 65 }, "")]
    public void AbsentHardwareAnswersAsNothingAttached(int[] command, string reply)
    {
        Assert.AreEqual(reply, Convert.ToHexString(_bench.Ask("a", Cmd, command, "b")));
        _bench.AssertScreen("ab");
    }

    internal static string Outputs(Bench bench) =>
        string.Join(' ', bench.Board.Wiring.Outputs.Pins.Select(pin => $"{bench.Pin(pin).Duty:0.##}"));

    private static byte[] Lock(int level) => Bench.Bytes(Cmd, 202, 245, 160, level);
}
