using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>An AiP31068 on I2C, as DFRobot's DFR0464 datasheet describes it, with the slowest oscillator allowed.</summary>
public sealed class Aip31068 : CharacterController
{
    private const int BusAddress = 0x3E;
    private const long ResetRoutine = 50 * VirtualClock.Millisecond;
    private const int TwoLines = 0x28;

    // A bit for each of the instructions that have to be written before the firmware knows the chip's state again.
    private const int AllModes = (1 << (int)Instruction.FunctionSet) | (1 << (int)Instruction.EntryMode) | (1 << (int)Instruction.DisplayControl);

    private int _written;

    public Aip31068(VirtualClock clock, Violations violations, int visibleLength, Flicker flicker)
        : base("AiP31068", clock, violations, visibleLength, flicker)
    {
        Port = new ControlBytePort(this, BusAddress, reset: null, Take);
        PowerOn();
    }

    public II2cTarget Port { get; }

    // 43 µs and 1.53 ms at 270 kHz, but the oscillator may run at 190 kHz.
    protected override long ShortWait => 62;

    protected override long LongWait => 2175;

    // Taken to be the HD44780's A00. The module's datasheet has no chart.
    protected override Symbol? RomSymbol(byte code) => code < 2 * GlyphSlots ? null : CharacterRom.A00[code];

    protected override void PowerOn()
    {
        base.PowerOn();
        Execute(TwoLines);
        StayBusy(ResetRoutine, "starting up");
        _written = 0;
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        _written = 0;
    }

    private void Take(byte value, bool isData)
    {
        if (!IsReady())
        {
            return;
        }

        if (isData)
        {
            WriteData(value);
            return;
        }

        // The datasheet leaves the two lowest bits free, but only a driver that takes this for an ST7032 would set them.
        if (Decode(value) == Instruction.FunctionSet && (value & 0x03) != 0)
        {
            Forbid($"0x{value:X2} asks for an ST7032's extended instructions, which it lacks");
        }

        Execute(value);
        _written |= 1 << (int)Decode(value);
        IsUpset &= (_written & AllModes) != AllModes;
    }
}
