using System.Text;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Boards.Drawing;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class CheckSvgTests : ToolTest
{
    private static readonly byte[] Board = ShippedBoards.Read("cyd");
    private static readonly string Drawing = Encoding.UTF8.GetString(WiringDrawing.Of(Board));

    [TestInitialize]
    public void WriteBoardFile() => File.WriteAllBytes(PathOf("my.ini"), Board);

    [TestCleanup]
    public void TheBoardFileIsUntouched() => CollectionAssert.AreEqual(Board, File.ReadAllBytes(PathOf("my.ini")));

    [TestMethod]
    [DataRow("check my.ini --svg old.svg")]
    [DataRow("check --svg old.svg cyd")]
    public void ItReplacesAnEarlierDrawingAndStillPrintsTheTable(string commandLine)
    {
        File.WriteAllText(PathOf("old.svg"), new string('x', 100_000));

        Assert.Contains("GPIO27", Start(commandLine).Succeeds());
        Assert.AreEqual(Drawing, File.ReadAllText(PathOf("old.svg")));
    }

    [TestMethod]
    [DataRow("check --svg my.ini")]
    [DataRow("check cyd --svg")]
    [DataRow("check cyd --svg -")]
    public void WithoutAPathOnlyTheDrawingIsPrinted(string commandLine) => Assert.AreEqual(Drawing.TrimEnd(), Start(commandLine).Succeeds());

    [TestMethod]
    [DataRow("check cyd --svg my.ini", "is not a .svg file")]
    [DataRow("check --svg new.svg", "name the board")]
    [DataRow("check", "name the board")]
    [DataRow("check cyd --svg missing/new.svg", "no such file or folder")]
    public void AMistakeIsExplained(string commandLine, string cause) => Start(commandLine).FailsWith(cause);

    [TestMethod]
    [OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
    public void ALinkIsJudgedByItsTarget()
    {
        File.CreateSymbolicLink(PathOf("link.svg"), "my.ini");

        Start("check cyd --svg link.svg").FailsWith("is not a .svg file");
    }
}
