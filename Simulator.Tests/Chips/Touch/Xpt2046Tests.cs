using NanoBackpack.Boards;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class Xpt2046Tests : ChipBench
{
    private const int Pen = 36;
    private const byte ReadX = 0xD0;
    private const byte ReadY = 0x90;
    private const byte ReadZ1 = 0xB0;
    private const byte ReadZ2 = 0xC0;

    private readonly Xpt2046 _touch;

    public Xpt2046Tests()
    {
        TftModule display = Choose<TftModule>("ili9341");
        (display.ChipSelect, display.DataCommand) = (15, 2);
        TouchWiring wiring = Board.Touch;
        (wiring.ChipSelect, wiring.PenInterrupt, wiring.SwapsAxes) = (33, Pen, true);
        (wiring.Left, wiring.Right, wiring.Top, wiring.Bottom) = (3700, 200, 3800, 240);
        _touch = ((ColourPanel)Panel.Attach(Board, Machine)).Touch!;
    }

    [TestMethod]
    [DataRow(0, 0, 3800, 3700)]
    [DataRow(319, 0, 3800, 200)]
    [DataRow(159.5, 239, 240, 1950)]
    public void TheFilmFollowsTheBoardFile(double x, double y, int channelX, int channelY)
    {
        _touch.Press(x, y);
        Assert.AreEqual((channelX, channelY), (Read(ReadX), Read(ReadY)));
        AssertNoViolation();
    }

    [TestMethod]
    public void ConversionsMayOverlapAndMayBeEightBit()
    {
        _touch.Film = new TouchFilm(0x123, 4000, 0xABC, 4000, SwapsAxes: false);
        _touch.Press(0, 0);
        byte[] answer = Transfer([ReadX, 0, ReadY | 0x08, 0, 0]);
        Assert.AreEqual((0x123, 0xAB0), (Result(answer, 1), Result(answer, 3)));
        AssertNoViolation();
    }

    [TestMethod]
    [DataRow(0.0, 1000)]
    [DataRow(1.0, 50)]
    public void TheDatasheetsFormulaGivesTheTouchResistance(double pressure, int ohms)
    {
        Assert.AreEqual(0, Read(ReadZ1));
        _touch.Press(100, 100, pressure);
        Assert.AreEqual(ohms, 600.0 * Read(ReadX) / 4096 * (((double)Read(ReadZ2) / Read(ReadZ1)) - 1), 2);
    }

    [TestMethod]
    public void ThePenInterruptIsLowWhileTouchedAndPoweredDown()
    {
        List<bool> levels = [];
        foreach (Action step in new Action[]
        {
            () => _touch.Press(1, 1), () => Read(ReadX | 1), () => Read(ReadX), _touch.Unplug, _touch.Plug,
            _touch.Release,
        })
        {
            step();
            levels.Add(Machine.Pins[Pen].Level);
        }

        CollectionAssert.AreEqual(new[] { false, true, false, true, false, true }, levels);
    }

    [TestMethod]
    [DataRow(2_500_000, 0, 0x00, "2500000 Hz")]
    [DataRow(2_000_000, 1, 0x00, "mode 1")]
    [DataRow(2_000_000, 0, 0xFF, "during a conversion")]
    public void TheBusIsChecked(int hertz, int mode, int filler, string violation)
    {
        _touch.Transfer([ReadX, (byte)filler, 0], [], hertz, mode);
        AssertViolation(violation);
    }

    private static int Result(byte[] answer, int at) => ((answer[at] << 8) | answer[at + 1]) >> 3;

    private int Read(byte control) => Result(Transfer([control, 0, 0]), 1);

    private byte[] Transfer(byte[] mosi)
    {
        byte[] miso = new byte[mosi.Length];
        _touch.Transfer(mosi, miso, 2_000_000, mode: 0);
        return miso;
    }
}
