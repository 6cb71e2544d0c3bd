using System.Text.Json.Nodes;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Service;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Tests.Service;

/// <summary>What opens the service channel, what does not, and what the host notices of either.</summary>
[TestClass]
public class KnockTests
{
    public static IEnumerable<string> Protocols => Lists.Protocols;

    [TestMethod]
    [DynamicData(nameof(Protocols))]
    public void LookingFindsEveryUsualRateAndChangesNothing(string protocol)
    {
        foreach (int baud in Knocker.Rates)
        {
            Bench bench = On(protocol, baud);
            string before = Seen(bench);
            BoardInfo info = new ServiceBench(bench).Tool.Info();
            bench.Settle();

            Assert.AreEqual((protocol, baud, null), (info.Protocol, info.Baud, info.ChosenProtocol));
            Assert.AreEqual(0, (int)(long)info.ToJson()["bytes_received"], $"at {baud} baud");
            Assert.AreEqual((before, 0), (Seen(bench), bench.Counters.BadFrames), $"at {baud} baud");
        }
    }

    [TestMethod]
    public void AWrongRateOnTheCommandLineChangesNothingEither()
    {
        foreach (int baud in Knocker.Rates)
        {
            foreach (int named in Knocker.Rates.Take(6).Where(rate => rate != baud))
            {
                Bench bench = On("auto", baud);
                string before = Seen(bench);
                ServiceBench service = new(bench);

                Assert.AreEqual(baud, new Caretaker(service.Link, named, service).Info().Baud);
                Assert.AreEqual($"the board is at {baud} baud, not {named}", service.Told.Single());
                Assert.AreEqual(before, Seen(bench));
            }
        }
    }

    [TestMethod]
    public void AnUnusualRateNeedsNamingAndIsNotDisturbedUntilThen()
    {
        Bench bench = On("matrix-orbital", 150_000);
        string before = Seen(bench);
        ServiceBench service = new(bench);

        Assert.Contains("needs --baud", ServiceBench.Fails(() => service.Tool.Info()));
        Assert.AreEqual(150_000, new Caretaker(service.Link, 150_000, service).Info().Baud);
        Assert.AreEqual(before, Seen(bench));
    }

    [TestMethod]
    public void TheHostCarriesOnWhereItWas()
    {
        Bench bench = On("matrix-orbital", 19_200);
        bench.Send("Hello", 254, 71, 3, 2);
        BoardInfo info = new ServiceBench(bench).Tool.Info();
        bench.Send("world");

        bench.AssertScreen("Hello", "  world");
        Assert.AreEqual(9, (long)info.ToJson()["bytes_received"]);
    }

    [TestMethod]
    [DataRow("matrix-orbital", 19_200, new byte[] { 254, 145 })]
    [DataRow("mpth", 9600, new byte[] { 128, 1 })]
    [DataRow("mi0283qt", 9600, new byte[] { 0x10 })]
    public void TheCallDoesNotCompleteAHalfSentCommand(string protocol, int baud, byte[] half)
    {
        Bench bench = On(protocol, baud);
        bench.Send(half);
        BoardInfo info = new ServiceBench(bench).Tool.Info();

        Assert.AreEqual(1, (long)info.ToJson()["counters"]["abandoned"]);
        Assert.AreEqual(0, bench.Board.FlashWrites);
    }

    [TestMethod]
    public void ABoardThatTheOpeningOfItsPortResetsIsNotDrawnOnHoweverLongItTakesToStart()
    {
        for (int milliseconds = 2000; milliseconds < 5000; milliseconds += 37)
        {
            Bench bench = On("matrix-orbital", 19_200);
            string[] splash = bench.Text;
            bench.Machine.PowerOff();
            LateStart link = new(bench, TimeSpan.FromMilliseconds(milliseconds));

            BoardInfo info = new Caretaker(link, null, new ServiceBench(bench)).Info();
            Assert.AreEqual(0, (long)info.ToJson()["bytes_received"], $"after {milliseconds} ms");
            CollectionAssert.AreEqual(splash, bench.Text, $"after {milliseconds} ms");
        }
    }

    [TestMethod]
    public void ItAnswersWhileTheProtocolListensToI2cAlone()
    {
        Bench bench = new("cyd", edits: ["host.rx = 35", "host.tx = 16", "host.i2c_sda = 27", "host.i2c_scl = 22"]);
        bench.Send(0x05, 0x02, 2);
        Assert.IsEmpty(bench.Ask(0x01));

        Assert.AreEqual("mi0283qt", new ServiceBench(bench).Tool.Info().Protocol);
        bench.Wait(2000);
        Assert.IsEmpty(bench.Ask(0x01));
    }

