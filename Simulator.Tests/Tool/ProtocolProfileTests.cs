using NanoBackpack.Boards;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Tracing;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class ProtocolProfileTests
{
    public static IEnumerable<string> Boards => ShippedBoards.Names;

    [TestMethod]
    public void EachProtocolHasAProfileAndEachProfileAProtocol()
    {
        Assert.AreEqual("", string.Join(", ", Lists.Protocols.Except(ProtocolProfile.All.Keys)), "Add a folder to Simulator/Protocols.");
        Assert.AreEqual("", string.Join(", ", ProtocolProfile.All.Keys.Except(Lists.Protocols)), "ProtocolList has no such row.");
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void TheBytesToTryShowHello(string protocol)
    {
        Bench bench = new("devkitc-hd44780", protocol);
        bench.Send(ProtocolProfile.Of(protocol).Hello);
        bench.AssertScreen("Hello");
    }

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void EveryExampleShowsSomethingInEveryProtocol(string board)
    {
        Board wiring = BoardFile.Parse(ShippedBoards.Read(board));
        foreach (string protocol in ProtocolList.All().Where(row => row.RunsOn(wiring.Display)).Select(row => row.Name))
        {
            foreach ((int index, (string name, _)) in ProtocolProfile.Of(protocol).Examples(wiring).Index())
            {
                CommandTrace trace = null;
                Bench bench = new(board, protocol, beforePowerUp: off => trace = new CommandTrace(off));
                byte[] splash = bench.Board.Panel.Render().Rgb;
                bench.Send(ProtocolProfile.Of(protocol).Examples(bench.Board.Wiring)[index].Bytes);
                bench.Settle();

                string what = $"{name} in {protocol}";
                Picture seen = bench.Board.Panel.Render(lit: true);
                Assert.IsEmpty(trace.ReadProblems(), what);
                Assert.IsFalse(splash.SequenceEqual(bench.Board.Panel.Render().Rgb), $"{what} left the splash.");
                Assert.IsTrue(
                    BoardState.TextOf(bench.Board) is { } rows ? rows.Any(row => row.Trim() != "") : HasContrast(seen), $"{what} shows nothing.");
            }
        }
    }

    [TestMethod]
    [DynamicData(nameof(Lists.Protocols), typeof(Lists))]
    public void AProfileKnowsWhetherItsProtocolTakesPlainText(string protocol) => Assert.AreEqual(
        new Bench("cyd", protocol).Board.Backpack.Device.Tables.Any(table => table.Text != null), ProtocolProfile.Of(protocol).TakesPlainText);

    // Some pixel is far in colour from the first.
    private static bool HasContrast(Picture picture) => picture.Rgb.Index().Any(part => Math.Abs(part.Item - picture.Rgb[part.Index % 3]) > 100);
}
