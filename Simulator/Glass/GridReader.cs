using NanoBackpack.Boards;
using NanoBackpack.Fonts;
using NanoBackpack.Grid;

namespace NanoBackpack.Simulator.Glass;

/// <summary>Reads a terminal's cells from a panel's pixels. It knows the font, and how the manual says that cells are laid out.</summary>
public static class GridReader
{
    public const char Unreadable = '▨';

    private const int Width = GridFont.Width;
    private const int Height = GridFont.Height;
    private const ulong AllDots = (1UL << (Width * Height)) - 1;
    private const ulong BottomRow = 0x80_80_80_80_80_80;

    // A pattern has a byte for each column. Bold strokes grow in another way where a dot is one pixel wide.
    private static readonly Dictionary<ulong, GridCell> FinePatterns = Patterns(isFine: true);
    private static readonly Dictionary<ulong, GridCell> CoarsePatterns = Patterns(isFine: false);

    /// <summary>The rows of the terminal on a colour panel, or those of a notice or the menu that covers it.</summary>
    /// <param name="picture">The glass, upright.</param>
    /// <param name="board">Gives the terminal's size, and says whether there are touch buttons.</param>
    public static GridCell[][] Read(Picture picture, Board board)
    {
        const int NoticeColumns = 20;
        const int NoticeRows = 8;
        const int MenuRows = 4;
        (int columns, int rows) = (board.Display.Columns, board.Display.Rows);
        Layout Fit(int across, int down) => ColourLayout(picture, across, down, board.Keys.HasTouchButtons);
        return ReadBest(
            (x, y) => picture[x, y],
            Fit(columns, rows),
            Fit(Math.Min(columns, NoticeColumns), Math.Min(rows, NoticeRows)),
            Fit(NoticeColumns, MenuRows));
    }

    /// <summary>The rows on an OLED, whose lit dots have the colour 1.</summary>
    /// <param name="dots">Each is a column, with its top in bit 0.</param>
    /// <param name="height">In dots.</param>
    /// <param name="display">Gives the terminal's size.</param>
    public static GridCell[][] Read(ulong[] dots, int height, DisplayWiring display)
    {
        (int columns, int rows) = (display.Columns, display.Rows);
        int scale = 2 * rows * Height <= height ? 2 : 1;
        int top = (height - (rows * scale * Height)) / 2 / Height * Height;
        int margin = (dots.Length - (columns * Width)) / 2;

        // Against burn-in, the picture moves by up to two dots each way.
        IEnumerable<Layout> layouts =
            from shift in Enumerable.Range(-2, 5).OrderBy(Math.Abs)
            where Math.Abs(shift) <= margin
            select new Layout(columns, rows, margin + shift, top, Width, scale * Height, 1, scale);
        return ReadBest((x, y) => (int)((dots[x] >> y) & 1), [.. layouts]);
    }

    public static string[] TextOf(GridCell[][] rows) => [.. rows.Select(row => string.Concat(row.Select(cell => cell.Character)))];

    private static Layout ColourLayout(Picture picture, int columns, int rows, bool hasButtons)
    {
        const int ButtonHeight = 42;
        const int LargestDot = 4;
        int height = picture.Height - (hasButtons && rows * Height <= picture.Height - ButtonHeight ? ButtonHeight : 0);
        int tallest = Math.Min(height / rows / Height, LargestDot);
        int dotWidth = Math.Min(picture.Width / columns / Width, tallest);
        int dotHeight = Math.Min(tallest, dotWidth + 1);
        int cellWidth = Math.Min(picture.Width / columns, (Width + 1) * dotWidth);
        int cellHeight = Math.Min(height / rows, (Height + 2) * dotHeight);
        int top = ((height - (rows * cellHeight)) / 2) + ((cellHeight - (Height * dotHeight)) / 2);
        return new Layout(columns, rows, (picture.Width - (columns * cellWidth)) / 2, top, cellWidth, cellHeight, dotWidth, dotHeight);
    }

    private static GridCell[][] ReadBest(Func<int, int, int> pixel, params Layout[] layouts)
    {
        (GridCell[][] Rows, int Unread) best = ([], int.MaxValue);
        foreach (Layout layout in layouts.TakeWhile(_ => best.Unread > 0))
        {
            GridCell[][] rows = [.. Enumerable.Range(0, layout.Rows).Select(row => ReadRow(pixel, layout, row).ToArray())];
            int unread = rows.Sum(row => row.Count(cell => cell.Character == Unreadable));

            // A notice's layout can fall between the letters of a terminal that is half drawn, and read as blank.
            bool isEmpty = best.Rows.Length > 0 && rows.All(row => row.All(cell => cell.Character == ' '));
            best = unread < best.Unread && !isEmpty ? (rows, unread) : best;
        }

        return best.Rows;
    }

    private static IEnumerable<GridCell> ReadRow(Func<int, int, int> pixel, Layout layout, int row)
    {
        Dictionary<ulong, GridCell> patterns = layout.DotWidth == 1 ? FinePatterns : CoarsePatterns;
        int top = layout.Top + (row * layout.CellHeight);
        int paperBefore = pixel(0, top);
        for (int left = layout.Left; left < layout.Left + (layout.Columns * layout.CellWidth); left += layout.CellWidth)
        {
            int first = pixel(left, top);
            int other = first;
            ulong others = 0;
            bool hasThird = false;
            for (int bit = 0; bit < Width * Height; bit++)
            {
                int colour = pixel(left + (bit / Height * layout.DotWidth), top + (bit % Height * layout.DotHeight));
                if (colour != first)
                {
                    hasThird |= others != 0 && colour != other;
                    (other, others) = (colour, others | (1UL << bit));
                }
            }

            GridCell? Match(ulong dots, int ink, int paper) =>
                !hasThird && patterns.TryGetValue(dots, out GridCell? known) ? known with { Ink = ink, Paper = paper } : null;
            GridCell? onFirst = Match(others, other, first);
            GridCell? onOther = Match(~others & AllDots, first, other);

            // A full block is the negative of an underlined space, so the neighbour's background decides between the two.
            GridCell cell = (first == paperBefore ? onFirst ?? onOther : onOther ?? onFirst) ?? new GridCell(Unreadable, other, first);
            paperBefore = cell.Paper;
            yield return cell;
        }
    }

    // Where two look alike, the plainer one is taken, and then ASCII.
    private static Dictionary<ulong, GridCell> Patterns(bool isFine)
    {
        Dictionary<ulong, GridCell> patterns = [];
        foreach ((bool isBold, bool isUnderlined) in new[] { (false, false), (true, false), (false, true), (true, true) })
        {
            foreach (int code in Enumerable.Range(' ', 256).Select(code => code % 256))
            {
                bool isShape = code < GridFont.ShapeCount;
                ulong dots = (ulong)GridFont.ColumnsOf(code);
                ulong grown = !isBold || isShape ? 0 : (dots << Height) & (isFine ? ~(dots >> Height) : AllDots);
                char character = isShape ? GridFont.Shapes[code] : CodePage.CharacterOf(GridFont.Exchange(code), CodePage.Latin);
                patterns.TryAdd(
                    dots | grown | (isUnderlined ? BottomRow : 0), new GridCell(character, 0, 0) { IsBold = isBold, IsUnderlined = isUnderlined });
            }
        }

        // A cell of one colour is a space.
        patterns.Remove(AllDots);
        return patterns;
    }

    // Left and Top are those of the first cell's first dot.
    private sealed record Layout(int Columns, int Rows, int Left, int Top, int CellWidth, int CellHeight, int DotWidth, int DotHeight);
}
