using CsCheck;
using NanoBackpack.Simulator.Tests.Outputs;
using NanoBackpack.Simulator.Tests.Protocols.Backpacks;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>A host's reset leaves nothing behind that a power cycle would not.</summary>
[TestClass]
public class ResetTests
{
    // A reset leaves `auto` with the dialect that it chose, which a power cycle does not.
    public static IEnumerable<string> Protocols => HavingAReset.Except(["auto"]);

    private static IEnumerable<string> HavingAReset => Lists.TextProtocols.Where(protocol => TestHost.Of(protocol).Reset != null);

    [TestMethod]
    public void EveryProtocolThatHasAResetIsListed() => CollectionAssert.AreEquivalent(
        HavingAReset.ToArray(),
        Lists.TextProtocols.Where(protocol => new Bench(protocol: protocol).Board.Backpack.Device.Tables
            .Any(table => table.Commands().Any(command => command.Name == "reset"))).ToArray());

    [TestMethod]
    [DynamicData(nameof(Protocols))]
    public void AfterAnyCommandsAResetIsAsGoodAsAPowerCycle(string protocol) => Seeded.Check(Gen.Int, runs: 12, seed =>
    {
        Bench reset = BackpackBench.Open(protocol, "20x4", "host.baud = 115200");
        Bench cycled = BackpackBench.Open(protocol, "20x4", "host.baud = 115200");
        Random random = new(seed);

        // A lock outlasts a reset on purpose.
        static bool IsWanted(DeclaredCommand command) => Noise.IsRepeatable(command) && command.Name is not ("lock" or "save-lock");
        byte[] before = Noise.Structured(random, reset, 600, IsWanted);
        byte[] after = Bench.Bytes(Glyphs(protocol), Noise.Structured(random, reset, 30, IsWanted));
        reset.Send(before, TestHost.Of(protocol).Reset);
        cycled.Send(before);
        cycled.Restart();

        Assert.AreEqual(Outcome(cycled, []), Outcome(reset, []));
        Assert.AreEqual(Outcome(cycled, after), Outcome(reset, after));
    });

    [TestMethod]
    [DataRow("matrix-orbital", "")]
    [DataRow("matrix-orbital-v7", "")]
    [DataRow("auto", "")]
    [DataRow("matrix-orbital", "FE CA F5 A0 80")]
    public void AResetEndsTheBeepAndDropsThoseThatWait(string protocol, string displayLock)
    {
        Bench bench = new("cyd", protocol);
        BuzzerEar ear = new(bench);
        bench.Send(Bench.Hex("FE BB E803 60EA  FE BB D007 60EA"), Bench.Hex(displayLock));
        Assert.AreEqual(1000, ear.Hertz);

        bench.Send(TestHost.Of("matrix-orbital").Reset);
        bench.Wait(20);
        Assert.AreEqual(0, ear.Hertz);
        bench.Send(Bench.Hex("FE BB B801 60EA"));
        Assert.AreEqual(440, ear.Hertz);
    }

    [TestMethod]
    public void SoDoesAutosChangeOfChoice()
    {
        Bench bench = new("cyd", "auto");
        BuzzerEar ear = new(bench);
        bench.Send(Bench.Hex("FE BB E803 60EA"));
        Assert.AreEqual(1000, ear.Hertz);

        bench.Send(128, 5, 1, 128, 8, 0);
        bench.Wait(20);
        Assert.AreEqual(0, ear.Hertz);
    }

    [TestMethod]
    public void AResetTakesDownTheSerLcdsVersion()
    {
        Bench bench = new(protocol: "serlcd");
        bench.Send(124, 44, TestHost.Of("serlcd").Reset, "new");
        bench.AssertScreen("new");
    }

    // Each piece of damage looks like the start of a packet longer than all that follows it.
    [TestMethod]
    [DataRow("1F16 050308126390FD 1F0400004869C7D3")]
    [DataRow("1F16 050308126390FD 1F16 1F0400004869C7D3")]
    public void APacketBehindDamageAndAResetIsRun(string stream)
    {
        Bench bench = BackpackBench.Open("crystalfontz");
        bench.Send(Bench.Hex(stream));
        bench.Settle();

        bench.AssertScreen("Hi");
        bench.AssertReply(Packets.Of(0x40 | 5), Packets.Of(0x40 | 31));
    }

    [TestMethod]
    public void SoIsOneBehindDamageAndAChangeOfRate()
    {
        Bench bench = BackpackBench.Open("crystalfontz");
        bench.Send(0x1F, 0x16, Packets.Of(33, 0), Packets.Of(31, 0, 0, "Hi"));
        bench.Settle();
        bench.AssertScreen("Hi");
    }

    private static byte[] Glyphs(string protocol) => Packets.Text(
        protocol, string.Concat(Enumerable.Range(TestHost.Of(protocol).FirstGlyph, 7).Select(code => (char)code)));

    private static string Outcome(Bench bench, byte[] stream)
    {
        bench.Settle();
        byte[] reply = bench.Ask(stream);
        return string.Join(
            '\n',
            string.Join('\n', bench.Text),
            Convert.ToHexString(reply),
            (bench.Outputs(), bench.Light(), bench.Characters.Contrast),
            bench.Dots());
    }
}
