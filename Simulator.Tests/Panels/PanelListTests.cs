using NanoBackpack.Boards;
using NanoBackpack.Panels;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>Holds each row of the list of panels to what it states.</summary>
[TestClass]
public class PanelListTests
{
    [TestMethod]
    [DynamicData(nameof(Lists.Panels), typeof(Lists))]
    public void ItReadsExactlyTheKeysOfItsRow(string panel)
    {
        string[] ownKeys = [.. PanelList.All().SelectMany(KeysOf).Distinct()];
        IEnumerable<string> read = ownKeys.Where(key => Refusal(panel, $"display.{key} = ?").Contains("cannot be '?'"));

        CollectionAssert.AreEquivalent(KeysOf(PanelList.Named(panel)), read.ToArray());
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Panels), typeof(Lists))]
    public void ItHasExactlyTheAbilitiesOfItsRow(string panel)
    {
        PanelRow row = PanelList.Named(panel);
        bool Has(PanelAbilities ability) => row.Module.Has(ability);

        Assert.AreEqual(Has(PanelAbilities.Pixels), row.Module.GetType().GetMethod("OpenPixels").DeclaringType != typeof(PanelModule));
        Assert.AreEqual(Has(PanelAbilities.Pixels), Refusal(panel, "host.protocol = mi0283qt") == "");
        Assert.AreEqual(Has(PanelAbilities.Touch), !Refusal(panel, "touch.left = 1").Contains("does not apply"));
        Assert.AreEqual(Has(PanelAbilities.Contrast), ContrastAt(panel, 20) != ContrastAt(panel, 200));
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Panels), typeof(Lists))]
    public void TheManualNamesIt(string panel) =>
        Assert.MatchesRegex($@"\n\| `panel` \|.*`{panel}`", File.ReadAllText(Repository.PathOf("docs/board-file.md")));

    private static string[] KeysOf(PanelRow row) => KeyList.KeysOf(row.Keys, "display").Split(' ');

    private static string BoardWith(string panel) =>
        ShippedBoards.Names.First(name => BoardFile.Parse(ShippedBoards.Read(name)).Display.Panel == panel);

    private static string Refusal(string panel, string edit)
    {
        try
        {
            BoardFile.Parse(Bench.BoardFile(BoardWith(panel), [edit]));
            return "";
        }
        catch (BoardFileException refusal)
        {
            return refusal.Message;
        }
    }

    private static double? ContrastAt(string panel, int level)
    {
        Bench bench = new(BoardWith(panel), "matrix-orbital");
        bench.Send(254, 80, level);
        return (bench.Board.Panel as CharacterPanel)?.Contrast;
    }
}
