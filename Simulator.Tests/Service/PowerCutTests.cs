using System.Text;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Service;

/// <summary>Cuts the power at every step that writes the flash: while the files are sent, and in the restart that takes them.</summary>
[TestClass]
public class PowerCutTests
{
    // Every byte of a file is a step, so these are short.
    private const string Wiring = "[host]\nrx=16\ntx=17\nbaud=921600\n[display]\npanel=st7032\nsda=21\nscl=22\n";
    private const string Old = Wiring + "[host]\nprotocol=mpth\n";
    private const string New = Wiring + "contrast=9\n[host]\nprotocol=newhaven\n";

    [TestMethod]
    public void SetLeavesTheOldFileOrTheNew() => CutAtEveryStep((Item.BoardFile, Encoding.ASCII.GetBytes(New)));

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void RestoreLeavesAllThatIsOldOrAllThatIsNew(bool asDefaults)
    {
        byte[] file = Encoding.ASCII.GetBytes(New);
        byte[] settings = new SettingsImage(new() { ["restored"] = [1, 2, 3] }).ToFile();
        (Item, byte[])[] defaults = asDefaults ? [(Item.DefaultBoardFile, file), (Item.DefaultSettings, settings)] : [];

        CutAtEveryStep([(Item.BoardFile, file), (Item.Settings, settings), .. defaults]);
    }

    private static void CutAtEveryStep(params (Item Item, byte[] Content)[] items)
    {
        string before = StateOf(Used());
        Bench whole = Used();
        Assert.IsFalse(Update(whole, items, step: null));
        string after = StateOf(whole);
        Assert.AreNotEqual(before, after);

        List<string> outcomes = [];
        for (bool wasCut = true; wasCut;)
        {
            Bench bench = Used();
            wasCut = Update(bench, items, outcomes.Count);
            outcomes.Add(StateOf(bench));
            Assert.Contains(outcomes[^1], new[] { before, after }, $"cut at step {outcomes.Count - 1}");
        }

        Assert.IsGreaterThan(items.Sum(item => item.Content.Length), outcomes.Count);
        Assert.AreEqual((before, after, after), (outcomes[0], outcomes[^2], outcomes[^1]));
    }

    // Both of its settings' files are in use.
    private static Bench Used()
    {
        Bench bench = new(Old, cpu: 0);
        foreach (int debounce in new[] { 1, 2 })
        {
            bench.Send(128, 18, debounce);
            bench.Settle();
        }

        Assert.AreEqual(2, bench.Board.FlashWrites);
        return bench;
    }

    // Returns whether the power was cut.
    private static bool Update(Bench bench, (Item Item, byte[] Content)[] items, int? step)
    {
        ServiceClient client = new ServiceBench(bench).Open();
        bench.Machine.Flash.CutPowerAtStep(step);
        try
        {
            Array.ForEach(items, item => client.Write(item.Item, item.Content));
            client.Commit();
            bench.Wait(2000);
        }
        catch (ToolException) when (bench.Machine.State == MachineState.Off)
        {
            // The tool has given up on the silent board.
        }

        bench.Machine.Flash.CutPowerAtStep(null);
        return bench.Machine.State == MachineState.Off;
    }

    // What the board runs with at its next start, and what its rescue would return to. A further start must change nothing.
    private static string StateOf(Bench bench)
    {
        string Restarted()
        {
            bench.PowerCycle();
            using ServiceClient client = new ServiceBench(bench).Open();
            byte[][] parts =
            [
                client.Read(Item.BoardFile), client.Read(Item.Settings),
                bench.Machine.Flash.Get("defaults.ini") ?? [], bench.Machine.Flash.Get("defaults.bin") ?? [],
            ];
            return $"{client.ReadInfo().Protocol} {bench.Counters.FlashErrors} {string.Join(' ', parts.Select(Convert.ToHexString))}";
        }

        string state = Restarted();
        Assert.AreEqual(state, Restarted());
        return state;
    }
}
