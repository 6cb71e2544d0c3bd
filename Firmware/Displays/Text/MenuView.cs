namespace NanoBackpack.Text
{
    /// <summary>What the owner's menu and the screen that it covers tell each other.</summary>
    public sealed class MenuView
    {
        /// <summary>A panel that scales its text gives the menu this many rows, whatever size the host has set.</summary>
        public const int ScaledRows = 4;

        // The screen fills these in: the room for text, how far the host has turned the picture, and the host's levels.
        public int Columns;
        public int Rows;
        public int QuarterTurns;
        public int HostBrightness;
        public int HostContrast;

        /// <summary>Set by a screen that draws a line which is too long in smaller letters. Other screens wrap it.</summary>
        public bool ShrinksLongLines;

        // The menu fills these in. The levels run from 0 to 255.
        public string[] Lines;
        public int Brightness;
        public int Contrast;
    }
}
