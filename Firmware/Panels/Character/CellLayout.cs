using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Where a panel's cells, counted row after row, lie in its controller's memory.</summary>
    public sealed class CellLayout
    {
        public readonly int CellCount;

        /// <summary>Cells in a strip, which has consecutive addresses: a row, or half the row of a split 16x1.</summary>
        public readonly int StripLength;

        /// <summary>The address of each strip's first cell.</summary>
        public readonly int[] StripAddresses = new int[TextFrame.LcdRows];

        public CellLayout(int columns, int rows, bool isSplit)
        {
            CellCount = columns * rows;
            StripLength = isSplit ? columns / 2 : columns;
            for (int strip = 0; strip < StripAddresses.Length; strip++)
            {
                int start = DisplayMemory.StartOf(strip, StripLength);
                StripAddresses[strip] = (start / DisplayMemory.ControllerSize * CharacterLcd.SecondController)
                    + (start / DisplayMemory.LineLength % 2 * CharacterLcd.SecondLine)
                    + (start % DisplayMemory.LineLength);
            }
        }

        public bool HasTwoLines => StripLength < CellCount;

        public int AddressOf(int cell) => StripAddresses[cell / StripLength] + (cell % StripLength);
    }
}
