using NanoBackpack.Benchmarks.Counted;
using NanoBackpack.Benchmarks.Rows;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>Holds the benchmarks' targets, on the simulator's count of instructions.</summary>
[TestClass]
public class BudgetTests
{
    public static IEnumerable<string> Rows => new CountedRun().Rows.Select(row => row.Name);

    [TestMethod]
    [DynamicData(nameof(Rows))]
    public void ABenchmarkKeepsToItsBudget(string name)
    {
        Result result = Measure(name);

        Assert.IsGreaterThan(0, result.Figure, "Nothing was counted.");
        Assert.IsTrue(result.MeetsTargets, $"It took {result}, where the target is {result.Targets}.");
    }

    [TestMethod]
    [TestCategory(PerformancePage.Category)]
    public void TheManualHasTheCounts() => PerformancePage.AssertTable(
        "Workload",
        from name in Rows
        where !name.StartsWith("Operation:", StringComparison.Ordinal)
        let result = Measure(name)
        select new[] { name, result.ToString(), result.Targets },
        "Firmware.Benchmarks/README.md");

    // Each call's instructions on an emulated ESP32, with the real libraries. The rows also load the call's object and argument.
    [TestMethod]
    [DataRow("Operation: SpiDevice.Write of words", 3330)]
    [DataRow("Operation: SpiDevice.WriteByte", 9840)]
    [DataRow("Operation: SpiDevice.Write of a new span", 11_100)]
    public void ABusCallIsPricedAsOnTheChip(string name, int xtensaInstructions) =>
        Assert.IsInRange(1.4, 1.7, xtensaInstructions / Measure(name).Figure);

    // The figures are callgrind's, from Firmware.Benchmarks/run. These workloads hold no firmware, so only a fault in
    // the counting, or a change to the device API, can move them.
    [TestMethod]
    [DataRow("Baseline: a call a byte, drawing nothing", 3053)]
    [DataRow("Operation: arithmetic, and a store", 384)]
    [DataRow("Operation: three comparisons", 599)]
    [DataRow("Operation: a static call", 669)]
    [DataRow("Operation: a new array", 637)]
    [DataRow("Operation: Array.Copy of 20 bytes", 1143)]
    [DataRow("Operation: Array.IndexOf over 200 bytes", 6428)]
    [DataRow("Operation: GpioPin.Write", 7696)]
    public void TheCountIsCloseToCallgrinds(string name, int instructions) =>
        Assert.AreEqual(instructions, Measure(name).Figure, delta: instructions * 0.15);

    private static Result Measure(string name)
    {
        CountedRun run = new();
        Row row = run.Rows.Single(row => row.Name == name);
        return run.Measure(row);
    }
}
