using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The levels on an HD44780's inputs. <paramref name="Data"/> is D4 to D7.</summary>
public readonly record struct Hd44780Pins(bool RegisterSelect, bool Read, bool Enable, int Data);

/// <summary>
/// A Hitachi HD44780 with the slowest oscillator allowed, wired by D4 to D7. Every set-up, hold and
/// pulse time is at most the clock's 1 µs, so two edges are too close exactly when they come at the same time.
/// </summary>
public sealed class Hd44780 : CharacterController
{
    private const int StartUpNibbles = 0x3332;
    private const int BusyFlag = 0x80;

    /// <summary>D0 to D3 are open, and the chip pulls them up.</summary>
    private const int OpenPins = 0x0F;

    /// <summary>After power-on, the first two function sets take this long.</summary>
    private static readonly long[] ColdWaits = [4100, 100];

    private readonly Hd44780Pins _atPowerOn;
    private Hd44780Pins _pins;
    private long _controlChangedAt = LongAgo;
    private long _dataChangedAt = LongAgo;
    private long _enableChangedAt = LongAgo;
    private bool _isEnabledSincePowerOn;
    private Hd44780Pins? _firstHalf;
    private int _output;
    private bool _canReadRam;
    private int _coldFunctionSets;
    private ushort _lastNibbles;
    private bool _isInitialised;

    public Hd44780(VirtualClock clock, Violations violations, Hd44780Pins atPowerOn, int visibleLength, Flicker flicker)
        : base("HD44780", clock, violations, visibleLength, flicker)
    {
        _atPowerOn = atPowerOn;
        PowerOn();
    }

    public IReadOnlyList<Symbol> Rom { get; init; } = CharacterRom.A00;

    public bool IsFourBit { get; private set; }

    /// <summary>Whether the chip has had the first nibble of a byte and waits for the second.</summary>
    public bool IsMidByte => _firstHalf != null;

    /// <summary>What the chip puts on D4 to D7, or null while it leaves them alone.</summary>
    public int? Output => IsPlugged && _pins is { Read: true, Enable: true } ? _output : null;

    // 37 µs and 1.52 ms at 270 kHz, but the oscillator may run at 190 kHz.
    protected override long ShortWait => 53;

    protected override long LongWait => 2160;

    public void SetPins(Hd44780Pins pins)
    {
        Hd44780Pins before = _pins;
        _pins = pins;
        if (!IsPlugged)
        {
            return;
        }

        // An expander comes up with E high, and bringing that down is no bus cycle.
        if (_isEnabledSincePowerOn && !pins.Enable)
        {
            _isEnabledSincePowerOn = false;
            return;
        }

        CheckTiming(before, pins);
        if (pins is { Enable: true, Read: true } && !before.Enable)
        {
            int value = pins.RegisterSelect ? Current : Address | (IsBusy ? BusyFlag : 0);
            _output = IsMidByte ? value & 0x0F : value >> 4;
        }
        else if (before.Enable && !pins.Enable)
        {
            EndCycle(before);
        }
    }

    protected override Symbol? RomSymbol(byte code) => code < 2 * GlyphSlots ? null : Rom[code];

    protected override void PowerOn()
    {
        base.PowerOn();
        (_pins, _isEnabledSincePowerOn) = (_atPowerOn, _atPowerOn.Enable);
        IsFourBit = _isInitialised = _canReadRam = false;
        (_firstHalf, _output, _coldFunctionSets, _lastNibbles) = (null, OpenPins, 0, 0);
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        IsFourBit = Toss(random) || Toss(random);
        _firstHalf = IsFourBit && Toss(random) ? new Hd44780Pins(Toss(random), false, true, random.Next(16)) : null;
        _lastNibbles = 0;
    }

    protected override void Execute(byte instruction)
    {
        base.Execute(instruction);
        Instruction kind = Decode(instruction);
        _canReadRam |= kind is Instruction.CgramAddress or Instruction.DdramAddress or Instruction.Shift;
        if (kind == Instruction.FunctionSet)
        {
            IsFourBit = !Bit(instruction, 4);
            if (_coldFunctionSets < ColdWaits.Length)
            {
                StayBusy(ColdWaits[_coldFunctionSets++], "busy with a function set of the start-up");
            }
        }
    }

    private void CheckTiming(Hd44780Pins before, Hd44780Pins pins)
    {
        bool isHolding = !pins.Enable && (before.Enable || _enableChangedAt == Now);
        if (pins.RegisterSelect != before.RegisterSelect || pins.Read != before.Read)
        {
            _controlChangedAt = Now;
            ComplainIf(before.Enable || isHolding, "RS or R/W changed while E was high or falling");
        }

        if (pins.Data != before.Data)
        {
            _dataChangedAt = Now;
            ComplainIf(isHolding && !before.Read, "data changed as E fell");
        }

        if (pins.Enable != before.Enable)
        {
            ComplainIf(_enableChangedAt == Now, "E pulse too short");
            ComplainIf(pins.Enable && _controlChangedAt == Now, "RS or R/W changed as E rose");
            ComplainIf(!pins.Enable && !before.Read && _dataChangedAt == Now, "data changed as E fell");
            _enableChangedAt = Now;
        }
    }

    private void EndCycle(Hd44780Pins cycle)
    {
        bool readsStatus = cycle is { Read: true, RegisterSelect: false };
        if (!readsStatus && !IsReady())
        {
            return;
        }

        if (!IsFourBit)
        {
            EndByte(cycle, (cycle.Data << 4) | OpenPins);
        }
        else if (_firstHalf is { } first)
        {
            _firstHalf = null;
            ComplainIf(
                first.RegisterSelect != cycle.RegisterSelect || first.Read != cycle.Read,
                "RS or R/W changed between the two nibbles of a byte");
            EndByte(cycle, (first.Data << 4) | cycle.Data);
        }
        else
        {
            _firstHalf = cycle;
        }

        // These four nibbles lead from any state to the start of a byte in 4-bit mode.
        _lastNibbles = (ushort)(cycle.Read || cycle.RegisterSelect ? 0 : (_lastNibbles << 4) | cycle.Data);
        if (_lastNibbles == StartUpNibbles)
        {
            (_isInitialised, IsUpset) = (true, false);
        }
    }

    private void EndByte(Hd44780Pins cycle, int value)
    {
        switch (cycle)
        {
            case { Read: false, RegisterSelect: false }:
                Execute((byte)value);
                break;
            case { Read: false }:
                ComplainIf(!_isInitialised, "data written before initialisation by instruction");
                _canReadRam = false;
                WriteData((byte)value);
                break;
            case { RegisterSelect: true }:
                ComplainIf(!_canReadRam, "RAM read without setting its address first");
                MoveAddress(Increments);
                StayBusy();
                break;
        }
    }

    private void ComplainIf(bool isWrong, string what)
    {
        if (isWrong)
        {
            Complain(what);
        }
    }
}
