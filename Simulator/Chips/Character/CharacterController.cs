using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The instructions and memory that the HD44780 and the ST7032 have in common.</summary>
public abstract class CharacterController : ChipModel
{
    protected const int GlyphSlots = 8;

    private const long PowerOnWait = 40 * VirtualClock.Millisecond;
    private const long BlinkHalfPeriod = 409_600;

    private readonly byte[] _cgram = new byte[GlyphSlots * Dots.Height];
    private readonly CharacterMemory _memory;
    private readonly Flicker _flicker;
    private long _busyUntil;
    private string _busyWith = "";

    protected CharacterController(
        string name, VirtualClock clock, Violations violations, int visibleLength, Flicker flicker)
        : base(name, clock, violations)
    {
        _flicker = flicker;
        _memory = new CharacterMemory(visibleLength, flicker);
    }

    /// <summary>An instruction is known by its highest bit that is set.</summary>
    protected enum Instruction
    {
        Clear,
        Home,
        EntryMode,
        DisplayControl,
        Shift,
        FunctionSet,
        CgramAddress,
        DdramAddress,
    }

    protected enum Ram
    {
        Display,
        Glyphs,
        Icons,
    }

    public int Address { get; private set; }

    public bool IsDisplayOn { get; private set; }

    public bool HasUnderline { get; private set; }

    public bool HasBlink { get; private set; }

    public bool Increments { get; private set; }

    public bool ShiftsOnWrite { get; private set; }

    public bool HasTwoLines => _memory.HasTwoLines;

    /// <summary>Whether the glass is being driven.</summary>
    public virtual bool IsShowing => IsPlugged && IsDisplayOn;

    protected Ram Selected { get; private set; }

    protected bool IsBusy => Now < _busyUntil;

    /// <summary>The byte at the address counter.</summary>
    protected byte Current => Selected == Ram.Glyphs ? _cgram[Address] : _memory.Codes[Address];

    /// <summary>How long most instructions take, in microseconds, at the slowest oscillator allowed.</summary>
    protected abstract long ShortWait { get; }

    /// <summary>How long clear and home take.</summary>
    protected abstract long LongWait { get; }

    /// <summary>What the glass shows at a position of one of the controller's two lines.</summary>
    public virtual Cell CellAt(int line, int position)
    {
        if (!IsShowing || (line > 0 && !HasTwoLines))
        {
            return Cell.Blank;
        }

        int address = _memory.AddressAt(line, position);
        byte code = _memory.Codes[address];
        Symbol symbol = RomSymbol(code) ?? Symbol.OfGlyph(_cgram.AsSpan(code % GlyphSlots * Dots.Height, Dots.Height));
        bool hasCursor = Selected == Ram.Display && address == Address;
        return new Cell(code, symbol.Character, symbol.Pattern)
        {
            HasUnderline = hasCursor && HasUnderline,
            HasBlink = hasCursor && HasBlink,
            IsBlinkLit = hasCursor && HasBlink && Now / BlinkHalfPeriod % 2 == 0,
        };
    }

    protected static Instruction Decode(byte instruction) => (Instruction)byte.Log2(instruction);

    protected static bool Bit(int value, int bit) => ((value >> bit) & 1) != 0;

    /// <summary>The ROM's symbol for a code, or null if the code shows a glyph.</summary>
    protected abstract Symbol? RomSymbol(byte code);

    protected override void PowerOn()
    {
        IsDisplayOn = false;

        // Glyph memory comes up holding anything.
        new Random(0).NextBytes(_cgram);
        Reset();
    }

    protected void Reset()
    {
        SetDisplayControl(0);
        _memory.HasTwoLines = false;
        _memory.Clear(isDisplayOn: false, Now);
        Home();
        (Increments, ShiftsOnWrite) = (true, false);
        StayBusy(PowerOnWait, "starting up");
    }

    protected override void Randomise(Random random)
    {
        random.NextBytes(_memory.Codes);
        random.NextBytes(_cgram);
        (IsDisplayOn, HasUnderline, HasBlink) = (Toss(random), Toss(random), Toss(random));
        (Increments, ShiftsOnWrite, _memory.HasTwoLines) = (Toss(random), Toss(random), Toss(random));
        _memory.Shift = random.Next(CharacterMemory.Addresses);
        Select(Toss(random) ? Ram.Glyphs : Ram.Display, random.Next(_cgram.Length));
    }

    /// <summary>Whether the chip can take something now. What it cannot take is lost.</summary>
    protected bool IsReady()
    {
        if (IsBusy)
        {
            Complain($"accessed while still {_busyWith}");
        }

        return !IsBusy;
    }

    protected void StayBusy(long microseconds, string with) => (_busyUntil, _busyWith) = (Now + microseconds, with);

    protected void StayBusy() => StayBusy(ShortWait, "busy with the byte before");

    protected void Select(Ram ram, int address) => (Selected, Address) = (ram, address);

    protected virtual void Execute(byte instruction)
    {
        StayBusy();
        switch (Decode(instruction))
        {
            case Instruction.Clear when instruction == 0:
                Complain("0x00 is not an instruction");
                break;
            case Instruction.Clear:
                _flicker.Clears++;
                _memory.Clear(IsDisplayOn, Now);
                Increments = true;
                goto case Instruction.Home;
            case Instruction.Home:
                Home();
                StayBusy(LongWait, "busy with clear or home");
                break;
            case Instruction.EntryMode:
                (Increments, ShiftsOnWrite) = (Bit(instruction, 1), Bit(instruction, 0));
                break;
            case Instruction.DisplayControl:
                SetDisplayControl(instruction);
                break;
            case Instruction.Shift when Bit(instruction, 3):
                _memory.Shift += Bit(instruction, 2) ? -1 : 1;
                break;
            case Instruction.Shift:
                MoveAddress(up: Bit(instruction, 2));
                break;
            case Instruction.FunctionSet:
                _flicker.LineModeChanges += IsDisplayOn && HasTwoLines != Bit(instruction, 3) ? 1 : 0;
                _memory.HasTwoLines = Bit(instruction, 3);
                break;
            case Instruction.CgramAddress:
                Select(Ram.Glyphs, instruction % _cgram.Length);
                break;
            case Instruction.DdramAddress:
                Select(Ram.Display, instruction % CharacterMemory.Addresses);
                break;
        }
    }

    protected void WriteData(byte value)
    {
        StayBusy();
        switch (Selected)
        {
            case Ram.Glyphs:
                _flicker.GlyphWrites++;
                _cgram[Address] = value;
                break;
            case Ram.Display when _memory.Exists(Address):
                _memory.Write(Address, value, IsDisplayOn, Now);
                _memory.Shift += !ShiftsOnWrite ? 0 : Increments ? 1 : -1;
                break;
            case Ram.Display:
                Complain($"data written to address 0x{Address:X2}, where there is no display RAM");
                break;
        }

        MoveAddress(Increments);
    }

    protected void MoveAddress(bool up)
    {
        int step = up ? 1 : -1;
        Address = Selected == Ram.Display ? _memory.Step(Address, step) : (Address + step) & (_cgram.Length - 1);
    }

    private void Home()
    {
        Select(Ram.Display, 0);
        _memory.Shift = 0;
    }

    private void SetDisplayControl(int bits)
    {
        _flicker.Blankings += IsDisplayOn && !Bit(bits, 2) ? 1 : 0;
        (IsDisplayOn, HasUnderline, HasBlink) = (Bit(bits, 2), Bit(bits, 1), Bit(bits, 0));
    }
}
