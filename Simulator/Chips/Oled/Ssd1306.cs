using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A Solomon Systech SSD1306 on I2C, whose glass has no supply but the charge pump. Scrolling moves nothing here.</summary>
public sealed class Ssd1306 : OledChip
{
    private const int Width = 128;
    private const int FewestRows = 16;

    private Addressing _addressing;
    private (int First, int Last) _columns;
    private (int First, int Last) _pages;
    private bool _isScrolling;

    public Ssd1306(Esp32Machine machine, int address, Pin? reset, Flicker flicker)
        : base("SSD1306", Width, machine, address, reset, flicker) => PowerOn();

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
        0x20 or 0x8D => 1,
        0x21 or 0x22 or 0xA3 => 2,
        0x29 or 0x2A => 5,
        0x26 or 0x27 => 6,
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
            case 0x8D when (value & 0x3B) != 0x10:
            case 0xA8 when (value % Commons) + 1 < FewestRows:
            case 0xDB when value is not (0x00 or 0x20 or 0x30):
                Forbid($"0x{value:X2} is not a value of command 0x{command:X2}");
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
            case 0x8D:
                IsPumpOn = Bit(value, 2);
                break;
            case 0xAF when !IsPumpOn:
                Complain("display switched on before the charge pump");
                goto default;
            default:
                base.Execute(command, arguments);
                break;
        }
    }
}
