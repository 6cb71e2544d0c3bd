using System.Device.I2c;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Esp32;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public sealed class Mcp23008Tests : MachineTest
{
    private const string Board = "devkitc-hd44780-i2c";
    private const int Direction = 0x00, Iocon = 0x05, Port = 0x09, Latch = 0x0A;
    private const int RegisterSelect = 0x02, Enable = 0x04, Light = 0x80;

    private static readonly string[] Adafruit = ["display.expander = adafruit", "display.address ="];

    private CharacterPanel _panel;

    // Adafruit's library leaves the chip in sequential mode, and gives each change of the pins a transfer of its own.
    [TestMethod]
    public void ItWorksWhenDrivenAsItsMakersLibraryDoes()
    {
        using I2cDevice device = Attach();
        device.Write(Bench.Bytes(Direction, 0x01));
        foreach (int nibble in new[] { 3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1, 0x14, 0x18, 0x16, 0x19 })
        {
            int levels = Light | ((nibble & 0x0F) << 3) | (nibble > 0x0F ? RegisterSelect : 0);
            Array.ForEach([levels, levels | Enable, levels], value => device.Write(Bench.Bytes(Port, value)));
            Machine.Clock.Advance(5 * VirtualClock.Millisecond);
        }

        Assert.AreEqual(("Hi", 1), (_panel.Text[0].TrimEnd(), _panel.Backlight));
        Assert.IsEmpty(Machine.Violations);
    }

    [TestMethod]
    [DataRow(0x00, 0x80, 0x7F)]
    [DataRow(0x20, 0x7F, 0xFF)]
    public void ItsAddressMovesOnAndGoesRoundUnlessToldNotTo(int configuration, int latch, int direction)
    {
        using I2cDevice device = Attach();
        device.Write(Bench.Bytes(Iocon, configuration));
        device.Write(Bench.Bytes(Latch, 0x80, 0x7F));

        Assert.AreEqual((latch, direction), (Read(device, Latch), Read(device, Direction)));
        Assert.AreEqual(direction == 0x7F ? 1 : 0, _panel.Backlight);
    }

    [TestMethod]
    [DataRow("0B 00", "not one of its registers")]
    [DataRow("06 00 00", "0x07 is read-only")]
    public void ItObjects(string transfer, string objection)
    {
        using I2cDevice device = Attach();
        device.Write(Bench.Hex(transfer));

        AssertViolation(objection);
    }

    [TestMethod]
    public void WithTheUsualExpanderInTheBoardFileItShowsNothing()
    {
        VirtualBoard board = new(Bench.BoardFile(Board, ["display.simulate = adafruit"]), null, null);
        board.PowerUp();

        Assert.DoesNotContain("nanoBackpack", ((CharacterPanel)board.Panel).Text[0]);
        Assert.Contains("MCP23008", string.Concat(board.Violations));
    }

    [TestMethod]
    public void TheHostSwitchesItsLight()
    {
        Bench bench = new(Board, "matrix-orbital", edits: Adafruit);
        bench.Send("Lit", 254, 70);
        Assert.AreEqual(0, bench.Board.Backlight);
        bench.Send(254, 66, 0);
        Assert.AreEqual(1, bench.Board.Backlight);
        bench.AssertScreen("Lit");
    }

    [TestMethod]
    public void AnAddressThatItCannotHaveIsRefused() => Assert.Contains(
        "an MCP23008 is at 0x20 to 0x27",
        Assert.ThrowsExactly<BoardFileException>(() => BoardFile.Parse(Bench.BoardFile(Board, [.. Adafruit, "display.address = 0x3F"]))).Message);

    private static int Read(I2cDevice device, int register)
    {
        byte[] value = new byte[1];
        device.Write(Bench.Bytes(register));
        device.Read(value);
        return value[0];
    }

    private I2cDevice Attach()
    {
        _panel = (CharacterPanel)Panel.Attach(BoardFile.Parse(Bench.BoardFile(Board, Adafruit)), Machine);
        Machine.Clock.Advance(VirtualClock.Second);
        Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
        return I2cDevice.Create(new I2cConnectionSettings(1, 0x20, I2cBusSpeed.StandardMode));
    }
}
