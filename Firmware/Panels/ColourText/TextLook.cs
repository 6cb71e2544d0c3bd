using NanoBackpack.Boards;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The keys that say how text looks on a colour panel.</summary>
    public sealed class TextLook
    {
        public const string Keys = "style foreground unlit background";

        // The colours are 0xRRGGBB: of lit dots, of unlit dots, and of what lies between the cells.
        public int Foreground;
        public int Unlit;
        public int Background;

        /// <summary>Text is drawn as separate dots, and not in solid strokes.</summary>
        public bool IsDotMatrix;

        // The default is white on blue, like the commonest character modules.
        private const int UsualForeground = 0xF0F8FF;
        private const int UsualUnlit = 0x1840D0;
        private const int UsualBackground = 0x1030B8;

        public void Read(Section section)
        {
            IsDotMatrix = section.Choice("style", "solid dots") == 1;
            Foreground = section.Colour("foreground", UsualForeground);
            Background = section.Colour("background", UsualBackground);

            // The usual blue dots would look wrong on any other background, and behind solid letters.
            bool hasUsualDots = IsDotMatrix && !section.Has("background");
            Unlit = section.Colour("unlit", hasUsualDots ? UsualUnlit : Background);
        }
    }
}
