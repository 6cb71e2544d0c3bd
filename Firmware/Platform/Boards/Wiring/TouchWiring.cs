namespace NanoBackpack.Boards
{
    /// <summary>An ADS7846 or XPT2046 touch controller, on an SPI bus of its own.</summary>
    public sealed class TouchWiring
    {
        public const string Keys = "[touch] clock mosi miso cs pen " + CalibrationKeys;

        public int Clock = Board.NoPin;
        public int Mosi = Board.NoPin;
        public int Miso = Board.NoPin;
        public int ChipSelect = Board.NoPin;
        public int PenInterrupt = Board.NoPin;

        // These are the 12-bit readings at the edges of the glass at rotation 0.
        public int Left;
        public int Right;
        public int Top;
        public int Bottom;

        /// <summary>The controller's Y channel measures the screen's x.</summary>
        public bool SwapsAxes;

        /// <summary>A bit for each calibration key that the board file gives, even at its default.</summary>
        public int GivenKeys;

        private const string CalibrationKeys = "left right top bottom swap_axes";

        // A touch controller reads 12 bits, and the edges of the glass fall a little inside that range.
        private const int HighestReading = 4095;
        private const int UsualLowEdge = 200;
        private const int UsualHighEdge = 3900;

        public bool IsWired => ChipSelect != Board.NoPin;

        public void Read(Section section, PinReader pins)
        {
            Clock = pins.Required(section, "clock", PinUse.Output);
            Mosi = pins.Required(section, "mosi", PinUse.Output);
            Miso = pins.Required(section, "miso", PinUse.Input);
            ChipSelect = pins.Required(section, "cs", PinUse.Output);
            PenInterrupt = pins.Optional(section, "pen", PinUse.Input);
            SwapsAxes = section.Flag("swap_axes");
            Left = section.Number("left", 0, HighestReading, UsualLowEdge);
            Right = section.Number("right", 0, HighestReading, UsualHighEdge);
            Top = section.Number("top", 0, HighestReading, UsualLowEdge);
            Bottom = section.Number("bottom", 0, HighestReading, UsualHighEdge);
            foreach (string key in CalibrationKeys.Split(' '))
            {
                GivenKeys = (GivenKeys << 1) | (section.Has(key) ? 1 : 0);
            }

            RequireApart(section, "left", Left, "right", Right);
            RequireApart(section, "top", Top, "bottom", Bottom);
        }

        private static void RequireApart(Section section, string first, int firstReading, string second, int secondReading)
        {
            if (firstReading == secondReading)
            {
                section.Refuse(section.Has(second) ? second : first, first + " and " + second + " must differ");
            }
        }
    }
}
