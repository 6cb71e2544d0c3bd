using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Boards;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>
/// The firmware's character panel alone on a virtual board: frames in, glass out. It fails the test on a violation,
/// and on a slice that is too long.
/// </summary>
internal sealed class CharacterRig
{
    // A panel is a shipped board's name less "devkitc-", then any changes to its [display].
    public const string St7032 = "st7032";
    public const string Expander = "hd44780-i2c";
    public const string Adafruit = "hd44780-i2c expander=adafruit simulate=adafruit";
    public const string Gpio = "hd44780";
    public const string TwoControllers = "hd44780 size=40x4 enable2=15";

    private const long IdlePass = 500;

    private readonly Services _services;
    private readonly ITextPanel _panel;

    // The interpreter is free unless asked for, because a slow one would fill the datasheets' waits and hide a missing one.
    public CharacterRig(string panel, bool isPlugged = true, int cpu = 0)
    {
        string[] words = panel.Split(' ');
        Board board = BoardFile.Parse(words.Skip(1).Select(edit => edit.Split('=')).Aggregate(
            ShippedBoards.Read("devkitc-" + words[0]), (file, edit) => BoardEditor.With(file, "display", edit[0], edit[1])));
        Glass = (CharacterPanel)Panel.Attach(board, Machine);
        if (!isPlugged)
        {
            Glass.Unplug();
        }

        Machine.Cpu.Nanoseconds = cpu;
        Machine.Boot();
        _services = new Services(board, new Esp32Clock());
        _panel = ((PanelModule)board.Display).OpenText(_services);
        Frame = new TextFrame(Math.Max(Glass.Rows, TextFrame.LcdRows)) { Columns = Glass.Columns, Rows = Glass.Rows, IsVisible = true, Contrast = 128, Backlight = 255 };
        Array.Fill(Frame.Cells, TextFrame.Blank);
        _panel.Show(Frame);
        CatchUp();
        Glass.Traffic.Reset();
        Glass.Flicker.Reset();
    }

    public Esp32Machine Machine { get; } = new();

    public CharacterPanel Glass { get; }

    public TextFrame Frame { get; }

    public int CellCount => Glass.Columns * Glass.Rows;

    public int BusErrors => _services.Counters.BusErrors;

    public bool IsCaughtUp => _panel.IsCaughtUp;

    public long Now => Machine.Clock.Now;

    /// <summary>Called after each slice of work.</summary>
    public Action Watcher { get; set; }

    public Cell[] Cells => [.. Enumerable.Range(0, CellCount).Select(cell => Glass.Cell(cell % Glass.Columns, cell / Glass.Columns))];

    public static string DotsOf(IEnumerable<byte> rows) => Convert.ToHexString([.. rows.Select(row => (byte)(row & 0x1F))]);

    /// <summary>Changes the frame, and runs until that is on the glass.</summary>
    public void Show(Action<TextFrame> change = null)
    {
        CatchUp();
        change?.Invoke(Frame);
        _panel.Show(Frame);
        CatchUp();
    }

    public void Show(string text, int start = 0) => Show(frame => Encoding.Latin1.GetBytes(text).CopyTo(frame.Cells, start));

    /// <summary>Fills the screen with letters, eight distinct glyphs and the cursor.</summary>
    public void ShowEverything() => Show(frame =>
    {
        for (int cell = 0; cell < CellCount; cell++)
        {
            frame.Cells[cell] = (byte)(cell < 7 ? cell : cell == 7 ? TextFrame.FullBlock : '0' + (cell % 43));
        }

        for (int row = 0; row < frame.Glyphs.Length; row++)
        {
            frame.Glyphs[row] = (byte)((row + (row / 32)) % 32);
        }

        frame.GlyphRevision++;
        frame.Cursor = CellCount - 3;
        frame.HasUnderline = true;
    });

    public void Wait(long milliseconds)
    {
        for (long end = Now + (milliseconds * VirtualClock.Millisecond); Now < end;)
        {
            Poll();
        }
    }

    /// <summary>What a cell of the frame should look like: a glyph's or block's dots, or else its code.</summary>
    public string Wanted(int cell) => Frame.Cells[cell] switch
    {
        < 16 and var code => DotsOf(Frame.Glyphs.Skip(code % 8 * 8).Take(8)),
        TextFrame.FullBlock => DotsOf(Enumerable.Repeat(byte.MaxValue, 8)),
        TextFrame.Blank => DotsOf(new byte[8]),
        var code => ((char)code).ToString(),
    };

    /// <summary>The glass in the terms of <see cref="Wanted"/>.</summary>
    public string[] Seen() =>
        [.. Cells.Select(cell => cell.Code is <= TextFrame.Blank or TextFrame.FullBlock ? DotsOf(cell.Pattern) : ((char)cell.Code).ToString())];

    public void AssertFrameIsOnGlass()
    {
        CatchUp();
        Assert.AreEqual(
            string.Join(' ', Enumerable.Range(0, CellCount).Select(cell => Frame.IsVisible ? Wanted(cell) : DotsOf(new byte[8]))),
            string.Join(' ', Seen()));
        int[] cursor = Frame.IsVisible && Frame.Cursor != TextFrame.NoCursor ? [Frame.Cursor] : [];
        CollectionAssert.AreEqual(Frame.HasUnderline ? cursor : [], CellsWith(cell => cell.HasUnderline), "Underline");
        CollectionAssert.AreEqual(Frame.HasBlink ? cursor : [], CellsWith(cell => cell.HasBlink), "Blink");
    }

    public int[] CellsWith(Func<Cell, bool> mark) => [.. Cells.Index().Where(cell => mark(cell.Item)).Select(cell => cell.Index)];

    private void CatchUp()
    {
        for (long limit = Now + (2 * VirtualClock.Second); !_panel.IsCaughtUp; Poll())
        {
            Assert.IsLessThan(limit, Now, "The panel does not catch up.");
        }
    }

    private void Poll()
    {
        long most = CellCount == TextFrame.LcdCells ? SliceLimits.RareInstructions : SliceLimits.UsualInstructions;
        long stall = Glass is Hd44780I2cPanel ? SliceLimits.ExpanderStall : SliceLimits.UsualStall;
        if (!SliceLimits.Poll(Machine, _panel, _services.Clock.Now(), most, stall))
        {
            Machine.Clock.Advance(IdlePass);
            return;
        }

        Assert.AreEqual("", string.Join('\n', Machine.Violations));
        Watcher?.Invoke();
    }
}
