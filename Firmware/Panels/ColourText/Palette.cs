using NanoBackpack.Pwm;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The board file's colours, as 0xRRGGBB, under the colour that the host has given the light.</summary>
    /// <remarks>
    /// A filter would leave nothing of a blue screen under red light. So the darker of text and background moves towards
    /// a deep shade of the light's hue, and the lighter towards a pale one, which keeps them apart under every colour.
    /// </remarks>
    public sealed class Palette
    {
        /// <summary>A channel at full strength, and the whole of a <see cref="Mix"/>.</summary>
        public const int Full = 255;

        public int Foreground;
        public int Unlit;
        public int Background;

        /// <summary>The share of the backlight that the colour leaves. Even black leaves enough to read by.</summary>
        public int Strength = Full;

        private const int LeastStrength = Full / 4;
        private const int DeepLuma = 44;
        private const int PaleLuma = 208;

        // The deep shade is capped, because blue has so little luma that it would otherwise be at full strength.
        private const int MostDeepShare = Full * 3 / 4;
        private const int UnlitShare = Full / 12;

        // A pixel that is half covered has to be more than half way from paper to ink to look so.
        private const int HalfInkShare = Full * 5 / 9;

        private readonly TextLook _own;
        private int _light = TextFrame.White;

        public Palette(TextLook own)
        {
            _own = own;
            Foreground = own.Foreground;
            Unlit = own.Unlit;
            Background = own.Background;
        }

        /// <summary>One colour with a share, from 0 to <see cref="Full"/>, of another.</summary>
        public static int Mix(int colour, int other, int share)
        {
            int mixed = 0;
            for (int shift = 0; shift <= 16; shift += 8)
            {
                int channel = (colour >> shift) & Full;
                mixed |= (channel + ((((other >> shift) & Full) - channel) * share / Full)) << shift;
            }

            return mixed;
        }

        /// <summary>The colour of one of a face's shades, from 0 for paper to 2 for ink.</summary>
        public int ShadeOf(int shade) => Mix(Unlit, Foreground, shade switch { 0 => 0, 1 => HalfInkShare, _ => Full });

        /// <returns>True if the colours have changed, and not just <see cref="Strength"/>.</returns>
        public bool Tint(int light)
        {
            if (light == _light)
            {
                return false;
            }

            _light = light;
            int red = (light >> 16) & Full;
            int green = (light >> 8) & Full;
            int blue = light & Full;
            int most = Light.Brightest(light);
            Strength = most > LeastStrength ? most : LeastStrength;

            int hue = most == 0 ? TextFrame.White : (red * Full / most << 16) | (green * Full / most << 8) | (blue * Full / most);
            int foreground = Foreground;
            int unlit = Unlit;
            int background = Background;
            UseHue(hue);
            return Foreground != foreground || Unlit != unlit || Background != background;
        }

        private static int Luma(int colour) => ((77 * (colour >> 16)) + (150 * ((colour >> 8) & Full)) + (29 * (colour & Full))) >> 8;

        private static int Least(int first, int second) => first < second ? first : second;

        private void UseHue(int hue)
        {
            int luma = Luma(hue);
            int deep = Mix(0, hue, Least(Full * DeepLuma / luma, MostDeepShare));
            int pale = luma >= PaleLuma ? hue : Mix(hue, TextFrame.White, Full * (PaleLuma - luma) / (Full - luma));
            bool isTextLighter = Luma(_own.Foreground) >= Luma(_own.Background);
            int text = isTextLighter ? pale : deep;
            int ground = isTextLighter ? deep : pale;

            // A colour that is half saturated already replaces the board's own, since mixtures of the two are muddy.
            int saturation = Full - Least(Least(hue >> 16, (hue >> 8) & Full), hue & Full);
            int share = Least(2 * saturation, Full);
            Foreground = Mix(_own.Foreground, text, share);
            Background = Mix(_own.Background, ground, share);
            Unlit = _own.Unlit == _own.Background ? Background : Mix(_own.Unlit, Mix(ground, text, UnlitShare), share);
        }
    }
}
