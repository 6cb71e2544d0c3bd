using CsCheck;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Simulator.Tests.Protocols.MatrixOrbital;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests.Protocols.Auto;

[TestClass]
public class AutoTests
{
    private readonly Bench _bench = new();

    [TestMethod]
    public void PlainTextNeedsNoPrefix()
    {
        _bench.AssertScreen("nanoBackpack", $"auto 9600 v{Product.Version}");
        _bench.Send("Hello\r\nworld");
        _bench.AssertScreen("Hello", "world");
    }

    [TestMethod]
    public void TheFirstCommandDecidesAndOneOfTheOtherDialectIsText()
    {
        _bench.Send("a", 128, 8, 16, "b", 254, "7");
        _bench.AssertScreen("a", "b 7");
        _bench.AssertReply();

        _bench.PowerCycle();
        _bench.Send("a", 254, 55, 128, "bc");
        _bench.AssertScreen("a bc");
        _bench.AssertReply(0x34);
    }

    [TestMethod]
    public void AnMpthHostsSavedSettingsHoldFromPowerUp()
    {
        _bench.Send(128, 9, 0, "Custom splash   ", 128, 10, 2, 128, 19, 1, 128, 11, "$");
        _bench.Restart();
        _bench.AssertScreen("Custom splash");
        _bench.Send("a$", 8, 3, "b");
        _bench.AssertScreen("a  b");
        _bench.AssertReply("ab");
    }

    [TestMethod]
    public void EachHostFindsItsOwnSettingsAndNotTheOthers()
    {
        _bench.Send(254, 64, "Start-up screen".PadRight(32), 254, 152, 51);
        _bench.Restart();
        _bench.AssertScreen("Start-up screen");
        _bench.Send(128, 7, 0, "mpth");
        _bench.AssertScreen("mpth");
        Assert.AreEqual(1, _bench.Board.Backlight);

        _bench.Restart();
        _bench.Send(254, 71, 1, 2, "orbital");
        _bench.AssertScreen("", "orbital");
        Assert.AreEqual(0.2, _bench.Board.Backlight, 0.001);
    }

    [TestMethod]
    [DataRow("E28099 FE58")]
    [DataRow("FE 800501")]
    [DataRow("80 FE58")]
    [DataRow("FEFE58")]
    [DataRow("80800501")]
    [DataRow("FE47 800501")]
    [DataRow("FE470000 800501")]
    [DataRow("8005 FE58")]
    [DataRow("800607 FE58")]
    [DataRow("E294800D0A FE58")]
    public void StrayBytesAndInvalidCommandsChooseNothing(string opening)
    {
        foreach (bool wasMpthLast in new[] { false, true })
        {
            Bench bench = new();
            bench.Send(wasMpthLast ? [128, 18, 1] : Array.Empty<byte>());
            bench.Restart();
            bench.Send(Bench.Hex(opening), "Hi");
            bench.AssertScreen("Hi");
        }
    }

    [TestMethod]
    public void Utf8TextNeverWorksTheMpthsPins()
    {
        byte[] rule = Bench.Hex("E29480 0D0A E29480 0D0A E29480 0C 40 E29480 0A 00");
        _bench.Send(rule, 254, 88, rule, rule, 254, 88, "Hi");
        _bench.Settle();
        _bench.AssertScreen("Hi");
        Assert.AreEqual(0, _bench.Board.FlashWrites);
        Assert.IsFalse(MpthWiring.Of(_bench.Board.Wiring).GpioPins.Any(pin => _bench.Pin(pin).IsOutput));
    }

    [TestMethod]
    public void AnMpthHostMayOpenByMakingOutputs()
    {
        _bench.Send("a", 128, 13, 0, 128, 15, 5, 128, 16, 0);
        _bench.AssertReply(5);
    }

    [TestMethod]
    public void AWrongChoiceOfMpthIsMendedWithNothingLost()
    {
        _bench.Send(128, 5, 0x08, 128, 5, 0x18, 128, 13, 0, "noise");
        _bench.Send(254, 71, 3, 2, "Hello", 254, 55, "!");
        _bench.AssertScreen("", "  Hello!");
        _bench.AssertReply(0x34);
        Assert.IsFalse(MpthWiring.Of(_bench.Board.Wiring).GpioPins.Any(pin => _bench.Pin(pin).IsOutput));
    }

