using System.Device.Spi;
using NanoBackpack.Simulator.Esp32;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Tests.Esp32;

[TestClass]
public class SpiTests : MachineTest
{
    private const int Select = 15;

    private readonly Inverter _chip = new();

    [TestMethod]
    public void OpeningClocksOutFourZeros()
    {
        using SpiDevice device = Open(1_000_000);
        CollectionAssert.AreEqual(new byte[4], _chip.Received);
        Assert.IsTrue(Machine.Pins[Select].Level);
    }

    [TestMethod]
    public void ASecondDeviceRunsAtTheClockOfTheFirstAndIsNotOverheard()
    {
        using SpiDevice fast = Open(40_000_000);
        using SpiDevice slow = new(new SpiConnectionSettings(1, 4) { ClockFrequency = 1_000_000 });
        Assert.AreEqual(3276, StallOf(() => slow.Write(new byte[16_384])));
        Assert.HasCount(4, _chip.Received);
    }

    [TestMethod]
    public void FullDuplexAnswersByteForByte()
    {
        using SpiDevice device = Open(1_000_000);
        byte[] buffer = [0x00, 0x0F];
        device.TransferFullDuplex(buffer, buffer);
        CollectionAssert.AreEqual(new byte[] { 0xFF, 0xF0 }, buffer);
    }

    [TestMethod]
    public void WordsGoWholeAndLowByteFirst()
    {
        using SpiDevice device = Open(1_000_000);
        ushort[] words = [0x1234, 0x5678];
        device.Write(words);
        CollectionAssert.AreEqual(new byte[] { 0x34, 0x12, 0x78, 0x56 }, _chip.Received[4..]);
        Assert.ThrowsExactly<ArgumentException>(() => device.Write(new ushort[8193]));
    }

    [TestMethod]
    public void SizeAndOffsetAreLimited()
    {
        using SpiDevice device = Open(1_000_000);
        Assert.ThrowsExactly<ArgumentException>(() => device.Write(new byte[16_385]));
        device.Write(new SpanByte(new byte[40_000], 32_768, 1));
        AssertViolation("16 bits");
    }

    [TestMethod]
    [DataRow(1, 14, 13, 12, true)]
    [DataRow(1, 18, 23, 19, false)]
    [DataRow(2, 18, 23, 19, true)]
    [DataRow(2, 14, 13, 12, false)]
    public void OnlyABussOwnDirectPinsTakeTheFastestClock(int bus, int clock, int mosi, int miso, bool isAllowed)
    {
        Machine.Spi.Attach(clock, mosi, miso, Select, _chip);
        Configuration.SetPinFunction(clock, bus == 1 ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(mosi, bus == 1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(miso, bus == 1 ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);
        using SpiDevice device = new(new SpiConnectionSettings(bus, Select) { ClockFrequency = 80_000_000 });

        if (isAllowed)
        {
            Assert.IsEmpty(Machine.Violations);
        }
        else
        {
            AssertViolation("too fast for these pins");
        }
    }

    private SpiDevice Open(int hertz)
    {
        Machine.Spi.Attach(14, 13, 12, Select, _chip);
        Configuration.SetPinFunction(14, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(13, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(12, DeviceFunction.SPI1_MISO);
        return new SpiDevice(new SpiConnectionSettings(1, Select) { ClockFrequency = hertz });
    }

    private sealed class Inverter : ISpiTarget
    {
        public List<byte> Received { get; } = [];

        public void Transfer(ReadOnlySpan<byte> mosi, Span<byte> miso, int clockHertz, int mode)
        {
            Received.AddRange(mosi);
            for (int i = 0; i < miso.Length; i++)
            {
                miso[i] = (byte)~mosi[i];
            }
        }
    }
}
