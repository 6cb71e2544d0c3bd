using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using NanoBackpack.Boards;
using NanoBackpack.Panels.Oled;
using NanoBackpack.Simulator.Boards;

namespace NanoBackpack.Simulator.Tests.Boards;

[TestClass]
public sealed class ShippedBoardTests
{
    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    public static IEnumerable<string> Names => ShippedBoards.Names;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void ItBootsToALitSplashAndAnswersItsHost(string name)
    {
        Bench bench = new(name);
        Assert.AreEqual(bench.Board.Wiring.Display is OledModule ? 128 / 255.0 : 1, bench.Board.Backlight);
        if (bench.Board.Wiring.Display.Has(PanelAbilities.Pixels))
        {
            Assert.IsGreaterThan(1, bench.Colour.Frame().Rgb.Distinct().Count(), "The screen is blank.");
            return;
        }

        Assert.StartsWith("nanoBackpack", bench.Text[0]);
        Assert.IsTrue(bench.Characters.IsReadable);
        Assert.HasCount(1, bench.Ask(0xFE, 55));
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void EveryWireIsDescribed(string name)
    {
        IReadOnlyList<WiringRow> rows = WiringTable.Of(ShippedBoards.Read(name));

        CollectionAssert.AllItemsAreUnique(rows.Select(row => row.ConnectsTo).ToArray());
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void TheManualListsIt(string name) =>
        Assert.Contains($"\n| `{name}` |", File.ReadAllText(Repository.PathOf("docs/board-file.md")));

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void EachSettingThatItOffersInACommentIsAccepted(string name)
    {
        string text = Encoding.UTF8.GetString(ShippedBoards.Read(name));
        string taken = Regex.Replace(text, @"^# (?=\w+ = )", "", RegexOptions.Multiline);

        Assert.AreNotEqual(text, taken);
        Assert.IsNull(BoardFile.Parse(Encoding.UTF8.GetBytes(taken)).ToleratedFault);
    }

    [TestMethod]
    public void TheStandInForAnLk204HasItsTypeKeysAndOutputs()
    {
        Bench bench = new("devkitc-lk204");
        CollectionAssert.AreEqual(new byte[] { 0x09 }, bench.Ask(0xFE, 55));
        Assert.AreEqual(19_200, bench.Board.Wiring.Host.Baud);

        foreach (int key in Enumerable.Range(0, 25))
        {
            bench.PressKey(key);
        }

        bench.AssertReply("ABCDEFGHIJKLMNOPQRSTUVWXY");
        int[] outputs = [13, 25, 26, 27, 32, 33];
        foreach ((int index, int gpio) in outputs.Index())
        {
            bench.Send(0xFE, 87, index + 1);
            Assert.AreEqual(gpio, outputs.Single(pin => bench.Pin(pin).Duty > 0));
            bench.Send(0xFE, 86, index + 1);
        }
    }

    [TestMethod]
    public void WithoutAFileTheWiringIsThatOfTheDefaultBoard()
    {
        Bench bench = new(beforePowerUp: board => board.Machine.Flash.Delete("board.ini"));
        bench.Machine.Activate();

        Assert.AreEqual(JsonSerializer.Serialize(bench.Board.Wiring, WithFields), JsonSerializer.Serialize(BoardFile.Load(), WithFields));
    }
}
