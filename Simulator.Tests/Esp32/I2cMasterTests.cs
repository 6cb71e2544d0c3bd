using System.Device.I2c;
using NanoBackpack.Simulator.Esp32;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Simulator.Tests.Esp32;

[TestClass]
public class I2cMasterTests : MachineTest
{
    private const int Address = 0x27;

    private readonly List<long> _byteTimes = [];

    [TestMethod]
    public void ATransferStallsNineBitsAByteAndTheTargetSeesEachInTurn()
    {
        using I2cDevice device = Open(Address, I2cBusSpeed.StandardMode);
        Assert.AreEqual(380, StallOf(() => device.Write(Counting(3))));
        CollectionAssert.AreEqual(new long[] { 0, 90, 180 }, _byteTimes.ConvertAll(time => time - _byteTimes[0]));
    }

    [TestMethod]
    public void TheDeviceOpenedLastSetsTheSpeedOfTheBus()
    {
        using I2cDevice slow = Open(Address, I2cBusSpeed.StandardMode);
        using I2cDevice fast = new(new I2cConnectionSettings(1, Address + 1));
        Assert.AreEqual(95, StallOf(() => slow.Write(Counting(3))));
    }

    [TestMethod]
    public void AnAbsentTargetIsReportedExceptByAnEmptyWrite()
    {
        using I2cDevice device = Open(Address + 1, I2cBusSpeed.FastMode);
        Assert.AreEqual(I2cTransferStatus.SlaveAddressNotAcknowledged, device.WriteByte(0).Status);
        Assert.AreEqual(I2cTransferStatus.FullTransfer, device.Write(Counting(0)).Status);
    }

    [TestMethod]
    public void AStuckBusStallsForASecond()
    {
        using I2cDevice device = Open(Address, I2cBusSpeed.FastMode);
        Machine.I2c.IsStuck = true;
        I2cTransferResult result = default;
        Assert.AreEqual(VirtualClock.Second, StallOf(() => result = device.WriteByte(0)));
        Assert.AreEqual(I2cTransferStatus.ClockStretchTimeout, result.Status);
    }

    private I2cDevice Open(int address, I2cBusSpeed speed)
    {
        Machine.I2c.Attach(21, 22, new Target(() => _byteTimes.Add(Machine.Clock.Now)));
        Configuration.SetPinFunction(21, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK);
        return new I2cDevice(new I2cConnectionSettings(1, address, speed));
    }

    private sealed class Target(Action onByte) : II2cTarget
    {
        public bool Start(int address, bool read, int clockHertz) => address == Address;

        public bool Write(byte value)
        {
            onByte();
            return true;
        }

        public byte Read() => 0;

        public void EndTransfer()
        {
        }
    }
}
