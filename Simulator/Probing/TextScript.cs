using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Probing;

/// <summary>The script of a protocol that shows rows of text.</summary>
public abstract class TextScript : ProbeScript
{
    private const int Letters = 26;
    private const int SecondLine = 0x40;

    public override byte[] Work => Clear;

    public override byte? Filler => (byte)' ';

    public abstract byte[] Clear { get; }

    /// <summary>Whether the picture must leave the last cell alone.</summary>
    protected virtual bool ScrollsWhenFull => false;

    // The number at both ends shows a row that is out of order, shifted or cut short.
    public override (byte[] Bytes, string[] Seen) Picture(Board board)
    {
        int columns = board.Display.Columns;
        string[] rows = [.. Enumerable.Range(1, ReachableRows(board)).Select(row => $"{row % 10}{Alphabet('A', row - 1, columns - 2)}{row % 10}")];
        rows[^1] = ScrollsWhenFull ? rows[^1].Remove(columns - 2, 1) : rows[^1];
        string seen = TextView.Frame(
            [.. Enumerable.Range(0, board.Display.Rows).Select(row => (rows.ElementAtOrDefault(row) ?? "").PadRight(columns))]);
        return ([.. Clear, .. Screen(board, row => rows[row])], seen.ReplaceLineEndings("\n").Split('\n'));
    }

    // Small letters, because after a stray prefix some capitals and digits are commands that save.
    public override byte[] Frame(Board board, int number) => Screen(board, row => Alphabet('a', number + row, board.Display.Columns));

    /// <summary>Puts text at the start of a row, counted from 0.</summary>
    public abstract byte[] Row(int row, byte[] text, Board board);

    /// <summary>The address of a row's first cell in an HD44780 that drives so many columns.</summary>
    protected static byte AddressOf(int row, int columns) => (byte)((row % 2 * SecondLine) + (row / 2 * columns));

    /// <summary>How many of the board's rows the protocol can write to.</summary>
    protected virtual int ReachableRows(Board board) => board.Display.Rows;

    private static string Alphabet(char first, int from, int length) =>
        string.Concat(Enumerable.Range(from, length).Select(index => (char)(first + (index % Letters))));

    private byte[] Screen(Board board, Func<int, string> text) =>
        [.. Enumerable.Range(0, ReachableRows(board)).SelectMany(row => Row(row, Encoding.ASCII.GetBytes(text(row)), board))];
}
