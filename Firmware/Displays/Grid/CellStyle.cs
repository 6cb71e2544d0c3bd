namespace NanoBackpack.Grid
{
    /// <summary>The bits of an entry of <see cref="CellGrid.Styles"/>.</summary>
    /// <remarks>The text and the background each have five bits. 0 is the theme's colour, and 1 to 16 are colours 0 to 15.</remarks>
    public static class CellStyle
    {
        public const int Plain = 0;
        public const int Ink = 0x1F;
        public const int PaperShift = 5;
        public const int Paper = Ink << PaperShift;
        public const int Bold = 1 << 10;
        public const int Underline = 1 << 11;
        public const int Reverse = 1 << 12;

        /// <summary>Adding this to a colour from 0 to 7 gives its bright form.</summary>
        public const int Bright = 8;
    }
}
