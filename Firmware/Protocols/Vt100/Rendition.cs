using NanoBackpack.Grid;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Works out the style that "ESC [ ... m" asks for.</summary>
    internal static class Rendition
    {
        private const int IndexedColour = 5;
        private const int RgbColour = 2;

        // xterm's 256 colours are the 16, a cube of 6 x 6 x 6, and 24 greys.
        private const int FirstOfCube = 16;
        private const int FirstGrey = 232;

        public static int Apply(int style, int[] numbers, int count)
        {
            for (int at = 0; at < count; at++)
            {
                int number = numbers[at];
                if (number == 0)
                {
                    style = CellStyle.Plain;
                    continue;
                }

                if (number < 30)
                {
                    style = number switch
                    {
                        1 => style | CellStyle.Bold,
                        4 => style | CellStyle.Underline,
                        7 => style | CellStyle.Reverse,
                        22 => style & ~CellStyle.Bold,
                        24 => style & ~CellStyle.Underline,
                        27 => style & ~CellStyle.Reverse,
                        _ => style,
                    };
                    continue;
                }

                if (number < 38)
                {
                    style = (style & ~CellStyle.Ink) | (number - 30 + 1);
                    continue;
                }

                // The tens choose text or background, and the units the colour. 9 is the theme's own.
                int colour = number % 10;
                if (number is 38 or 48 or 58)
                {
                    int kind = at + 1 < count ? numbers[at + 1] : 0;
                    at += kind == IndexedColour ? 2 : kind == RgbColour ? 4 : count;
                    if (at >= count || number == 58)
                    {
                        continue;
                    }

                    colour = 1 + (kind == IndexedColour ? FromIndex(numbers[at]) : Nearest(numbers[at - 2], numbers[at - 1], numbers[at]));
                }
                else if (number < 50)
                {
                    colour = (colour + 1) % 10;
                }
                else if (number is >= 90 and <= 107 && colour < CellStyle.Bright)
                {
                    colour += 1 + CellStyle.Bright;
                }
                else
                {
                    continue;
                }

                style = number / 10 is 3 or 9 ? (style & ~CellStyle.Ink) | colour : (style & ~CellStyle.Paper) | (colour << CellStyle.PaperShift);
            }

            return style;
        }

        private static int FromIndex(int index)
        {
            const int Step = 51;
            int cube = index - FirstOfCube;
            int grey = 8 + (10 * (index - FirstGrey));
            return cube < 0 ? index : index < FirstGrey ? Nearest(cube / 36 * Step, cube / 6 % 6 * Step, cube % 6 * Step) : Nearest(grey, grey, grey);
        }

        // A channel counts as on if it has over half of the strongest one's level. With all three on, the colour is a grey.
        private static int Nearest(int red, int green, int blue)
        {
            const int White = 7;
            int most = red > green ? red : green;
            most = most > blue ? most : blue;
            int colour = (2 * red > most ? 1 : 0) | (2 * green > most ? 2 : 0) | (2 * blue > most ? 4 : 0);
            return most < 48 ? 0 : most > 220 ? colour + CellStyle.Bright : colour == White && most < 144 ? CellStyle.Bright : colour;
        }
    }
}
