using NanoBackpack.Settings;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using static NanoBackpack.Simulator.Tests.Protocols.Backpacks.BackpackBench;

namespace NanoBackpack.Simulator.Tests.Protocols.Crystalfontz;

/// <summary>The models that <c>module_type</c> names. The 533's lengths, ranges and status are those of its data sheet.</summary>
[TestClass]
public class CrystalfontzModelTests
{
    private const int Error = 0xC0;

    private readonly Bench _cfa533 = Named("CFA533", "16x2");

    [TestMethod]
    [DataRow("CFA635", "16x2", "CFA635:h1.1,v1.6", 115200, "@")]
    [DataRow("CFA631", "20x4", "CFA631:h1.0,b1.0", 115200, "@")]
    [DataRow("CFA633", "20x4", "CFA633:h1.4,k1.9", 19200, " ")]
    [DataRow("cfa533", "20x2", "CFA533:h1.4,u1v2", 19200, " ")]
    [DataRow("LK204-25", "16x2", "CFA633:h1.4,k1.9", 19200, " ")]
    [DataRow("9", "20x4", "CFA635:h1.1,v1.6", 115200, "@")]
    public void TheModelSetsVersionRateAndCharactersWhateverTheSize(string model, string size, string version, int baud, string code160)
    {
        Bench bench = Named(model, size);
        Packets.Ask(bench, 1, [], version);
        Packets.Ask(bench, 31, [0, 0, 160, "."]);

        bench.AssertScreen(code160 + ".");
        Assert.AreEqual(baud, bench.Board.Baud);
    }

    [TestMethod]
    public void A635OnASmallPanelTakesItsWholeScreenAndShowsTheTopLeft()
    {
        Bench bench = Named("CFA635", "16x2");
        for (int row = 0; row < 4; row++)
        {
            Packets.Ask(bench, 31, [0, row, $"Row {row} has 20 letters"]);
        }

        Packets.Ask(bench, 11, [19, 3]);
        Packets.Ask(bench, 10, [0xE0], 0xE0, "Row 3 ha");
        bench.AssertScreen("Row 0 has 20 let", "Row 1 has 20 let");
    }

    [TestMethod]
    [DataRow("CFA634", "16x2", "634 v2.0 9600bd")]
    [DataRow("CFA632", "20x4", "632 v2.0 9600bd")]
    public void TheOlderModelsAreNamedToo(string model, string size, string information)
    {
        Bench bench = Open("crystalfontz-634", size, $"host.module_type = {model}");
        bench.Send(31, 17, 18, 3, " ");
        bench.AssertScreen(information);
        Assert.AreEqual(0, bench.Counters.Rejected);
    }

    [TestMethod]
    [DataRow(new[] { 8 }, -1)]
    [DataRow(new[] { 16 }, 0)]
    [DataRow(new[] { 28 }, 0)]
    [DataRow(new[] { 200 }, 1)]
    [DataRow(new[] { 255, 40 }, -1)]
    [DataRow(new[] { 0, 100 }, 0)]
    [DataRow(new[] { 0, 200 }, 1)]
    [DataRow(new[] { 0, 255 }, 1)]
    public void A533TakesItsContrastInOneByteOrTwo(int[] data, int expected)
    {
        Assert.AreEqual(expected, _cfa533.ContrastAfter(Packets.Of(13, data)));
        _cfa533.AssertReply(Packets.Of(0x40 | 13));
    }

    [TestMethod]
    public void A533ReportsAndSavesBothContrastsAndBothLights()
    {
        AssertStatus(_cfa533, 64, 100, 0, 0, 16, 100);
        Packets.Ask(_cfa533, 13, [20]);
        Packets.Ask(_cfa533, 14, [60]);
        AssertStatus(_cfa533, 80, 60, 0, 0, 20, 60);

        Packets.Ask(_cfa533, 13, [25, 101]);
        Packets.Ask(_cfa533, 14, [40, 7]);
        Packets.Ask(_cfa533, 4, []);
        _cfa533.Restart();
        AssertStatus(_cfa533, 101, 7, 0, 0, 25, 40);
        Assert.AreEqual(0.4, _cfa533.Light());
    }

    [TestMethod]
    [DataRow("CFA533", "CFA633", new[] { 1, 1, 1, 1, 16, 100 })]
    [DataRow("CFA633", "CFA533", new[] { 64, 100, 0, 0, 16, 100 })]
    public void AnotherModelsBootStateIsNotMisread(string saver, string reader, int[] status)
    {
        Bench before = Named(saver, "16x2");
        Packets.Ask(before, 13, [20]);
        Packets.Ask(before, 4, []);
        before.Settle();

        Bench after = Named(reader, "16x2");
        after.Machine.Flash.Put(SettingsStore.FirstFile, before.Machine.Flash.Get(SettingsStore.FirstFile));
        after.PowerCycle();
        AssertStatus(after, status);
    }

    [TestMethod]
    [DataRow(13, new[] { 201 })]
    [DataRow(13, new[] { 1, 2, 3 })]
    [DataRow(14, new[] { 50, 101 })]
    [DataRow(12, new[] { 4 })]
    [DataRow(16, new[] { 1 })]
    [DataRow(26, new[] { 9, 9, 9, 9 })]
    [DataRow(27, new int[0])]
    public void WhatA533LacksGetsAnErrorAndChangesNothing(int code, int[] data)
    {
        _cfa533.Send(Packets.Of(code, data));
        _cfa533.AssertReply(Packets.Of(Error | code));
        AssertStatus(_cfa533, 64, 100, 0, 0, 16, 100);
        Assert.AreEqual(1, _cfa533.Counters.Rejected);
    }

    private static Bench Named(string model, string size) => Open("crystalfontz", size, $"host.module_type = {model}");

    private static void AssertStatus(Bench bench, params int[] lastSix) => Packets.Ask(bench, 30, [], 0, 0, 0, 0, 0, 0x3F, 0x3F, 0, 0, lastSix);
}
