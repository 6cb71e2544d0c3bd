namespace NanoBackpack.Boards
{
    /// <summary>Reads the size in [display], and checks that the panel can be that size.</summary>
    internal static class ScreenSize
    {
        private const string Key = "size";
        private const int FewestColumns = 8;
        private const int MostColumns = 40;
        private const int MostRows = 4;
        private const int CellsOfOneController = 80;
        private const int SplitColumns = 16;

        /// <summary>The panel and its pins must have been read.</summary>
        public static void Read(Section section, DisplayWiring display)
        {
            string[] sides = (section.Text(Key) ?? (display.IsColour ? "20x4" : "16x2")).Split('x', '*');
            if (sides.Length == 2)
            {
                display.Columns = Numbers.Parse(sides[0].Trim(), 10);
                display.Rows = Numbers.Parse(sides[1].Trim(), 10);
            }

            if (display.Columns is < FewestColumns or > MostColumns || display.Rows is < 1 or > MostRows)
            {
                throw section.BadValue(Key, "use columns x rows, from 8x1 to 40x4");
            }

            if (!display.IsColour)
            {
                CheckController(section, display);
                display.IsSplit = section.Flag("split");
                if (display.IsSplit && (display.Columns != SplitColumns || display.Rows != 1))
                {
                    throw section.Error("split", "split is for size 16x1 only");
                }
            }
        }

        private static void CheckController(Section section, DisplayWiring display)
        {
            if (display.Panel == PanelKind.St7032 && display.Rows > 2)
            {
                throw section.BadValue(Key, "an ST7032 has 1 or 2 rows");
            }

            if (display.Rows == 3)
            {
                throw section.BadValue(Key, "an HD44780 has 1, 2 or 4 rows");
            }

            bool hasTwoControllers = display.Columns * display.Rows > CellsOfOneController;
            if (hasTwoControllers && display.SecondEnable == Board.NoPin)
            {
                throw section.BadValue(Key, "over 80 characters need panel hd44780 with enable2");
            }

            if (!hasTwoControllers && display.SecondEnable != Board.NoPin)
            {
                throw section.Error("enable2", "enable2 is for a size of over 80 characters, like 40x4");
            }
        }
    }
}
