using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>What the hosts of a SerLCD send, for "Find my host": mostly an HD44780's own instructions.</summary>
    internal static class SerLcdSpotter
    {
        private const int SetGlyphAddress = 0x40;
        private const int SetAddress = 0x80;
        private const int PlaceInLine = 0x3F;

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at)
        {
            if (data[at] != SerLcdInstructions.Prefix)
            {
                return GlyphSpotter.SpotCode(data[at]);
            }

            // Garbage is full of high bytes, so a cursor move counts only with a character after it.
            int instruction = data[at + 1];
            return instruction switch
            {
                >= SetAddress => (instruction & PlaceInLine) < TextFrame.MaxColumns && data[at + 2] <= '~' ? 3 : 0,
                >= SetGlyphAddress =>
                    instruction % TextFrame.GlyphRows == 0 && GlyphSpotter.HasRows(data, at + 2) ? 2 + TextFrame.GlyphRows : 0,

                // These clear, go home, and switch the display on.
                0x01 or 0x02 or 0x0C => 2,
                _ => 0,
            };
        }
    }
}
