namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class MatrixOrbitalColourTests
{
    private const int Cmd = 254;

    [TestMethod]
    [DataRow("matrix-orbital", 130, false, false)]
    [DataRow("matrix-orbital", 130, true, true)]
    [DataRow("matrix-orbital-v7", 130, true, true)]
    [DataRow("matrix-orbital", 208, false, true)]
    [DataRow("auto", 208, false, true)]
    public void AColourReachesTheLightAndIsSavedAsByItsOriginal(string protocol, int code, bool remembers, bool isSaved)
    {
        Bench bench = Coloured(protocol);
        bench.Send(Cmd, 147, remembers ? 1 : 0, Cmd, code, 255, 51, 102, "Hi");
        bench.AssertScreen("Hi");
        Assert.AreEqual("1 0.2 0.4", Colour(bench));
        bench.Restart();
        bench.Send("x");
        Assert.AreEqual(isSaved ? "1 0.2 0.4" : "1 1 1", Colour(bench));
    }

    [TestMethod]
    [DataRow(130, "0 0 0")]
    [DataRow(208, "0 1 0")]
    public void OnlyAdafruitsColourRelights(int code, string colour)
    {
        Bench bench = Coloured("matrix-orbital");
        bench.Send(Cmd, 70, Cmd, code, 0, 255, 0);
        Assert.AreEqual(colour, Colour(bench));
    }

    private static Bench Coloured(string protocol) => new(protocol: protocol, edits: ["display.backlight = 25 18 19"]);

    private static string Colour(Bench bench) => string.Join(' ', bench.Board.Panel.BacklightRgb.Select(level => $"{level:0.##}"));
}