    [TestMethod]
    public void AKnockInTheMiddleOfTrafficIsText()
    {
        Bench bench = On("matrix-orbital", 19_200, "devkitc-hd44780");
        bench.Send("x");
        bench.Wait(400);

        Assert.IsEmpty(bench.Ask(Knocker.KnockBytes));
        Assert.Contains("nanoBackpack", bench.Text[0]);
    }

    [TestMethod]
    public void WhatOnlyStartsLikeAKnockOrACallReachesTheProtocolWhole()
    {
        byte[][] streams =
        [
            .. Enumerable.Range(1, Knock.Words.Length).Select(length => Knocker.KnockBytes[..length]),
            [.. Knocker.KnockBytes[..^1], (byte)'!'],
            [0, .. Knocker.KnockBytes],
            [.. Knocker.Call, (byte)'x'],
            .. new[] { 2, 16, 20, 40, 52, 54, 80, 160, 500 }.Select(length => new byte[length]),
        ];
        Bench bench = On("mpth", 9600);
        bench.Send(128, 19, 1);
        foreach (byte[] stream in streams)
        {
            bench.Wait(1100);
            CollectionAssert.AreEqual(stream, bench.Ask(stream), "The echo differs.");
        }
    }

    [TestMethod]
    [DataRow(50)]
    [DataRow(100)]
    public void ABarOfGlyphZeroStillGrowsCellByCell(int millisecondsPerCell)
    {
        Bench bench = On("mpth", 9600);
        bench.Send(128, 19, 1);
        bench.Wait(1100);
        bench.TakeReply();
        int echoed = 0;
        for (int sent = 1; sent <= 16; sent++)
        {
            bench.Board.Send([0]);
            bench.Wait(millisecondsPerCell);
            echoed += bench.TakeReply().Length;
            Assert.IsTrue(echoed == sent || sent * millisecondsPerCell <= 200, $"{echoed} of {sent} have been taken.");
        }
    }

    [TestMethod]
    public void TheChannelClosesByItself()
    {
        Bench bench = On("matrix-orbital", 19_200);
        new ServiceBench(bench).Open();
        bench.Wait(4000);
        bench.Send("lost");
        bench.Wait(1500);
        bench.Send("Hello");

        bench.AssertScreen("Hello");
    }

    [TestMethod]
    public void TheBeaconStopsByItselfOrAtTheHostsFirstByte()
    {
        Bench bench = On("matrix-orbital", 19_200);
        bench.Send(Knocker.Call);
        bench.Wait(6200);
        Assert.IsNotEmpty(bench.TakeReply());
        bench.Wait(1000);
        bench.AssertReply();

        bench.Send(Knocker.Call);
        bench.Wait(200);
        Assert.IsNotEmpty(bench.Ask("Hello"));
        bench.Wait(1000);
        bench.AssertReply();
        bench.AssertScreen("Hello");
    }

    [TestMethod]
    public void WithServiceNoEveryByteIsTheHosts()
    {
        Bench bench = new(protocol: "mpth", edits: ["host.service = no"]);
        bench.Send(128, 19, 1);
        bench.Wait(1100);

        CollectionAssert.AreEqual(Knocker.KnockBytes, bench.Ask(Knocker.KnockBytes));
        Assert.Contains("service = no", ServiceBench.Fails(() => new ServiceBench(bench).Tool.Info()));
    }

    private static Bench On(string protocol, int baud, string board = "devkitc-st7032") =>
        new(ProtocolList.Named(protocol).DrawsPixels ? "cyd" : board, protocol, baud) { HostBaud = baud };

    // A panel is refreshed all the time, so its traffic says nothing.
    private static string Seen(Bench bench)
    {
        JsonObject state = BoardState.Of(bench.Board);
        state.Remove("bus_bytes");
        state.Remove("bus_calls");
        state.Remove("cell_changes");
        state.Remove("lost_bytes");
        return state.ToJsonString();
    }

    private sealed class LateStart(Bench bench, TimeSpan delay) : Simulator.Probing.IProbeLink
    {
        private readonly Simulator.Probing.VirtualProbeLink _wire = new(bench.Board);
        private readonly TimeSpan _startsAt = TimeSpan.FromMicroseconds(bench.Board.Now) + delay;

        public TimeSpan Now => _wire.Now;

        public bool TrySetBaud(int baud) => _wire.TrySetBaud(baud);

        public void Send(byte[] bytes) => _wire.Send(bytes);

        public byte? Read(TimeSpan until)
        {
            if (bench.Machine.State == Simulator.Esp32.MachineState.Off && until > _startsAt)
            {
                _wire.Read(_startsAt);
                bench.Board.SwitchOn();
            }

            return _wire.Read(until);
        }
    }
}
