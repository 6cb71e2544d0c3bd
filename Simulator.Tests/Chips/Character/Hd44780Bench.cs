using NanoBackpack.Boards;
using NanoBackpack.Panels.Character;
using NanoBackpack.Simulator.Chips;

namespace NanoBackpack.Simulator.Tests.Chips;

/// <summary>Works an HD44780 as its datasheet says, on GPIO pins unless a subclass sends nibbles itself.</summary>
public abstract class Hd44780Bench : ChipBench
{
    protected const int RegisterSelect = 13;
    protected const int FirstEnable = 14;
    protected const int FirstData = 16;

    protected CharacterPanel Lcd { get; private set; } = null!;

    protected ParallelModule Wiring => Choose<ParallelModule>("hd44780");

    protected int Enable { get; set; } = FirstEnable;

    protected void Start(int columns = 16, int rows = 2, string kind = "hd44780")
    {
        Attach(columns, rows, kind);
        Initialise(twoLines: rows > 1 || Board.Display.Has(PanelAbilities.SplitRow));
    }

    protected void Attach(int columns = 16, int rows = 2, string kind = "hd44780")
    {
        DisplayWiring display = Choose<DisplayWiring>(kind);
        (display.Columns, display.Rows) = (columns, rows);
        if (display is ParallelModule pins)
        {
            (pins.RegisterSelect, pins.Enable, pins.Data) = (RegisterSelect, FirstEnable, [.. Enumerable.Range(FirstData, 4)]);
        }

        Lcd = (CharacterPanel)Panel.Attach(Board, Machine);
    }

    protected void Initialise(bool twoLines = true)
    {
        foreach ((int wait, int nibble) in new[] { (40_000, 3), (4100, 3), (100, 3), (53, 2) })
        {
            Wait(wait);
            SendNibble(isData: false, nibble);
        }

        Wait(53);
        Instruct(twoLines ? 0x28 : 0x20, 0x0C, 0x06, 0x01);
        Wait(2160);
    }

    protected void Instruct(params int[] instructions) => Send(isData: false, instructions);

    protected void Print(string text) => Send(isData: true, text.Select(character => (int)character));

    protected virtual void SendNibble(bool isData, int nibble)
    {
        SetPin(RegisterSelect, isData);
        for (int bit = 0; bit < 4; bit++)
        {
            SetPin(FirstData + bit, ((nibble >> bit) & 1) != 0);
        }

        Wait(1);
        SetPin(Enable, true);
        Wait(1);
        SetPin(Enable, false);
        Wait(1);
    }

    private void Send(bool isData, IEnumerable<int> bytes)
    {
        foreach (int value in bytes)
        {
            SendNibble(isData, value >> 4);
            SendNibble(isData, value & 0x0F);
            Wait(53);
        }
    }
}
