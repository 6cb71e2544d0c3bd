using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>What the text protocols' <see cref="CommandSpotter"/>s share.</summary>
    public static class GlyphSpotter
    {
        // Crystalfontz's glyphs are six dots wide, and the others five.
        private const int AllDots = 0x3F;

        /// <summary>Gives 1 for the code of a glyph or of the full block, and otherwise 0.</summary>
        public static int SpotCode(int code) => code is < TextFrame.GlyphSlots or TextFrame.FullBlock ? 1 : 0;

        /// <summary>Whether the bytes from here could be the rows of a glyph.</summary>
        public static bool HasRows(byte[] data, int at)
        {
            int dots = 0;
            for (int row = 0; row < TextFrame.GlyphRows; row++)
            {
                dots |= data[at + row];
            }

            return dots <= AllDots;
        }
    }
}
