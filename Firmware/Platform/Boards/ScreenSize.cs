namespace NanoBackpack.Boards
{
    /// <summary>Reads the size in [display].</summary>
    public static class ScreenSize
    {
        public const string Key = "size";
        public const int FewestColumns = 8;

        private const int MostColumns = 40;
        private const int MostRows = 4;

        public static bool IsPossible(int columns, int rows) =>
            columns is >= FewestColumns and <= MostColumns && rows is >= 1 and <= MostRows;

        public static void Read(Section section, DisplayWiring display, string fallback)
        {
            string[] sides = (section.Text(Key) ?? fallback).Split('x', '*');
            if (sides.Length == 2)
            {
                display.Columns = Numbers.Parse(sides[0].Trim(), 10);
                display.Rows = Numbers.Parse(sides[1].Trim(), 10);
            }

            if (!IsPossible(display.Columns, display.Rows))
            {
                throw section.BadValue(Key, "use columns x rows, from 8x1 to 40x4");
            }
        }
    }
}