    [TestMethod]
    public void AWrongChoiceOfMatrixOrbitalIsMendedWithNothingLost()
    {
        Bench bench = new("devkitc-hd44780", "auto");
        bench.Send(254, 70, 254, 87, 1, 254, 130, 0, 0, 0, 254, 74, "noise");
        bench.Send(128, 5, 1, "Hello", 128, 8, 20, "world");
        bench.AssertScreen("Hello", "world");
        Assert.AreEqual((1, "0 0 0 0 0"), (bench.Board.Backlight, MatrixOrbitalSystemTests.Outputs(bench)));
        Assert.IsFalse(bench.Characters.Cell(5, 1).HasUnderline);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    public void TheLevelsAndDutyOfAWrongChoiceOfMpthAreTakenBack(int hasPwm)
    {
        double[] Duties() => [.. MpthWiring.Of(_bench.Board.Wiring).GpioPins.Select(pin => _bench.Pin(pin).Duty)];
        _bench.Send(128, 14, 1, 128, 13, 0, 128, 20, hasPwm, 128, 21, 255, 128, 15, 0x0F);
        CollectionAssert.AreEqual(new double[] { 1, 1, 1, 1 }, Duties());

        _bench.Send(254, 88, 254, 72);
        CollectionAssert.AreEqual(new double[] { 0, 0, 0, 0 }, Duties());
    }

    [TestMethod]
    public void LcddMendsAWrongChoiceInItsOpeningCommands()
    {
        Bench bench = new("devkitc-hd44780-i2c", "auto", 115200);
        bench.Send(128, 5, 1, "noise", File.ReadAllBytes(Repository.Recording("lcdd-20x4.bin")));
        bench.AssertScreen("Rack 4 load", "CPU  94%  up 00:03:5", "██████████████████▉", " Sunday *");
    }

    [TestMethod]
    [DataRow("FE58", "800501", "FE48")]
    [DataRow("800501", "FE58", "800502")]
    public void ACommandOfTheChosenDialectClearsAllDoubt(string clear, string other, string home)
    {
        _bench.Send(Bench.Hex(clear), "kept", Enumerable.Repeat(Bench.Hex(other + home + "6B657074"), 4));
        Assert.AreEqual(("kept", 0), (_bench.Text[0][..4], _bench.Counters.Unknown));
        _bench.PressBoot();
        _bench.AssertScreen("auto chose", clear == "FE58" ? "matrix-orbital" : "mpth");
    }

    [TestMethod]
    [DataRow(160, true)]
    [DataRow(300, false)]
    public void OnlyCommandsWithinAScreenOfEachOtherMend(int gap, bool mends)
    {
        _bench.Send(128, 5, 1, 254, 72, new string('.', gap), 254, 55);
        Assert.HasCount(mends ? 1 : 0, _bench.TakeReply());
    }

    [TestMethod]
    public void AnInvalidCommandBetweenTwoValidOnesMendsNothing() =>
        Assert.IsEmpty(_bench.Ask(128, 5, 1, 254, 72, 254, 255, 254, 55));

    [TestMethod]
    public void TheOtherPrefixAtTheEndOfTextIsShownAtOnce()
    {
        _bench.Send(128, 5, 1, "abc", 128, 8, 0, 254);
        _bench.AssertScreen(" bc");
    }

    [TestMethod]
    public void TheOtherPrefixAsAnArgumentInEveryFrameStillKeepsUpWithTheWire()
    {
        const int Baud = 115200;
        byte[] frames = Bench.Bytes(Enumerable.Range(0, 300).Select(
            frame => Bench.Bytes(254, 153, 128, 254, 71, 1, 1, $"frame {frame}".PadRight(20), 254, 71, 1, 2, $"{frame}".PadRight(20))));
        Bench bench = new("devkitc-hd44780-i2c", "auto", Baud);
        long start = bench.Board.Now;
        bench.Send(frames);
        bench.AssertScreen("frame 299", "299");
        Assert.IsLessThan((frames.Length * 10_000_000L / Baud) + 100_000, bench.Board.Now - start);
    }

    [TestMethod]
    public void WhatTheMendedDialectSavesHoldsFromPowerUp()
    {
        _bench.Send(254, 152, 51, 128, 10, 0, 128, 8, 0, 128, 8, 0, 128, 10, 0);
        _bench.Restart();
        _bench.AssertScreen("");
        Assert.AreEqual(1, _bench.Board.Backlight);
    }

    [TestMethod]
    public void AnySplitOfBothDialectsAndNoiseGivesTheSameResult() => Seeded.Check(Gen.Int, runs: 40, seed =>
    {
        Bench whole = new(baud: 115200, cpu: 0);
        Bench split = new(baud: 115200, cpu: 0);
        Random random = new(seed);
        static bool IsWanted(DeclaredCommand command) => Noise.KeepsTheLinkUp(command) && command.Name is not ("echo" or "save-lock");
        byte[] stream = Bench.Bytes(Enumerable.Range(0, 12).Select(_ => Bench.Bytes(
            random.GetItems<byte>([128, 254, 0xE2, 0x61], random.Next(3)), Noise.Structured(random, whole, random.Next(20), IsWanted))));
        whole.Send(stream);
        foreach (byte[] chunk in stream.Chunk(random.Next(1, 4)))
        {
            split.Send(chunk);
        }

        static string Outcome(Bench bench) =>
            $"{string.Join('|', bench.Text)} {Convert.ToHexString(bench.TakeReply())} {bench.Counters.Rejected} {bench.Counters.Unknown}";
        Assert.AreEqual(Outcome(whole), Outcome(split));
    });
}
