using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// An ILI9341, ST7789 or ST7796: its registers and what its commands do. Commands for power, gamma, scrolling, and the
/// partial and idle modes are checked, but leave the picture as it is.
/// </summary>
public sealed partial class ColourController : ChipModel, ISpiTarget
{
    private const long MinimumResetPulse = 10;
    private const long CommandWait = 5 * VirtualClock.Millisecond;
    private const long SleepWait = 120 * VirtualClock.Millisecond;
    private const int BlueFirst = 0x08;
    private const int ReverseColourOrder = 0x20;
    private const int FormatMask = 0x07;
    private const int SixteenBit = 5;
    private const int EighteenBit = 6;

    /// <summary>Once these have arrived, or a reset, the firmware knows the chip's state again.</summary>
    private static readonly Command[] SetUp =
    [
        Command.SleepOut, Command.DisplayOn, Command.AccessControl, Command.PixelFormat, Command.ColumnWindow,
        Command.PageWindow,
    ];

    private readonly ColourChip _chip;
    private readonly Pin _dataCommand;
    private readonly ResetInput _reset;
    private readonly Flicker _flicker;
    private readonly FrameMemory _memory;
    private readonly HashSet<Command> _awaited = [];
    private long _settlingSince;
    private bool _isColourOrderReversed;
    private (bool First, bool Second) _unlockedParts;

    public ColourController(
        VirtualClock clock, Violations violations, ColourChip chip, Pin select, Pin dataCommand, Pin? reset,
        Flicker flicker)
        : base(chip.Name, clock, violations)
    {
        (_chip, _dataCommand, _flicker) = (chip, dataCommand, flicker);
        _memory = new FrameMemory(chip.Columns, chip.Rows);
        _reset = new ResetInput(reset, clock, MinimumResetPulse, () =>
        {
            IsUpset &= !IsPlugged;
            Reset();
        });
        select.Changed += OnSelectChanged;
        PowerOn();
    }

    private enum Command
    {
        Nop = 0x00,
        SoftwareReset = 0x01,
        ReadPowerMode = 0x0A,
        ReadAccessControl = 0x0B,
        ReadPixelFormat = 0x0C,
        SleepIn = 0x10,
        SleepOut = 0x11,
        InversionOff = 0x20,
        InversionOn = 0x21,
        DisplayOff = 0x28,
        DisplayOn = 0x29,
        ColumnWindow = 0x2A,
        PageWindow = 0x2B,
        MemoryWrite = 0x2C,
        AccessControl = 0x36,
        PixelFormat = 0x3A,
        MemoryContinue = 0x3C,
        FirstOwn = 0xB0,
        LcmControl = 0xC0,
        CommandSetControl = 0xF0,
    }

    /// <summary>False if it is wired to answer on the pin by which it listens.</summary>
    public bool HasDataOutput { get; init; } = true;

    public bool IsAwake { get; private set; }

    public bool IsDisplayOn { get; private set; }

    public bool IsInverted { get; private set; }

    /// <summary>The MADCTL register.</summary>
    public byte AccessControl => _memory.AccessControl;

    /// <summary>The COLMOD register.</summary>
    public byte PixelFormat { get; private set; }

    /// <summary>Pixels written since the model was made, whether or not they changed anything, but for harmless surplus.</summary>
    public long PixelsWritten { get; private set; }

    /// <summary>
    /// Pixels beyond the end of their window that changed the picture. The model starts the window again, but a chip may
    /// ignore them, so only a host's raw commands may cause any.
    /// </summary>
    public long DoubtfulPixels => _memory.ChangedBySurplus;

    public bool IsShowing => IsPlugged && IsAwake && IsDisplayOn;

    /// <summary>The RGB565 colour that the chip drives at a point of a module's glass, held at rotation 0.</summary>
    public int ColourAt(ColourModule module, int x, int y)
    {
        ColourGlass glass = module.Glass;
        int colour = _memory[glass.FirstColumn + (_chip.MirrorsColumns ? glass.Columns - 1 - y : y), glass.FirstRow + glass.Rows - 1 - x];

        // The usual glass has its blue filter first.
        bool drivesBlueFirst = ((AccessControl & BlueFirst) != 0) != _isColourOrderReversed;
        if (drivesBlueFirst == module.SwapsRedAndBlue)
        {
            colour = ((colour & 0x1F) << 11) | (colour & 0x07E0) | (colour >> 11);
        }

        return IsInverted ? colour ^ ushort.MaxValue : colour;
    }

    protected override void PowerOn()
    {
        IsAwake = false;
        _memory.FillWithNoise(new Random(0));
        _reset.PowerOn();
        _awaited.UnionWith(SetUp);
        Reset();
    }

