using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>
/// The colour text panel alone on a virtual board: frames in, pixels out. It shows a dot matrix unless it is rewired,
/// and holds every slice to its <see cref="SliceLimits"/>.
/// </summary>
internal sealed class ColourTextRig
{
    private const long LongestCatchUp = 5000 * VirtualClock.Millisecond;

    private readonly Esp32Machine _machine = new();
    private readonly bool _hasButtons;

    public ColourTextRig(string board = "cyd", Action<Board> rewire = null)
    {
        Board wiring = BoardFile.Parse(Bench.BoardFile(board, ["host.protocol = auto"]));
        (LookOf(wiring).Foreground, LookOf(wiring).Unlit, LookOf(wiring).Background) = ColourTextGlass.Colours;
        LookOf(wiring).IsDotMatrix = true;
        rewire?.Invoke(wiring);
        _hasButtons = wiring.Keys.HasTouchButtons;
        Model = (ColourPanel)Simulator.Chips.Panel.Attach(wiring, _machine);
        _machine.Boot();
        Panel = (ColourTextPanel)((TftModule)wiring.Display).OpenText(new Services(wiring, new Esp32Clock()));
        Array.Fill(Frame.Cells, TextFrame.Blank);
    }

    public static ColourTextRig Solid(int columns, int rows)
    {
        ColourTextRig rig = new("cyd", board => LookOf(board).IsDotMatrix = false);
        (rig.Frame.Columns, rig.Frame.Rows) = (columns, rows);
        return rig;
    }

    public static TextLook LookOf(Board board) => ((TftModule)board.Display).Look;

    public ColourTextPanel Panel { get; }

    public ColourPanel Model { get; }

    public long Now => _machine.Clock.Now;

    public TextFrame Frame { get; } = new(TextFrame.MaxRows) { Columns = 20, Rows = 4, IsVisible = true, Backlight = 255 };

    /// <summary>The dots of a dot matrix.</summary>
    public ColourTextGlass Glass =>
        new(Model, Frame.Columns, Frame.Rows, _hasButtons ? ColourTextGlass.ButtonsTop : UsualScreen.Height);

    public string[] Text => Model.ReadText(Panel, isUtf8: false);

    public List<List<(int X, int Y)>> Shapes() => ColourTextGlass.Shapes(Model, ColourTextGlass.Background, ColourTextGlass.Unlit);

    public void Put(int cell, string text) => Encoding.Latin1.GetBytes(text).CopyTo(Frame.Cells, cell);

    public void Define(int slot, params byte[] rows)
    {
        rows.CopyTo(Frame.Glyphs, slot * TextFrame.GlyphRows);
        Frame.GlyphRevision++;
    }

    /// <summary>Shows the frame, runs until it is on the glass, and returns how many pixels that took.</summary>
    public long Show()
    {
        long before = Model.Controller.PixelsWritten;
        long deadline = _machine.Clock.Now + LongestCatchUp;
        Panel.Show(Frame);
        while (!Panel.IsCaughtUp)
        {
            Assert.IsLessThan(deadline, _machine.Clock.Now, "The panel does not catch up.");
            Poll();
        }

        return Model.Controller.PixelsWritten - before;
    }

    public void Wait(int milliseconds, Action afterEachSlice = null)
    {
        for (long end = _machine.Clock.Now + (milliseconds * VirtualClock.Millisecond); _machine.Clock.Now < end;)
        {
            if (Poll())
            {
                afterEachSlice?.Invoke();
            }
        }
    }

    public bool Poll()
    {
        long most = Model.Controller.IsPlugged ? SliceLimits.UsualInstructions : SliceLimits.RareInstructions;
        bool hasWorked = SliceLimits.Poll(_machine, Panel, _machine.Clock.Now, most);
        Assert.IsEmpty(_machine.Violations, string.Join('\n', _machine.Violations));
        if (!hasWorked)
        {
            _machine.Clock.Advance(VirtualClock.Millisecond);
        }

        return hasWorked;
    }
}
