namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

[TestClass]
public sealed class SiteOutputTests : ToolTest
{
    [TestMethod]
    public void AnotherSitesPageIsLeftAlone()
    {
        File.WriteAllText(PathOf("index.html"), "My page");
        Start("site --output .").FailsWith("is not an install page");
        Assert.AreEqual("My page", File.ReadAllText(PathOf("index.html")));
    }

    // The command gets as far as looking for a runtime, which this folder lacks.
    [TestMethod]
    public void AnEarlierInstallPageIsNoObstacle()
    {
        File.WriteAllText(PathOf("index.html"), "An earlier build");
        File.WriteAllText(PathOf("catalog.json"), "{}");
        Start("site --output . --board cyd").FailsWith("there is no runtime");
    }
}
