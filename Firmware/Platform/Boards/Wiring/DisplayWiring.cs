namespace NanoBackpack.Boards
{
    /// <summary>What every panel has under [display].</summary>
    public class DisplayWiring
    {
        public const string CommonKeys = "[display] panel size contrast brightness backlight backlight_active dim_after";
        public const string SizeKey = "size";
        public const int FewestColumns = 8;

        /// <summary>The panel as a board file spells it.</summary>
        public string Panel;

        public PanelAbilities Abilities;

        // The size is in characters. On a colour panel it is that of the text screen.
        public int Columns;
        public int Rows;

        // The panel has room for a screen of this size. One that scales its text shows the top left part of a larger screen.
        public int RoomColumns = MostColumns;
        public int RoomRows = MostRows;

        /// <summary>The protocol's screen is a grid of cells with styles, and the panel draws them in the grid's font. A character LCD cannot.</summary>
        public bool IsGrid;

        /// <summary>A pixel panel's picture is turned clockwise by this many quarter turns, from 0 to 3.</summary>
        public int QuarterTurns;

        // These levels, from 0 to 255, apply at start-up until the host saves others.
        public int Contrast;
        public int Brightness;

        /// <summary>The light goes out when the board has been left alone for this long. With 0 it never does.</summary>
        public int DimAfterSeconds;

        public int Backlight = Board.NoPin;

        /// <summary>Red, green and blue, in place of <see cref="Backlight"/>.</summary>
        public int[] BacklightRgb = new int[0];

        public bool IsBacklightActiveLow;

        /// <summary>The module that the simulator fits, or null. It means nothing on a board.</summary>
        public string SimulatedModule;

        private const int MostColumns = 40;
        private const int MostRows = 16;
        private const int UsualContrast = 128;
        private const int Colours = 3;
        private const int SecondsInDay = 86_400;

        /// <summary>A pin that gives the module a voltage, as filtered PWM. It is opened together with the board's other PWM pins.</summary>
        public virtual int VoltagePin => Board.NoPin;

        /// <summary>The module can put its light out without a <c>backlight</c> pin.</summary>
        protected virtual bool SwitchesOwnLight => false;

        public static bool IsPossibleSize(int columns, int rows) =>
            columns is >= FewestColumns and <= MostColumns && rows is >= 1 and <= MostRows;

        public bool Has(PanelAbilities abilities) => (Abilities & abilities) == abilities;

        /// <summary>A panel that overrides this reads the common keys first, and then its own and its size.</summary>
        public virtual void Read(Section section, PinReader pins)
        {
            Contrast = section.Number("contrast", 0, byte.MaxValue, UsualContrast);
            Brightness = section.Number("brightness", 0, byte.MaxValue, byte.MaxValue);
            int[] light = pins.List(section, "backlight", PinUse.Output, Colours);
            if (light.Length == 1)
            {
                Backlight = light[0];
            }
            else if (light.Length > 1 && Has(PanelAbilities.Pixels))
            {
                section.Refuse("backlight", "backlight takes one pin on a colour panel, which tints its picture instead");
            }
            else if (light.Length is 0 or Colours)
            {
                BacklightRgb = light;
            }
            else
            {
                section.Refuse("backlight", "backlight takes one pin, or three for red, green and blue");
            }

            IsBacklightActiveLow = section.IsActiveLow("backlight_active");
            DimAfterSeconds = section.Number("dim_after", 0, SecondsInDay, 0);
            if (DimAfterSeconds > 0 && light.Length == 0 && !SwitchesOwnLight)
            {
                // Otherwise a press would be lost in waking a screen that had never gone dark.
                DimAfterSeconds = 0;
                section.Warn("dim_after", "dim_after does nothing on this panel without a backlight pin");
            }
        }

        public void ReadSize(Section section, string fallback)
        {
            string[] sides = (section.Text(SizeKey) ?? fallback).Split('x', '*');
            if (sides.Length == 2)
            {
                Columns = Numbers.Parse(sides[0].Trim(), 10);
                Rows = Numbers.Parse(sides[1].Trim(), 10);
            }

            // A panel that draws a grid sets its own upper limit.
            if (IsGrid ? Columns < FewestColumns || Rows < 1 : !IsPossibleSize(Columns, Rows))
            {
                section.RefuseValue(SizeKey, "use columns x rows, from 8x1" + (IsGrid ? " up" : " to 40x16"));
            }
        }

        /// <summary>Reads the key <c>rotation</c>, which must be a multiple of <paramref name="step"/> degrees.</summary>
        public void ReadRotation(Section section, int step, string advice)
        {
            const string Key = "rotation";
            int degrees = section.Number(Key, 0, 270, 0, advice);
            QuarterTurns = degrees / 90;
            if (degrees % step != 0)
            {
                section.RefuseValue(Key, advice);
            }
        }

        /// <summary>Reads the key <c>simulate</c>. The names have spaces between them.</summary>
        public void ReadSimulatedModule(Section section, string names) =>
            SimulatedModule = section.Choice("simulate", names, -1) < 0 ? null : section.Text("simulate");
    }
}
