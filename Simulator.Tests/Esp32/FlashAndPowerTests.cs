using System.Device.Gpio;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Esp32.Native;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;

namespace NanoBackpack.Simulator.Tests.Esp32;

[TestClass]
public class FlashAndPowerTests : MachineTest
{
    private const string Name = "file.bin";
    private const string FullName = @"I:\" + Name;

    [TestMethod]
    [DataRow(0, "old")]
    [DataRow(1, "")]
    [DataRow(3, "ne")]
    [DataRow(4, "new")]
    public void APowerCutLeavesTheFileOldEmptyTornOrNew(int step, string left)
    {
        Machine.Flash.Put(Name, "old"u8);
        Machine.Flash.CutPowerAtStep(step);

        Assert.ThrowsExactly<ChipHaltedException>(() => Ambient.Chip.Files.Write(FullName, "new"u8.ToArray()));
        Assert.AreEqual(MachineState.Off, Machine.State);
        Assert.AreEqual(left, System.Text.Encoding.ASCII.GetString(Machine.Flash.Get(Name)));
    }

    [TestMethod]
    public void StepsRunOnIntoTheNextWrite()
    {
        Machine.Flash.CutPowerAtStep(5);
        Ambient.Chip.Files.Write(FullName, Counting(3));
        Assert.ThrowsExactly<ChipHaltedException>(() => Ambient.Chip.Files.Write(FullName, Counting(1)));
        CollectionAssert.AreEqual(Counting(3), Machine.Flash.Get(Name));
    }

    [TestMethod]
    [DataRow(FlashFault.Full, 0)]
    [DataRow(FlashFault.Failing, 3)]
    public void AFaultyFlashThrows(FlashFault fault, int bytesLeft)
    {
        Machine.Flash.Put(Name, "old"u8);
        Machine.Flash.Fault = fault;
        Assert.ThrowsExactly<IOException>(() => Ambient.Chip.Files.Write(FullName, Counting(9)));
        Assert.HasCount(bytesLeft, Machine.Flash.Get(Name));
    }

    [TestMethod]
    public void AFolderKeepsFilesForTheNextMachine()
    {
        string folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            Machine.Flash.KeepIn(folder);
            Ambient.Chip.Files.Write(FullName, Counting(3));

            Booted(ChipVariant.Esp32).Flash.KeepIn(folder);
            CollectionAssert.AreEqual(Counting(3), Ambient.Chip.Files.Read(FullName));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    [TestMethod]
    public void ARebootReleasesThePinsAndEndsTheOldFirmware()
    {
        Machine.Activate();
        GpioPin pin = new GpioController().OpenPin(4, PinMode.Output);

        Assert.ThrowsExactly<ChipHaltedException>(Power.RebootDevice);
        Assert.AreEqual(MachineState.Rebooting, Machine.State);
        Assert.IsTrue(Machine.Pins[4].IsFloating);

        Machine.Boot();
        Assert.ThrowsExactly<ChipHaltedException>(pin.Toggle);
    }

    [TestMethod]
    public void TheTimerMovesWithEachReadingAndWraps()
    {
        Machine.TimerStart = ulong.MaxValue - 5;
        Machine.Boot();
        Assert.AreEqual(ulong.MaxValue, HighResTimer.GetCurrent());
        Assert.AreEqual(4UL, HighResTimer.GetCurrent());
    }

    [TestMethod]
    public void TheViolationsListIsBounded()
    {
        for (int i = 0; i < 1000; i++)
        {
            Machine.Violations.Add($"number {i / 2}");
        }

        Assert.AreEqual(Violations.Capacity, Machine.Violations.Distinct().Count());
        Assert.AreEqual(Violations.Capacity, Machine.Violations.Count);
    }
}
