using System.Runtime.InteropServices;

namespace NanoBackpack.Simulator.Chips;

/// <summary>A colour controller's memory, in RGB565, and the window and counters through which it is written.</summary>
internal sealed class FrameMemory(int columns, int rows)
{
    private const int MirrorRows = 0x80;
    private const int MirrorColumns = 0x40;
    private const int Exchange = 0x20;

    private readonly ushort[] _pixels = new ushort[columns * rows];
    private int _column;
    private int _page;
    private bool _isFull;

    /// <summary>The MADCTL register.</summary>
    public byte AccessControl { get; set; }

    public (int Start, int End) ColumnWindow { get; set; }

    public (int Start, int End) PageWindow { get; set; }

    /// <summary>How many pixels have been changed by writing on past the end of a window.</summary>
    public long ChangedBySurplus { get; private set; }

    public bool IsWindowValid =>
        ColumnWindow.Start <= ColumnWindow.End && ColumnWindow.End < ColumnLimit
        && PageWindow.Start <= PageWindow.End && PageWindow.End < PageLimit;

    private int ColumnLimit => Has(Exchange) ? rows : columns;

    private int PageLimit => Has(Exchange) ? columns : rows;

    public ushort this[int column, int row] => _pixels[(row * columns) + column];

    public void ResetWindow() => (ColumnWindow, PageWindow) = ((0, ColumnLimit - 1), (0, PageLimit - 1));

    public void FillWithNoise(Random random) => random.NextBytes(MemoryMarshal.AsBytes(_pixels.AsSpan()));

    public void Restart() => (_column, _page, _isFull) = (ColumnWindow.Start, PageWindow.Start, false);

    /// <summary>Writes whole pixels, high byte first, into a valid window. Its end leads back to its start.</summary>
    /// <returns>How many it wrote, less those past the end that changed nothing.</returns>
    public int Write(ReadOnlySpan<byte> bytes)
    {
        if (_column < ColumnWindow.Start || _column > ColumnWindow.End
            || _page < PageWindow.Start || _page > PageWindow.End)
        {
            Restart();
        }

        int step = IndexOf(1, 0) - IndexOf(0, 0);
        int written = 0;
        while (!bytes.IsEmpty)
        {
            int run = Math.Min(bytes.Length / 2, ColumnWindow.End - _column + 1);
            int index = IndexOf(_column, _page);
            int changed = 0;
            for (int i = 0; i < 2 * run; i += 2, index += step)
            {
                ushort colour = (ushort)((bytes[i] << 8) | bytes[i + 1]);
                changed += _pixels[index] == colour ? 0 : 1;
                _pixels[index] = colour;
            }

            written += _isFull ? changed : run;
            ChangedBySurplus += _isFull ? changed : 0;
            bytes = bytes[(2 * run)..];
            _column += run;
            if (_column > ColumnWindow.End)
            {
                _isFull |= _page == PageWindow.End;
                (_column, _page) = (ColumnWindow.Start, _page == PageWindow.End ? PageWindow.Start : _page + 1);
            }
        }

        return written;
    }

    private int IndexOf(int column, int page)
    {
        (int x, int y) = Has(Exchange) ? (page, column) : (column, page);
        return ((Has(MirrorRows) ? rows - 1 - y : y) * columns) + (Has(MirrorColumns) ? columns - 1 - x : x);
    }

    private bool Has(int bit) => (AccessControl & bit) != 0;
}
