using System.Runtime.InteropServices;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The bus, the memory, the scan and the commands that all the OLED controllers have in common.</summary>
public abstract class OledChip : ChipModel
{
    public const int Commons = 64;

    protected const int PageCount = 8;

    private const long MinimumResetPulse = 10;

    private readonly Flicker _flicker;
    private readonly ResetInput _reset;
    private readonly List<byte> _command = [];
    private bool _isAllLit;
    private bool _isInverse;
    private bool _scansBackwards;
    private int _startLine;
    private int _offset;
    private int _multiplex;
    private int _pins;
    private int _pagesWritten;

    // Whether the firmware has set the chip up since a reset or a fault. The multiplex ratio stands for all the modes.
    private bool _isSetUp;

    protected OledChip(string name, int segments, Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base(name, machine.Clock, machine.Violations)
    {
        (_flicker, Memory) = (flicker, new ulong[segments]);
        _reset = new ResetInput(reset, machine.Clock, MinimumResetPulse, Reset);
        Port = new ControlBytePort(this, address, _reset, Take, ReportPages);
    }

    /// <summary>Raised at the end of a transfer, for each page of memory that it wrote to.</summary>
    public event Action<int>? PageWritten;

    public II2cTarget Port { get; }

    public bool IsDisplayOn { get; private set; }

    /// <summary>The current of a lit dot, from 0 to 255.</summary>
    public int ContrastSetting { get; protected set; }

    public bool IsShowing => IsPlugged && IsDisplayOn && HasSupply;

    public int Segments => Memory.Length;

    /// <summary>A column of 64 lines at each index, with line 0 in bit 0.</summary>
    protected ulong[] Memory { get; }

    protected bool IsPumpOn { get; set; }

    /// <summary>Whether current can reach the dots.</summary>
    protected virtual bool HasSupply => IsPumpOn;

    protected bool IsRemapped { get; private set; }

    protected int Page { get; set; }

    protected int Column { get; set; }

    /// <summary>The line of memory that a common pin shows, or null if the pin is not scanned.</summary>
    public int? LineOn(int pin)
    {
        const int Half = Commons / 2;
        pin ^= Bit(_pins, 5) ? Half : 0;
        int common = Bit(_pins, 4) ? (pin % Half * 2) + (pin / Half) : pin;
        int row = ((_scansBackwards ? _multiplex - 1 - common : common) + _offset) & (Commons - 1);
        return row < _multiplex ? (row + _startLine) % Commons : null;
    }

    /// <summary>The lines in which a segment pin is lit.</summary>
    public ulong LinesOn(int segment) =>
        !IsShowing ? 0 : _isAllLit ? ulong.MaxValue : _isInverse ? ~ColumnOn(segment) : ColumnOn(segment);

    protected static bool Bit(int value, int bit) => ((value >> bit) & 1) != 0;

    protected abstract ulong ColumnOn(int segment);

    protected abstract void WriteData(byte value);

    protected virtual int ArgumentsOf(byte command) => command is 0x81 or 0xA8 or 0xD3 or 0xD5 or 0xD9 or 0xDA or 0xDB ? 1 : 0;

    protected void ForbidValue(byte command, int value) => Forbid($"0x{value:X2} is not a value of command 0x{command:X2}");

    protected void Store(int index, byte value)
    {
        int shift = Page * 8;
        Memory[index] = (Memory[index] & ~(0xFFUL << shift)) | ((ulong)value << shift);
        _pagesWritten |= 1 << Page;
    }

    protected override void PowerOn()
    {
        IsDisplayOn = false;

        // Memory comes up holding anything.
        FillMemory(new Random(0));
        _reset.PowerOn();
        Reset();
    }

    protected virtual void Reset()
    {
        SetDisplay(false);
        _isSetUp = _isAllLit = _isInverse = _scansBackwards = IsRemapped = false;
        (_startLine, _offset, _multiplex, _pins, Page, Column) = (0, 0, Commons, 0x12, 0, 0);
        _command.Clear();
    }

    protected override void Randomise(Random random)
    {
        FillMemory(random);
        _isSetUp = false;
        (IsDisplayOn, _isAllLit, _isInverse) = (Toss(random), Toss(random), Toss(random));
        (_scansBackwards, IsRemapped, _pins) = (Toss(random), Toss(random), random.Next(4) << 4);
        (_startLine, _offset, _multiplex) = (random.Next(Commons), random.Next(Commons), random.Next(16, Commons + 1));
        (Page, Column, ContrastSetting) = (random.Next(PageCount), random.Next(Segments), random.Next(256));
    }

    protected virtual void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case <= 0x0F:
                Column = (Column & 0xF0) | command;
                break;
            case <= 0x1F:
                Column = ((command & 0x0F) << 4) | (Column & 0x0F);
                break;
            case >= 0x40 and <= 0x7F:
                _startLine = command % Commons;
                break;
            case 0x81:
                ContrastSetting = value;
                break;
            case 0xA0 or 0xA1:
                IsRemapped = Bit(command, 0);
                break;
            case 0xA4 or 0xA5:
                _isAllLit = Bit(command, 0);
                break;
            case 0xA6 or 0xA7:
                _isInverse = Bit(command, 0);
                break;
            case 0xA8:
                (_multiplex, _isSetUp) = ((value % Commons) + 1, true);
                break;
            case 0xAE or 0xAF:
                SetDisplay(Bit(command, 0));
                IsUpset &= !_isSetUp;
                break;
            case >= 0xB0 and <= 0xB7:
                Page = command % PageCount;
                break;
            case 0xC0 or 0xC8:
                _scansBackwards = Bit(command, 3);
                break;
            case 0xD3:
                _offset = value % Commons;
                break;
            case 0xD9 when (value & 0x0F) == 0 || (value & 0xF0) == 0:
                Forbid("a precharge or discharge period of 0 clocks is invalid");
                break;
            case 0xDA:
                _pins = value;
                if ((value & 0xCF) != 0x02)
                {
                    Forbid($"0x{value:X2} is not a configuration of the common pins");
                }

                break;
            case 0xD5 or 0xD9 or 0xDB or 0xE3:
                break;
            default:
                Forbid($"0x{command:X2} is not one of its commands");
                break;
        }
    }

    private void Take(byte value, bool isData)
    {
        if (!isData)
        {
            Collect(value);
        }
        else if (_command.Count > 0)
        {
            Forbid($"data in the middle of command 0x{_command[0]:X2}");
        }
        else
        {
            WriteData(value);
        }
    }

    private void ReportPages()
    {
        for (; _pagesWritten != 0; _pagesWritten &= _pagesWritten - 1)
        {
            PageWritten?.Invoke(int.TrailingZeroCount(_pagesWritten));
        }
    }

    private void Collect(byte value)
    {
        _command.Add(value);
        if (_command.Count > ArgumentsOf(_command[0]))
        {
            Execute(_command[0], _command[1..]);
            _command.Clear();
        }
    }

    private void SetDisplay(bool isOn)
    {
        _flicker.Blankings += IsDisplayOn && !isOn ? 1 : 0;
        IsDisplayOn = isOn;
    }

    private void FillMemory(Random random) => random.NextBytes(MemoryMarshal.AsBytes(Memory.AsSpan()));
}
