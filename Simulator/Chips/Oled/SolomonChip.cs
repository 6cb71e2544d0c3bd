using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>The addressing and scrolling that Solomon Systech's controllers share. Scrolling moves nothing here.</summary>
public abstract class SolomonChip : OledChip
{
    private const int Width = 128;
    private const int FewestRows = 16;

    private Addressing _addressing;
    private (int First, int Last) _columns;
    private (int First, int Last) _pages;
    private bool _isScrolling;

    protected SolomonChip(string name, Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base(name, Width, machine, address, reset, flicker)
    {
    }

    private enum Addressing
    {
        Horizontal,
        Vertical,
        Page,
    }

    // The segment remap acts on data as it is written, so memory is held by segment.
    protected override ulong ColumnOn(int segment) => Memory[segment];

    protected override int ArgumentsOf(byte command) => command switch
    {
        0x20 => 1,
        0x21 or 0x22 or 0xA3 => 2,
        _ => base.ArgumentsOf(command),
    };

    protected override void Reset()
    {
        base.Reset();
        (IsPumpOn, _isScrolling, ContrastSetting) = (false, false, 0x7F);
        (_addressing, _columns, _pages) = (Addressing.Page, (0, Width - 1), (0, PageCount - 1));
    }

    protected override void Randomise(Random random)
    {
        base.Randomise(random);
        (IsPumpOn, _isScrolling, _addressing) = (Toss(random), Toss(random), (Addressing)random.Next(3));
    }

    protected override void WriteData(byte value)
    {
        if (_isScrolling)
        {
            Complain("data written while it scrolls");
        }

        if (Column >= Width)
        {
            Forbid($"data written to column {Column}, which it lacks");
            return;
        }

        Store(IsRemapped ? Width - 1 - Column : Column, value);
        int nextColumn = Column >= _columns.Last ? _columns.First : Column + 1;
        int nextPage = Page >= _pages.Last ? _pages.First : Page + 1;
        (Column, Page) = _addressing switch
        {
            Addressing.Page => ((Column + 1) % Width, Page),
            Addressing.Horizontal => (nextColumn, nextColumn > Column ? Page : nextPage),
            _ => (nextPage > Page ? Column : nextColumn, nextPage),
        };
    }

    protected override void Execute(byte command, IReadOnlyList<byte> arguments)
    {
        int value = arguments.Count > 0 ? arguments[0] : 0;
        switch (command)
        {
            case <= 0x1F or (>= 0xB0 and <= 0xB7) when _addressing != Addressing.Page:
                Complain($"command 0x{command:X2} is for page addressing only");
                break;
            case 0x21 or 0x22 when _addressing == Addressing.Page:
                Complain($"command 0x{command:X2} is not for page addressing");
                break;
            case 0x20 when (value & 3) == 3:
            case 0xA8 when (value % Commons) + 1 < FewestRows:
                ForbidValue(command, value);
                break;
            case 0x20:
                _addressing = (Addressing)(value & 3);
                break;
            case 0x21:
                _columns = (Column = value % Width, arguments[1] % Width);
                break;
            case 0x22:
                _pages = (Page = value % PageCount, arguments[1] % PageCount);
                break;
            case 0x26 or 0x27 or 0x29 or 0x2A or 0xA3:
                break;
            case 0x2E or 0x2F:
                _isScrolling = Bit(command, 0);
                break;
            default:
                base.Execute(command, arguments);
                break;
        }
    }
}
