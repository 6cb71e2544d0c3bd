using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Chips;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Chips;

/// <summary>The board files against the modules that they are for.</summary>
[TestClass]
public class ColourModuleTests
{
    private const string Right = "F800 lit 0.3 touched 50,200";

    public static IEnumerable<string> ColourBoards =>
        ShippedBoards.Names.Where(name => BoardFile.Parse(ShippedBoards.Read(name)).Display.Has(PanelAbilities.Pixels));

    [TestMethod]
    [DynamicData(nameof(ColourBoards))]
    public void AShippedFileIsRightForAKnownModule(string board)
    {
        Bench bench = Blank(board);

        Assert.IsNotNull(bench.Colour.Module.Name);
        Assert.AreEqual(Right, Try(bench));
    }

    [TestMethod]
    [DataRow("cyd-st7789", "display.invert = yes", "07FF lit 0.3 touched 50,200")]
    [DataRow("cyd", "display.invert = yes", "07FF lit 0.3 touched 50,200")]
    [DataRow("cyd", "display.simulate = cyd-inverted", "07FF lit 0.3 touched 50,200")]
    [DataRow("cyd", "display.colour_order = rgb", "001F lit 0.3 touched 50,200")]
    [DataRow("cyd-st7789", "display.colour_order = bgr", "001F lit 0.3 touched 50,200")]
    [DataRow("devkitc-st7796", "display.colour_order = rgb", "001F lit 0.3 touched 50,200")]
    [DataRow("cyd", "display.rotation = 180", "F800 lit 0.3 touched 269,39")]
    [DataRow("cyd", "display.backlight_active = low", "F800 lit 0.7 touched 50,200")]
    [DataRow("cyd", "touch.left = 200|touch.right = 3700", "F800 lit 0.3 touched 269,200")]
    public void AKeyThatIsWrongForTheModuleShows(string board, string edits, string seen) =>
        Assert.AreEqual(seen, Try(Blank(board, edits.Split('|'))));

    [TestMethod]
    [DataRow("display.invert = yes|display.simulate = cyd-inverted")]
    [DataRow("display.simulate =|display.invert = yes|display.backlight_active = low|touch.left = 200|touch.right = 3700")]
    [DataRow("display.panel = st7789|display.invert = yes")]
    [DataRow("display.panel = st7789|display.colour_order = bgr")]
    [DataRow("display.simulate =|display.colour_order = rgb")]
    public void AFileForAnotherModuleWorks(string edits) => Assert.AreEqual(Right, Try(Blank("cyd", edits.Split('|'))));

    [TestMethod]
    [DataRow("cyd", "controls.light_sensor_invert = yes", 1023)]
    [DataRow("cyd", "controls.light_sensor_invert = no", 0)]
    [DataRow("devkitc-mi0283qt", "controls.light_sensor = 34|controls.light_sensor_invert = yes", 1023)]
    public void ALightSensorIsAsItsModuleHasItOrElseAsTheFileSays(string board, string edits, int reading)
    {
        Bench bench = Blank(board, edits.Split('|'));
        bench.Inputs.SetLight(1);

        CollectionAssert.AreEqual(Words(reading), bench.Ask(Adc, 255));
    }

    [TestMethod]
    public void EveryModuleThatAFileMayNameHasAModel() =>
        CollectionAssert.AreEquivalent(TftModule.SimulatedModules.Split(' '), ColourModule.Known.Select(module => module.Name).ToArray());

    private static string Try(Bench bench)
    {
        bench.Send(Led, 30, Clear, Words(Red));
        bench.Inputs.Touch(50, 200);
        bench.Send(WaitPress);
        bench.Wait(100);
        return FormattableString.Invariant(
            $"{bench.Colour.Pixel(0, 0):X4} lit {bench.Board.Backlight:F1} touched {string.Join(',', WordsIn(bench.TakeReply()))}");
    }
}
