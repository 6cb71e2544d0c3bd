using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An XPT2046 or ADS7846 touch controller, bit by bit, with a finger to press on its film.</summary>
public sealed class Xpt2046 : ChipModel, ISpiTarget
{
    private const int MaximumHertz = 2_000_000;
    private const int StartBit = 0x80;
    private const int EightBitMode = 0x08;
    private const int KeepAdcOn = 0x01;

    private readonly (int Width, int Height) _screen;
    private readonly Pin? _penInterrupt;
    private (double X, double Y, double Pressure)? _finger;
    private int _control;
    private int _clocksUntilReady;
    private ushort _result;
    private bool _isPenInterruptEnabled;

    public Xpt2046(
        VirtualClock clock, Violations violations, TouchFilm film, (int Width, int Height) screen, Pin select, Pin? penInterrupt)
        : base("XPT2046", clock, violations)
    {
        (Film, _screen, _penInterrupt) = (film, screen, penInterrupt);
        select.Changed += () => (_control, _clocksUntilReady, _result) = (0, 0, 0);
        PowerOn();
    }

    private enum Channel
    {
        Y = 1,
        Z1 = 3,
        Z2 = 4,
        X = 5,
    }

    public TouchFilm Film { get; set; }

    /// <summary>Touches a pixel, in orientation 0, with a pressure from 0 (barely) to 1 (firm).</summary>
    public void Press(double x, double y, double pressure = 0.7)
    {
        _finger = (x / (_screen.Width - 1), y / (_screen.Height - 1), pressure);
        UpdatePenInterrupt();
    }

    public void Release()
    {
        _finger = null;
        UpdatePenInterrupt();
    }

    public override void Unplug()
    {
        base.Unplug();
        UpdatePenInterrupt();
    }

    public void Transfer(ReadOnlySpan<byte> mosi, Span<byte> miso, int clockHertz, int mode)
    {
        if (clockHertz > MaximumHertz)
        {
            Forbid($"SPI clock of {clockHertz} Hz is above {MaximumHertz} Hz");
        }

        if (mode != 0)
        {
            Forbid($"SPI mode {mode} instead of 0");
        }

        for (int i = 0; IsPlugged && i < mosi.Length; i++)
        {
            int answer = 0;
            for (int bit = 7; bit >= 0; bit--)
            {
                answer |= Clock((mosi[i] >> bit) & 1) << bit;
            }

            if (!miso.IsEmpty)
            {
                miso[i] = (byte)answer;
            }
        }
    }

    protected override void PowerOn()
    {
        (IsUpset, _isPenInterruptEnabled) = (false, true);
        UpdatePenInterrupt();
    }

    // Every conversion sets the whole chip up, so there is nothing to lose.
    protected override void Randomise(Random random) => IsUpset = false;

    private int Clock(int input)
    {
        int output = _result >> 15;
        _result <<= 1;
        if (_clocksUntilReady > 0)
        {
            _clocksUntilReady--;
            if (input != 0)
            {
                Forbid("a start bit came during a conversion");
            }

            return output;
        }

        // Zeros before the start bit fall out by themselves.
        _control = (_control << 1) | input;
        if (_control >= StartBit)
        {
            Convert(_control);
            _control = 0;
        }

        return output;
    }

    private void Convert(int control)
    {
        TouchReadings readings = _finger is var (x, y, pressure) ? Film.Read(x, y, pressure) : TouchFilm.Untouched;
        int value = (Channel)((control >> 4) & 0x07) switch
        {
            Channel.X => readings.X,
            Channel.Y => readings.Y,
            Channel.Z1 => readings.Z1,
            Channel.Z2 => readings.Z2,
            _ => 0,
        };

        // One busy clock, then the result. Conversions may overlap, down to 15 clocks each, or 11 for eight bits.
        bool isEightBit = (control & EightBitMode) != 0;
        _result = (ushort)((isEightBit ? value & 0xFF0 : value) << 3);
        _clocksUntilReady = isEightBit ? 3 : 7;
        _isPenInterruptEnabled = (control & KeepAdcOn) == 0;
        UpdatePenInterrupt();
    }

    private void UpdatePenInterrupt() => _penInterrupt?.Pull(!(IsPlugged && _isPenInterruptEnabled && _finger != null));
}
