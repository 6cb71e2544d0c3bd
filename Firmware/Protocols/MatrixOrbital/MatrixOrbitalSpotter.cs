using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>What the hosts of a Matrix Orbital module send, for "Find my host".</summary>
    internal static class MatrixOrbitalSpotter
    {
        private const int Prefix = 254;

        // These commands have letters for codes, as the manuals give them.
        private const string WithoutArguments = "&567CDFHJKQRSTXhnsv";
        private const string WithOneArgument = "BPY";

        /// <inheritdoc cref="CommandSpotter"/>
        public static int Spot(byte[] data, int at)
        {
            if (data[at] != Prefix)
            {
                return GlyphSpotter.SpotCode(data[at]);
            }

            int first = data[at + 2];
            return (char)data[at + 1] switch
            {
                'G' => first is >= 1 and <= TextFrame.MaxColumns && data[at + 3] is >= 1 and <= TextFrame.MaxRows ? 4 : 0,
                'N' => first < TextFrame.GlyphSlots && GlyphSpotter.HasRows(data, at + 3) ? 3 + TextFrame.GlyphRows : 0,

                // An output's number is optional, and passes for a glyph's code.
                'V' or 'W' => 2,

                // These save the contrast, and save or set the brightness.
                (char)145 or (char)152 or (char)153 => 3,

                '=' => 4,
                '|' => 6,
                > ' ' and <= '~' and char code => WithoutArguments.IndexOf(code) >= 0 ? 2 : WithOneArgument.IndexOf(code) >= 0 ? 3 : 0,
                _ => 0,
            };
        }
    }
}
