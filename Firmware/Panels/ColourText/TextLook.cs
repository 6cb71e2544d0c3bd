using NanoBackpack.Boards;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The keys that say how text looks on a colour panel.</summary>
    public sealed class TextLook
    {
        public const string Keys = "theme style foreground unlit background";

        /// <summary>The values of the key <c>theme</c>. The first is the default.</summary>
        public const string Themes = "blue night amber green paper lcd";

        /// <summary>The place of the theme in <see cref="Themes"/>.</summary>
        public int Theme;

        // The colours are 0xRRGGBB: of lit dots, of unlit dots, and of what lies between the cells.
        public int Foreground;
        public int Unlit;
        public int Background;

        /// <summary>Text is drawn as separate dots, and not in solid strokes.</summary>
        public bool IsDotMatrix;

        public void Read(Section section, bool hasColouredCells)
        {
            // Hosts choose their cells' colours for a dark screen, so the default is then night.
            Theme = section.Choice("theme", Themes, hasColouredCells ? 1 : 0);
            UseTheme(Theme);
            IsDotMatrix = section.Choice("style", "solid dots") == 1;
            Foreground = section.Colour("foreground", Foreground);
            Background = section.Colour("background", Background);

            // The theme's unlit dots would look wrong on any other background, and behind solid letters.
            bool hasThemesDots = IsDotMatrix && !section.Has("background");
            Unlit = section.Colour("unlit", hasThemesDots ? Unlit : Background);
        }

        // The cases are in the order of Themes.
        private void UseTheme(int theme)
        {
            switch (theme)
            {
                case 1:
                    UseColours(0xE8ECF0, 0x202830, 0x101418);
                    break;
                case 2:
                    UseColours(0xFFB020, 0x281800, 0x080400);
                    break;
                case 3:
                    UseColours(0x50F090, 0x082410, 0x000C08);
                    break;
                case 4:
                    UseColours(0x202028, 0xE8ECE0, 0xF8FCF0);
                    break;
                case 5:
                    UseColours(0x102008, 0x98BC38, 0xA8CC40);
                    break;
                default:
                    UseColours(0xF0F8FF, 0x1840D0, 0x1030B8);
                    break;
            }
        }

        private void UseColours(int foreground, int unlit, int background)
        {
            Foreground = foreground;
            Unlit = unlit;
            Background = background;
        }
    }
}
