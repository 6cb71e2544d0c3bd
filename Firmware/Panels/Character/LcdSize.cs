using NanoBackpack.Boards;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Reads the size of a panel with an HD44780 or a relative, and checks that the controllers can drive it.</summary>
    internal static class LcdSize
    {
        private const int CellsOfOneController = 80;
        private const int SplitColumns = 16;

        /// <param name="section">[display].</param>
        /// <param name="display">Takes the size.</param>
        /// <param name="hasSecondEnable">Whether a second controller is wired.</param>
        /// <param name="twoRowChip">Names a chip that has at most two rows, as "an ST7032". Otherwise null.</param>
        public static void Read(Section section, DisplayWiring display, bool hasSecondEnable = false, string twoRowChip = null)
        {
            display.ReadSize(section, "16x2");
            display.RoomRows = twoRowChip == null ? display.RoomRows : 2;
            if (twoRowChip != null && display.Rows > 2)
            {
                section.RefuseValue(DisplayWiring.SizeKey, twoRowChip + " has 1 or 2 rows");
            }

            if (display.Rows is 3 or > TextFrame.LcdRows)
            {
                section.RefuseValue(DisplayWiring.SizeKey, "an HD44780 has 1, 2 or 4 rows");
            }

            bool hasTwoControllers = display.Columns * display.Rows > CellsOfOneController;
            if (hasTwoControllers && !hasSecondEnable)
            {
                section.Refuse(
                    DisplayWiring.SizeKey, section.CannotBe(DisplayWiring.SizeKey, "over 80 characters need panel hd44780 with enable2"));
            }

            if (!hasTwoControllers && hasSecondEnable)
            {
                section.Refuse("enable2", "enable2 is for a size of over 80 characters, like 40x4");
            }

            bool isSplit = section.Flag("split");
            display.Abilities |= isSplit ? PanelAbilities.SplitRow : PanelAbilities.None;
            if (isSplit && (display.Columns != SplitColumns || display.Rows != 1))
            {
                section.Refuse("split", "split is for size 16x1 only");
            }
        }
    }
}
