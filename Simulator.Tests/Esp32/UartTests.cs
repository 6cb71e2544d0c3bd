using System.Device.Gpio;
using System.IO.Ports;
using NanoBackpack.Simulator.Esp32;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Tests.Esp32;

[TestClass]
public class UartTests : MachineTest
{
    // A character takes a millisecond.
    private const int Baud = 10_000;

    [TestMethod]
    [DataRow(8, 10_400)]
    [DataRow(5, 7200)]
    public void AShortBurstSurfacesAfterTenIdleCharactersOfTheLengthThatThePortOpenedWith(int dataBits, int idle)
    {
        using SerialPort port = Open(dataBits);
        port.DataBits = 8;
        Machine.Serial.Send("abc"u8);

        Machine.Clock.Advance(2900 + idle);
        Assert.AreEqual(0, port.BytesToRead);
        Machine.Clock.Advance(100);
        CollectionAssert.AreEqual("abc"u8.ToArray(), ReadAll(port));
    }

    [TestMethod]
    public void AnUnbrokenStreamComesInLumpsOf120()
    {
        using SerialPort port = Open();
        Machine.Serial.Send(Counting(1000));

        List<byte> received = [];
        List<int> lumps = [];
        while (!Machine.Serial.IsDrained)
        {
            Machine.Clock.Advance(700);
            byte[] lump = ReadAll(port);
            received.AddRange(lump);
            lumps.Add(lump.Length);
        }

        CollectionAssert.AreEqual(Counting(1000), received);
        CollectionAssert.AreEqual(new[] { 120, 120, 120, 120, 120, 120, 120, 120, 40 }, lumps.FindAll(n => n > 0));
    }

    [TestMethod]
    public void AFullBufferDropsTheNewestBytesWithoutASign()
    {
        using SerialPort port = Open();
        Machine.Serial.Send(Counting(300));
        Machine.Clock.Advance(VirtualClock.Second);

        CollectionAssert.AreEqual(Counting(256), ReadAll(port));
        Assert.AreEqual(44, Machine.Serial.LostBytes);
        Assert.IsEmpty(Machine.Violations);
    }

    [TestMethod]
    public void WriteBlocksOnlyForWhatOverfillsTheFifo()
    {
        using SerialPort port = Open();
        Assert.AreEqual(0, StallOf(() => port.Write(Counting(128), 0, 128)));
        Assert.IsEmpty(Machine.Serial.TakeReceived());

        Assert.AreEqual(10_000, StallOf(() => port.Write(Counting(10), 0, 10)), delta: 10);
        Machine.Clock.Advance(VirtualClock.Second);
        CollectionAssert.AreEqual((byte[])[.. Counting(128), .. Counting(10)], Machine.Serial.TakeReceived());
    }

    [TestMethod]
    public void ABaudChangeGarblesWhatHasNotLeft()
    {
        using SerialPort port = Open();
        port.Write("OK"u8.ToArray(), 0, 2);
        Machine.Clock.Advance(1_000);
        port.BaudRate = 2 * Baud;
        Machine.Clock.Advance(1_000);

        byte[] reply = Machine.Serial.TakeReceived();
        Assert.AreEqual((byte)'O', reply[0]);
        Assert.AreNotEqual((byte)'K', reply[1]);
        AssertViolation("baud rate changed");
    }

    [TestMethod]
    [DataRow(10_200, true)]
    [DataRow(20_000, false)]
    [DataRow(5_000, false)]
    public void AHostIsUnderstoodOnlyNearThePortsRate(int hostBaud, bool isUnderstood)
    {
        using SerialPort port = Open();
        Machine.Serial.HostBaud = hostBaud;
        Machine.Serial.Send("Hello"u8);
        Machine.Clock.Advance(VirtualClock.Second);
        Assert.AreEqual(isUnderstood, ReadAll(port).AsSpan().SequenceEqual("Hello"u8));
    }

    [TestMethod]
    public void ReadingMoreThanHasArrivedIsAViolation()
    {
        using SerialPort port = Open();
        port.Read(new byte[1], 0, 1);
        AssertViolation("waits without limit");
    }

    [TestMethod]
    public void ABufferThatNativeMemoryCannotEmptyIsAViolation()
    {
        using SerialPort port = Open(bufferSize: 16_384);
        AssertViolation("native memory");
    }

    [TestMethod]
    public void TheDebuggersPortAndAPortWithoutPinsDoNotOpen()
    {
        Machine.Activate();
        Assert.ThrowsExactly<ArgumentException>(new SerialPort("COM1").Open);
        Assert.ThrowsExactly<ArgumentException>(new SerialPort("COM2").Open);
    }

    // From its start bit on, "A" is 0100000101 and a space is 0000001001.
    [TestMethod]
    [DataRow(8, 0, "41202041")]
    [DataRow(8, 150, "50020AFF")]
    [DataRow(5, 0, "0101020A1F")]
    public void APortThatOpensInsideACharacterOrWithFewerBitsTakesOtherEdgesForStartBits(int dataBits, int late, string seen)
    {
        Machine.Serial.HostBaud = Baud;
        Machine.Serial.Send("A  A"u8);
        Machine.Clock.Advance(late);
        using SerialPort port = Open(dataBits);
        Machine.Clock.Advance(VirtualClock.Second);

        Assert.AreEqual(seen, Convert.ToHexString(ReadAll(port)));
    }

    [TestMethod]
    public void AnRxPinThatNothingPullsUpIsAViolation()
    {
        using SerialPort port = Open(hasResistor: false);
        AssertViolation("GPIO16 floats");
    }

    [TestMethod]
    public void AnRxPinThatIsAlsoAnInputShowsEachBitAndInterruptsAtEachEdge()
    {
        Machine.Activate();
        GpioPin pin = new GpioController().OpenPin(16, PinMode.InputPullUp);
        using SerialPort port = Open(hasResistor: false);
        Machine.Serial.Send([0x31]);

        string levels = "";
        for (int bit = 0; bit < 12; bit++)
        {
            levels += (bool)pin.Read() ? '1' : '0';
            Machine.Clock.Advance(100 - Esp32Machine.NativeCallTime);
        }

        Assert.AreEqual("010001100111", levels);
        AssertViolation("every edge");
    }

    private static byte[] ReadAll(SerialPort port)
    {
        byte[] bytes = new byte[port.BytesToRead];
        port.Read(bytes, 0, bytes.Length);
        return bytes;
    }

    private SerialPort Open(int dataBits = 8, int bufferSize = 256, bool hasResistor = true)
    {
        Machine.Activate();
        Machine.Pins[16].Pull(hasResistor ? true : null);
        Configuration.SetPinFunction(16, DeviceFunction.COM2_RX);
        Configuration.SetPinFunction(17, DeviceFunction.COM2_TX);
        SerialPort port = new("COM2", Baud) { DataBits = dataBits, ReadBufferSize = bufferSize };
        port.Open();
        return port;
    }
}
