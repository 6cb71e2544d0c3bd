namespace NanoBackpack.Raster
{
    /// <summary>
    /// What each step of a drawing costs the interpreter, on the simulator's clock at its default speed. The steps add
    /// these to <see cref="Canvas.SpentMicroseconds"/>, which is cheaper than reading a clock. Time on the bus comes on
    /// top. A wrong figure makes slices too long or too short, and never changes a picture.
    /// </summary>
    public static class Costs
    {
        public const int ParseCommandMicroseconds = 256;
        public const int SkipCodeMicroseconds = 13;

        // Boxes.
        internal const int BeginDrawingMicroseconds = 300;
        internal const int OpenWindowMicroseconds = 500;
        internal const int WriteBytesMicroseconds = 200;
        internal const int UnseenBoxMicroseconds = 150;
        internal const int FillCornersMicroseconds = 1400;
        internal const int ClipCornersMicroseconds = 350;

        // Lines and curves. The pixel is an ellipse's, which costs more than a circle's.
        internal const int LineStepMicroseconds = 300;
        internal const int LineRunMicroseconds = 375;
        internal const int ArcRunMicroseconds = 100;
        internal const int ArcPixelMicroseconds = 55;

        // Text.
        internal const int CopyGlyphMicroseconds = 35;
        internal const int TextBufferMicroseconds = 500;
        internal const int TextColumnMicroseconds = 30;
        internal const int EnlargedColumnMicroseconds = 120;
        internal const int TransparentColumnMicroseconds = 150;
        internal const int RecolourStripMicroseconds = 2500;

        // Images.
        internal const int BuildPaletteMicroseconds = 5000;
        internal const int PlaceImageMicroseconds = 300;
        internal const int DecodeBatchMicroseconds = 300;
        internal const int PaletteBlockMicroseconds = 800;
        internal const int PixelRunMicroseconds = 168;
        internal const int OtherRunMicroseconds = 400;

        // Converting one unit of an image, by its format.
        internal const int CopyUnitMicroseconds = 2;
        internal const int SwapUnitMicroseconds = 22;
        internal const int LookUpUnitMicroseconds = 33;
        internal const int Rgb888UnitMicroseconds = 50;
    }
}
