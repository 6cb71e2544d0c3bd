using NanoBackpack.Simulator.Tests.Outputs;

namespace NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;

[TestClass]
public class MatrixOrbitalBeepTests
{
    private const int Cmd = 254;

    private static readonly byte[] Solid = Bench.Bytes(Cmd, 78, 7, Enumerable.Repeat(0x1F, 8));

    [TestMethod]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    [DataRow("auto")]
    public void BeepsSoundInTurnAndHoldUpNoReply(string protocol)
    {
        Bench bench = Buzzing(protocol);
        BuzzerEar ear = new(bench);
        bench.Send(Beep(187, 440, 300), Beep(187, 2000, 40), Cmd, 55, "Hi");
        bench.AssertReply(0x34);
        bench.AssertScreen("Hi");
        Assert.AreEqual(440, ear.Hertz);
        bench.Wait(500);
        ear.AssertHeard((440, 300), (2000, 40));
    }

    [TestMethod]
    public void AKeyBeepsWhenPressedOnceTheHostHasAskedForIt()
    {
        Bench bench = Buzzing("matrix-orbital");
        BuzzerEar ear = new(bench);
        bench.PressKey(0);
        bench.Send(Beep(182, 1000, 30), Cmd, 126, 1);
        bench.PressKey(0);
        bench.Send(Beep(182, 0, 0));
        bench.PressKey(0);
        ear.AssertHeard((1000, 30));
    }

    [TestMethod]
    [DataRow(0, 100)]
    [DataRow(440, 0)]
    public void Character7IsTheBellOnlyWhileTheHostHasOneSet(int silentHertz, int silentMilliseconds)
    {
        Bench bench = Buzzing("matrix-orbital");
        BuzzerEar ear = new(bench);
        bench.Send(Solid, "a", 7, Beep(188, 880, 60), "b", 7, "\nc", Beep(188, silentHertz, silentMilliseconds), 7);
        bench.Wait(200);
        bench.AssertScreen("a█b", "c█");
        ear.AssertHeard((880, 60));
    }

    [TestMethod]
    public void RememberSavesTheKeyAndBellBeeps()
    {
        Bench bench = Buzzing("matrix-orbital-v7");
        bench.Send(Cmd, 147, 1, Beep(182, 1000, 30), Beep(188, 880, 60), Cmd, 147, 0, Beep(182, 50, 50), Beep(188, 60, 60));
        bench.Restart();
        BuzzerEar ear = new(bench);
        bench.PressKey(0);
        bench.Send(7);
        bench.Wait(200);
        Assert.AreEqual("1000 0 880", string.Join(' ', ear.Notes.Select(note => note.Hertz)));
    }

    private static Bench Buzzing(string protocol) => new(protocol: protocol, edits: ["outputs.buzzer = 4", "keys.buttons = 18"]);

    private static byte[] Beep(int code, int hertz, int milliseconds) =>
        Bench.Bytes(Cmd, code, hertz & 0xFF, hertz >> 8, milliseconds & 0xFF, milliseconds >> 8);
}
