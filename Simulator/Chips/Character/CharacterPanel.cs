using NanoBackpack.Boards;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A character module: which cell of the glass hangs on which line of which controller.</summary>
public abstract class CharacterPanel : Panel
{
    private const int LinesPerController = 2;

    private readonly bool _isSplit;

    protected CharacterPanel(DisplayWiring wiring, Esp32Machine machine)
        : base(wiring, machine) => (Columns, Rows, _isSplit) = (wiring.Columns, wiring.Rows, wiring.Has(PanelAbilities.SplitRow));

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>One; two on a 40x4, and none on an OLED.</summary>
    public abstract IReadOnlyList<CharacterController> Controllers { get; }

    public override bool IsReadableUnlit => true;

    /// <summary>0 is blank, 0.5 ideal and 1 black. The scale is our estimate of a typical glass.</summary>
    public virtual double Contrast => CharacterPainter.IdealContrast;

    public bool IsReadable => Contrast is >= 0.25 and <= 0.8;

    /// <summary>The rows as seen on the glass, whatever the contrast and backlight.</summary>
    public virtual string[] Text =>
    [
        .. Enumerable.Range(0, Rows).Select(row =>
            string.Concat(Enumerable.Range(0, Columns).Select(column => Cell(column, row).Character))),
    ];

    /// <summary>Counted from 0.</summary>
    public virtual Cell Cell(int column, int row)
    {
        if (_isSplit)
        {
            int half = Columns / LinesPerController;
            return Controllers[0].CellAt(column / half, column % half);
        }

        // Rows 3 and 4 belong to the second controller, or else continue rows 1 and 2.
        (int pair, int line) = Math.DivRem(row, LinesPerController);
        return pair < Controllers.Count
            ? Controllers[pair].CellAt(line, column)
            : Controllers[0].CellAt(line, (pair * Columns) + column);
    }

    public override Picture Render(bool lit = false) => lit
        ? CharacterPainter.Paint(Columns, Rows, Cell, Backlight, Contrast, BacklightRgb)
        : CharacterPainter.Paint(Columns, Rows, Cell, 1, CharacterPainter.IdealContrast);

    /// <summary>How many cells of each controller line the glass shows.</summary>
    protected int VisibleLength(int controllers) =>
        _isSplit ? Columns / LinesPerController
        : Rows > LinesPerController * controllers ? 2 * Columns
        : Columns;
}
