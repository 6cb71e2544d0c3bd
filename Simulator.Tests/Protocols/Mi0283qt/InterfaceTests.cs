using NanoBackpack.Simulator.Hardware;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Protocols.Mi0283qt;

[TestClass]
public class InterfaceTests
{
    private const int Uart = 1, I2c = 2, Spi = 4;

    // The navigation switch gives up its pins.
    private static readonly string[] BothLinks =
    [
        "controls.nav_up =", "controls.nav_down =", "controls.nav_left =", "controls.nav_right =",
        "host.i2c_sda = 26", "host.i2c_scl = 27", "host.strap_cs = 14", "host.strap_mosi = 13",
    ];

    [TestMethod]
    [DataRow(Straps.Released, true, true)]
    [DataRow(Straps.Uart, true, false)]
    [DataRow(Straps.I2c, false, true)]
    [DataRow(Straps.Spi, true, true)]
    public void TheStrapsChooseTheLink(Straps straps, bool hasUart, bool hasI2c)
    {
        Bench bench = new("devkitc-mi0283qt", edits: BothLinks, beforePowerUp: board => board.Inputs.SetStraps(straps));
        bench.Inputs.SetStraps(Straps.Released);

        Assert.AreEqual((hasUart, hasI2c), Answers(bench));
    }

    [TestMethod]
    [DataRow(Uart, true, false)]
    [DataRow(I2c, false, true)]
    [DataRow(99, false, true)]
    [DataRow(Spi, true, true)]
    [DataRow(0xFF, true, true)]
    public void TheCommandChoosesTheLinkAndSaveKeepsIt(int wanted, bool hasUart, bool hasI2c)
    {
        Bench bench = new("devkitc-mi0283qt", edits: BothLinks);
        bench.Send(Control, Interface, wanted);
        Assert.AreEqual((hasUart, hasI2c), Answers(bench));

        bench.Send(Control, Save);
        bench.I2cWrite(0x20, Control, Save);
        bench.Restart();
        Assert.AreEqual((hasUart, hasI2c), Answers(bench));
    }

    [TestMethod]
    [DataRow(I2c)]
    [DataRow(Spi)]
    public void AskingForALinkThatIsNotThereLeavesTheUartUp(int wanted)
    {
        Bench bench = new("cyd");
        bench.Send(Control, Interface, wanted, Sync);

        bench.AssertReply(Sync);
        Assert.AreEqual(1, bench.Counters.Rejected);
    }

    [TimingTest]
    public void AnI2cHostDrawsAndMayReadAReplyLateAndInParts()
    {
        Bench bench = new("devkitc-mi0283qt", edits: BothLinks);
        bench.I2cWrite(0x20, Control, Address, 0x31);
        bench.I2cWrite(0x31, Clear, Words(Green), AskVersion);
        bench.Wait(1000);

        CollectionAssert.AreEqual(Bench.Bytes("0.08"), Bench.Bytes(bench.I2cRead(0x31, 1), bench.I2cRead(0x31, 3)));
        Assert.AreEqual(Green, bench.Colour.Pixel(0, 0));
    }

    private static (bool Uart, bool I2c) Answers(Bench bench) =>
        (bench.Ask(Sync) is [Sync], bench.I2cWrite(0x20, Sync) && bench.I2cRead(0x20, 1) is [Sync]);
}
