using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class Pcf8574Tests : Hd44780Bench
{
    private const int Address = 0x27;

    private (int Rs, int Rw, int E, int Light, int DataShift) _port = (0x01, 0x02, 0x04, 0x08, 4);

    private ExpanderModule Backpack => Choose<ExpanderModule>("hd44780-i2c");

    private IPortExpander Expander => ((Hd44780I2cPanel)Lcd).Expander;

    [TestMethod]
    [DataRow(ExpanderWiring.YwRobot, 0x01, 0x02, 0x04, 0x08, 4, 1)]
    [DataRow(ExpanderWiring.Lcm1602, 0x01, 0x02, 0x04, 0x08, 4, 0)]
    [DataRow(ExpanderWiring.Mjkdz, 0x40, 0x20, 0x10, 0x80, 0, 0)]
    [DataRow(ExpanderWiring.Lcdxio, 0x10, 0x20, 0x40, 0x80, 0, 0)]
    public void EachWiringWritesReadsAndLights(
        ExpanderWiring wiring, int rs, int rw, int e, int light, int dataShift, int lightWhenHigh)
    {
        (Backpack.Expander, _port) = (wiring, (rs, rw, e, light, dataShift));
        StartExpander();
        Print("Hi");
        AssertText(Lcd, "Hi", "");
        Assert.AreEqual(0x02, ReadByte(isData: false));
        Instruct(0x80);
        Assert.AreEqual("Hi", $"{(char)ReadByte(isData: true)}{(char)ReadByte(isData: true)}");
        Assert.AreEqual(1 - lightWhenHigh, Lcd.Backlight);
        Write(Expander.Latch | light);
        Assert.AreEqual(lightWhenHigh, Lcd.Backlight);
        AssertNoViolation();
    }

    [TestMethod]
    public void TheBusyFlagIsSetWhileAClearRuns()
    {
        StartExpander();
        Instruct(0x01);
        Assert.AreEqual(0x80, ReadByte(isData: false));
        Wait(2000);
        Assert.AreEqual(0x00, ReadByte(isData: false));
        AssertNoViolation();
    }

    [TestMethod]
    [DataRow(ExpanderWiring.Lcm1602, 0xFF)]
    [DataRow(ExpanderWiring.YwRobot, 0xF7)]
    public void AfterAReplugEveryPinIsHighUnlessATransistorHoldsItDown(ExpanderWiring wiring, int pins)
    {
        Backpack.Expander = wiring;
        StartExpander();
        Lcd.Unplug();
        Assert.IsFalse(Expander.Start(Address, read: false, 100_000));
        Lcd.Plug();
        Assert.AreEqual(pins, Expander.Read());
    }

    [TestMethod]
    [DataRow(new[] { 0x02, 0x06 }, "contention")]
    [DataRow(new[] { 0x45 }, "changed as E rose")]
    [DataRow(new[] { 0x84, 0x00 }, "data changed as E fell")]
    public void ForbiddenPortBytesAreViolations(int[] bytes, string violation)
    {
        StartExpander();
        Write(bytes);
        AssertViolation(violation);
    }

    [TestMethod]
    public void ReadingRamStraightAfterWritingItIsAViolation()
    {
        StartExpander();
        Print("a");
        ReadByte(isData: true);
        AssertViolation("without setting its address");
    }

    [TestMethod]
    public void ItAnswersAtItsAddressUpTo100Kilohertz()
    {
        StartExpander();
        Assert.IsFalse(Expander.Start(0x3F, read: false, 400_000));
        AssertNoViolation();
        Assert.IsTrue(Expander.Start(Address, read: false, 400_000));
        AssertViolation("400000 Hz");
    }

    protected override void SendNibble(bool isData, int nibble)
    {
        int port = (isData ? _port.Rs : 0) | (nibble << _port.DataShift);
        Write(port, port | _port.E, port);
    }

    private void StartExpander()
    {
        Backpack.Address = Address;
        Start(kind: "hd44780-i2c");
    }

    private int ReadByte(bool isData)
    {
        int port = (isData ? _port.Rs : 0) | _port.Rw | (0x0F << _port.DataShift);
        int value = 0;
        for (int half = 0; half < 2; half++)
        {
            Write(port, port | _port.E);
            value = (value << 4) | ((Expander.Read() >> _port.DataShift) & 0x0F);
            Write(port);
        }

        return value;
    }

    private void Write(params int[] bytes)
    {
        Assert.IsTrue(Expander.Start(Address, read: false, 100_000));
        foreach (int value in bytes)
        {
            Wait(90);
            Expander.Write((byte)value);
        }
    }
}
