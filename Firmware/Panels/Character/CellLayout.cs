using NanoBackpack.Drivers;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Where a panel's cells, counted row after row, lie in its controller's memory.</summary>
    public sealed class CellLayout
    {
        public readonly int CellCount;

        /// <summary>Cells in a strip, which has consecutive addresses: a row, or half the row of a split 16x1.</summary>
        public readonly int StripLength;

        /// <summary>The address of each strip's first cell.</summary>
        public readonly int[] StripAddresses;

        private const int CellsPerController = 80;

        public CellLayout(int columns, int rows, bool isSplit)
        {
            CellCount = columns * rows;
            StripLength = isSplit ? columns / 2 : columns;

            // Rows 3 and 4 are the rest of lines 1 and 2, unless those have no room left.
            int third = CellCount > CellsPerController ? CharacterLcd.SecondController : columns;
            StripAddresses = new int[] { 0, CharacterLcd.SecondLine, third, third + CharacterLcd.SecondLine };
        }

        public bool HasTwoLines => StripLength < CellCount;

        public int AddressOf(int cell) => StripAddresses[cell / StripLength] + (cell % StripLength);
    }
}
