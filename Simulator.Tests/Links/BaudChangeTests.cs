using NanoBackpack.Simulator.Tests.Panels;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Every command that changes the baud rate, with a host that keeps its own until it has had the reply.</summary>
[TestClass]
public class BaudChangeTests
{
    private static readonly byte[] Restart = Packets.Of(5, 8, 18, 99);

    /// <summary>The protocol, what the host sends at 4,800 baud, the reply, and the rate afterwards.</summary>
    public static IEnumerable<(string, byte[], byte[], int)> Changes =>
    [
        ("mpth", Bench.Bytes(128, 19, 1, "echo", 128, 19, 0, 128, 6, 6), Bench.Bytes("echo"), 115200),
        ("auto", Bench.Bytes(128, 19, 1, "echo", 128, 19, 0, 128, 6, 1), Bench.Bytes("echo"), 1200),
        ("auto", [254, 55, 254, 57, 8], [0x09], 115200),
        ("matrix-orbital", [254, 55, 254, 57, 83], [0x09], 1200),
        ("matrix-orbital", [254, 55, 254, 164, 99, 0], [0x09], 20000),
        ("matrix-orbital-v7", [254, 55, 254, 57, 8], [0x09], 115200),
        ("matrix-orbital-v7", [254, 55, 254, 164, 99, 0], [0x09], 20000),
        ("adafruit", [254, 210, 254, 57, 16], Bench.Bytes("4800"), 57600),
        ("serlcd", [124, 18], [], 115200),
        ("newhaven", [254, 0x61, 6], [], 19200),
        ("crystalfontz", Packets.Of(33, 0), Packets.Of(0x61), 19200),
        ("crystalfontz", Bench.Bytes(Packets.Of(0, "hi"), Packets.Of(33, 1)), Bench.Bytes(Packets.Of(0x40, "hi"), Packets.Of(0x61)), 115200),

        // The packet is found only when silence ends the damaged one before it.
        ("crystalfontz", Bench.Bytes(31, 22, Packets.Of(33, 0)), Packets.Of(0x61), 19200),
    ];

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
        bench.Send(HostFrames.Clear(protocol), "Hello");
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
