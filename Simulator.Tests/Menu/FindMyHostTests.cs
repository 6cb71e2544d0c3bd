using NanoBackpack.Menu;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Menu;

[TestClass]
public sealed class FindMyHostTests
{
    private static readonly int[] Rates = [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200];

    public static IEnumerable<(string Host, string Protocol, int Baud)> Hosts =>
    [
        ("lcdd-MtxOrb", "matrix-orbital", 19200), ("lcdd-MtxOrb", "matrix-orbital", 1200),
        ("lcdd-CFontzPacket", "crystalfontz", 115200), ("lcdd-CFontzPacket", "crystalfontz", 19200),
        ("lcdd-CFontz", "crystalfontz-634", 9600), ("lcdd-CFontz", "crystalfontz-634", 2400),
        ("lcdd-hd44780", "serlcd", 9600), ("lcdd-hd44780", "serlcd", 57600),
        ("lcd4linux-MatrixOrbital", "matrix-orbital", 19200), ("lcd4linux-MatrixOrbital", "matrix-orbital", 4800),
        ("lcd4linux-Crystalfontz-635", "crystalfontz", 115200), ("lcd4linux-Crystalfontz-634", "crystalfontz-634", 19200),
    ];

    [TestMethod]
    [DynamicData(nameof(Hosts))]
    public void ItFindsAHostThatHasJustStartedOrStartedLongAgo(string host, string protocol, int baud)
    {
        foreach (bool fromStart in new[] { true, false })
        {
            Bench bench = new(protocol: "parallax", baud: 14400) { HostBaud = baud };
            Owner owner = new Owner(bench).Open().Pick("Find my host");
            new RecordedHost(host).Play(bench, fromStart);
            AwaitVerdict(bench, owner);
            bench.AssertScreen(protocol, FormattableString.Invariant($"at {baud:N0}?"));
            Assert.AreEqual((0, 0), (bench.TakeReply().Length, bench.Board.FlashWrites));
        }
    }

    [TestMethod]
    [DataRow("lcdd-CFontz", "crystalfontz-634")]
    [DataRow("lcd4linux-MatrixOrbital", "matrix-orbital")]
    public void ItFindsEachUsualRateWheneverItIsAsked(string host, string protocol)
    {
        foreach (int baud in Rates)
        {
            Bench bench = new("devkitc-hd44780-i2c", "mpth") { HostBaud = baud };
            Owner owner = new Owner(bench).Open();
            new RecordedHost(host).Play(bench, fromStart: false);
            bench.Wait(baud % 997);
            HoldBoot(bench);
            AwaitVerdict(bench, owner);
            Assert.StartsWith(FormattableString.Invariant($"{protocol}\nat {baud:N0}?"), owner.Page);
        }
    }

    [TestMethod]
    [DataRow("terminal", "\e[2;1H\e[1m12:00\e[0m\r\n")]
    [DataRow("mpth", "\u0080\u0008\u001012:00")]
    [DataRow("mpth", "\u0080\u0005\u0001Temperature\u0080\u0005\u00C021 C")]
    [DataRow("newhaven", "\u00FEE@12:00")]
    public void ItKnowsTheCursorMovesOfOtherProtocols(string protocol, string update)
    {
        Bench bench = new() { HostBaud = 57600 };
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        for (int at = 0; at < 30_000; at += 500)
        {
            bench.After(at, () => bench.Board.Send(Bench.Bytes(update)));
        }

        AwaitVerdict(bench, owner);
        bench.AssertScreen(protocol, "at 57,600?");
    }

    [TestMethod]
    public void AcceptingItGivesTheHostItsScreen()
    {
        Bench bench = new("devkitc-hd44780-i2c") { HostBaud = 19200 };
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        new RecordedHost("lcdd-CFontz").Play(bench, fromStart: false);
        AwaitVerdict(bench, owner);
        bench.AssertScreen("crystalfontz-634", "at 19,200?", "", "tap:next hold:choose");
        HoldBoot(bench);
        bench.Wait(6000);

        Assert.Contains("Clients: 0", string.Concat(bench.Text));
    }

    [TestMethod]
    public void ARelativeThatIsInUseIsLeftAlone()
    {
        Bench bench = new(protocol: "usb2lcd") { HostBaud = 19200 };
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        new RecordedHost("lcdd-MtxOrb").Play(bench, fromStart: false);
        AwaitVerdict(bench, owner);

        bench.AssertScreen("usb2lcd", "19,200, as set");
    }

    [TestMethod]
    [DataRow("silence", "Heard nothing.", "Is host sending?")]
    [DataRow("noise", "Cannot tell:", "no known command")]
    [DataRow("text", "Cannot tell:", "text at 38400")]
    public void ItSaysWhenItCannotTell(string traffic, string first, string second)
    {
        Bench bench = new() { HostBaud = 38400 };
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        Random random = new(2026);
        for (int at = 0; traffic != "silence" && at < 90_000; at += 500)
        {
            byte[] bytes = traffic == "text" ? Bench.Bytes($"Temperature {at / 500} C\r\n") : random.GetItems(AllBytes(), 100);
            bench.After(at, () => bench.Board.Send(bytes));
        }

        AwaitVerdict(bench, owner);
        bench.AssertScreen(first, second);
        Assert.AreEqual(9600, bench.Board.Baud);
    }

