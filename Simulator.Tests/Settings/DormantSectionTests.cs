using NanoBackpack.Settings;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Settings;

/// <summary>The sections of other protocols, which a running board leaves in its flash.</summary>
[TestClass]
public sealed class DormantSectionTests
{
    private static readonly byte[] Before = new Random(1).GetItems<byte>([1, 2, 3, 255], 900);
    private static readonly byte[] After = [4, 5, 6];

    private readonly Bench _bench = Started();

    [TestMethod]
    public void TheyTakeNoHeapAndOutlastSaveAfterSave()
    {
        Assert.IsLessThan(Before.Length / 3, new Bench(protocol: "mpth", cpu: 0).Heap.Free - _bench.Heap.Free);
        for (int save = 0; save < 3; save++)
        {
            SaveDebounce(_bench, save + 1);
            AssertKept(_bench, save % 2 == 0 ? SettingsStore.SecondFile : SettingsStore.FirstFile);
        }
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(500)]
    [DataRow(900)]
    public void APowerCutInASaveLosesNone(int step)
    {
        _bench.Machine.Flash.CutPowerAtStep(step);
        _bench.Send(128, 18, 1);
        _bench.Wait(2000);
        Assert.AreEqual(MachineState.Off, _bench.Machine.State);
        _bench.PowerCycle();
        SaveDebounce(_bench, 2);

        AssertKept(_bench, SettingsStore.SecondFile);
    }

    [TestMethod]
    public void AFlashThatFailsForAWhileLosesNone()
    {
        _bench.Machine.Flash.Fault = FlashFault.Failing;
        SaveDebounce(_bench, 1);
        _bench.Machine.Flash.Fault = FlashFault.None;
        SaveDebounce(_bench, 2);

        AssertKept(_bench, SettingsStore.SecondFile);
    }

    [TestMethod]
    public void DamageSinceStartUpIsCountedAndNeverCopied()
    {
        byte[] file = _bench.Machine.Flash.Get(SettingsStore.FirstFile);
        file[500] ^= 1;
        _bench.Machine.Flash.Put(SettingsStore.FirstFile, file);
        SaveDebounce(_bench, 1);

        Assert.AreEqual((1, 1), (_bench.Counters.Saves, _bench.Counters.FlashErrors));
        Assert.AreEqual("common mpth", string.Join(' ', Saved(_bench, SettingsStore.SecondFile).Keys));
    }

    private static Bench Started()
    {
        byte[] file = new SettingsImage(new() { ["before"] = Before, ["mpth"] = [], ["after"] = After }).ToFile();
        return new Bench(protocol: "mpth", cpu: 0, beforePowerUp: board => board.Machine.Flash.Put(SettingsStore.FirstFile, file));
    }

    private static void SaveDebounce(Bench bench, int count)
    {
        bench.Send(128, 18, count);
        bench.Settle();
    }

    private static OrderedDictionary<string, byte[]> Saved(Bench bench, string name) =>
        SettingsImage.Parse(bench.Machine.Flash.Get(name)).Sections;

    private static void AssertKept(Bench bench, string name)
    {
        CollectionAssert.AreEqual(Before, Saved(bench, name)["before"]);
        CollectionAssert.AreEqual(After, Saved(bench, name)["after"]);
    }
}
