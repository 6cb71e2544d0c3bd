using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Service;
using NanoBackpack.Settings;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Service;

/// <summary>The board's side of the open channel, against frames that the tool would never send.</summary>
[TestClass]
public class FrameTests
{
    private static readonly byte[] ReadInfo = Frames.Part(Item.Info, 0, 0, []);

    private readonly Bench _bench = new(protocol: "matrix-orbital", baud: 115_200);
    private readonly ServiceBench _service;
    private readonly ServiceClient _client;

    public FrameTests()
    {
        _service = new ServiceBench(_bench);
        _client = _service.Open();
    }

    [TestCleanup]
    public void NothingHasChanged()
    {
        _bench.Wait(6000);
        _bench.PowerCycle();
        _bench.AssertScreen("matrix-orbital", $"115200 v{Product.Version}");
        CollectionAssert.AreEqual(new Bench(protocol: "matrix-orbital", baud: 115_200).Machine.Flash.Get("board.ini"), _service.BoardFile);
    }

    // The checksum is that of Python's zlib.crc32.
    [TestMethod]
    public void TheManualsExampleIsAnswered()
    {
        const string Example = "B5 01 01 01 05 00 00 00 00 00 D1 A6 3E A6";
        Assert.Contains(Example, File.ReadAllText(Repository.PathOf("docs/service-protocol.md")));
        Assert.Contains(Knock.Words, File.ReadAllText(Repository.PathOf("docs/service-protocol.md")));

        ServiceFrame reply = _service.Exchange(Bench.Hex(Example));
        Assert.AreEqual((1, 1, Answer.Done), (reply.Version, reply.Tag, reply.Kind));
        Assert.StartsWith($"version={Product.Version}\n", Encoding.ASCII.GetString(reply.Payload[Frames.PartHeader..]));
    }

    [TestMethod]
    public void EveryFlippedBitIsRefusedAndCountedOnce()
    {
        byte[] sound = Frames.Wrap(1, (int)Request.Read, ReadInfo);
        for (int bit = 0; bit < 8 * sound.Length; bit++)
        {
            byte[] damaged = [.. sound];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));

            Assert.AreNotEqual(Answer.Done, _service.Exchange(damaged)?.Kind, $"bit {bit}");
            _bench.Wait(bit / 8 == Frames.LengthAt ? 500 : 0);
            Assert.AreEqual(bit + 1, _bench.Counters.BadFrames, $"bit {bit}");
            Assert.AreEqual(Answer.Done, _service.Exchange(sound).Kind);
        }
    }

    [TestMethod]
    public void AnOversizedFrameIsRefusedAndCountedOnce()
    {
        Assert.AreEqual(Answer.BadFrame, _service.Exchange(1, Request.Write, new byte[byte.MaxValue]).Kind);
        _bench.Wait(100);

        Assert.AreEqual(1, (long)_client.ReadInfo().ToJson()["counters"]["bad_frames"]);
    }

    [TestMethod]
    public void AFrameOfAnotherVersionIsRefusedInThisOne()
    {
        byte[] frame = Frames.Wrap(1, (int)Request.Read, ReadInfo);
        frame[Frames.VersionAt] = 2;
        ByteArrays.PutInt32(frame, frame.Length - 4, new Crc32().Of(frame, frame.Length - 4));
        ServiceFrame reply = _service.Exchange(frame);

        Assert.AreEqual((1, Answer.Refused, 1), (reply.Version, reply.Kind, _bench.Counters.BadFrames));
    }

    [TestMethod]
    [DataRow("[display]\npanel = crt\n", "line 2: panel cannot be 'crt'")]
    [DataRow("[board]\nchip = esp32-s3\n[host]\nport = usb\n[display]\npanel = st7032\nsda = 8\nscl = 9\n", "another chip")]
    public void TheBoardChecksAFileItself(string file, string cause)
    {
        _client.Write(Item.BoardFile, Encoding.ASCII.GetBytes(file));
        _client.Write(Item.Settings, new SettingsImage([]).ToFile());
        _client.Commit();

        Assert.Contains(cause, _service.Tool.Info().RefusedUpdate);
        Assert.IsNull(_bench.Machine.Flash.Get("settings-a.bin"));
    }

    [TestMethod]
    public void ARefusedItemTakesTheWholeUpdateWithIt()
    {
        _client.Write(Item.BoardFile, Bench.BoardFile("devkitc-st7032", ["host.protocol = serlcd"]));
        byte[] settings = _client.Read(Item.Settings);
        settings[20] ^= 1;

        Assert.Contains("damaged", ServiceBench.Fails(() => _client.Write(Item.Settings, settings)));
        Assert.Contains("no whole item", ServiceBench.Fails(_client.Commit));
    }

    [TestMethod]
    public void AnUpdateThatIsNeverCommittedIsNeverUsed()
    {
        _client.Write(Item.BoardFile, Bench.BoardFile("devkitc-st7032", ["host.protocol = serlcd"]));
        _bench.PowerCycle();

        Assert.AreEqual("matrix-orbital", _service.Tool.Info().Protocol);
    }

    [TestMethod]
    public void AFileTooLongForABoardFileIsRefusedAtItsFirstPart() =>
        Assert.Contains("over 16384 bytes", ServiceBench.Fails(() => _client.Write(Item.BoardFile, new byte[IniReader.MaxBytes + 1])));

    [TestMethod]
    public void SettingsThatChangeBetweenPartsAreNotGivenOut()
    {
        Assert.AreEqual(Answer.Done, _service.Exchange(1, Request.Read, Frames.Part(Item.Settings, 0, 0, [])).Kind);
        _bench.Board.Backpack.Services.Eeprom.Common.Write(CommonSettings.Contrast, 1);

        Assert.AreEqual(Answer.Refused, _service.Exchange(2, Request.Read, Frames.Part(Item.Settings, Frames.MaxPart, 0, [])).Kind);
    }

    [TestMethod]
    public void ARepeatedRequestIsAnsweredAgainAndNotCarriedOutTwice()
    {
        byte[] part = Frames.Part(Item.BoardFile, 0, 300, new byte[100]);

        Assert.AreEqual(Answer.Done, _service.Exchange(7, Request.Write, part).Kind);
        Assert.AreEqual(Answer.Done, _service.Exchange(7, Request.Write, part).Kind);
        Assert.AreEqual(Answer.Refused, _service.Exchange(8, Request.Write, part).Kind);
    }

    [TestMethod]
    public void WellSealedNonsenseAlwaysGetsAnAnswer()
    {
        Random random = new(22);
        for (int tag = 0; tag < 600; tag++)
        {
            int Small() => random.Next(3) == 0 ? random.Next(ushort.MaxValue) : random.Next(4);
            byte[] payload = Frames.Part((Item)random.Next(7), Small(), Small(), random.GetItems<byte>([0, 10, 91, 255], random.Next(4)));
            Request request = random.GetItems([Request.Read, Request.Write, Request.Write, (Request)0, (Request)200], 1)[0];

            Assert.IsNotNull(_service.Exchange(tag, request, payload[..(random.Next(5) == 0 ? random.Next(5) : payload.Length)]));
        }

        Assert.AreEqual(0, _bench.Counters.Faults);
    }
}
