using System.Globalization;
using System.Security.Cryptography;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class ColourControllerTests : ChipBench
{
    private const int DataCommand = 2;
    private const int ResetPin = 4;
    private const int Select = 15;
    private const int Red = 0xF800;
    private const int Green = 0x07E0;
    private const int Blue = 0x001F;

    private ColourPanel _panel = null!;

    // Where column 5 of page 7 appears.
    [TestMethod]
    [DataRow("ili9341", 0xE8, 5, 7)]
    [DataRow("ili9341", 0x48, 312, 5)]
    [DataRow("ili9341", 0x38, 314, 232)]
    [DataRow("ili9341", 0x88, 7, 234)]
    [DataRow("ili9341", 0xC8, 7, 5)]
    [DataRow("st7789", 0xA0, 5, 7)]
    [DataRow("st7789", 0x00, 312, 5)]
    [DataRow("st7796", 0xE8, 5, 7)]
    [DataRow("st7796", 0x48, 472, 5)]
    public void AccessControlTurnsThePicture(string kind, int accessControl, int x, int y)
    {
        Start(kind);
        Script($"36:{accessControl:X2} 2A:00040005 2B:00060007 2C:000000000000F800");
        Assert.AreEqual(Red, _panel.Pixel(x, y));
        AssertNoViolation();
    }

    // These are the memory access controls and offsets of Adafruit's library, in its four rotations.
    [TestMethod]
    [DataRow("ips-240x240", "A0:80,0 00:0,0 60:0,0 C0:0,80")]
    [DataRow("ips-240x135", "A0:40,52 00:52,40 60:40,53 C0:53,40")]
    [DataRow("ips-320x170", "A0:0,35 00:35,0 60:0,35 C0:35,0")]
    public void ASmallGlassHasItsCornersAtTheUsualOffsets(string module, string origins)
    {
        Start("st7789", module);
        Script("21");
        (int right, int bottom) = (_panel.Width - 1, _panel.Height - 1);
        foreach ((string origin, (int x, int y)) in origins.Split(' ').Zip([(0, 0), (right, 0), (right, bottom), (0, bottom)]))
        {
            int[] at = [.. origin[3..].Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
            Script($"36:{origin[..2]} 2A:{at[0]:X4}{at[0]:X4} 2B:{at[1]:X4}{at[1]:X4} 2C:F800");
            Assert.AreEqual(Red, _panel.Pixel(x, y), origin);
        }

        AssertNoViolation();
        Read(0x0A);
        AssertViolation("bus contention");
    }

    [TestMethod]
    [DataRow("B4:01", "0xB4 is locked")]
    [DataRow("F0:C3 B4:01", "0xB4 is locked")]
    [DataRow("F0:C3 F0:96 F0:3C F0:69 C5:18", "0xC5 is locked")]
    [DataRow("F0:C3 F0:96 +120 01 +5 C5:18", "0xC5 is locked")]
    [DataRow("F0:00", "not a key")]
    [DataRow("26:01", "0x26 is not a command")]
    [DataRow("2A:000001E0 2C:0000", "outside the memory")]
    public void AnSt7796Objects(string script, string objection)
    {
        Start("st7796");
        Script("F0:C3 F0:96 B4:01 B6:80023B E8:408A00002919A533 C1:06 C2:A7 C5:18 F0:3C F0:69");
        AssertNoViolation();
        Script(script);
        AssertViolation(objection);
    }

    [TestMethod]
    public void AWriteContinuesAcrossTransfersAndGoesRoundItsWindow()
    {
        Start();
        Script("2A:00000001 2B:00000001 2C:111122 :22 00 3C:333344445555");
        Assert.AreEqual(
            (0x5555, 0x2222, 0x3333, 0x4444),
            (_panel.Pixel(0, 0), _panel.Pixel(1, 0), _panel.Pixel(0, 1), _panel.Pixel(1, 1)));
        Script("2C:6666");
        Assert.AreEqual((0x6666, 6L), (_panel.Pixel(0, 0), _panel.Controller.PixelsWritten));
        AssertNoViolation();
    }

    [TestMethod]
    [DataRow("2C:F800", false, Red)]
    [DataRow("36:E0 2C:F800", false, Blue)]
    [DataRow("3A:66 2C:00FC00", false, Green)]
    [DataRow("21 2C:F800", false, Green | Blue)]
    [DataRow("2C:F800", true, Green | Blue)]
    [DataRow("21 2C:F800", true, Red)]
    [DataRow("2C:F800 28", true, 0)]
    [DataRow("2C:F800 +120 10", false, 0)]
    public void TheColourSeenFollowsTheModesAndTheGlass(string script, bool isGlassInverted, int colour)
    {
        Choose<TftModule>("ili9341").IsInverted = isGlassInverted;
        Start();
        Script(script);
        Assert.AreEqual(colour, _panel.Pixel(0, 0));
        Assert.AreEqual(colour == 0 ? 1 : 0, _panel.Flicker.Blankings);
        AssertNoViolation();
    }

    // ESP-IDF's driver leaves LCMCTRL alone and needs RGB order. TFT_eSPI sets it to 0x0C and needs BGR.
    [TestMethod]
    [DataRow("st7789", "36:A0", Red)]
    [DataRow("st7789", "36:A8", Blue)]
    [DataRow("st7789", "C0:0C 36:A8", Red)]
    [DataRow("st7789", "C0:0C C0:2C 36:A8", Blue)]
    [DataRow("ili9341", "C0:23 36:E8", Red)]
    public void TheColourOrderIsTheChipsOwn(string kind, string script, int colour)
    {
        Start(kind);
        Script($"{script} 2C:F800");
        Assert.AreEqual(colour, _panel.Pixel(0, 0));
        AssertNoViolation();
    }

    [TestMethod]
    public void TheHashIsOfWidenedPixelsRowByRow()
    {
        Start();
        Script("2C:" + string.Concat(Enumerable.Repeat("8410", 320 * 240)) + " 2A:00010001 2C:F800");
        byte[] frame = [.. Enumerable.Repeat(new byte[] { 0x84, 0x82, 0x84 }, 320 * 240).SelectMany(pixel => pixel)];
        (frame[3], frame[4], frame[5]) = (0xFF, 0, 0);
        Assert.AreEqual(Convert.ToHexStringLower(SHA256.HashData(frame)), _panel.FrameSha256);
    }

    [TestMethod]
    [DataRow("2A:000000 00", "too few parameters for command 0x2A")]
    [DataRow("36:E8E8", "too many parameters for command 0x36")]
    [DataRow("29:00", "too many parameters for command 0x29")]
    [DataRow("77", "0x77 is not a command")]
    [DataRow("3A:11", "pixel format")]
    [DataRow("2C:F8 00", "middle of a pixel")]
    [DataRow("2A:00020001 2C:0000", "window")]
    [DataRow("2A:00000140 2C:0000", "window")]
    [DataRow("36:48 2C:0000", "window")]
    [DataRow("+120 01 +4 29", "5 ms")]
    [DataRow("+120 01 +119 11", "120 ms")]
    [DataRow("01", "software reset less than 120 ms")]
    [DataRow("10", "120 ms")]
    [DataRow("+120 10 +119 11", "120 ms")]
    public void ForbiddenSequencesAreViolations(string script, string violation)
    {
        Start();
        Script(script);
        AssertViolation(violation);
    }

    [TestMethod]
    [DataRow("ili9341", 40_000_000, 0, false)]
    [DataRow("ili9341", 80_000_000, 0, true)]
    [DataRow("st7789", 80_000_000, 3, false)]
    [DataRow("st7789", 10_000_000, 1, true)]
    public void TheWriteClockAndModeAreChecked(string kind, int hertz, int mode, bool isViolation)
    {
        Start(kind);
        SetPin(DataCommand, false);
        _panel.Controller.Transfer([0x29], [], hertz, mode);
        Assert.AreEqual(isViolation, Machine.Violations.Count > 0);
    }

    [TestMethod]
    public void StatusCanBeReadOnlyAtTheSlowerClock()
    {
        Start();
        Assert.AreEqual((0x9C, 0xE8, 0x55), (Read(0x0A), Read(0x0B), Read(0x0C)));
        AssertNoViolation();
        Assert.AreEqual(0, Read(0x0A, hertz: 10_000_000));
        AssertViolation("read at 10000000 Hz");
    }

    [TestMethod]
    [DataRow(9, true)]
    [DataRow(10, false)]
    public void TheResetPinNeedsTenMicroseconds(int low, bool isViolation)
    {
        Start();
        SetPin(ResetPin, false);
        Wait(low);
        SetPin(ResetPin, true);
        Script("+5 29");
        Assert.IsFalse(_panel.Controller.IsAwake);
        Assert.AreEqual(isViolation, Machine.Violations.Count > 0);
    }

    [TestMethod]
    [DataRow("ili9341")]
    [DataRow("st7789")]
    [DataRow("st7796")]
    public void OnlyTheResetPinClearsTheAccessControlAndThePixelFormat(string kind)
    {
        Start(kind);
        Script("+120 01 +5");
        Assert.AreEqual((0x08, 0xE8, 0x55), (Read(0x0A), Read(0x0B), Read(0x0C)));

        SetPin(ResetPin, false);
        Wait(10);
        SetPin(ResetPin, true);
        Script("+5");
        Assert.AreEqual((0x08, 0x00, 0x06), (Read(0x0A), Read(0x0B), Read(0x0C)));
        AssertNoViolation();
    }

    [TestMethod]
    public void AfterAReplugItIsAsleepAndNothingIsBlamedUntilAReset()
    {
        Start();
        _panel.Unplug();
        Assert.AreEqual(0, Read(0x0A));
        _panel.Plug();
        Script("29 +5 2A:0000013F 2C:F800F800");
        Assert.AreEqual(0x08, Read(0x0A));
        Script("01");
        AssertNoViolation();
        Script("29");
        AssertViolation("5 ms");
    }

    [TestMethod]
    public void SettingTheModesAgainRepairsAnyScramble()
    {
        Start();
        for (int seed = 0; seed < 20; seed++)
        {
            _panel.Scramble(seed);
            Script("2C:F800F800");
            Assert.IsTrue(_panel.IsUpset);
            Initialise();
            Script("2C:07E0");
            Assert.AreEqual((Green, false), (_panel.Pixel(0, 0), _panel.IsUpset));
        }

        AssertNoViolation();
    }

    [TestMethod]
    public void PixelsPastAWindowsEndAreDoubtfulOnlyIfTheyChangeIt()
    {
        Start();
        Script("2A:00000001 2B:00000000 2C:F800F800F800");
        Assert.AreEqual(0, _panel.Controller.DoubtfulPixels);

        Script("2C:F800F80007E0");
        Assert.AreEqual(1, _panel.Controller.DoubtfulPixels);
    }

    [TestMethod]
    [DataRow("ili9341", 0x20, 0x29, 0)]
    [DataRow("st7789", 0x20, 0x29, 1)]
    [DataRow("st7796", 0x20, 0x29, 1)]
    [DataRow("st7789", 0x2C, 0x2C, 0)]
    [DataRow("ili9341", 0x0A, 0x29, 1)]
    public void SomeCommandsNeedAPulseOfChipSelectBetweenThem(string kind, int first, int second, int violations)
    {
        Start(kind);
        SetPin(DataCommand, false);
        SetPin(Select, false);

        _panel.Controller.Transfer([(byte)first], [], 6_000_000, mode: 0);
        _panel.Controller.Transfer([(byte)second], [], 6_000_000, mode: 0);

        Assert.HasCount(violations, Machine.Violations);
    }

    private void Start(string kind = "ili9341", string module = null)
    {
        TftModule display = Choose<TftModule>(kind);
        display.SimulatedModule = module;
        (display.ChipSelect, display.DataCommand, display.Reset) = (Select, DataCommand, ResetPin);
        _panel = (ColourPanel)Panel.Attach(Board, Machine);
        Initialise();
    }

    private void Initialise() => Script("+120 11 +5 3A:55 36:E8 20 29 2A:0000013F 2B:000000EF");

    /// <summary>Each step is "command:data" in hex, either of which may be empty, or "+milliseconds".</summary>
    private void Script(string script)
    {
        foreach (string step in script.Split(' '))
        {
            if (step[0] == '+')
            {
                Wait(1000 * long.Parse(step, CultureInfo.InvariantCulture));
                continue;
            }

            foreach ((int part, string hex) in step.Split(':').Index())
            {
                Transfer(isData: part == 1, Convert.FromHexString(hex), [], 10_000_000);
            }
        }
    }

    private int Read(byte command, int hertz = 6_000_000)
    {
        byte[] answer = new byte[2];
        Transfer(isData: false, [command, 0], answer, hertz);
        return answer[1];
    }

    private void Transfer(bool isData, byte[] mosi, byte[] miso, int hertz)
    {
        SetPin(DataCommand, isData);
        SetPin(Select, false);
        _panel.Controller.Transfer(mosi, miso, hertz, mode: 0);
        SetPin(Select, true);
    }
}
