using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>What the hosts of a Crystalfontz 632 or 634 send, for "Find my host".</summary>
    internal static class Crystalfontz634Spotter
    {
        private const int SetBacklight = 14;
        private const int SetContrast = 15;
        private const int SetCursor = 17;
        private const int DefineGlyph = 25;
        private const int ToController = 30;
        private const int FirstGlyph = 128;

        private const int Columns = 20;
        private const int Rows = 4;
        private const int FullLevel = 100;

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at)
        {
            int first = data[at + 1];
            return data[at] switch
            {
                SetCursor => first < Columns && data[at + 2] < Rows ? 3 : 0,
                DefineGlyph => first < TextFrame.GlyphSlots && GlyphSpotter.HasRows(data, at + 2) ? 2 + TextFrame.GlyphRows : 0,
                SetBacklight or SetContrast => first <= FullLevel ? 2 : 0,
                ToController => first == 1 ? 3 : 0,

                // These go home, hide the cursor, clear, and set scrolling and wrapping.
                1 or 4 or 12 or 20 or 23 or 24 => 1,

                >= FirstGlyph and < FirstGlyph + TextFrame.GlyphSlots => 1,
                _ => 0,
            };
        }
    }
}