    protected override void Randomise(Random random)
    {
        (int, int) Window() => (random.Next(_chip.Columns), random.Next(_chip.Rows));

        _memory.FillWithNoise(random);
        (_memory.AccessControl, _memory.ColumnWindow, _memory.PageWindow) = ((byte)random.Next(), Window(), Window());
        (IsAwake, IsDisplayOn, IsInverted) = (Toss(random), Toss(random), Toss(random));
        PixelFormat = (byte)(Toss(random) ? SixteenBit : EighteenBit);
        _awaited.UnionWith(SetUp);
    }

    private void Reset()
    {
        (_memory.AccessControl, PixelFormat) = (0, EighteenBit);
        ResetModes();
    }

    // Unlike the reset pin, the command leaves MADCTL and COLMOD as they are.
    private void ResetBySoftware()
    {
        if (IsAwake && Now - _settlingSince < SleepWait)
        {
            Complain("software reset less than 120 ms after sleep out");
        }

        IsUpset = false;
        ResetModes();
    }

    private void ResetModes()
    {
        Show(awake: false, on: false);
        (IsInverted, _settlingSince) = (false, Now);
        (_isColourOrderReversed, _unlockedParts) = (_chip.HasLcmControl, default);
        _memory.ResetWindow();
        Expect(Command.Nop, Expecting.Parameters);
    }

    /// <summary>Carries out a command whose parameters have all arrived.</summary>
    private void Execute(Command command, ReadOnlySpan<byte> parameters)
    {
        switch (command)
        {
            case Command.SoftwareReset:
                ResetBySoftware();
                break;
            case Command.SleepIn or Command.SleepOut:
                SetAwake(command == Command.SleepOut);
                break;
            case Command.DisplayOff or Command.DisplayOn:
                Show(IsAwake, command == Command.DisplayOn);
                break;
            case Command.InversionOff or Command.InversionOn:
                IsInverted = command == Command.InversionOn;
                break;
            case Command.ColumnWindow:
                _memory.ColumnWindow = ToRange(parameters);
                break;
            case Command.PageWindow:
                _memory.PageWindow = ToRange(parameters);
                break;
            case Command.AccessControl:
                _memory.AccessControl = parameters[0];
                break;
            case Command.LcmControl when _chip.HasLcmControl:
                _isColourOrderReversed = (parameters[0] & ReverseColourOrder) != 0;
                break;
            case Command.CommandSetControl:
                SetLock(parameters[0]);
                break;
            case Command.PixelFormat when (parameters[0] & FormatMask) is SixteenBit or EighteenBit:
                PixelFormat = parameters[0];
                break;
            case Command.PixelFormat:
                Forbid("pixel format is neither 16 nor 18 bits");
                break;
        }

        if (IsUpset && _awaited.Remove(command))
        {
            IsUpset = _awaited.Count > 0;
        }
    }

    private static (int Start, int End) ToRange(ReadOnlySpan<byte> bytes) =>
        ((bytes[0] << 8) | bytes[1], (bytes[2] << 8) | bytes[3]);

    private bool IsLocked(Command command) =>
        _chip.HasCommandLock && command is >= Command.FirstOwn and not Command.CommandSetControl && _unlockedParts != (true, true);

    private void SetLock(byte key)
    {
        switch (key)
        {
            case 0xC3 or 0x3C:
                _unlockedParts.First = key == 0xC3;
                break;
            case 0x96 or 0x69:
                _unlockedParts.Second = key == 0x96;
                break;
            default:
                Forbid($"0x{key:X2} is not a key of the command lock");
                break;
        }
    }

    private void SetAwake(bool awake)
    {
        if (awake == IsAwake)
        {
            return;
        }

        if (Now - _settlingSince < SleepWait)
        {
            Complain("sleep in or out less than 120 ms after the other, or after a reset");
            return;
        }

        _settlingSince = Now;
        Show(awake, IsDisplayOn);
    }

    private void Show(bool awake, bool on)
    {
        _flicker.Blankings += IsShowing && !(awake && on) ? 1 : 0;
        (IsAwake, IsDisplayOn) = (awake, on);
    }

    /// <summary>The first byte of the answer to a read command, or null for another command.</summary>
    private int? Answer(Command command) => (int)command switch
    {
        // Booster and sleep out; normal mode; display on.
        (int)Command.ReadPowerMode => (IsAwake ? 0x90 : 0) | 0x08 | (IsDisplayOn ? 0x04 : 0),
        (int)Command.ReadAccessControl => AccessControl,
        (int)Command.ReadPixelFormat => PixelFormat,

        // Identity, memory and the other status registers read as zeros.
        0x04 or 0x09 or 0x0D or 0x0E or 0x0F or 0x2E or 0x3E or 0x45 or 0x52 or 0x54 or 0x56 or 0x5F => 0,
        0xD3 or 0xDA or 0xDB or 0xDC => 0,
        _ => null,
    };
}
