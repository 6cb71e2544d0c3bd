using NanoBackpack.Boards;
using NanoBackpack.Panels.Oled;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>
/// An OLED module of 128 by 64 or 32 dots on I2C. Its picture is the glass as it lies at rotation 0. Its text is read back from
/// the dots, the way up that the board file says.
/// </summary>
[ModelOf("ssd1306")]
[ModelOf("ssd1309")]
[ModelOf("ssd1315")]
[ModelOf("sh1106")]
public sealed class OledPanel : CharacterPanel
{
    public const int Width = 128;

    // In pixels.
    private const int DotSize = 3;
    private const int DotPitch = 4;
    private const int Bezel = 8;
    private const int Margin = Bezel + 12;

    private const int BezelColour = 0x1B1D1F;
    private const int GlassColour = 0x050608;
    private const int DarkDot = 0x0B0D11;
    private const int LitDot = 0xDDF4FF;

    private readonly DotReader _reader;
    private readonly ulong[] _patterns;

    public OledPanel(Board board, Esp32Machine machine)
        : base(board.Display, machine)
    {
        OledModule wiring = (OledModule)board.Display;
        Pin? reset = OptionalPin(machine, wiring.Reset);
        Chip = Fit<OledChip>(wiring.Panel switch
        {
            "sh1106" => new Sh1106(machine, wiring.Address, reset, Flicker),
            "ssd1309" => new Ssd1309(machine, wiring.Address, reset, Flicker),
            "ssd1315" => new Ssd1315(machine, wiring.Address, reset, Flicker),
            _ => new Ssd1306(machine, wiring.Address, reset, Flicker),
        });
        Height = wiring.SimulatedModule switch { "128x64" => 64, "128x32" => 32, _ => wiring.DotRows };
        bool hasWideGlyphs = board.Host.Protocol.StartsWith("crystalfontz", StringComparison.Ordinal);
        _reader = new DotReader(Width, Height, Columns, Rows, board.Host.IsUtf8, hasWideGlyphs);
        _patterns = new ulong[Columns * Rows];
        Chip.PageWritten += CountCellChanges;
        machine.I2c.Attach(wiring.Sda, wiring.Scl, Chip.Port, Traffic);
    }

    public OledChip Chip { get; }

    /// <summary>In dots.</summary>
    public int Height { get; }

    public override string Description =>
        $"{Columns}x{Rows} on a {Width}x{Height} {Wiring.Panel.ToUpperInvariant()} OLED at I2C address 0x{((OledModule)Wiring).Address:X2}";

    public override IEnumerable<string> WiringNotes =>
        ["Power the panel from 3.3 V. Modules differ in the order of VCC and GND, so read its labels."];

    public override IReadOnlyList<CharacterController> Controllers => [];

    public override bool IsReadableUnlit => false;

    /// <summary>The current of a lit dot, as a share of the most.</summary>
    public override double Backlight => Chip.IsShowing ? Chip.ContrastSetting / (double)byte.MaxValue : 0;

    public override string[] Text => Wiring.IsGrid
        ? GridReader.TextOf(GridReader.Read(UprightDots(), Height, Wiring))
        : [.. _reader.Read(UprightDots()).Chunk(Columns).Select(row => string.Concat(row.Select(cell => cell.Character)))];

    /// <summary>The glass: its columns from the left, with the top dot in bit 0.</summary>
    public ulong[] Dots()
    {
        // The glass is mounted with its first segment on the right and its first common at the bottom. One of 64 rows
        // takes them from the two halves of the pins in turn.
        int?[] lines = new int?[Height];
        bool isUpright = true;
        for (int y = 0; y < Height; y++)
        {
            int row = Height - 1 - y;
            lines[y] = Chip.LineOn(Height == OledChip.Commons ? (row / 2) + (row % 2 * Height / 2) : row);
            isUpright &= lines[y] == y;
        }

        ulong[] dots = new ulong[Width];
        int firstSegment = ((Chip.Segments + Width) / 2) - 1;
        for (int x = 0; x < Width; x++)
        {
            ulong lit = Chip.LinesOn(firstSegment - x);
            dots[x] = isUpright ? lit & (ulong.MaxValue >> (OledChip.Commons - Height)) : Reordered(lit, lines);
        }

        return dots;
    }

    /// <summary>The <see cref="Dots"/>, turned back by the board file's rotation.</summary>
    public ulong[] UprightDots()
    {
        if (Wiring.QuarterTurns == 0)
        {
            return Dots();
        }

        int?[] fromBelow = [.. Enumerable.Range(0, Height).Select(y => (int?)(Height - 1 - y))];
        return [.. Enumerable.Reverse(Dots()).Select(column => Reordered(column, fromBelow))];
    }

    public override Cell Cell(int column, int row) => _reader.Read(UprightDots())[(row * Columns) + column];

    public override Picture Render(bool lit = false)
    {
        Picture picture = new((Width * DotPitch) + (2 * Margin), (Height * DotPitch) + (2 * Margin));
        picture.Fill(0, 0, picture.Width, picture.Height, BezelColour);
        picture.Fill(Bezel, Bezel, picture.Width - (2 * Bezel), picture.Height - (2 * Bezel), GlassColour);
        int on = lit ? Picture.Mix(DarkDot, LitDot, Math.Sqrt(Backlight)) : LitDot;
        foreach ((int x, ulong column) in Dots().Index())
        {
            for (int y = 0; y < Height; y++)
            {
                picture.Fill(Margin + (x * DotPitch), Margin + (y * DotPitch), DotSize, DotSize, ((column >> y) & 1) != 0 ? on : DarkDot);
            }
        }

        return picture;
    }

    private static ulong Reordered(ulong lit, int?[] lines)
    {
        ulong dots = 0;
        for (int y = 0; y < lines.Length; y++)
        {
            dots |= lines[y] is int line ? ((lit >> line) & 1) << y : 0;
        }

        return dots;
    }

    // Once a row's last page is written, so that a character of two pages counts once.
    private void CountCellChanges(int page)
    {
        if (_reader.RowEndingAt((page + 1) * 8) is not int row)
        {
            return;
        }

        foreach ((int column, ulong pattern) in _reader.PatternsOf(UprightDots(), row).Index())
        {
            int cell = (row * Columns) + column;
            Flicker.CellChanges += Chip.IsShowing && _patterns[cell] != pattern ? 1 : 0;
            _patterns[cell] = pattern;
        }
    }
}