    [TestMethod]
    [DataRow("devkitc-hd44780-i2c", "parallax")]
    [DataRow("cyd", "mi0283qt or parallax")]
    public void ItNamesTheProtocolsThatItCannotKnow(string board, string names)
    {
        Bench bench = new(board, cpu: 0) { HostBaud = 9600 };
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        for (int at = 0; at < 90_000; at += 500)
        {
            bench.After(at, () => bench.Board.Send(Bench.Bytes(12, 17, 128, "Up", 148, "12", 220)));
        }

        AwaitVerdict(bench, owner);
        CollectionAssert.AreEqual(new[] { "Cannot tell:", "no known command", "It may be", names }, owner.Lines);
    }

    [TestMethod]
    public void TheTrafficOfAGraphicHostOrOfAnMpthIsTakenForNoOtherAtAnyRate()
    {
        byte[] graphic = File.ReadAllBytes(Repository.Recording("dashboard.bin"));
        byte[] mpth = Bench.Bytes(Enumerable.Range(0, 60).Select(second => Bench.Bytes(128, 5, 1, "Up", 128, 8, 16, $"{second} s")));
        foreach (int rate in Rates)
        {
            Assert.IsEmpty(Proposals([.. UartFrame.Sample(graphic, 9600, rate).Take(3000)], step: 37), $"mi0283qt at {rate} baud");
            string proposed = string.Join(' ', Proposals([.. UartFrame.Sample(mpth, 9600, rate).Take(3000)], step: 37).Distinct());
            Assert.AreEqual(rate == 9600 ? "mpth" : "", proposed, $"mpth at {rate} baud");
        }
    }

    [TestMethod]
    [DataRow("none")]
    [DataRow("xon-xoff")]
    public void ItObeysNothingAndTheHostIsHeardAgainAfterIt(string flow)
    {
        Bench bench = new(protocol: "matrix-orbital", edits: [$"host.flow = {flow}"]) { HostBaud = 19200 };
        bench.Wait(1000);
        bench.Ask("before");
        Owner owner = new Owner(bench).Open().Pick("Find my host");
        bench.Send(254, 88, 254, 55, 254, 57, 16, "lost");
        bench.Wait(7000);
        owner.Next();
        owner.Pick("Exit");
        bench.Send(" after");

        bench.AssertScreen("before after");
        bench.AssertReply();
        Assert.AreEqual((19200, 1), (bench.Board.Baud, bench.Counters.Abandoned));
    }

    // The simulated line garbles each byte alone. A real UART also loses its place in a burst, as this model of it does.
    [TestMethod]
    [DynamicData(nameof(Hosts))]
    public void NoStretchOfAHostsTrafficIsConvincingAtAWrongRateOrAsAnotherProtocol(string host, string protocol, int baud)
    {
        foreach (int rate in Rates)
        {
            byte[] heard = [.. new RecordedHost(host).Writes.SelectMany(write => UartFrame.Sample(write, baud, rate)).Take(1500)];
            string[] allowed = rate == baud ? [protocol] : [];
            Assert.AreEqual("", string.Join(' ', Proposals(heard, step: 37).Except(allowed)), $"at {rate} baud");
        }
    }

    [TestMethod]
    public void NoiseIsNeverConvincing() =>
        Assert.AreEqual("", string.Join(' ', Proposals(new Random(2026).GetItems(AllBytes(), 100_000), step: 240)));

    private static byte[] AllBytes() => [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    private static IEnumerable<string> Proposals(byte[] heard, int step)
    {
        NanoBackpack.Boards.Board board = BoardFile.Parse(ShippedBoards.Read("cyd"));
        for (int start = 0; start < heard.Length; start += step)
        {
            foreach (int count in new[] { 30, 240 })
            {
                HostSample sample = new();
                sample.Add(heard, start, Math.Min(count, heard.Length - start));
                if (sample.Judge(board) >= HostSample.ConvincingScore)
                {
                    yield return sample.Protocol;
                }
            }
        }
    }

    // Unlike the bench's own press, this does not wait for a busy host to pause.
    private static void HoldBoot(Bench bench)
    {
        bench.Inputs.SetBoot(true);
        bench.After(800, () => bench.Inputs.SetBoot(false));
        bench.Wait(1000);
    }

    private static void AwaitVerdict(Bench bench, Owner owner)
    {
        for (int second = 0; second < 55 && owner.Page.StartsWith("Listening", StringComparison.Ordinal); second++)
        {
            bench.Wait(1000);
        }

        bench.Wait(200);
    }
}
