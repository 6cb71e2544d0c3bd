using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Every command that changes the baud rate, with a host that keeps its own until it has had the reply.</summary>
[TestClass]
public class BaudChangeTests
{
    private static readonly byte[] Restart = TestHost.Of("crystalfontz").Reset;

    /// <summary>The protocol, what the host sends at 4,800 baud, the reply, and the rate afterwards.</summary>
    public static IEnumerable<(string, byte[], byte[], int)> Changes =>
        from protocol in Lists.TextProtocols
        from change in TestHost.Of(protocol).BaudChanges
        select (protocol, change.Command, change.Reply, change.Baud);

    [TimingTest]
    [DynamicData(nameof(Changes))]
    public void TheReplyLeavesAtTheOldRateAndTheNextCommandIsHeardAtTheNew(string protocol, byte[] command, byte[] reply, int baud)
    {
        Bench bench = new("devkitc-hd44780-i2c", protocol, 4800) { HostBaud = 4800 };
        bench.Send(command);
        bench.Settle();
        bench.AssertReply(reply);

        bench.HostBaud = baud;
        bench.Send(Packets.Text(protocol, "Hello"));
        Assert.Contains("Hello", bench.Text[0]);
    }

    [TestMethod]
    [DynamicData(nameof(Lists.TextProtocols), typeof(Lists))]
    public void EveryProtocolWithABaudCommandIsAmongThose(string protocol)
    {
        bool hasCommand = new Bench(protocol: protocol).Board.Backpack.Device.Tables
            .Any(table => table.Commands().Any(command => command.Name == "baud"));

        Assert.AreEqual(hasCommand, Changes.Any(change => change.Item1 == protocol));
    }

    [TimingTest]
    public void ACrystalfontzAcknowledgesARestartBeforeItGoesBackToTheSavedRate()
    {
        Bench bench = new("devkitc-hd44780-i2c", "crystalfontz") { HostBaud = 115200 };
        Packets.Ask(bench, 33, [0]);
        bench.HostBaud = 19200;
        bench.Send(Restart);
        bench.AssertReply(Packets.Of(0x45));

        bench.HostBaud = 115200;
        Packets.Ask(bench, 0, ["hi"], "hi");
    }

    [TimingTest]
    [DataRow("matrix-orbital")]
    [DataRow("matrix-orbital-v7")]
    public void SoDoesAMatrixOrbitalWhoseLockKeptTheRateFromBeingSaved(string protocol)
    {
        const int SettingsLock = 0x10;
        Bench bench = new("devkitc-hd44780-i2c", protocol) { HostBaud = 19200 };
        bench.Send(254, 202, 245, 160, SettingsLock, 254, 57, 8);
        bench.HostBaud = 115200;
        bench.Send(254, 253, "MOun");
        bench.AssertReply(254, 212);

        bench.HostBaud = 19200;
        bench.Send(TestHost.Of(protocol).Clear, "Hello");
        bench.AssertScreen("Hello");
    }

    [TimingTest]
    public void TheGraphicAdapterAnswersAtTheOldRateAndThenAtTheNew()
    {
        Bench bench = new("cyd") { HostBaud = 9600 };
        bench.Send(Width, Control, Baud, Words(0, 57600));
        bench.AssertReply(Words(320));

        bench.HostBaud = 57600;
        bench.Send(Height);
        bench.AssertReply(Words(240));
    }
}
