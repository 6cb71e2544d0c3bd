using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A Sitronix ST7032 on I2C, with the slowest oscillator that its datasheet allows.</summary>
public sealed class St7032 : CharacterController
{
    private const int BusAddress = 0x3E;
    private const long MinimumResetPulse = 101;
    private const long FollowerSettling = 200 * VirtualClock.Millisecond;
    private const double MaximumBoosterInput = 3.5;

    private static readonly double[] Gains = [1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75];

    private readonly double _supplyVolts;
    private readonly ResetInput _reset;
    private long _followerOnAt;
    private Registers _written;

    public St7032(
        VirtualClock clock, Violations violations, double supplyVolts, Pin? reset, int columns, Flicker flicker)
        : base("ST7032", clock, violations, columns, flicker)
    {
        _supplyVolts = supplyVolts;
        _reset = new ResetInput(reset, clock, MinimumResetPulse, () =>
        {
            Reset();
            ResetExtensions();
        });
        Port = new ControlBytePort(this, BusAddress, _reset, Take);
        PowerOn();
    }

    /// <summary>What has to be written before the firmware knows the chip's state again.</summary>
    [Flags]
    private enum Registers
    {
        Function = 1,
        Display = 2,
        Entry = 4,
        Bias = 8,
        Power = 16,
        Follower = 32,
        Contrast = 64,
        All = 127,
    }

    public II2cTarget Port { get; }

    /// <summary>The IS bit, which turns shifts and glyph addresses into power and contrast instructions.</summary>
    public bool IsExtended { get; private set; }

    public bool IsDoubleHeight { get; private set; }

    public bool IsQuarterBias { get; private set; }

    public bool IsBoosterOn { get; private set; }

    public bool IsFollowerOn { get; private set; }

    public double Gain { get; private set; }

    /// <summary>From 0 to 63.</summary>
    public int ContrastSetting { get; private set; }

    /// <summary>V0, the voltage on the glass. It cannot exceed what the booster, or else the supply, gives.</summary>
    public double DriveVolts => IsFollowerOn
        ? Math.Min(Gain * _supplyVolts * (ContrastSetting + 36) / 100, _supplyVolts * (IsBoosterOn ? 2 : 1))
        : 0;

    public override bool IsShowing => base.IsShowing && IsFollowerOn;

    // 26.3 µs and 1.08 ms at 380 kHz, but the oscillator may run at 350 kHz.
    protected override long ShortWait => 29;

    protected override long LongWait => 1173;

    public override Cell CellAt(int line, int position)
    {
        if (!IsDoubleHeight || HasTwoLines)
        {
            return base.CellAt(line, position);
        }

        Cell whole = base.CellAt(0, position);
        byte[] half = [.. Enumerable.Range(line * Dots.Height, Dots.Height).Select(row => whole.Dots[row / 2])];
        return new Cell(whole.Code, line == 0 ? whole.Character : ' ', half);
    }

    protected override Symbol? RomSymbol(byte code) => code < GlyphSlots ? null : CharacterRom.St7032[code];

    protected override void PowerOn()
    {
        base.PowerOn();
        _reset.PowerOn();
        ResetExtensions();
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        (IsExtended, IsDoubleHeight, IsQuarterBias) = (Toss(random), Toss(random), Toss(random));
        (IsBoosterOn, IsFollowerOn) = (Toss(random), Toss(random));
        (Gain, ContrastSetting) = (Gains[random.Next(Gains.Length)], random.Next(64));
        (_followerOnAt, _written) = (LongAgo, 0);
    }

    protected override void Execute(byte instruction)
    {
        Instruction kind = Decode(instruction);
        if (IsExtended && kind is Instruction.Shift or Instruction.CgramAddress)
        {
            StayBusy();
            ExecuteExtended(instruction);
            return;
        }

        switch (kind)
        {
            case Instruction.FunctionSet:
                SetFunction(instruction);
                break;
            case Instruction.EntryMode:
                _written |= Registers.Entry;
                break;
            case Instruction.DisplayControl:
                _written |= Registers.Display;
                if (Bit(instruction, 2) && !IsDisplayOn && Now - _followerOnAt < FollowerSettling)
                {
                    Complain("display switched on less than 200 ms after the follower");
                }

                break;
        }

        base.Execute(instruction);
    }

    private void Take(byte value, bool isData)
    {
        if (!IsReady())
        {
            return;
        }

        if (!isData)
        {
            Execute(value);
            IsUpset &= _written != Registers.All;
            return;
        }

        if (Selected == Ram.Display && value is >= GlyphSlots and < 2 * GlyphSlots)
        {
            Complain($"code {value} is a glyph on some modules and a ROM symbol on others");
        }

        WriteData(value);
    }

    private void SetFunction(byte instruction)
    {
        _written |= Registers.Function;
        (IsDoubleHeight, IsExtended) = (Bit(instruction, 2), Bit(instruction, 0));
        if (Bit(instruction, 1))
        {
            Forbid("bit 1 of a function set must be 0");
        }

        if (IsDoubleHeight && Bit(instruction, 3))
        {
            Forbid("double height is forbidden with two lines");
        }
    }

    private void ExecuteExtended(byte instruction)
    {
        switch (instruction & 0xF0)
        {
            case 0x10:
                _written |= Registers.Bias;
                IsQuarterBias = Bit(instruction, 3);
                break;
            case 0x40:
                Select(Ram.Icons, instruction & 0x0F);
                break;
            case 0x50:
                _written |= Registers.Power;
                IsBoosterOn = Bit(instruction, 2);
                ContrastSetting = ((instruction & 0x03) << 4) | (ContrastSetting & 0x0F);
                if (IsBoosterOn && _supplyVolts > MaximumBoosterInput)
                {
                    Forbid($"booster switched on with a supply above {MaximumBoosterInput} V");
                }

                break;
            case 0x60:
                _written |= Registers.Follower;
                _followerOnAt = !Bit(instruction, 3) ? LongAgo : IsFollowerOn ? _followerOnAt : Now;
                (IsFollowerOn, Gain) = (Bit(instruction, 3), Gains[instruction & 0x07]);
                break;
            default:
                _written |= Registers.Contrast;
                ContrastSetting = (ContrastSetting & 0x30) | (instruction & 0x0F);
                break;
        }
    }

    private void ResetExtensions()
    {
        IsExtended = IsDoubleHeight = IsQuarterBias = IsBoosterOn = IsFollowerOn = false;
        (Gain, ContrastSetting) = (Gains[2], 32);
        (_followerOnAt, _written) = (LongAgo, 0);
    }
}
